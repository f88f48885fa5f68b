package org.lomoro.roads;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a polygon's tags say about it as a building. Of several values, the greatest counts. */
record BuildingTags(Tags tags) {
  /** The height of a storey that OpenStreetMap's 3D renderers take. */
  static final double LEVEL_M = 3;

  private static final double FOOT_M = 0.3048;
  private static final double INCH_M = 0.0254;

  /** Storeys of 3 m that are given in feet come to 9.8. Few but halls and churches pass this. */
  private static final double TALL_LEVEL_M = 8;

  private static final List<String> HEIGHTS = List.of("height", "building_height", "est_height");

  /** Values of man_made that stand as tall as buildings, and often lack that tag. */
  private static final List<String> TOWERS =
      List.of(
          "tower",
          "water_tower",
          "communications_tower",
          "cooling_tower",
          "chimney",
          "mast",
          "lighthouse",
          "silo",
          "storage_tank",
          "gasometer");

  private static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{0,20})?|[.,]\\d{1,20})";

  /** What may stand before a number: a word for "about", or the low end of a range. */
  private static final String ROUGHLY =
      "(?:[~<>+\u2248]|ca?\\.?|approx\\.?|about)? ?(?:[\\d.,]{1,9} ?[-\u2013] ?)?";

  private static final Pattern COUNT = Pattern.compile(ROUGHLY + NUMBER + "\\+?");
  private static final Pattern METRES =
      Pattern.compile(ROUGHLY + NUMBER + " ?(m|met(er|re)s?)\\.?");
  private static final Pattern FEET =
      Pattern.compile(
          ROUGHLY
              + NUMBER
              + " ?(?:['\u2019\u2032]|ft\\.?|f[eo]{2}t)(?:[ -]?"
              + NUMBER
              + " ?(?:[\"\u201D\u2033]|''|in\\.?|inch(?:es)?)?)?");

  /** Whether it is tagged as one. A part with no height adds nothing to the building it is in. */
  boolean isBuilding() {
    return tags.says("building")
        || tags.first("fclass").equals("building")
        || TOWERS.contains(tags.first("man_made"))
        || tags.says("building_part") && givesHeight();
  }

  /** Whether it is the edge of the sea, a lake, a basin or a river instead. */
  boolean isShore() {
    return List.of("coastline", "water").contains(tags.first("natural"))
        || List.of("riverbank", "dock").contains(tags.first("waterway"))
        || List.of("reservoir", "basin").contains(tags.first("landuse"))
        || List.of("water", "reservoir", "riverbank", "dock").contains(tags.first("fclass"));
  }

  boolean isUnderground() {
    return tags.first("location").equals("underground")
        && statedM().isEmpty()
        && fromLevelsM().isEmpty();
  }

  /** Whether it has a height or a number of levels, readable or not. */
  boolean givesHeight() {
    return !heightText().isEmpty() || tags.has("building_levels");
  }

  /** The height as the map has it; empty if it has none. Data sets write 0 or -1 for unknown. */
  String heightText() {
    String text = tags.first("height", "building_height", "est_height", "height_ft");
    return text.matches("(0|-1|-9{2,})([.,]0*)?") ? "" : text;
  }

  OptionalDouble statedM() {
    return Stream.concat(
            HEIGHTS.stream().map(key -> greatest(key, text -> metres(text, 1))),
            Stream.of(greatest("height_ft", text -> metres(text, FOOT_M))))
        .flatMapToDouble(OptionalDouble::stream)
        .findFirst();
  }

  /** The height of the storeys and the roof. */
  OptionalDouble fromLevelsM() {
    double roofM =
        greatest("roof_height", text -> metres(text, 1)).orElse(levelsM("roof_levels").orElse(0));
    return levelsM("building_levels").stream().map(wallsM -> wallsM + roofM).findFirst();
  }

  /** Whether it gives both a bare height and its levels, so that the unit can be judged. */
  boolean showsUnit() {
    return COUNT.matcher(tags.first("height")).matches()
        && statedM().isPresent()
        && fromLevelsM().isPresent();
  }

  boolean looksLikeFeet() {
    return showsUnit()
        && statedM().orElseThrow() / fromLevelsM().orElseThrow() > TALL_LEVEL_M / LEVEL_M;
  }

  private OptionalDouble levelsM(String key) {
    return greatest(
        key,
        text -> {
          Matcher count = COUNT.matcher(text);
          return count.matches() ? LEVEL_M * number(count.group(1)) : Double.NaN;
        });
  }

  private OptionalDouble greatest(String key, ToDoubleFunction<String> metres) {
    return tags.all(key).stream()
        .mapToDouble(metres)
        .filter(heightM -> heightM > 0 && heightM <= Buildings.MOST_HEIGHT_M)
        .max();
  }

  /** A length in metres, or NaN if it is unreadable. A bare number is of {@code unitM}. */
  private static double metres(String written, double unitM) {
    String text = written.replaceAll("\\h+", " ");
    Matcher bare = COUNT.matcher(text);
    if (bare.matches()) {
      return unitM * number(bare.group(1));
    }
    Matcher metric = METRES.matcher(text);
    if (metric.matches()) {
      return number(metric.group(1));
    }
    Matcher feet = FEET.matcher(text);
    if (!feet.matches()) {
      return Double.NaN;
    }
    // No height in feet is given to three decimals, so such a comma marks thousands.
    double wholeM = FOOT_M * number(feet.group(1).replaceFirst(",(?=\\d{3}$)", ""));
    return wholeM + (feet.group(2) == null ? 0 : INCH_M * number(feet.group(2)));
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
