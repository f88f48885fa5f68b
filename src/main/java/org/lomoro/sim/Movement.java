package org.lomoro.sim;

import org.lomoro.geo.Vec2;

/** One true target's way. It does not depend on how often it is asked for its position. */
interface Movement {
  /** Moves on to a time, which never goes back, and gives the position. */
  Vec2 advanceTo(double timeS);

  /** The last junction crossed since this was last called; empty if none was. */
  String takeCrossing();

  /** Makes it stand still from one time to another, and then go on as it would have. */
  void stop(double fromS, double untilS);

  /** Hears how far from its latest position another simulator has it. */
  default void drivenOffBy(Vec2 offsetM) {}
}
