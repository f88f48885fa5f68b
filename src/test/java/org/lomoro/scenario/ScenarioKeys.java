package org.lomoro.scenario;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scenario's keys, for tests in other packages. */
public final class ScenarioKeys {
  private ScenarioKeys() {}

  /** The keys of each mapping, by its dotted path. The top level's is empty. */
  public static Map<String, List<String>> byPath() {
    return Stream.of(Section.values()).collect(Collectors.toMap(Section::path, Section::keys));
  }
}
