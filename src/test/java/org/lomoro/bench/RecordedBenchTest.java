package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class RecordedBenchTest {
  @Test
  void slowsATrackToWalkingPaceAndFliesIt(@TempDir Path folder) throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("a: map.yaml"), "{nodes: {a: [0, 0], b: [300, 0]}, roads: [[a, b]]}");
    Path tracks = Files.writeString(folder.resolve("bus.csv"), "t,x,y\n0,20,3\n5,60,-3\n30,260,3");
    StringWriter out = new StringWriter();
    int status =
        new CommandLine(new RecordedBench())
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(new StringWriter()))
            .execute(
                map.toString(),
                tracks.toString(),
                "--pace=walking",
                "--duration=40",
                "--out=" + folder.resolve("out"));
    assertThat(status).isZero();
    assertThat(out.toString()).containsPattern("\\| walking +\\| 6 +\\| 0.00 ");
  }
}
