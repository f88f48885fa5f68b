package org.lomoro.record.log;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;

/** Reads a run's folder line by line, passing over whatever a kill or a bad disk has torn. */
@Internal
public final class RecordedRun {
  public static final String SUMMARY = "summary.json";
  public static final String EVENTS = "events.jsonl";
  public static final String RECORDING = "recording.jsonl";

  /** What stands for the figures that a summary without a {@code patrol} lacks. */
  private static final String BEFORE_PATROLS =
      """
      {"mean_airborne": null, "sorties": 0, "overdue_share": null, "watched_share": null,
       "patrol": {"targets": 0, "revisits": {"met": 0, "due": 0},
                  "worst_target": "", "worst_gap_s": 0, "worst_revisit_s": 0}}
      """;

  /** What stands for the figures that a summary without scored tracks lacks. */
  private static final String BEFORE_TRACKS =
      """
      {"tracks": {"scored": false, "peak": 0, "false": 0, "id_switches": 0,
                  "gospa_m": null, "cut_off_m": null},
       "outside": {"targets": 0, "losses": 0}}
      """;

  /** A line of {@code events.jsonl}. */
  public record Logged(
      double t, String kind, String subject, String message, Map<String, Double> figures) {}

  private final Path folder;
  private final JsonNode scene;

  public RecordedRun(Path folder) {
    this.folder = folder;
    Path file = folder.resolve(RECORDING);
    if (!Files.isRegularFile(file)) {
      String problem = Files.isDirectory(folder) ? " has no " + RECORDING : " is not a folder";
      throw new InputException(
          folder + problem + ". Name the folder that a run wrote, as given to --out.");
    }
    try (BufferedReader lines = open(file)) {
      JsonNode header =
          RecordJson.MAPPER.readTree(Objects.requireNonNullElse(lines.readLine(), ""));
      int version = header.path("version").asInt();
      if (version > Entry.VERSION) {
        throw new InputException(
            "%s has version %s, and this LOMORO reads version %s. Use the LOMORO that recorded it, or a newer one."
                .formatted(file, version, Entry.VERSION));
      }
      if (!(reader(Entry.class).readValue(header) instanceof Entry.Header)) {
        throw noHeader(file);
      }
      scene = header.get("scene");
    } catch (JsonProcessingException e) {
      throw noHeader(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** What does not change during the run, as the header has it. */
  public <T> T scene(Class<T> type) {
    try {
      return reader(type).readValue(scene);
    } catch (IOException e) {
      throw noHeader(folder.resolve(RECORDING));
    }
  }

  /** As {@link #scene(Class)}, where it and the items of the named lists may lack these keys. */
  public <T> T scene(
      Class<T> type, Map<String, Object> own, Map<String, Map<String, Object>> defaults) {
    if (scene instanceof ObjectNode whole) {
      own.forEach((key, value) -> whole.putIfAbsent(key, RecordJson.MAPPER.valueToTree(value)));
    }
    defaults.forEach(
        (list, keys) -> {
          for (JsonNode item : scene.path(list)) {
            if (item instanceof ObjectNode object) {
              keys.forEach(
                  (key, value) -> object.putIfAbsent(key, RecordJson.MAPPER.valueToTree(value)));
            }
          }
        });
    return scene(type);
  }

  /** Gives each entry in turn; returns the number of lines that could not be read. */
  public long entries(Consumer<Entry> sink) {
    return read(RECORDING, Entry.class, sink);
  }

  /** Gives each event in turn; returns the number of lines that could not be read. */
  public long events(Consumer<Logged> sink) {
    return Files.exists(folder.resolve(EVENTS)) ? read(EVENTS, Logged.class, sink) : 0;
  }

  /** The audit's latest verdict, unless its file is missing or damaged. */
  public <T> Optional<T> summary(Class<T> type) {
    try {
      JsonNode tree = RecordJson.MAPPER.readTree(folder.resolve(SUMMARY).toFile());
      // Earlier releases' summaries lack these counts.
      if (tree.path("incidents") instanceof ObjectNode incidents) {
        List.of("strays", "plugin_plans", "plugin_repairs", "plugin_fallbacks")
            .forEach(name -> incidents.putIfAbsent(name, incidents.numberNode(0)));
      }
      if (tree instanceof ObjectNode figures && !figures.has("patrol")) {
        figures.setAll((ObjectNode) RecordJson.MAPPER.readTree(BEFORE_PATROLS));
      }
      if (tree instanceof ObjectNode figures && !figures.has("tracks")) {
        figures.setAll((ObjectNode) RecordJson.MAPPER.readTree(BEFORE_TRACKS));
      }
      if (tree.path("violations") instanceof ObjectNode broken
          && tree.path("safety") instanceof ObjectNode safety
          && !broken.has("clearance")) {
        broken.put("clearance", 0);
        safety.putNull("least_clearance_m");
      }
      for (JsonNode tally : tree.findParents("due")) {
        ((ObjectNode) tally).putIfAbsent("unseen", RecordJson.MAPPER.valueToTree(0));
      }
      return Optional.ofNullable(reader(type).readValue(tree));
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private <T> long read(String name, Class<T> type, Consumer<T> sink) {
    ObjectReader reader = reader(type);
    long damaged = 0;
    try (BufferedReader lines = open(folder.resolve(name))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Optional<T> value = parse(reader, line);
        value.ifPresent(sink);
        damaged += value.isPresent() || line.isBlank() ? 0 : 1;
      }
    } catch (IOException e) {
      throw unreadable(folder.resolve(name), e);
    }
    return damaged;
  }

  private static <T> Optional<T> parse(ObjectReader reader, String line) {
    try {
      return Optional.ofNullable(reader.<T>readValue(line));
    } catch (JsonProcessingException torn) {
      return Optional.empty();
    }
  }

  private static ObjectReader reader(Class<?> type) {
    return RecordJson.MAPPER
        .readerFor(type)
        .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .with(
            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
  }

  /** Replaces bytes that are not UTF-8, as a line may be torn inside a character. */
  private static BufferedReader open(Path file) throws IOException {
    return new BufferedReader(
        new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8), 1 << 16);
  }

  private static InputException noHeader(Path file) {
    return new InputException(
        file
            + " does not begin with a recording's header, so nothing can be rebuilt from it. Restore it from a copy, or run the mission again.");
  }

  private static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        "Cannot read " + file + " (" + cause + "). Check its permissions.", cause);
  }
}
