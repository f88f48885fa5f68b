package org.lomoro.mission;

import org.lomoro.input.Internal;

/** Why the landscape leaves no airspace over a place. */
@Internal
public enum Barrier {
  TOO_STEEP("the ground rises too steeply for the layers to follow it"),
  TOO_TALL("a building is too tall for the layers to pass over it"),
  PAST_CEILING("the ground lies so far under the layers that the top one would pass the ceiling"),
  BEYOND_COVER("the ground and the buildings are not known");

  private final String words;

  Barrier(String words) {
    this.words = words;
  }

  /** A clause that can follow "where". */
  public String words() {
    return words;
  }
}
