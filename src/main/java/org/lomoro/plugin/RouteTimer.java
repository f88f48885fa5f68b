package org.lomoro.plugin;

import java.util.List;
import java.util.Optional;

/**
 * Times routes for one {@link Problem}, by the model that will fly them: moving targets, fences,
 * the ground, waits, charge, swaps and memory. It may be called from several threads, until the
 * plan is returned. Each call is a message to another process, so ask for many routes at once.
 *
 * <p>Every method throws {@link IllegalArgumentException} for an id that the problem does not have.
 */
public interface RouteTimer {
  /** The timing of each route; empty for one that does not fit. */
  List<Optional<Timing>> timeAll(List<Candidate> routes);

  /** The timing of one route; empty if it does not fit. */
  default Optional<Timing> time(String vehicle, List<String> stops) {
    return timeAll(List.of(new Candidate(vehicle, stops))).get(0);
  }

  /**
   * The vehicle's flight, from rest to rest, between each two places: its own, which comes first,
   * and those of up to 1,000 stops. It leaves a task at its end and reaches it at its start. Where
   * there is no way, the time is {@link Problem#NEVER_S}.
   */
  double[][] travelS(String vehicle, List<String> stops);

  /**
   * A route to be timed. After its last task the vehicle lands on the best pad, unless the route
   * ends at a station.
   *
   * @param stops ids of tasks and stations
   */
  record Candidate(String vehicle, List<String> stops) {
    public Candidate {
      stops = List.copyOf(stops);
    }
  }

  /**
   * A route that fits, flown with each departure as late as it can be.
   *
   * @param costS what to minimise over all vehicles: the seconds of flight and of the charging that
   *     repays it, with later ones counting for less
   * @param startsS when each of its tasks starts
   * @param landedS when the vehicle is on its last pad
   * @param energy what its flights drain
   */
  record Timing(double costS, List<Double> startsS, double landedS, double energy) {
    public Timing {
      startsS = List.copyOf(startsS);
    }
  }
}
