package org.lomoro.mission;

import java.util.List;
import org.lomoro.geo.Vec2;

/** Adds up the height that a vehicle gains along the flight surface. A descent gives none back. */
record Ascents(FlightSurface surface) {
  /** A course is read at steps of this length, which is one spacing at a field pace. */
  private static final double STEP_S = 0.8;

  double alongM(List<Vec2> points) {
    double gainedM = 0;
    double z = surface.z(points.get(0));
    for (int i = 1; i < points.size(); i++) {
      Vec2 from = points.get(i - 1);
      int steps = 1 + (int) (from.distanceTo(points.get(i)) / Slopes.STEP_M);
      for (int step = 1; step <= steps; step++) {
        double nextZ = surface.z(from.lerp(points.get(i), (double) step / steps));
        gainedM += nextZ > z ? nextZ - z : 0;
        z = nextZ;
      }
    }
    return gainedM;
  }

  double alongM(Course course, double untilS) {
    double lastsS = Math.max(0, Math.min(untilS, course.durationS()));
    int steps = 1 + (int) (lastsS / STEP_S);
    double gainedM = 0;
    double z = surface.z(course.at(0));
    for (int step = 1; step <= steps; step++) {
      double nextZ = surface.z(course.at(lastsS * step / steps));
      gainedM += Math.max(0, nextZ - z);
      z = nextZ;
    }
    return gainedM;
  }
}
