package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Unpacked;

/** Reads maps that tests write. */
final class Maps {
  static final LocalFrame EQUATOR = new LocalFrame(new GeoPoint(0, 0));

  /** The middle of the grid and of the village, among the files. */
  static final LocalFrame VILLAGE = new LocalFrame(new GeoPoint(47, 9));

  static final Path FILES = Path.of("src/test/resources/maps");
  static final Box BLOCK = Box.about(Vec2.ZERO, new Vec2(100, 100));

  private Maps() {}

  /** A file's content, with any gzip undone. */
  static byte[] bytes(String name) throws IOException {
    try (InputStream in = Unpacked.open(FILES.resolve(name), "map")) {
      return in.readAllBytes();
    }
  }

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String name : new TreeSet<>(files.keySet())) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        out.putNextEntry(entry);
        out.write(files.get(name));
      }
    }
    return bytes.toByteArray();
  }

  static Map<String, byte[]> unzipped(String name) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(FILES.resolve(name)))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    }
    return files;
  }

  /** A GeoJSON feature whose coordinates are in metres from {@link #EQUATOR}, such as "0,0 9,0". */
  static String feature(String type, String metres, String properties) {
    String line =
        Stream.of(metres.split(" "))
            .map(pair -> pair.split(","))
            .map(
                xy -> EQUATOR.toGeo(new Vec2(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]))))
            .map(place -> "[" + place.lonDeg() + ", " + place.latDeg() + "]")
            .collect(Collectors.joining(", ", "[", "]"));
    return "{'type': 'Feature', 'properties': {%s}, 'geometry': {'type': '%s', 'coordinates': %s}}\n"
        .formatted(properties, type, type.equals("Polygon") ? "[" + line + "]" : line)
        .replace('\'', '"');
  }

  static String line(String metres, String properties) {
    return feature("LineString", metres, properties);
  }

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
