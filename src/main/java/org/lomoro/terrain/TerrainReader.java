package org.lomoro.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;

/**
 * Reads the ground under a site from elevation files. Every refusal names the cause and the fix.
 */
@Internal
public final class TerrainReader {
  public static final int MOST_FILES = 200;

  /** How far round the roads and the sites the ground is kept, for routes that swing wide. */
  public static final double MARGIN_M = 300;

  /** The margin ends within this of where the files do. */
  private static final double MARGIN_STEP_M = 10;

  /** No corner of an SRTM tile is further than this from its middle. */
  private static final double HGT_REACH_M = 80_000;

  private static final int MOST_NAMED = 3;

  private final List<TerrainFile> files;
  private final LocalFrame frame;
  private final List<Patch> patches = new ArrayList<>();
  private final List<String> whereabouts = new ArrayList<>();

  private TerrainReader(List<TerrainFile> files, LocalFrame frame) {
    this.files = files;
    this.frame = frame;
  }

  /** The bare ground of an area, all of which the files must cover, and of a margin if they do. */
  public static Landscape read(List<TerrainFile> files, LocalFrame frame, Box needed) {
    TerrainReader reader = new TerrainReader(files, frame);
    Mosaic mosaic = reader.mosaic(needed, "the site");
    Relief relief = mosaic.relief(widened(mosaic, needed));
    Box origin = new Box(Vec2.ZERO, Vec2.ZERO);
    Relief atOrigin =
        origin.overlaps(relief.extent())
            ? relief
            : new TerrainReader(files, frame)
                .mosaic(origin, "the origin, from which heights count")
                .relief(origin);
    return Landscape.of(relief, atOrigin.heightM(0, 0)).withNotes(reader.notes(mosaic));
  }

  private Mosaic mosaic(Box needed, String what) {
    Box area = needed.grownBy(MARGIN_M);
    files.forEach(file -> cut(file, area));
    if (patches.isEmpty()) {
      throw uncovered(needed, needed.centre(), what);
    }
    Mosaic mosaic = new Mosaic(patches, area);
    Optional<Mosaic.Gap> gap = mosaic.gapIn(needed);
    if (gap.isPresent() && gap.get().isVoid()) {
      throw new InputException(
          "The terrain in %s has a void under %s, at %s, that is more than %s wide or reaches its edge, and could hide a hill. Add a file that has heights there, such as a void-filled SRTM tile."
              .formatted(
                  few(patches.stream().map(Patch::name).toList(), ", "),
                  what,
                  shown(gap.get().place()),
                  Words.distance(Mosaic.MOST_VOID_M)));
    }
    if (gap.isPresent()) {
      throw uncovered(needed, gap.get().place(), what);
    }
    return mosaic;
  }

  private void cut(TerrainFile file, Box area) {
    GeoPoint middle = frame.toGeo(area.centre());
    new Tiles(
            file.path(),
            centre -> centre.distanceM(middle) < HGT_REACH_M + area.size().norm() / 2,
            tile -> {
              whereabouts.add(Tiles.whereabouts(tile.name(), tile.centre()));
              // Tiles may overlap, as a survey does its surroundings, but not without end.
              long left =
                  2L * Mosaic.MOST_POSTS
                      - patches.stream().mapToLong(patch -> patch.postsM().length).sum();
              Patch.cut(tile, file, frame, area, Math.min(left, Mosaic.MOST_POSTS))
                  .ifPresent(patches::add);
            },
            whereabouts::add)
        .read();
  }

  /** Pushes each side out in turn, for as long as there are heights. */
  private static Box widened(Mosaic mosaic, Box needed) {
    Box extent = needed;
    for (int step = 0; step < MARGIN_M / MARGIN_STEP_M; step++) {
      for (Vec2 way : List.of(new Vec2(-1, 0), new Vec2(1, 0), new Vec2(0, -1), new Vec2(0, 1))) {
        Vec2 first = way.x() + way.y() < 0 ? extent.low() : extent.high();
        Vec2 other = way.x() + way.y() < 0 ? extent.high() : extent.low();
        Vec2 second =
            way.x() == 0 ? new Vec2(other.x(), first.y()) : new Vec2(first.x(), other.y());
        Vec2 pushed = first.plus(way.times(MARGIN_STEP_M));
        if (mosaic.gapIn(Box.round(List.of(pushed, second))).isEmpty()) {
          extent = Box.round(List.of(pushed, other));
        }
      }
    }
    return extent;
  }

  private InputException uncovered(Box needed, Vec2 gap, String what) {
    Box ample = needed.grownBy(MARGIN_M);
    return new InputException(
        "The terrain does not cover %s: there is no height at %s, and %s. Add the SRTM tile %s, or use a GeoTIFF that reaches from %s to %s."
            .formatted(
                what,
                shown(gap),
                few(whereabouts, "; "),
                HgtTile.nameAt(frame.toGeo(gap)),
                shown(ample.low()),
                shown(ample.high())));
  }

  private List<String> notes(Mosaic mosaic) {
    List<String> notes = new ArrayList<>();
    patches.stream()
        .filter(patch -> patch.unitM() != 1)
        .map(
            patch ->
                "The heights in %s are taken to be in %s, and converted to metres."
                    .formatted(
                        patch.name(),
                        Math.abs(patch.unitM() - TerrainFile.Unit.FT.metres()) < 1e-3
                            ? "feet"
                            : "units of " + Words.number(patch.unitM()) + " m"))
        .limit(MOST_NAMED)
        .forEach(notes::add);
    if (mosaic.voidsFilled() > 0) {
      notes.add(
          "The terrain has %s, each filled with the highest height round it."
              .formatted(Words.count(mosaic.voidsFilled(), "small void")));
    }
    return notes;
  }

  private String shown(Vec2 place) {
    GeoPoint point = frame.toGeo(place);
    return Words.format("lat %.4f, lon %.4f", point.latDeg(), point.lonDeg());
  }

  private static String few(List<String> all, String between) {
    return all.stream().limit(MOST_NAMED).collect(Collectors.joining(between))
        + (all.size() > MOST_NAMED ? between + "and so on" : "");
  }
}
