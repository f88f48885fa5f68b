package org.lomoro.roads;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** A map whose lines have latitudes and longitudes. */
final class GeoMap extends RoadMap {
  private static final double TOLERANCE_M = 1;

  private final List<GeoLine> lines;
  private final Set<String> kinds;
  private final List<String> notes;
  private final boolean tagged;

  /** Takes at least one line. If any has a highway tag, those without one are not roads. */
  GeoMap(String source, List<GeoLine> lines, List<String> notes) {
    super(source);
    this.lines = lines;
    this.notes = notes;
    kinds =
        lines.stream()
            .map(GeoLine::highway)
            .filter(kind -> !kind.isEmpty())
            .collect(Collectors.toCollection(TreeSet::new));
    tagged = !kinds.isEmpty();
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
    Set<String> chosen = chosen(options);
    return lines.stream()
        .filter(line -> chosen.contains(line.highway()))
        .map(line -> line.in(frame));
  }

  private Set<String> chosen(MapOptions options) {
    if (!options.highways().isEmpty()) {
      options.highways().forEach(this::checkKnown);
      if (Collections.disjoint(kinds, options.highways())) {
        String fix =
            tagged
                ? Words.suggest("", kinds)
                : "Its lines have no highway tag, so leave the list out.";
        throw new InputException(source() + " has none of the listed highways. " + fix);
      }
      return Set.copyOf(options.highways());
    }
    for (List<String> usual : List.of(Tags.ROADS, Tags.PATHS)) {
      if (!Collections.disjoint(kinds, usual)) {
        return Set.copyOf(usual);
      }
    }
    return tagged ? kinds : Set.of("");
  }

  private void checkKnown(String highway) {
    if (tagged
        && !kinds.contains(highway)
        && !Tags.ROADS.contains(highway)
        && !Tags.PATHS.contains(highway)) {
      throw new InputException(
          "%s has no highway of the kind %s. %s"
              .formatted(source(), Words.quote(highway), Words.suggest(highway, kinds)));
    }
  }

  @Override
  RoadNetwork clean(List<Road> pieces, MapOptions options) {
    Cleaning cleaning = new Cleaning(source(), TOLERANCE_M);
    notes.forEach(cleaning::note);
    if (tagged && options.highways().isEmpty() && Collections.disjoint(kinds, Tags.ROADS)) {
      cleaning.note("The map has no roads for cars, so its other ways are used.");
    }
    // OpenStreetMap's roads share a point wherever they meet, so a near miss there is a real gap.
    boolean looseEnds = !tagged || options.joinCrossings();
    return cleaning.network(
        cleaning.joined(cleaning.tidied(pieces), looseEnds, options.joinCrossings()), true);
  }
}
