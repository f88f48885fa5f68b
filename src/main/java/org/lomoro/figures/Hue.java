package org.lomoro.figures;

import java.util.List;
import org.lomoro.input.Internal;

/**
 * A colour on paper.
 *
 * @param role the pages' name for it, under which their light and dark themes each have their own
 */
@Internal
public record Hue(String role, String hex) {
  public static final Hue INK = new Hue("ink", "#18212e");
  public static final Hue MUTED = new Hue("muted", "#5d6878");
  public static final Hue GRID = new Hue("line", "#e1e5eb");
  public static final Hue PAPER = new Hue("panel", "#ffffff");
  public static final Hue ROAD = new Hue("road-edge", "#c3cad3");
  public static final Hue RELIEF = new Hue("relief", "#9a7b45");
  public static final Hue BUILDING = new Hue("building", "#b4bac4");
  public static final Hue UNSEEN = new Hue("unseen", "#b8338a");
  public static final Hue VEHICLE = new Hue("vehicle", "#1560c0");
  public static final Hue WAIT = new Hue("wait", "#7fb2e8");
  public static final Hue TARGET = new Hue("target", "#c96400");
  public static final Hue GOOD = new Hue("good", "#0a7f5f");
  public static final Hue BAD = new Hue("bad", "#c8202f");
  public static final Hue CHARGE = new Hue("charge", "#8548b8");

  /** The first six are Okabe and Ito's, which readers with colour blindness can tell apart. */
  private static final List<String> DISTINCT =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#999933",
          "#882255", "#44aa99", "#8c510a", "#aa44cc", "#117733", "#f4778a", "#555555", "#8f8fe8");

  static final int DISTINCT_COUNT = DISTINCT.size();

  /** One of a row of colours that tell things of this one's role apart. It repeats in the end. */
  public Hue nth(int index) {
    return new Hue(role, DISTINCT.get(index % DISTINCT_COUNT));
  }
}
