package org.lomoro.executor;

import java.util.SplittableRandom;

final class Probe2 {
  public static void main(String[] a) {
    SplittableRandom random = new SplittableRandom(15);
    var s = Ranges.fenced(random);
    System.out.println(
        s.vehicles().get(0).maxSpeedMps()
            + " wind "
            + random.nextDouble(-4, 4)
            + " "
            + random.nextDouble(-4, 4)
            + " f "
            + random.nextDouble(1, 2));
  }
}
