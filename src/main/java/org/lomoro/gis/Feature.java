package org.lomoro.gis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.input.Internal;

/**
 * One thing in a GIS file.
 *
 * @param where its place in the file, for messages, such as "line 12"
 * @param layer the name of its table, Shapefile or KML folder; empty if it has none
 * @param crs its layer's coordinate system, as a code, WKT or PROJ text; empty if the layer states
 *     none, so that {@link Contents#crs} holds
 * @param shapes none if it has no geometry that can be read
 * @param properties as text, with several values for a list, and nested keys joined by dots
 */
@Internal
public record Feature(
    String where,
    String layer,
    String crs,
    List<Shape> shapes,
    Map<String, List<String>> properties) {
  /** The first value of a property, whose key may be in either case. */
  public Optional<String> property(String key) {
    return properties.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(key))
        .map(entry -> entry.getValue().get(0))
        .findFirst();
  }
}
