package org.lomoro.executor;

import java.util.Optional;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Course;
import org.lomoro.mission.FlightModel;
import org.lomoro.scenario.Scenario;

final class Probe2 {
  static String s(Vec2 v) {
    return String.format("(%.2f %.2f)", v.x(), v.y());
  }

  public static void main(String[] a) {
    int n = 0, bad = 0, none = 0;
    double worst = 0;
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom r = new SplittableRandom(seed);
      Scenario sc = Ranges.fenced(r);
      Airspace air = new Airspace(sc);
      FlightModel m = new FlightModel(sc.vehicles().get(0), air);
      Course c = Course.resting(new Vec2(30, 30));
      for (int i = 0; i < 200; i++) {
        double t = r.nextDouble(1.1) * c.durationS();
        Vec2 to = new Vec2(r.nextDouble(-170, 470), r.nextDouble(-320, 320));
        Vec2 p = c.at(t), v = c.velocityAt(t);
        double pred =
            m.travelS(
                p.plus(new Vec2(r.nextDouble(-.05, .05), r.nextDouble(-.05, .05))),
                v.plus(new Vec2(r.nextDouble(-.03, .03), r.nextDouble(-.03, .03))),
                to);
        double wait = 0;
        Optional<Course> o;
        while ((o = m.course(c.at(t + wait), c.velocityAt(t + wait), to)).isEmpty() && wait < 60)
          wait += .1;
        if (o.isEmpty()) {
          System.out.println("never");
          continue;
        }
        if (wait > 0) none++;
        c = o.get();
        double late = wait + c.durationS() - pred;
        n++;
        worst = Math.max(worst, late);
        if (late > .45) {
          bad++;
          if (bad < 22)
            System.out.printf(
                "%d/%d late %.1f wait %.1f v %s off %.2f route %s%n",
                seed,
                i,
                late,
                wait,
                s(v),
                air.nearestLegal(p).distanceTo(p),
                air.route(p, to).points().stream()
                    .skip(1)
                    .limit(3)
                    .map(q -> s(q.minus(p)))
                    .toList());
        }
      }
    }
    System.out.println(bad + "/" + n + " none " + none + " worst " + worst);
  }
}
