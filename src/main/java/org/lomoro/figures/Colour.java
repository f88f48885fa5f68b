package org.lomoro.figures;

import java.util.List;
import org.lomoro.input.Internal;

/**
 * A colour on paper.
 *
 * @param role the pages' name for it, under which their light and dark themes each have their own
 */
@Internal
public record Colour(String role, String hex) {
  public static final Colour INK = new Colour("ink", "#18212e");
  public static final Colour MUTED = new Colour("muted", "#5d6878");
  public static final Colour GRID = new Colour("line", "#e1e5eb");
  public static final Colour PAPER = new Colour("panel", "#ffffff");
  public static final Colour ROAD = new Colour("road-edge", "#c3cad3");
  public static final Colour RELIEF = new Colour("relief", "#9a7b45");
  public static final Colour BUILDING = new Colour("building", "#8b93a1");
  public static final Colour UNSEEN = new Colour("unseen", "#b8338a");
  public static final Colour VEHICLE = new Colour("vehicle", "#1560c0");
  public static final Colour WAIT = new Colour("wait", "#7fb2e8");
  public static final Colour TARGET = new Colour("target", "#c96400");
  public static final Colour GOOD = new Colour("good", "#0a7f5f");
  public static final Colour BAD = new Colour("bad", "#c8202f");
  public static final Colour CHARGE = new Colour("charge", "#8548b8");

  /** The first six are Okabe and Ito's, which readers with colour blindness can tell apart. */
  private static final List<String> DISTINCT =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#999933",
          "#882255", "#44aa99", "#8c510a", "#aa44cc", "#117733", "#f4778a", "#555555", "#8f8fe8");

  static final int DISTINCT_COUNT = DISTINCT.size();

  /** One of a row of colours that tell things of this one's role apart. It repeats in the end. */
  public Colour nth(int index) {
    return new Colour(role, DISTINCT.get(index % DISTINCT_COUNT));
  }
}
