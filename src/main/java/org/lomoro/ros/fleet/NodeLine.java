package org.lomoro.ros.fleet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.ros.NodeKind;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Parameter;

/** The command line of one node: this same Java, with this same class path and options. */
final class NodeLine {
  private static final String MAIN = "org.lomoro.cli.Main";

  private NodeLine() {}

  static List<String> of(
      NodeKind kind, Map<Parameter<?>, Object> parameters, List<String> rosArguments) {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-agentlib:jdwp"))
        .filter(option -> !option.startsWith("-Dlomoro.terminal"))
        .forEach(line::add);
    if (kind != NodeKind.COORDINATOR) {
      Optional.ofNullable(System.getenv("LOMORO_HOME"))
          .ifPresent(home -> line.add("@" + Path.of(home, "config", "ros", "light-node.options")));
    }
    line.addAll(List.of("-cp", classPath(), MAIN, "node", kind.label(), "--ros-args"));
    Stream.concat(Stream.of(Node.USE_SIM_TIME), kind.parameters().stream())
        .filter(parameters::containsKey)
        .map(parameter -> parameter.name() + ":=" + yaml(parameters.get(parameter)))
        .forEach(setting -> line.addAll(List.of("-p", setting)));
    line.addAll(rosArguments);
    return line;
  }

  /** rcl reads a value as YAML, of which JSON is a part. So text stays text, whatever it holds. */
  private static String yaml(Object value) {
    try {
      return new ObjectMapper().writeValueAsString(value);
    } catch (JsonProcessingException impossible) {
      throw new IllegalArgumentException(impossible);
    }
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
