package org.lomoro.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a {@link PlannerPlugin}, so that it can be found without running any of its code. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface PlannerName {
  /** What {@code --planner} takes: a letter, then up to 39 letters, digits, '-' or '_'. */
  String value();
}
