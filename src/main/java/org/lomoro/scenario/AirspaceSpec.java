package org.lomoro.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.lomoro.fences.FenceNote;
import org.lomoro.fences.FenceZone;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * Where vehicles may fly, and how closely they are trusted to keep to it.
 *
 * @param separationM the least distance between vehicles in the air; 0 if they may coincide
 * @param ceilingM the greatest height
 * @param keepIn the corners of the polygon that no vehicle leaves; empty if there is none
 * @param noFly polygons that no vehicle enters
 * @param horizontalAllowanceM how far a vehicle may stray from its course or its column
 * @param verticalAllowanceM how far a vehicle may stray from its layer
 * @param gustMps the sudden change of wind for which braking is kept in hand near fences and
 *     columns
 * @param clearanceM the least distance from the terrain and from any building, outside the column
 *     over a pad
 * @param fenceNotes what became of the zones in any fence files
 */
public record AirspaceSpec(
    double separationM,
    double ceilingM,
    List<Vec2> keepIn,
    List<List<Vec2>> noFly,
    double horizontalAllowanceM,
    double verticalAllowanceM,
    double gustMps,
    double clearanceM,
    List<FenceNote> fenceNotes) {
  /** Each allowance, where a scenario states none. The simulated quadrotor meets it. */
  public static final double DEFAULT_ALLOWANCE_M = 1.25;

  /** A horizontal allowance that PX4 meets: docs/benchmarks.md has its errors. */
  public static final double PX4_HORIZONTAL_ALLOWANCE_M = 3;

  /** A vertical allowance that PX4 meets. */
  public static final double PX4_VERTICAL_ALLOWANCE_M = 2.5;

  /** The reversal of a wind of 6 m/s, which is half a field vehicle's speed. */
  public static final double DEFAULT_GUST_MPS = 12;

  /** A street lamp, or a mast on a roof: what stands on the ground and no map shows. */
  public static final double DEFAULT_CLEARANCE_M = 5;

  public AirspaceSpec {
    keepIn = List.copyOf(keepIn);
    noFly = noFly.stream().map(List::copyOf).toList();
    fenceNotes = List.copyOf(fenceNotes);
  }

  /** With the default clearance. */
  public AirspaceSpec(
      double separationM,
      double ceilingM,
      List<Vec2> keepIn,
      List<List<Vec2>> noFly,
      double horizontalAllowanceM,
      double verticalAllowanceM,
      double gustMps) {
    this(
        separationM,
        ceilingM,
        keepIn,
        noFly,
        horizontalAllowanceM,
        verticalAllowanceM,
        gustMps,
        DEFAULT_CLEARANCE_M,
        List.of());
  }

  /** With the default allowances and gust. */
  public AirspaceSpec(
      double separationM, double ceilingM, List<Vec2> keepIn, List<List<Vec2>> noFly) {
    this(
        separationM,
        ceilingM,
        keepIn,
        noFly,
        DEFAULT_ALLOWANCE_M,
        DEFAULT_ALLOWANCE_M,
        DEFAULT_GUST_MPS);
  }

  public AirspaceSpec withAllowances(double horizontalM, double verticalM) {
    return new AirspaceSpec(
        separationM,
        ceilingM,
        keepIn,
        noFly,
        horizontalM,
        verticalM,
        gustMps,
        clearanceM,
        fenceNotes);
  }

  public AirspaceSpec withGust(double speedMps) {
    return new AirspaceSpec(
        separationM,
        ceilingM,
        keepIn,
        noFly,
        horizontalAllowanceM,
        verticalAllowanceM,
        speedMps,
        clearanceM,
        fenceNotes);
  }

  public AirspaceSpec withClearance(double distanceM) {
    return new AirspaceSpec(
        separationM,
        ceilingM,
        keepIn,
        noFly,
        horizontalAllowanceM,
        verticalAllowanceM,
        gustMps,
        distanceM,
        fenceNotes);
  }

  /** With these fences in place of its own. One zone at most keeps in. */
  AirspaceSpec withFences(List<FenceZone> zones, double heightM, List<FenceNote> notes) {
    return new AirspaceSpec(
        separationM,
        heightM,
        zones.stream()
            .filter(FenceZone::keepsIn)
            .findAny()
            .map(FenceZone::corners)
            .orElse(List.of()),
        zones.stream().filter(zone -> !zone.keepsIn()).map(FenceZone::corners).toList(),
        horizontalAllowanceM,
        verticalAllowanceM,
        gustMps,
        clearanceM,
        notes);
  }

  /** The keep-in polygon, if there is one, and then the no-fly polygons. */
  @Internal
  public List<FenceZone> zones() {
    return Stream.concat(
            Stream.of(keepIn)
                .filter(corners -> !corners.isEmpty())
                .map(corners -> FenceZone.of(true, corners)),
            noFly.stream().map(corners -> FenceZone.of(false, corners)))
        .toList();
  }

  /** With no fence but this ceiling. */
  public AirspaceSpec openUnder(double heightM) {
    AirspaceSpec open = new AirspaceSpec(separationM, heightM, List.of(), List.of());
    return open.withAllowances(horizontalAllowanceM, verticalAllowanceM)
        .withGust(gustMps)
        .withClearance(clearanceM);
  }

  /** Whether there is a keep-in or a no-fly polygon. */
  public boolean isFenced() {
    return !keepIn.isEmpty() || !noFly.isEmpty();
  }

  /** The least distance from a column to another column, or to any route. */
  public double columnClearanceM() {
    return separationM + 2 * horizontalAllowanceM;
  }
}
