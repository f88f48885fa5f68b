package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class SetOptionTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String line) {
    String[] arguments = line.replace("DIR", folder.toString()).split(" ");
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  private static Stream<CommandSpec> commands(CommandSpec parent) {
    return parent.subcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .flatMap(child -> Stream.concat(Stream.of(child), commands(child)));
  }

  static Stream<String> commandsThatTakeAScenario() {
    return commands(new CommandLine(Main.class).getCommandSpec())
        .filter(
            command ->
                command.positionalParameters().stream()
                    .anyMatch(parameter -> parameter.paramLabel().equals("SCENARIO")))
        .map(command -> command.qualifiedName().substring("lomoro ".length()));
  }

  @ParameterizedTest
  @MethodSource("commandsThatTakeAScenario")
  void everyCommandThatTakesAScenarioChecksWhatIsSet(String command) {
    assertThat(run(command + " field-small --set targets.0.revisit=120")).isEqualTo(2);
    assertThat(err.toString())
        .contains("as changed by --set: targets[0].revisit is an unknown key", "revisit_s");
  }

  @Test
  void theRunIsOfTheChangedScenario() throws IOException {
    run(
        "simulate paper-fig1 --set duration_s=3 --set targets.0.revisit_s=120 --set fleet.*.count=4 --out DIR");
    JsonNode resolved = new ObjectMapper().readTree(folder.resolve("resolved.json").toFile());
    assertThat(resolved.get("duration_s").asDouble()).isEqualTo(3);
    assertThat(resolved.at("/targets/9/revisit_s").asDouble()).isEqualTo(120);
    assertThat(resolved.get("vehicles")).hasSize(4);
  }

  @Test
  void everyNodeOfAFleetIsGivenTheEdits() throws IOException {
    assertThat(
            run("up field-small --sim embedded --print-processes --set fleet.0.count=2 --out DIR"))
        .isZero();
    JsonNode processes = new ObjectMapper().readTree(out.toString()).get("processes");
    assertThat(processes)
        .hasSize(4)
        .allSatisfy(
            node ->
                assertThat(node.get("command"))
                    .map(JsonNode::asText)
                    .contains("set:=[\"fleet.0.count=2\"]"));
  }
}
