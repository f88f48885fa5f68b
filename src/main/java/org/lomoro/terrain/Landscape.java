package org.lomoro.terrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.lomoro.geo.Box;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.roads.Building;
import org.lomoro.roads.Buildings;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.roads.Stretch;

/**
 * The ground, the buildings on it, and the roads under cover. Every z is metres above the ground at
 * the origin. Immutable and safe to share between threads.
 */
@Internal
public final class Landscape {
  /** Level and empty, without end. */
  public static final Landscape LEVEL = new Landscape(null, 0, List.of(), List.of(), List.of());

  /** Slopes are differences over this much to either side: about a vehicle's own size. */
  private static final double SLOPE_STEP_M = 0.5;

  /** The 64-bit FNV prime. */
  private static final long HASH_FACTOR = 0x100000001b3L;

  /** Null on level ground. */
  private final Relief relief;

  private final double originM;
  private final List<Structure> structures;
  private final List<Polyline> tunnels;
  private final List<String> notes;
  private final STRtree index = new STRtree();

  /** Null until it is first asked for. Two threads that race find the same. */
  private String fingerprint;

  private Landscape(
      Relief relief,
      double originM,
      List<Structure> structures,
      List<Polyline> tunnels,
      List<String> notes) {
    this.relief = relief;
    this.originM = originM;
    this.structures = List.copyOf(structures);
    this.tunnels = List.copyOf(tunnels);
    this.notes = List.copyOf(notes);
    structures.forEach(structure -> index.insert(envelope(structure.bounds()), structure));
    index.build();
  }

  /** Bare ground, whose origin is this high above sea level. */
  static Landscape of(Relief relief, double originM) {
    return new Landscape(relief, originM, List.of(), List.of(), List.of());
  }

  /** Bare ground whose height above sea level is a function, sampled on a square grid. */
  public static Landscape of(Box extent, double spacingM, ToDoubleFunction<Vec2> heightM) {
    Relief relief = Relief.sampled(extent, spacingM, heightM);
    return of(relief, relief.heightM(0, 0));
  }

  /** A building of this height as it would stand here. {@link #withStructures} puts it up. */
  public Structure standing(
      String name, List<Vec2> outline, List<List<Vec2>> holes, double heightM, boolean stated) {
    Box bounds = Box.round(outline);
    double highestZ = relief == null ? 0 : relief.highestWithinM(outline) - originM;
    return new Structure(
        name, outline, holes, heightM, stated, lowestGroundZ(bounds), highestZ + heightM);
  }

  public Landscape withStructures(List<Structure> value) {
    return new Landscape(relief, originM, value, tunnels, notes);
  }

  public Landscape withTunnels(List<Polyline> value) {
    return new Landscape(relief, originM, structures, value, notes);
  }

  Landscape withNotes(List<String> value) {
    return new Landscape(relief, originM, structures, tunnels, value);
  }

  /** This ground with a map's buildings on it, and its roads' tunnels. */
  public Landscape builtUp(Buildings buildings, RoadNetwork roads) {
    return new Landscape(
        relief,
        originM,
        buildings.all().stream()
            .map(
                building ->
                    standing(
                        "building " + Words.quote(building.id()),
                        building.outline(),
                        building.holes(),
                        building.heightM(),
                        building.height() != Building.Height.DEFAULT))
            .toList(),
        roads.stretches().stream().filter(part -> part.kind().hides()).map(Stretch::shape).toList(),
        Stream.concat(notes.stream(), buildings.notes().stream()).toList());
  }

  /** What a user should know of how the files were read, in sentences. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Differs between two landscapes if the ground or a building does by a decimetre, so that they
   * may give different layers; empty for one that is level.
   */
  public String fingerprint() {
    if (fingerprint == null) {
      fingerprint = isLevel() ? "" : hashed();
    }
    return fingerprint;
  }

  private String hashed() {
    DoubleStream built =
        structures.stream()
            .flatMapToDouble(
                structure ->
                    DoubleStream.concat(
                        DoubleStream.of(structure.topZ()),
                        structure.outline().stream()
                            .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y()))));
    long hash =
        DoubleStream.concat(relief == null ? DoubleStream.empty() : relief.figures(), built)
            .mapToLong(metres -> Math.round(10 * metres))
            .reduce(1, (sum, next) -> sum * HASH_FACTOR + next);
    return HexFormat.of().toHexDigits(Long.hashCode(hash));
  }

  public boolean hasTerrain() {
    return relief != null;
  }

  /** Whether there is nothing to fly into: no terrain, and no building. There may be tunnels. */
  public boolean isLevel() {
    return relief == null && structures.isEmpty();
  }

  /** Whether there is nothing to fly into, and nothing to hide a target. */
  public boolean isEmpty() {
    return isLevel() && tunnels.isEmpty();
  }

  /** Where the terrain is known, and so where vehicles may fly; empty if there is no terrain. */
  public Optional<Box> extent() {
    return Optional.ofNullable(relief).map(Relief::extent);
  }

  /** The distance between the terrain's posts, between which it is bilinear; infinite if none. */
  public double spacingM() {
    return relief == null ? Double.POSITIVE_INFINITY : relief.spacingM();
  }

  /** The height of the ground at the origin above mean sea level; empty if there is no terrain. */
  public OptionalDouble originAboveSeaM() {
    return relief == null ? OptionalDouble.empty() : OptionalDouble.of(originM);
  }

  /** The ground's z, in a few nanoseconds. Beyond the extent it is that of the nearest edge. */
  public double groundZ(double x, double y) {
    return relief == null ? 0 : relief.heightM(x, y) - originM;
  }

  public double groundZ(Vec2 place) {
    return groundZ(place.x(), place.y());
  }

  /** The ground's gradient: metres of rise for each metre east (x) and north (y). */
  public Vec2 slope(Vec2 place) {
    double x = place.x();
    double y = place.y();
    return new Vec2(
            groundZ(x + SLOPE_STEP_M, y) - groundZ(x - SLOPE_STEP_M, y),
            groundZ(x, y + SLOPE_STEP_M) - groundZ(x, y - SLOPE_STEP_M))
        .times(0.5 / SLOPE_STEP_M);
  }

  /** No ground in the area is higher. It is exact if the terrain's grid runs east and north. */
  public double highestGroundZ(Box area) {
    return relief == null ? 0 : relief.extremeM(area, 1) - originM;
  }

  /** No ground in the area is lower. */
  public double lowestGroundZ(Box area) {
    return relief == null ? 0 : relief.extremeM(area, -1) - originM;
  }

  /** The buildings. */
  public List<Structure> structures() {
    return structures;
  }

  /** The buildings whose bounds meet an area, always in the same order. */
  public List<Structure> structuresIn(Box area) {
    List<Structure> found = new ArrayList<>();
    index.query(envelope(area), item -> found.add((Structure) item));
    return found;
  }

  /** The building whose footprint is nearest to a place, if any is nearer than this. */
  public Optional<Structure> nearestStructure(Vec2 place, double withinM) {
    return structuresIn(new Box(place, place).grownBy(withinM)).stream()
        .filter(structure -> structure.distanceM(place) < withinM)
        .min(Comparator.comparingDouble(structure -> structure.distanceM(place)));
  }

  /** The z of the highest roof over a place, or else of the ground. */
  public double topZ(Vec2 place) {
    double z = groundZ(place);
    for (Structure structure : structuresIn(new Box(place, place))) {
      z = structure.topZ() > z && structure.covers(place) ? structure.topZ() : z;
    }
    return z;
  }

  /** The stretches of road that are under cover, each along its road's own line. */
  public List<Polyline> tunnels() {
    return tunnels;
  }

  private static Envelope envelope(Box box) {
    return new Envelope(Jts.point(box.low()), Jts.point(box.high()));
  }
}
