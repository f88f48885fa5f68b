package org.lomoro.roads;

import java.util.Optional;
import org.lomoro.geo.Box;

/**
 * Which of a map's roads to use.
 *
 * @param area the working area, in the mission's frame; roads are cut at its edge
 * @param ignoreOneWay whether targets may use every road in both directions
 */
public record MapOptions(Optional<Box> area, boolean ignoreOneWay) {
  public static final MapOptions WHOLE = new MapOptions(Optional.empty(), false);
}
