package org.lomoro.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lomoro.roads.DrawnMap;
import org.lomoro.ros.NodeKind;
import org.lomoro.scenario.ScenarioKeys;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The names that the product really has. */
final class ProductNames {
  final CommandSpec root = new CommandLine(Main.class).getCommandSpec();
  final Set<String> flags = new HashSet<>();
  final Map<String, List<String>> keys = ScenarioKeys.byPath();
  final Set<String> parameters = NodeKind.parameterNames();
  final Set<String> launchArguments = new HashSet<>();

  /** The source of each class, test and message, by its simple name. */
  final Map<String, String> classes = new HashMap<>();

  /** Every identifier outside comments and tests, in snake case, as records and topics spell it. */
  final Set<String> words = new HashSet<>();

  ProductNames() {
    addFlags(root);
    for (Path file : files("src/main/java", "src/test/java")) {
      String source = read(file);
      matches("(?m)^[ a-z]*(?:class|record|enum|@?interface) ([A-Z]\\w*)", source)
          .forEach(name -> classes.merge(name, source, String::concat));
    }
    for (Path file : files("msg", "srv")) {
      classes.merge(file.getFileName().toString().split("\\.")[0], read(file), String::concat);
    }
    for (Path file : files("launch")) {
      launchArguments.addAll(matches("(?:argument|switch)\\(\\s*\"(\\w+)\"", read(file)));
    }
    for (Path file : files("src/main", "msg", "srv", "launch", "config/scenarios")) {
      for (String word : matches("(\\w+)", read(file).replaceAll("(?m)^\\s*(/?\\*|//|#).*", ""))) {
        words.add(word.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT));
      }
    }
  }

  boolean isKey(String name) {
    return DrawnMap.ROAD_KEYS.contains(name)
        || DrawnMap.BUILDING_KEYS.contains(name)
        || keys.values().stream().anyMatch(section -> section.contains(name));
  }

  static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  static List<Path> files(String... places) {
    return Stream.of(places).flatMap(ProductNames::walk).filter(Files::isRegularFile).toList();
  }

  static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<Path> walk(String place) {
    try {
      return Files.walk(Path.of(place));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void addFlags(CommandSpec command) {
    flags.addAll(command.optionsMap().keySet());
    command.subcommands().values().forEach(sub -> addFlags(sub.getCommandSpec()));
  }
}
