package org.lomoro.roads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lomoro.gis.Feature;

/** The OpenStreetMap tags that matter here, however a GIS has renamed, packed or listed them. */
final class Tags {
  /** No tag that matters here is longer, even as a list. */
  static final int LONGEST_TAG = 400;

  private static final int MOST_VALUES = 16;

  /** A Shapefile cuts the name of a column to this many characters. */
  private static final int SHORT_NAME = 10;

  /** With an underscore for OpenStreetMap's colon, as GDAL writes them. */
  private static final String KEYS =
      "highway fclass service area junction type osm_way_id oneway oneway_foot oneway_bicycle"
          + " access vehicle motor_vehicle motorcar foot tunnel bridge covered layer location"
          + " building building_levels building_height building_part man_made height height_ft"
          + " est_height roof_height roof_levels natural waterway landuse";

  private static final Map<String, String> NAMES =
      new HashMap<>(
          Map.of(
              "one_way", "oneway",
              "height_m", "height",
              "levels", "building_levels",
              "floors", "building_levels",
              "num_floors", "building_levels"));

  static {
    for (String key : KEYS.split(" ")) {
      NAMES.put(key, key);
      NAMES.putIfAbsent(key.substring(0, Math.min(SHORT_NAME, key.length())), key);
    }
  }

  /** The columns in which exporters pack the tags that have none of their own. */
  private static final Set<String> PACKED = Set.of("other_tags", "all_tags", "tags");

  private static final String NESTED = "tags.";

  /** What pandas, R and databases write for no value. */
  private static final Set<String> BLANK = Set.of("", "nan", "null", "<na>", "na", "n/a");

  /** A pair in PostgreSQL's hstore, in JSON, or in a Python dictionary. */
  private static final Pattern PAIR =
      Pattern.compile("([\"'])([\\w:]{1,20})\\1 ?(?:=>|:) ?([\"'])((?:\\\\.|(?!\\3).){0,40})\\3");

  /** A list as Python, JSON, PostgreSQL, R or GDAL prints it. */
  private static final Pattern LIST = Pattern.compile("(?s)(?:[\\[{]|c?\\((?:\\d+:)?)(.*)[\\]})]");

  private static final Pattern ITEM = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^,\\s]+)");

  private final Map<String, List<String>> values = new HashMap<>();

  /** A feature's properties, among them those in an object such as "tags". */
  static Tags of(Feature feature) {
    Tags tags = new Tags();
    feature
        .properties()
        .forEach(
            (key, all) -> {
              int nested = key.lastIndexOf(NESTED);
              all.forEach(
                  value ->
                      tags.put(nested < 0 ? key : key.substring(nested + NESTED.length()), value));
            });
    return tags;
  }

  /** Adds a value to a key's values, or several if it is a list. Other keys are ignored. */
  void put(String key, String value) {
    String name = key.strip().toLowerCase(Locale.ROOT).replace(':', '_').replace('.', '_');
    if (PACKED.contains(name)) {
      for (Matcher pair = PAIR.matcher(value); pair.find(); ) {
        if (!PACKED.contains(pair.group(2))) {
          put(pair.group(2), pair.group(4).replace("\\", ""));
        }
      }
    } else if (NAMES.containsKey(name) && value.length() <= LONGEST_TAG) {
      List<String> known = values.computeIfAbsent(NAMES.get(name), unused -> new ArrayList<>(1));
      for (String item : items(value.strip().toLowerCase(Locale.ROOT))) {
        String plain = item.strip();
        if (!BLANK.contains(plain) && !known.contains(plain) && known.size() < MOST_VALUES) {
          known.add(plain);
        }
      }
    }
  }

  private static List<String> items(String value) {
    Matcher list = LIST.matcher(value);
    if (!list.matches()) {
      return List.of(value.split(";"));
    }
    return ITEM.matcher(list.group(1))
        .results()
        .map(item -> item.group(item.start(1) >= 0 ? 1 : item.start(2) >= 0 ? 2 : 3))
        .toList();
  }

  /** A key's values in lower case. OSMnx gives several where it has merged ways. */
  List<String> all(String key) {
    return values.getOrDefault(key, List.of());
  }

  /** The first value of the first of these keys that has one, or else the empty text. */
  String first(String... keys) {
    for (String key : keys) {
      if (has(key)) {
        return all(key).get(0);
      }
    }
    return "";
  }

  boolean has(String key) {
    return !all(key).isEmpty();
  }

  /** Whether the key has a value other than a spelling of no, as bridge=viaduct has. */
  boolean says(String key) {
    return all(key).stream().anyMatch(value -> !value.matches("no?|f(alse)?|none|0(\\.0*)?|-"));
  }
}
