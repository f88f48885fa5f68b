package org.lomoro.executor;

import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;

final class Probe2 {
  static String s(Vec2 v) {
    return String.format("(%.2f %.2f)", v.x(), v.y());
  }

  public static void main(String[] a) {
    int legs = 0, bad = 0;
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom r = new SplittableRandom(seed);
      TestFlight f = new TestFlight(Ranges.fenced(r));
      f.sendTo(0, new Vec2(30, 30));
      f.runUntil(VehicleState.TRAVEL);
      for (int leg = 0; leg < 8; leg++) {
        f.quadrotor.battery().setLevel(1e9);
        Vec2 to = new Vec2(r.nextDouble(-150, 450), r.nextDouble(-300, 300));
        f.sendTo(0, to);
        double due = f.nowS() + f.model.travelS(f.place(), f.quadrotor.velocityMps().xy(), to),
            least = due,
            t0 = f.nowS();
        double cut = r.nextBoolean() ? r.nextDouble(f.nowS(), due) : 1e9;
        double rise = 0;
        String w = "";
        int cnt = 0;
        double tl = 0;
        do {
          f.step();
          if (f.executor.state() == VehicleState.WAIT) break;
          Vec2 v = f.quadrotor.velocityMps().xy();
          double p = f.nowS() + f.model.travelS(f.place(), v, to);
          if (p - least > 1) cnt++;
          if (p - least > rise) {
            rise = p - least;
            w =
                String.format(
                    "%d/%d t %.1f rise %.1f vsdue %.1f least@%.1f a %.1f err %.2f p %s v %s route %s",
                    seed,
                    leg,
                    f.nowS() - t0,
                    rise,
                    p - due,
                    tl,
                    f.model.pace().accelMps2(),
                    f.samples.get(f.samples.size() - 1).errorM(),
                    s(f.place()),
                    s(v),
                    f.airspace.route(f.place(), to).points().stream()
                        .skip(1)
                        .limit(3)
                        .map(q -> s(q.minus(f.place())))
                        .toList());
          }
          if (p < least) {
            least = p;
            tl = f.nowS() - t0;
          }
        } while (f.nowS() < cut && f.nowS() < due + 50);
        legs++;
        if (rise > 1) {
          bad++;
          if (bad < 25) System.out.println(w + " n=" + cnt);
        }
      }
    }
    System.out.println(bad + "/" + legs);
  }
}
