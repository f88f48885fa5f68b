package org.lomoro.mission;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * What an operator should know of a target besides where it is.
 *
 * @param offRoad whether it was off the roads when it was last seen
 * @param fix the newest from its tag
 * @param doubt the latest that was raised, unless its own id has been reported since
 */
@Internal
public record TrackNotes(boolean offRoad, Optional<Fix> fix, Optional<Doubt> doubt) {
  public static final TrackNotes NONE = new TrackNotes(false, Optional.empty(), Optional.empty());

  /** Where a tag said that its target was. */
  public record Fix(double timeS, Vec2 position) {}

  /** The chance that a target has been taken for another, and the other for it. */
  public record Doubt(String other, double chance) {}
}
