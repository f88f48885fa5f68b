package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.Lane;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.tracking.Hypothesis.Passage;

/**
 * What a restarted coordinator needs to go on tracking a target. Every number is finite.
 *
 * @param timeS when it was last seen, or else its stated start
 * @param xM with {@code yM}, its likeliest position then, which serves if the map has changed
 * @param lostS when it was declared lost, if it is {@code lost}
 * @param guesses none if it was off the roads
 */
public record TrackState(
    String id,
    double timeS,
    double xM,
    double yM,
    double movesAtS,
    double minSpeedMps,
    double maxSpeedMps,
    double stopForS,
    double revisitS,
    boolean lost,
    double lostS,
    List<Guess> guesses) {
  /** A saved position that its lane and offset miss by more than this is from another map. */
  private static final double SAME_MAP_M = 0.01;

  public TrackState {
    guesses = List.copyOf(guesses);
  }

  /**
   * One hypothesis.
   *
   * @param stoodS how long it had been standing; negative if it was moving
   */
  public record Guess(
      int lane,
      double offsetM,
      double speedMps,
      double offsetVar,
      double covariance,
      double speedVar,
      double weight,
      double stoodS,
      List<Turn> turns) {}

  /** A crossing at the end of a lane, whose outcome was not yet known. */
  public record Turn(int lane, double earliestS, double latestS) {}

  static TrackState of(Track track) {
    Estimate estimate = track.estimate();
    MotionModel motionModel = MotionModel.of(track.entry());
    Vec2 position = track.lastPlace();
    double timeS = track.isOffRoad() ? track.lastSeenS() : estimate.timeS();
    List<Hypothesis> credible = track.isOffRoad() ? List.of() : estimate.credible();
    return new TrackState(
        track.entry().id(),
        timeS,
        position.x(),
        position.y(),
        Math.max(timeS, motionModel.movesAtS()),
        motionModel.minMps(),
        motionModel.maxMps(),
        motionModel.stopForS(),
        motionModel.revisitS(),
        track.lost(),
        track.lostS(),
        credible.stream().map(each -> guess(each, timeS)).toList());
  }

  private static Guess guess(Hypothesis hypothesis, double timeS) {
    LaneGaussian motion = hypothesis.motion();
    return new Guess(
        hypothesis.lane().index(),
        motion.offsetM(),
        motion.speedMps(),
        motion.offsetVar(),
        motion.covariance(),
        motion.speedVar(),
        hypothesis.weight(),
        hypothesis.stopped() ? Math.max(0, timeS - hypothesis.stoppedS()) : -1,
        hypothesis.passages().stream()
            .map(each -> new Turn(each.lane().index(), each.earliestS(), each.latestS()))
            .toList());
  }

  /** The target as if it had entered where it was last seen, in an unknown direction. */
  TargetEntry toEntry() {
    Vec2 place = new Vec2(xM, yM);
    return new TargetEntry(
        id, timeS, place, Vec2.ZERO, movesAtS, minSpeedMps, maxSpeedMps, stopForS, revisitS);
  }

  /** The saved estimate; empty if it does not fit these roads. */
  Optional<Estimate> toEstimate(RoadNetwork roads) {
    List<Lane> lanes = roads.lanes();
    IntPredicate known = lane -> lane >= 0 && lane < lanes.size();
    List<Hypothesis> all = new ArrayList<>();
    for (Guess guess : guesses) {
      if (!known.test(guess.lane) || !guess.turns.stream().mapToInt(Turn::lane).allMatch(known)) {
        return Optional.empty();
      }
      all.add(
          new Hypothesis(
              lanes.get(guess.lane),
              new LaneGaussian(
                  guess.offsetM, guess.speedMps, guess.offsetVar, guess.covariance, guess.speedVar),
              guess.weight,
              guess.stoodS < 0 ? Hypothesis.MOVING : timeS - guess.stoodS,
              guess.turns.stream()
                  .map(turn -> new Passage(lanes.get(turn.lane), turn.earliestS, turn.latestS))
                  .toList()));
    }
    boolean fits =
        !all.isEmpty()
            && all.get(0).probability() > 0
            && all.get(0).position().distanceTo(new Vec2(xM, yM)) < SAME_MAP_M;
    return fits ? Optional.of(new Estimate(timeS, all, timeS, 0)) : Optional.empty();
  }
}
