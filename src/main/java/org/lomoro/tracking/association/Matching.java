package org.lomoro.tracking.association;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lomoro.tracking.belief.BeliefModel;

/** One source's undecided tracklets, matched jointly to the targets' beliefs. */
final class Matching {
  /** The number of targets that nobody knows of is taken to be this, beside the unannounced. */
  private static final double STRANGERS = 0.02;

  /** They are spread along the roads, in a band this share of the range wide. */
  private static final double BAND_SHARE = 0.6;

  /** Off the roads they are rarer by this factor. */
  private static final double AFIELD = 0.05;

  private final List<Tracklet> rows;
  private final List<String> ids;
  private final double[][] weights;
  private final JointAssignment joint;

  /**
   * A target that a tracklet may be.
   *
   * @param seenToo whether another of the tracklets is most likely that target
   */
  record Candidate(String id, double chance, boolean seenToo) {}

  /**
   * Matches {@code rows}, which are some of a view's tracklets.
   *
   * @param roadsM the length of all the roads
   */
  Matching(List<Tracklet> rows, View view, Roster roster, BeliefModel model, double roadsM) {
    this.rows = rows;
    ids = roster.ids();
    weights = new double[rows.size()][ids.size()];
    double[] births = new double[rows.size()];
    double density = (STRANGERS + roster.unannounced()) / (roadsM * BAND_SHARE * model.sightM());
    for (int row = 0; row < births.length; row++) {
      Tracklet tracklet = rows.get(row);
      List<String> beside =
          view.tracklets().stream()
              .filter(other -> other.target().isPresent() && tracklet.isSeenWith(other))
              .map(other -> other.target().orElseThrow())
              .toList();
      for (int column = 0; column < ids.size(); column++) {
        String id = ids.get(column);
        if (tracklet.mayBe(id) && !beside.contains(id)) {
          weights[row][column] = roster.belief(id).density(tracklet.motion());
        }
      }
      boolean nearRoad =
          !model.roads().near(tracklet.motion().position(), BAND_SHARE * model.sightM()).isEmpty();
      births[row] = density * (nearRoad ? 1 : AFIELD);
    }
    joint = new JointAssignment(weights, births);
  }

  /** The target that a tracklet is in the likeliest hypothesis; empty if it is a new one. */
  Optional<Candidate> best(Tracklet tracklet) {
    int row = rows.indexOf(tracklet);
    int column = joint.best(row);
    return column == JointAssignment.NONE
        ? Optional.empty()
        : Optional.of(new Candidate(ids.get(column), joint.chance(row, column), false));
  }

  double chanceOfNew(Tracklet tracklet) {
    return joint.chance(rows.indexOf(tracklet), JointAssignment.NONE);
  }

  /** Every other target that can have got there, likeliest first. */
  List<Candidate> others(Tracklet tracklet) {
    int row = rows.indexOf(tracklet);
    List<Candidate> others = new ArrayList<>();
    for (int column = 0; column < ids.size(); column++) {
      if (column != joint.best(row) && weights[row][column] > 0) {
        others.add(
            new Candidate(ids.get(column), joint.chance(row, column), joint.isTaken(column)));
      }
    }
    others.sort(Comparator.comparingDouble(other -> -other.chance));
    return others;
  }
}
