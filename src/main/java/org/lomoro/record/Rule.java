package org.lomoro.record;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The rules of the mission that the audit judges. */
public enum Rule {
  /** A target went unseen for longer than its revisit interval. */
  REVISIT,
  /** A target crossed a junction outside any look. */
  JUNCTION,
  /** A battery ran empty in the air. */
  BATTERY,
  /** Two vehicles in the air came closer than the separation. */
  SEPARATION,
  /** Two vehicles stood on one pad. */
  PAD,
  /** A vehicle left the keep-in polygon, entered a no-fly one, or passed the ceiling. */
  FENCE,
  /** A vehicle flew faster than its limit or, over a landscape, climbed or descended faster. */
  SPEED,
  /** A vehicle stood on the ground away from every site, or not at its pad's height. */
  LANDING,
  /** A vehicle charged away from a station, or held more charge than it can have got. */
  ENERGY,
  /** A vehicle came nearer to the terrain or to a building than the clearance. */
  CLEARANCE;

  /** The name used in records and on pages. */
  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
