package org.lomoro.roads;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Box;

/**
 * Which of a map's roads to use, and how.
 *
 * @param area the working area, in the mission's frame; roads are cut at its edge
 * @param ignoreOneWay whether targets may use every road in both directions
 * @param highways the values of OpenStreetMap's highway tag to use; empty for the usual ones
 * @param joinCrossings whether roads that cross without a shared point meet, or pass on a bridge
 * @param skipClosedRoads whether roads that the map marks as closed or private are left out
 */
public record MapOptions(
    Optional<Box> area,
    boolean ignoreOneWay,
    List<String> highways,
    boolean joinCrossings,
    boolean skipClosedRoads) {
  public static final MapOptions WHOLE = new MapOptions(Optional.empty(), false, List.of(), false);

  public MapOptions {
    highways = List.copyOf(highways);
  }

  public MapOptions(
      Optional<Box> area, boolean ignoreOneWay, List<String> highways, boolean joinCrossings) {
    this(area, ignoreOneWay, highways, joinCrossings, false);
  }

  public MapOptions within(Box box) {
    return new MapOptions(Optional.of(box), ignoreOneWay, highways, joinCrossings, skipClosedRoads);
  }
}
