package org.lomoro.record;

import org.lomoro.record.log.Entry;

/**
 * One action of a plan, as it is drawn.
 *
 * @param kind {@code travel}, {@code land}, {@code monitor} or {@code charge}
 * @param subject the target or the pad; empty for travel
 * @param purpose why the target needs the look; empty for other kinds
 * @param line where the vehicle goes, as a flat list of x and y
 */
public record Leg(
    String kind, double startS, double endS, String subject, String purpose, double[] line) {
  Entry.LegRow row() {
    return new Entry.LegRow(kind, startS, endS, subject, purpose, line);
  }
}
