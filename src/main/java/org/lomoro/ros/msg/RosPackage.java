package org.lomoro.ros.msg;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class whose nested records mirror the messages of one ROS package, name for name and
 * field for field. A service {@code X} is the records {@code XRequest} and {@code XResponse}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface RosPackage {
  String value();
}
