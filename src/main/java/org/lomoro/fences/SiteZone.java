package org.lomoro.fences;

import org.locationtech.jts.geom.Geometry;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/**
 * A file's zone that lies in the vicinity, and whose sense is settled.
 *
 * @param floorM the least that its floor can be above the ground; 0 if that is not known
 */
record SiteZone(
    FenceSource source,
    ZoneFile file,
    Zone zone,
    boolean keepsIn,
    Vicinity.Placed placed,
    double floorM) {
  Geometry area() {
    return placed.area();
  }

  void note(String clause) {
    file.notes().note(zone.name(), clause);
  }

  void warn(String clause) {
    file.notes().warn(zone.name(), clause);
  }

  /** The zone is the sentence's subject. */
  InputException error(String predicate) {
    return file.error("the zone " + Words.quote(zone.name()) + " " + predicate);
  }
}
