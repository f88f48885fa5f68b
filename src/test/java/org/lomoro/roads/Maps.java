package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.input.InputException;

/** Reads maps that tests write. */
final class Maps {
  static final LocalFrame EQUATOR = new LocalFrame(new GeoPoint(0, 0));

  private Maps() {}

  static RoadMap read(Path folder, byte[] content) {
    try {
      return MapFile.read(Files.write(folder.resolve("MAP.DAT"), content));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static RoadMap read(Path folder, String text) {
    return read(folder, text.getBytes(StandardCharsets.UTF_8));
  }

  static RoadNetwork whole(RoadMap map) {
    return map.network(EQUATOR, MapOptions.WHOLE);
  }

  /** Each road as "a-b" with its ends in order, or as "a>b" if it is one-way. */
  static List<String> names(RoadNetwork network) {
    return network.roads().stream()
        .map(
            road ->
                road.oneWay()
                    ? road.from() + ">" + road.to()
                    : Stream.of(road.from(), road.to()).sorted().collect(Collectors.joining("-")))
        .toList();
  }

  static byte[] packed(String format, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static void assertRefused(Path folder, String text, String... parts) {
    assertRefused(folder, text.getBytes(StandardCharsets.UTF_8), parts);
  }

  static void assertRefused(Path folder, byte[] content, String... parts) {
    assertThatThrownBy(() -> whole(read(folder, content)))
        .isInstanceOf(InputException.class)
        .message()
        .contains("MAP.DAT")
        .satisfies(message -> List.of(parts).forEach(part -> assertThat(message).contains(part)))
        .hasLineCount(1);
  }

  /** Lanes join up, every target can get to every node, and no bend is left as a node. */
  static void assertSound(RoadNetwork network, String label) {
    for (Lane lane : network.lanes()) {
      assertThat(lane.lengthM()).as(label).isPositive();
      for (Lane next : network.onward(lane)) {
        assertThat(next.shape().start().distanceTo(lane.shape().end())).as(label).isLessThan(1e-6);
      }
    }
    long nodes = network.lanes().stream().map(Lane::to).distinct().count();
    for (Lane first : network.lanes()) {
      Set<Integer> seen = new HashSet<>(Set.of(first.index()));
      List<Lane> reached = new ArrayList<>(List.of(first));
      for (int i = 0; i < reached.size(); i++) {
        network.onward(reached.get(i)).stream()
            .filter(next -> seen.add(next.index()))
            .forEach(reached::add);
      }
      assertThat(reached.stream().map(Lane::to).distinct().count()).as(label).isEqualTo(nodes);
    }
    assertThat(Bends.merge(network.roads())).as(label).hasSameSizeAs(network.roads());
  }
}
