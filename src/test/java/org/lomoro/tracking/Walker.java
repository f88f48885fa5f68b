package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Lane;
import org.lomoro.roads.RoadNetwork;

/** A true target, for the tracker to be judged against. */
final class Walker {
  final List<Lane> crossed = new ArrayList<>();
  final List<Double> crossedS = new ArrayList<>();
  Lane lane;
  double offsetM;
  double stoppedUntilS;
  double timeS;

  private final RoadNetwork roads;
  private final Chase.Setup setup;
  private final SplittableRandom random;
  private double speedMps;

  Walker(RoadNetwork roads, Chase.Setup setup, SplittableRandom random) {
    this.roads = roads;
    this.setup = setup;
    this.random = random;
    lane = roads.lanes().get(random.nextInt(roads.lanes().size()));
    offsetM = lane.lengthM() * random.nextDouble(0.1, 0.5);
    speedMps = drawSpeed();
  }

  Vec2 position() {
    return lane.shape().at(offsetM);
  }

  void advance(double toS) {
    if (setup.stopForS() > 0
        && timeS >= stoppedUntilS
        && random.nextDouble() < (toS - timeS) / 120) {
      stoppedUntilS = timeS + random.nextDouble(setup.stopForS());
    }
    timeS = Math.min(toS, Math.max(timeS, stoppedUntilS));
    while (offsetM + speedMps * (toS - timeS) > lane.lengthM()) {
      timeS += (lane.lengthM() - offsetM) / speedMps;
      if (roads.endsAtJunction(lane)) {
        crossed.add(lane);
        crossedS.add(timeS);
      }
      lane = roads.onward(lane).get(random.nextInt(roads.onward(lane).size()));
      offsetM = 0;
      speedMps = drawSpeed();
    }
    offsetM += speedMps * (toS - timeS);
    timeS = toS;
  }

  private double drawSpeed() {
    return setup.minMps() + random.nextDouble() * (setup.maxMps() - setup.minMps());
  }
}
