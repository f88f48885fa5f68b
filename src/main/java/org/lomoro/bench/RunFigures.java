package org.lomoro.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.lomoro.record.Summary;
import org.lomoro.record.log.RecordJson;

/**
 * What a sweep keeps of one run.
 *
 * @param figures every number and truth value of its summary, with nested names joined by dots
 */
record RunFigures(int version, double wallS, Map<String, JsonNode> figures) {
  static final int VERSION = 1;

  /** These say which run it is, and not how it went. */
  private static final Set<String> LABELS = Set.of("version", "seed");

  static RunFigures of(Summary summary, double wallS) {
    Map<String, JsonNode> figures = new LinkedHashMap<>();
    flatten("", RecordJson.MAPPER.valueToTree(summary), figures);
    figures.keySet().removeAll(LABELS);
    return new RunFigures(VERSION, wallS, figures);
  }

  private static void flatten(String prefix, JsonNode object, Map<String, JsonNode> figures) {
    for (Map.Entry<String, JsonNode> entry : object.properties()) {
      JsonNode value = entry.getValue();
      if (value.isObject()) {
        flatten(prefix + entry.getKey() + ".", value, figures);
      } else if (!value.isArray() && !value.isTextual()) {
        figures.put(prefix + entry.getKey(), value);
      }
    }
  }

  /** Whether it reached its end within the limit of wall time. */
  boolean isComplete() {
    return figures.getOrDefault("complete", NullNode.instance).asBoolean();
  }

  /** True is 1. Not a number if the run lacks the figure, or was cut short. */
  double number(String name) {
    JsonNode value = figures.getOrDefault(name, NullNode.instance);
    return value.isNull() || !isComplete() ? Double.NaN : value.asDouble();
  }

  /** Empty if the run lacks the figure. */
  String text(String name) {
    return figures.getOrDefault(name, NullNode.instance).asText("");
  }
}
