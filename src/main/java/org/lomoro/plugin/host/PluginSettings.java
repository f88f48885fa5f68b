package org.lomoro.plugin.host;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;

/**
 * Where the plug-ins are. It comes from the environment and the command line, and from nowhere
 * else.
 *
 * @param path jars, and folders of jars or classes
 * @param programs command lines, by the planner's name
 * @param timeoutS the longest that an answer may take, beyond any budget
 * @param javaOptions for the JVM that runs a jar
 */
@Internal
public record PluginSettings(
    List<Path> path, Map<String, String> programs, double timeoutS, List<String> javaOptions) {
  private static final String PATH = "LOMORO_PLUGIN_PATH";
  private static final String PROGRAMS = "LOMORO_PLUGINS";
  private static final String TIMEOUT = "LOMORO_PLUGIN_TIMEOUT_S";
  private static final String JAVA_OPTIONS = "LOMORO_PLUGIN_JAVA_OPTS";

  /** Far longer than a built-in replan, and less than the embedded world waits for a node. */
  private static final double USUAL_TIMEOUT_S = 5;

  private static final double LEAST_TIMEOUT_S = 0.01;
  private static final double MOST_TIMEOUT_S = 86_400;

  public PluginSettings {
    path = List.copyOf(path);
    programs = Collections.unmodifiableMap(new LinkedHashMap<>(programs));
    javaOptions = List.copyOf(javaOptions);
  }

  public static PluginSettings of(Map<String, String> environment) {
    List<String> options =
        ProgramLine.words(JAVA_OPTIONS, environment.getOrDefault(JAVA_OPTIONS, ""));
    String timeout = environment.getOrDefault(TIMEOUT, "");
    PluginSettings settings =
        new PluginSettings(List.of(), Map.of(), USUAL_TIMEOUT_S, options)
            .withPath(List.of(environment.getOrDefault(PATH, "")))
            .withPrograms(
                PROGRAMS,
                environment.getOrDefault(PROGRAMS, "").lines().filter(l -> !l.isBlank()).toList());
    return timeout.isBlank() ? settings : settings.withTimeout(TIMEOUT, timeout);
  }

  /** With more entries at the head of the path. Each may be several, as in a class path. */
  public PluginSettings withPath(List<String> entries) {
    Stream<Path> added =
        entries.stream()
            .flatMap(entry -> Stream.of(entry.split(File.pathSeparator)))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> Path.of(entry).toAbsolutePath().normalize());
    return new PluginSettings(
        Stream.concat(added, path.stream()).distinct().toList(), programs, timeoutS, javaOptions);
  }

  /**
   * With more programs, each as NAME=COMMAND, in place of any of the same names.
   *
   * @param source the option or the variable that gave them
   */
  public PluginSettings withPrograms(String source, List<String> assignments) {
    Map<String, String> all = new LinkedHashMap<>(programs);
    Set<String> given = new HashSet<>();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank() || assignment.lines().count() > 1) {
        throw new InputException(
            "%s has %s. Give NAME=COMMAND on one line, such as mine='python3 mine.py'. A jar goes on --plugin-path."
                .formatted(source, Words.quote(assignment)));
      }
      String name = parts[0].strip();
      if (!given.add(name)) {
        throw new InputException(
            "%s names %s twice. Give each program a name of its own."
                .formatted(source, Words.quote(name)));
      }
      all.put(name, parts[1].strip());
    }
    return new PluginSettings(path, all, timeoutS, javaOptions);
  }

  /** With the timeout that an option or a variable gave. */
  public PluginSettings withTimeout(String source, String seconds) {
    double value = seconds.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(seconds) : 0;
    if (value < LEAST_TIMEOUT_S || value > MOST_TIMEOUT_S) {
      throw new InputException(
          "%s is %s. Give seconds, from %s to %s."
              .formatted(
                  source,
                  Words.quote(seconds),
                  Words.number(LEAST_TIMEOUT_S),
                  Words.number(MOST_TIMEOUT_S)));
    }
    return new PluginSettings(path, programs, value, javaOptions);
  }

  /** The variables that give another process these plug-ins; none if there are no plug-ins. */
  public Map<String, String> environment() {
    if (path.isEmpty() && programs.isEmpty()) {
      return Map.of();
    }
    return Map.of(
        PATH,
        path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
        PROGRAMS,
        programs.entrySet().stream()
            .map(program -> program.getKey() + "=" + program.getValue())
            .collect(Collectors.joining("\n")),
        TIMEOUT,
        Words.number(timeoutS));
  }
}
