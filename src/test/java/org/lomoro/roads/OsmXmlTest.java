package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.roads.Maps.assertRefused;
import static org.lomoro.roads.Maps.names;
import static org.lomoro.roads.Maps.whole;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsmXmlTest {
  private static final String NODES =
      """
      <node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.001"/>
      <node id="3" lat="0.001" lon="0.001"><tag k="name" v="Caf\u00e9 &amp; bar"/></node>
      <node id="-4" lat="0.001" lon="0"/>
      """;

  @TempDir Path folder;

  private static String osm(String... parts) {
    return "<?xml version='1.0' encoding='UTF-8'?>\n<osm>\n" + String.join("", parts) + "</osm>\n";
  }

  private static String way(String nodes, String tags) {
    return "<way id='9'>"
        + nodes.replaceAll("(\\S+) ?", "<nd ref='$1'/>")
        + tags.replaceAll("(\\w+)=(\\S+) ?", "<tag k='$1' v='$2'/>")
        + "</way>\n";
  }

  private RoadNetwork network(String... parts) {
    return whole(Maps.read(folder, osm(parts)));
  }

  @ParameterizedTest
  @CsvSource({
    "highway=primary oneway=yes, n1>n2",
    "highway=primary oneway=-1, n2>n1",
    "highway=primary junction=roundabout, n1>n2",
    "highway=motorway, n1>n2",
    "highway=motorway oneway=no, n1-n2",
    "highway=primary oneway=reversible, n1-n2"
  })
  void readsTheDirection(String tags, String road) {
    assertThat(
            names(
                network(
                    NODES,
                    way("1 2", tags),
                    way("2 3 1", "highway=service"),
                    way("1 -4 2", "highway=track"))))
        .hasSize(3)
        .first()
        .isEqualTo(road);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "highway=footway",
        "highway=service service=driveway",
        "highway=service area=yes",
        "highway=construction",
        "building=yes"
      })
  void leavesOutWhatIsNoRoad(String tags) {
    assertThat(names(network(NODES, way("1 2", "highway=residential"), way("2 3", tags))))
        .containsExactly("n1-n2");
  }

  @Test
  void usesPathsIfListedOrIfThereIsNothingElse() {
    assertThat(network(NODES, way("2 3", "highway=footway")).notes())
        .singleElement()
        .asString()
        .contains("no roads for cars");
    RoadMap both =
        Maps.read(
            folder, osm(NODES, way("1 2", "highway=residential"), way("2 3", "highway=footway")));
    assertThat(
            names(
                both.network(
                    Maps.EQUATOR,
                    new MapOptions(Optional.empty(), false, List.of("footway"), false))))
        .containsExactly("n2-n3");
    assertThatThrownBy(
            () ->
                both.network(
                    Maps.EQUATOR,
                    new MapOptions(Optional.empty(), false, List.of("fotway"), false)))
        .hasMessageContaining("Did you mean 'footway'?");
  }

  @Test
  void neverBridgesAMissingNode() {
    RoadNetwork network =
        network(way("1 2 77 3 -4", "highway=road"), way("-4 1", "highway=road"), NODES);
    assertThat(names(network)).containsExactly("n2-n3");
    assertThat(network.lengthM()).isCloseTo(2 * 111.319 + 110.574, within(0.01));
    assertThat(network.notes()).singleElement().asString().contains("lacks nodes of 1 way");
  }

  @Test
  void readsWhatEditorsAndOverpassWrite() {
    String deleted = way("2 3", "highway=road").replace("id='9'", "action='delete'");
    String withGeometry =
        "<way><nd ref='2' lat='0' lon='0.001'/><nd ref='8' lat='0' lon='0.002'/><tag k='highway' v='road'/></way>";
    assertThat(names(network(NODES, way("1 2", "highway=road"), deleted, withGeometry)))
        .containsExactly("n1-n8");
  }

  @Test
  void readsEveryEncodingAndPacking() throws IOException {
    String text = osm(NODES, way("1 2 3", "highway=road")).replace("\n", "\r\n");
    List<Road> clean = whole(Maps.read(folder, text)).roads();
    for (byte[] saved :
        List.of(
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
            ("\r\n " + text).getBytes(StandardCharsets.UTF_8),
            text.getBytes(StandardCharsets.UTF_16),
            text.getBytes(StandardCharsets.UTF_16LE),
            text.getBytes(Charset.forName("windows-1252")),
            Maps.packed("gz", text.getBytes(StandardCharsets.UTF_16)),
            Maps.packed("bzip2", text.getBytes(StandardCharsets.UTF_8)))) {
      assertThat(whole(Maps.read(folder, saved)).roads()).isEqualTo(clean);
    }
  }

  @Test
  void resolvesNoEntity() throws IOException {
    Path kind = Files.writeString(folder.resolve("kind.txt"), "residential");
    String body = "<osm>" + NODES + way("1 2", "highway=&kind;") + "</osm>";
    assertRefused(
        folder,
        "<!DOCTYPE osm [<!ENTITY kind SYSTEM '" + kind.toUri() + "'>]>" + body,
        "never resolved");
    assertRefused(folder, "<!DOCTYPE osm [<!ENTITY kind 'residential'>]>" + body, "never resolved");
    assertRefused(folder, "<!DOCTYPE osm SYSTEM '" + kind.toUri() + "'>" + body, "never resolved");
    assertRefused(folder, body, "line 4: not valid XML");
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    String road = way("1 2", "highway=road");
    assertRefused(folder, osm(NODES), "has no roads");
    assertRefused(folder, osm(road), "has roads but not their nodes");
    assertRefused(
        folder, osm("<node id='1' lat='-122.3' lon='37.8'/>", road), "line 3", "look swapped");
    assertRefused(folder, osm("<node id='1' lat='52,5' lon='13'/>", road), "line 3: lat is '52,5'");
    assertRefused(folder, osm("<node id='1' lat='NaN' lon='13'/>", road), "no place on Earth");
    assertRefused(folder, osm(NODES, road).substring(0, 150), "line 4", "cut short");
    assertRefused(
        folder,
        Arrays.copyOf(Maps.packed("gz", osm(NODES, road).getBytes(StandardCharsets.UTF_8)), 90),
        "cut short");
    assertRefused(folder, "<svg/>", "root element is 'svg'");
    assertRefused(folder, "<!DOCTYPE html><html>429</html>", "is a web page");
    assertRefused(folder, "PK\3\4 roads.shp", "cut short", "archive");
    assertRefused(folder, "Rar! roads.shp", "is an archive");
    assertRefused(folder, "", "is empty");
  }

  @Test
  void refusesBombs() throws IOException {
    assertRefused(folder, "<osm>" + "<a>".repeat(100_000), "nested more than 32 deep");
    assertRefused(
        folder,
        Maps.packed("gz", ("<osm>" + "<a/>".repeat(2 << 20)).getBytes(StandardCharsets.UTF_8)),
        "more than 200 times its size");
    assertRefused(folder, "<osm><!--" + "x".repeat(17 << 20), "more than 16 MB");
    Path huge = folder.resolve("huge.osm");
    try (FileChannel sparse =
        FileChannel.open(
            huge,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.SPARSE)) {
      sparse.write(ByteBuffer.allocate(1), 1L << 30);
    }
    assertThatThrownBy(() -> MapFile.read(huge)).hasMessageContaining("more than 1 GB");
  }
}
