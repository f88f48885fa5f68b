package org.lomoro.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/**
 * Patches joined on the grid of the finest. Each post takes its height from the finest patch that
 * has one, so that a coarse tile fills the voids and the surroundings of a survey.
 */
final class Mosaic {
  /** Four bytes each, in every process of a fleet: 4 km square at a post to the metre. */
  static final int MOST_POSTS = 16_000_000;

  /** A void up to this wide is filled. A wider one could hide a hill. */
  static final double MOST_VOID_M = 300;

  /**
   * Patches whose spacings are within this ratio are as fine as each other, and keep their order.
   */
  private static final double SAME_SPACING = 1.01;

  private final Warp warp;
  private final int columns;
  private final int rows;
  private final float[] postsM;

  /** The posts that lie in some patch, whether it has a height for them or not. */
  private final BitSet held = new BitSet();

  private int voidsFilled;

  Mosaic(List<Patch> patches, Box area) {
    double finestM =
        patches.stream().mapToDouble(patch -> patch.warp().spacingM()).min().orElseThrow();
    List<Patch> ranked =
        patches.stream()
            .sorted(
                Comparator.comparingDouble(
                    patch -> Math.max(SAME_SPACING * finestM, patch.warp().spacingM())))
            .toList();
    Patch finest = ranked.get(0);
    Box span = finest.warp().span(area);
    double left = Math.floor(span.low().x()) - 1;
    double top = Math.floor(span.low().y()) - 1;
    double across = Math.ceil(span.high().x()) + 2 - left;
    double down = Math.ceil(span.high().y()) + 2 - top;
    if (across * down > MOST_POSTS) {
      throw tooFine(finest.name(), finest.warp(), area);
    }
    warp = finest.warp().from((int) left, (int) top);
    columns = (int) across;
    rows = (int) down;
    postsM = new float[columns * rows];
    Arrays.fill(postsM, Float.NaN);
    ranked.forEach(this::lay);
    fillSmallVoids();
  }

  static InputException tooFine(String name, Warp warp, Box area) {
    double spacingM = Math.ceil(1.1 * Math.sqrt(area.size().x() * area.size().y() / MOST_POSTS));
    return new InputException(
        Words.format(
            "%s has a post every %.2f m, which over %s by %s passes the limit of %,d posts. Use a smaller area, or thin it to %s m or more with gdalwarp -tr and -r max.",
            name,
            warp.spacingM(),
            Words.distance(area.size().x()),
            Words.distance(area.size().y()),
            MOST_POSTS,
            Words.number(spacingM)));
  }

  private void lay(Patch patch) {
    Box span =
        Box.round(
            List.of(new Vec2(0, 0), new Vec2(1, 0), new Vec2(0, 1), new Vec2(1, 1)).stream()
                .map(
                    corner ->
                        new Vec2(
                            corner.x() * (patch.columns() + 1) - 1,
                            corner.y() * (patch.rows() + 1) - 1))
                .map(corner -> warp.postAt(patch.warp().placeOf(corner)))
                .toList());
    // A side that is straight in one grid bows a little in another.
    Box reach = span.grownBy(1 + span.size().norm() / 100);
    for (int row = (int) Math.max(0, reach.low().y());
        row < Math.min(rows, reach.high().y());
        row++) {
      for (int column = (int) Math.max(0, reach.low().x());
          column < Math.min(columns, reach.high().x());
          column++) {
        int at = row * columns + column;
        if (Float.isNaN(postsM[at])) {
          Vec2 post = patch.warp().postAt(warp.placeOf(new Vec2(column, row)));
          if (patch.holds(post)) {
            held.set(at);
            postsM[at] = patch.heightM(post);
          }
        }
      }
    }
  }

  /** Each void that is small, and has heights all round it, takes the highest of them. */
  private void fillSmallVoids() {
    BitSet seen = new BitSet();
    for (int at = held.nextSetBit(0); at >= 0; at = held.nextSetBit(at + 1)) {
      if (Float.isNaN(postsM[at]) && !seen.get(at)) {
        fill(voidAt(at, seen));
      }
    }
  }

  /** The posts of the void that has this one, by a flood fill. */
  private int[] voidAt(int start, BitSet seen) {
    int[] found = {start};
    int count = 1;
    seen.set(start);
    for (int next = 0; next < count; next++) {
      for (int beside : neighbours(found[next])) {
        if (beside >= 0 && held.get(beside) && Float.isNaN(postsM[beside]) && !seen.get(beside)) {
          seen.set(beside);
          found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
          found[count++] = beside;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  private void fill(int[] hole) {
    Box span = Box.round(() -> Arrays.stream(hole).mapToObj(this::postOf).iterator());
    if ((Math.max(span.size().x(), span.size().y()) + 1) * warp.spacingM() > MOST_VOID_M) {
      return;
    }
    float rimM = Float.NEGATIVE_INFINITY;
    for (int at : hole) {
      for (int beside : neighbours(at)) {
        if (beside < 0 || !held.get(beside)) {
          return;
        }
        rimM = postsM[beside] > rimM ? postsM[beside] : rimM;
      }
    }
    for (int at : hole) {
      postsM[at] = rimM;
    }
    voidsFilled++;
  }

  /** The eight round a post, with -1 for one beyond the grid. */
  private int[] neighbours(int at) {
    int[] round = new int[8];
    int count = 0;
    for (int row = at / columns - 1; row <= at / columns + 1; row++) {
      for (int column = at % columns - 1; column <= at % columns + 1; column++) {
        boolean inside = row >= 0 && row < rows && column >= 0 && column < columns;
        if (!inside || row * columns + column != at) {
          round[count++] = inside ? row * columns + column : -1;
        }
      }
    }
    return round;
  }

  private Vec2 postOf(int at) {
    int row = at / columns;
    return new Vec2(at % columns, row);
  }

  int voidsFilled() {
    return voidsFilled;
  }

  /**
   * A post without a height.
   *
   * @param isVoid whether it lies in a tile, and not beyond them all
   */
  record Gap(Vec2 place, boolean isVoid) {}

  /** A post that an area needs and that has no height; one beyond the tiles, if there is any. */
  Optional<Gap> gapIn(Box area) {
    Box span = warp.span(area);
    int found = -1;
    for (int row = (int) span.low().y(); row <= (int) span.high().y() + 1; row++) {
      for (int column = (int) span.low().x(); column <= (int) span.high().x() + 1; column++) {
        int at = row * columns + column;
        if (Float.isNaN(postsM[at]) && (found < 0 || held.get(found) && !held.get(at))) {
          found = at;
        }
      }
    }
    return found < 0
        ? Optional.empty()
        : Optional.of(new Gap(warp.placeOf(postOf(found)), held.get(found)));
  }

  /** The heights over an area that has no gap. */
  Relief relief(Box extent) {
    return new Relief(extent, warp, columns, postsM);
  }
}
