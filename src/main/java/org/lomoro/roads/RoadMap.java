package org.lomoro.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;

/** A map as its file has it, before it is cut to a working area and cleaned. */
public abstract class RoadMap {
  /** The most that a network may measure from corner to corner. */
  public static final double MOST_SPAN_M = 100_000;

  private static final double SHORTEST_CUT_M = 10;

  private final String source;

  RoadMap(String source) {
    this.source = source;
  }

  /** A point amid the roads; empty if the map is drawn in metres and has no place on Earth. */
  public abstract Optional<GeoPoint> centre();

  /** Whether some road lies within {@link #MOST_SPAN_M} of a point, or may be put there. */
  public abstract boolean reaches(GeoPoint point);

  /** The lines that the options select, placed in this frame. */
  abstract Stream<Line> lines(LocalFrame frame, MapOptions options);

  /** Says how much of the file the options leave out before any cleaning, and why. */
  abstract List<String> unused(LocalFrame frame, MapOptions options);

  /** Makes the network from the pieces that lie in the working area. */
  abstract RoadNetwork clean(List<Road> pieces, Grades grades, MapOptions options);

  /** Adds every building of the map. */
  abstract void survey(BuildingSurvey survey);

  /** One of the file's lines, and the name of the node at each of its points. */
  record Line(List<Vec2> points, IntFunction<String> node, boolean oneWay, Grade grade) {
    /** The part of the piece that ends at this point which lies in an area, if one is given. */
    Optional<Box.Span> inside(int point, Optional<Box> area) {
      return area.isEmpty()
          ? Optional.of(new Box.Span(0, 1))
          : area.get().clip(points.get(point - 1), points.get(point));
    }

    double lengthM(Optional<Box> area) {
      double lengthM = 0;
      for (int i = 1; i < points.size(); i++) {
        double share = inside(i, area).map(span -> span.leave() - span.enter()).orElse(0.0);
        lengthM += share * points.get(i - 1).distanceTo(points.get(i));
      }
      return lengthM;
    }
  }

  final String source() {
    return source;
  }

  /** The roads that targets will use, in metres of this frame. */
  public final RoadNetwork network(LocalFrame frame, MapOptions options) {
    List<Road> pieces = new ArrayList<>();
    Grades grades = new Grades();
    lines(frame, options).forEach(line -> addPieces(line, options, pieces, grades));
    if (pieces.isEmpty()) {
      throw new InputException(
          source
              + " has no road inside the working area. Move or widen map.area (for init, --centre and --width).");
    }
    RoadNetwork network = withoutStubs(clean(pieces, grades, options));
    double spanM = network.bounds().size().norm();
    if (spanM > MOST_SPAN_M) {
      throw tooLarge(
          "spans " + Words.distance(spanM) + ", and the limit is " + Words.distance(MOST_SPAN_M));
    }
    List<String> notes = new ArrayList<>(unused(frame, options));
    notes.addAll(network.notes());
    return new RoadNetwork(network.roads(), notes, grades.stretches(network));
  }

  /**
   * The buildings that come within {@link Buildings#MARGIN_M} of a box. Each call reads the file.
   *
   * @param defaultHeightM for those with neither a height nor levels
   */
  @Internal
  public final Buildings buildings(LocalFrame frame, Box flown, double defaultHeightM) {
    return buildings(frame, flown, defaultHeightM, Optional.empty());
  }

  /** The same, with those of another file, which need have no roads and no building tags. */
  @Internal
  public final Buildings buildings(
      LocalFrame frame, Box flown, double defaultHeightM, Optional<Path> more) {
    BuildingSurvey survey =
        new BuildingSurvey(more.map(Path::toString).orElse(source), frame, flown, defaultHeightM);
    if (!more.map(Path::toString).equals(Optional.of(source))) {
      survey(survey);
    }
    more.ifPresent(file -> MapFile.survey(file, survey));
    return survey.result();
  }

  /** The note on how much of these roads lies outside the working area, if any does. */
  static List<String> outside(Stream<Line> roads, MapOptions options) {
    if (options.area().isEmpty()) {
      return List.of();
    }
    double outsideM =
        roads
            .mapToDouble(line -> line.lengthM(Optional.empty()) - line.lengthM(options.area()))
            .sum();
    return Math.round(outsideM) > 0
        ? List.of("Left out " + Words.distance(outsideM) + " of road outside the working area.")
        : List.of();
  }

  private void addPieces(Line line, MapOptions options, List<Road> pieces, Grades grades) {
    for (int i = 1; i < line.points().size(); i++) {
      Vec2 start = line.points().get(i - 1);
      Vec2 end = line.points().get(i);
      Optional<Box.Span> inside = line.inside(i, options.area());
      if (inside.isPresent()) {
        String from = line.node().apply(i - 1);
        String to = line.node().apply(i);
        Box.Span span = inside.get();
        pieces.add(
            Road.straight(
                span.enter() == 0 ? from : Road.cut(to, from),
                span.enter() == 0 ? start : start.lerp(end, span.enter()),
                span.leave() == 1 ? to : Road.cut(from, to),
                span.leave() == 1 ? end : start.lerp(end, span.leave()),
                line.oneWay() && !options.ignoreOneWay()));
        grades.add(pieces.get(pieces.size() - 1).shape(), line.grade());
      }
      if (pieces.size() > Cleaning.MOST_PIECES) {
        throw tooLarge("has more than " + Cleaning.MOST_PIECES + " straight pieces of road");
      }
    }
  }

  /** Drops the slivers that cutting leaves, each of which would make a junction of a bend. */
  private static RoadNetwork withoutStubs(RoadNetwork network) {
    Set<String> ends = Road.deadEnds(network.roads());
    ends.removeIf(node -> !Road.isCut(node));
    List<Road> kept = new ArrayList<>(network.roads());
    kept.removeIf(
        road ->
            road.shape().lengthM() < SHORTEST_CUT_M
                && (ends.contains(road.from()) || ends.contains(road.to())));
    if (kept.isEmpty() || kept.size() == network.roads().size()) {
      return network;
    }
    List<String> notes = new ArrayList<>(network.notes());
    notes.add(
        "Left out %s of road in slivers at the edge of the working area."
            .formatted(Words.distance(network.lengthM() - Road.lengthM(kept))));
    return new RoadNetwork(Bends.merge(kept), notes);
  }

  private InputException tooLarge(String how) {
    return new InputException(
        source + " " + how + ". State a smaller map.area; 'lomoro init' picks one.");
  }
}
