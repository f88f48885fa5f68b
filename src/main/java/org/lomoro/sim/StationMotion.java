package org.lomoro.sim;

import org.lomoro.geo.Vec2;
import org.lomoro.scenario.StationRoute;

/** Where a moving station truly is. It never drives faster than its route's speed. */
final class StationMotion {
  private final StationRoute route;
  private double nowS;
  private double lateS;
  private double astrayM;
  private Vec2 position;

  StationMotion(StationRoute route) {
    this.route = route;
    position = route.placeAt(0);
  }

  Vec2 position() {
    return position;
  }

  /**
   * Drives on. Time spent stalled, or on the way to or from {@code asideM} east of the route, is
   * never made up. It turns aside, or back, only while it drives: a stand that has begun is kept.
   */
  void advanceTo(double timeS, boolean stalled, double asideM) {
    double dtS = timeS - nowS;
    nowS = timeS;
    boolean turning = asideM != astrayM && route.standingAt(nowS - dtS - lateS).isEmpty();
    if (stalled || turning) {
      lateS += dtS;
      double mostM = stalled ? 0 : route.speedMps() * dtS;
      astrayM = Math.max(astrayM - mostM, Math.min(astrayM + mostM, asideM));
    }
    position = stalled ? position : route.placeAt(nowS - lateS).plus(new Vec2(astrayM, 0));
  }
}
