package org.lomoro.tracking.association;

import java.util.List;
import java.util.Optional;
import org.lomoro.input.Internal;
import org.lomoro.mission.Measurement;
import org.lomoro.tracking.belief.RoadBelief;

/** The targets under watch, as association sees and changes them. An id is always a current one. */
@Internal
public interface Roster {
  /** In a fixed order. */
  List<String> ids();

  RoadBelief belief(String id);

  /** The time of its newest measurement, or else of its stated start. */
  double lastSeenS(String id);

  boolean isLost(String id);

  double revisitS(String id);

  /** The top speed of any target that is known or expected; above 0. */
  double topMps();

  /** How many targets are known to be about, and have not been announced. */
  int unannounced();

  /** Puts a measurement down to a target. */
  void see(String id, Measurement measurement, double nowS);

  /** Starts a confirmed target for what these show, and gives its id; empty if it cannot. */
  Optional<String> start(List<Measurement> measurements, double nowS);

  /** Holds each of two targets to the older of their last looks, as either may be the other. */
  void shareLastLook(String one, String other);

  /** Says that two targets may have been taken for each other. */
  void doubt(String one, String other, double chance, double nowS);

  /** Ends a target that is another. That one takes its last look, and its latest measurements. */
  void merge(String duplicate, String into, List<Measurement> latest, double nowS);

  /** Ends a target that was most likely never there, or has gone. */
  void drop(String id, double nowS);
}
