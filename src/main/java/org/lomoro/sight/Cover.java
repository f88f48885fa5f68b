package org.lomoro.sight;

import org.lomoro.input.Internal;

/** Why a place on the ground cannot be seen. */
@Internal
public enum Cover {
  /** It is on a road that the map has underground, or roofed over. */
  TUNNEL("tunnel", "in a tunnel"),
  /** It is under a roof, or a building stands in the way. */
  BUILDINGS("buildings", "hidden by buildings"),
  /** The ground stands in the way. */
  TERRAIN("terrain", "hidden by the terrain"),
  /** No place where a vehicle may fly has it within range. */
  NO_LEGAL_PLACE("no legal place", "with no legal place in range");

  private final String label;
  private final String phrase;

  Cover(String label, String phrase) {
    this.label = label;
    this.phrase = phrase;
  }

  /** The name used in records and on pages. */
  public String label() {
    return label;
  }

  /** Words that can follow a target or a length of road. */
  public String phrase() {
    return phrase;
  }
}
