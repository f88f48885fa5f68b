package org.lomoro.roads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/** The way ahead of each lane, through bends, merges and dead ends, to its first junction. */
@Internal
public final class LanesAhead {
  private static final int MOST_POINTS = 4000;

  private final RoadNetwork roads;
  private final Lane[] junctionLanes;
  private final double[] lengthsM;

  public LanesAhead(RoadNetwork roads) {
    this.roads = roads;
    junctionLanes = new Lane[roads.lanes().size()];
    lengthsM = new double[junctionLanes.length];
    Arrays.fill(lengthsM, Double.POSITIVE_INFINITY);
    BitSet visited = new BitSet();
    for (Lane first : roads.lanes()) {
      Deque<Lane> chain = new ArrayDeque<>();
      for (Lane lane = first; !visited.get(lane.index()); lane = next(lane)) {
        visited.set(lane.index());
        if (roads.endsAtJunction(lane)) {
          junctionLanes[lane.index()] = lane;
          lengthsM[lane.index()] = lane.lengthM();
          break;
        }
        chain.push(lane);
      }
      for (Lane lane : chain) {
        junctionLanes[lane.index()] = junctionLanes[next(lane).index()];
        lengthsM[lane.index()] = lane.lengthM() + lengthsM[next(lane).index()];
      }
    }
  }

  public RoadNetwork roads() {
    return roads;
  }

  /** The lane at whose end the first junction lies; empty on a ring or a lone road. */
  public Optional<Lane> junctionLane(Lane lane) {
    return Optional.ofNullable(junctionLanes[lane.index()]);
  }

  /** The index of {@link #junctionLane}, or -1. */
  public int junctionIndex(Lane lane) {
    Lane last = junctionLanes[lane.index()];
    return last == null ? -1 : last.index();
  }

  /** From the start of the lane to the first junction; infinite if there is none. */
  public double lengthM(Lane lane) {
    return lengthsM[lane.index()];
  }

  /** The position at an offset from the start of a lane, but no further than the junction. */
  public Vec2 at(Lane first, double offsetM) {
    Lane lane = first;
    double leftM = offsetM;
    for (int i = 0; i < MOST_POINTS && leftM > lane.lengthM() && !roads.endsAtJunction(lane); i++) {
      leftM -= lane.lengthM();
      lane = next(lane);
    }
    return lane.shape().at(leftM);
  }

  /** The way from an offset to the junction, or for at least {@code lengthM} if there is none. */
  public List<Lane> lanes(Lane first, double lengthM) {
    List<Lane> lanes = new ArrayList<>(List.of(first));
    boolean endless = junctionIndex(first) < 0;
    double sumM = first.lengthM();
    int points = 0;
    for (Lane lane = first; !roads.endsAtJunction(lane); lanes.add(lane)) {
      if (endless && (sumM >= lengthM || points > MOST_POINTS)) {
        break;
      }
      lane = next(lane);
      sumM += lane.lengthM();
      points += lane.shape().points().size();
    }
    return lanes;
  }

  private Lane next(Lane lane) {
    return roads.onward(lane).get(0);
  }
}
