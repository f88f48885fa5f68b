package org.lomoro.roads;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;

/** A map whose lines have latitudes and longitudes. */
final class GeoMap extends RoadMap {
  private static final double TOLERANCE_M = 1;

  /** Each line once, since a directed graph has every two-way road twice. */
  private final List<GeoLine> distinct;

  private final List<GeoLine> lines;
  private final Set<Traits> traits;
  private final Flyovers flyovers;
  private final List<String> notes;
  private final Consumer<BuildingSurvey> buildings;

  /**
   * @param found has at least one road
   * @param buildings reads the file again, since most missions never ask for them
   */
  GeoMap(String source, GeoLines found, Consumer<BuildingSurvey> buildings) {
    super(source);
    this.buildings = buildings;
    List<GeoLine> all = found.all();
    Set<Long> seen = new HashSet<>();
    distinct = all.stream().filter(line -> seen.add(line.fingerprint())).toList();
    notes = found.notes();
    lines = all.stream().filter(line -> !line.traits().outline()).toList();
    traits = all.stream().map(GeoLine::traits).collect(Collectors.toSet());
    flyovers = new Flyovers(lines);
  }

  /** The median of the lines' ends, which a stray point on another continent does not move. */
  @Override
  public Optional<GeoPoint> centre() {
    double baseDeg = lines.get(lines.size() / 2).point(0).lonDeg();
    double eastDeg = median(end -> Math.IEEEremainder(end.lonDeg() - baseDeg, 360));
    return Optional.of(
        new GeoPoint(median(GeoPoint::latDeg), Math.IEEEremainder(baseDeg + eastDeg, 360)));
  }

  private double median(ToDoubleFunction<GeoPoint> angle) {
    double[] sorted =
        lines.stream()
            .flatMap(line -> Stream.of(line.point(0), line.point(line.places().length - 1)))
            .mapToDouble(angle)
            .sorted()
            .toArray();
    return (sorted[sorted.length / 2 - 1] + sorted[sorted.length / 2]) / 2;
  }

  @Override
  public boolean reaches(GeoPoint point) {
    return point.isValid()
        && lines.stream().anyMatch(line -> line.point(0).distanceM(point) <= MOST_SPAN_M);
  }

  @Override
  Stream<Line> lines(LocalFrame frame, MapOptions options) {
    Selection selection = new Selection(source(), traits, options);
    return lines.stream()
        .filter(line -> selection.uses(line.traits()))
        .map(line -> line.in(frame, flyovers));
  }

  @Override
  List<String> unused(LocalFrame frame, MapOptions options) {
    List<String> unused = new ArrayList<>(notes);
    Selection selection = new Selection(source(), traits, options);
    unused.addAll(
        selection.notes(distinct, line -> line.in(frame, flyovers).lengthM(options.area())));
    unused.addAll(
        outside(
            distinct.stream()
                .filter(line -> selection.uses(line.traits()))
                .map(line -> line.in(frame, flyovers)),
            options));
    return unused;
  }

  @Override
  RoadNetwork clean(List<Road> pieces, Grades grades, MapOptions options) {
    Cleaning cleaning = new Cleaning(source(), TOLERANCE_M);
    // OpenStreetMap's roads share a point wherever they meet, so a near miss there is a real gap.
    boolean looseEnds =
        options.joinCrossings() || !new Selection(source(), traits, options).isTagged();
    return cleaning.network(
        cleaning.joined(cleaning.tidied(pieces), grades, looseEnds, options.joinCrossings()), true);
  }

  @Override
  void survey(BuildingSurvey survey) {
    buildings.accept(survey);
  }
}
