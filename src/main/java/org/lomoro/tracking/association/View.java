package org.lomoro.tracking.association;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.IdKind;
import org.lomoro.tracking.motion.Observation;

/**
 * What one source has in view. It strings that source's measurements into tracklets: by their local
 * ids where those last, and otherwise by their places, jointly for each image.
 */
final class View {
  /** Bounds the work that a flood of measurements makes. */
  private static final int MOST_TRACKLETS = 128;

  /** A camera's tracker may keep an id through an occlusion of this long. */
  private static final double ID_LASTS_S = 10;

  /** Most tracklets that are not yet real are false, so they have this claim to a measurement. */
  private static final double UNPROVEN = 0.1;

  private final Evidence evidence;
  private final List<Tracklet> tracklets = new ArrayList<>();
  private final Encounters encounters = new Encounters();
  private final List<Measurement> arrived = new ArrayList<>();

  /** Once its ids are known to last, a new one is a new tracklet. */
  private boolean idsLast;

  View(Evidence evidence) {
    this.evidence = evidence;
  }

  /** Queues a measurement, so that it is matched with the rest of its image; false in a flood. */
  boolean offer(Measurement measurement) {
    return arrived.size() < 2 * MOST_TRACKLETS && arrived.add(measurement);
  }

  /** Oldest first. */
  List<Tracklet> tracklets() {
    return tracklets;
  }

  boolean isEmpty() {
    return tracklets.isEmpty() && arrived.isEmpty();
  }

  /** Takes what has arrived, image by image, and gives the encounters that have ended. */
  List<Encounters.Outcome> advance(double topMps, double nowS) {
    tracklets.removeIf(one -> nowS > one.lastS() + evidence.quietS() + ID_LASTS_S);
    arrived.sort(Comparator.comparingDouble(Measurement::timeS));
    for (int from = 0, to = 0; from < arrived.size(); from = to) {
      double timeS = arrived.get(from).timeS();
      while (to < arrived.size() && evidence.isOneImage(timeS, arrived.get(to).timeS())) {
        to++;
      }
      List<Measurement> loose = new ArrayList<>();
      for (Measurement measurement : arrived.subList(from, to)) {
        if (!loose.contains(measurement) && !takeById(measurement, topMps)) {
          loose.add(measurement);
        }
      }
      takeByPlace(loose, timeS, topMps);
    }
    arrived.clear();
    return encounters.advance(tracklets, nowS);
  }

  /** False if its id does not settle it. An id that has jumped to another thing starts afresh. */
  private boolean takeById(Measurement measurement, double topMps) {
    if (tracklets.stream().anyMatch(one -> one.holds(measurement))) {
      return true;
    }
    Observation seen = evidence.observation(measurement);
    Optional<Tracklet> named =
        tracklets.stream()
            .filter(one -> one.hasIdOf(measurement) && !one.isInImage(measurement.timeS()))
            .filter(one -> one.motion().canReach(seen, evidence.model().sightM()))
            .max(Comparator.comparingDouble(one -> evidence.density(one.motion(), seen)));
    named.ifPresent(one -> one.add(measurement, 1));
    idsLast |= named.filter(Tracklet::keepsItsId).isPresent();
    if (named.isEmpty() && idsLast && measurement.idKind() == IdKind.LOCAL) {
      start(measurement, topMps);
      return true;
    }
    return named.isPresent();
  }

  private void takeByPlace(List<Measurement> image, double timeS, double topMps) {
    if (image.isEmpty()) {
      return;
    }
    List<Tracklet> open =
        tracklets.stream().filter(one -> !one.hasEnded(timeS) && !one.isInImage(timeS)).toList();
    double[][] weights = new double[image.size()][];
    double[] strange = new double[image.size()];
    for (int row = 0; row < weights.length; row++) {
      Observation seen = evidence.observation(image.get(row));
      weights[row] = open.stream().mapToDouble(one -> claim(one, seen)).toArray();
      strange[row] = evidence.strangeDensity();
    }
    JointAssignment joint = new JointAssignment(weights, strange);
    for (int row = 0; row < weights.length; row++) {
      int best = joint.best(row);
      if (best == JointAssignment.NONE) {
        start(image.get(row), topMps);
        continue;
      }
      double others = 0;
      for (int column = 0; column < open.size(); column++) {
        others += column != best && open.get(column).isReal() ? joint.chance(row, column) : 0;
      }
      open.get(best).add(image.get(row), 1 - others);
    }
  }

  private double claim(Tracklet tracklet, Observation seen) {
    if (!tracklet.motion().canReach(seen, evidence.model().sightM())) {
      return 0;
    }
    return evidence.density(tracklet.motion(), seen) * (tracklet.isReal() ? 1 : UNPROVEN);
  }

  /** In a flood, the stalest tracklet that is not yet real makes room. */
  private void start(Measurement first, double topMps) {
    if (tracklets.size() == MOST_TRACKLETS) {
      tracklets.stream()
          .min(Comparator.comparing(Tracklet::isReal).thenComparingDouble(Tracklet::lastS))
          .ifPresent(tracklets::remove);
    }
    tracklets.add(new Tracklet(first, evidence, topMps));
  }
}
