package org.lomoro.plugin.host;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.plugin.Problem;
import org.lomoro.plugin.RouteTimer;

/**
 * What both ends share of the protocol in docs/plugin-protocol.md: one JSON object on each line.
 */
final class Protocol {
  /** It rises only with a change that would break a plug-in. A new field is none. */
  static final int VERSION = 1;

  /** A plug-in's longest line. Parsed, it takes up to 50 times as much of a 512 MB heap. */
  static final int MOST_LINE_BYTES = 1 << 20;

  /** The most stops in one matrix of flight times, which then has a million numbers. */
  static final int MOST_TRAVEL_STOPS = 1000;

  static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private Protocol() {}

  /** The first use of each type is slow, and a live replan has no time for it. */
  static void warmUp() {
    for (Class<?> type :
        List.of(Problem.class, RouteTimer.Candidate.class, RouteTimer.Timing.class)) {
      JSON.readerFor(type);
      JSON.writerFor(type);
    }
  }

  /** A message of a type, with fields as names and values in turn. */
  static Map<String, Object> message(String type, Object... fields) {
    Map<String, Object> message = new LinkedHashMap<>();
    message.put("type", type);
    for (int i = 0; i < fields.length; i += 2) {
      message.put((String) fields[i], fields[i + 1]);
    }
    return message;
  }

  /** Writes nothing of a message that cannot be encoded. */
  static void write(Map<String, Object> message, OutputStream out) throws IOException {
    out.write(JSON.writeValueAsBytes(message));
    out.write('\n');
    out.flush();
  }
}
