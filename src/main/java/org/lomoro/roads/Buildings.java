package org.lomoro.roads;

import java.util.List;
import org.lomoro.geo.Polyline;
import org.lomoro.input.Internal;

/**
 * The buildings in and about the area that is flown. They may touch and overlap.
 *
 * @param notes how many there are, how their heights are known, and what was left out
 * @param shores the edges of the sea and of other water there, as loose lines, for placing sites
 */
@Internal
public record Buildings(List<Building> all, List<String> notes, List<Polyline> shores) {
  public static final Buildings NONE = new Buildings(List.of(), List.of());

  /** Four storeys, which most houses stay under. */
  public static final double DEFAULT_HEIGHT_M = 12;

  /** No building is taller, so a greater height is a slip or in other units. */
  public static final double MOST_HEIGHT_M = 1000;

  /** Vehicles fly outside the roads and sites to look and to go round, but not so far. */
  public static final double MARGIN_M = 300;

  public Buildings {
    all = List.copyOf(all);
    notes = List.copyOf(notes);
    shores = List.copyOf(shores);
  }

  public Buildings(List<Building> all, List<String> notes) {
    this(all, notes, List.of());
  }
}
