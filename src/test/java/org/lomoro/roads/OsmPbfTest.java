package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.roads.Maps.assertRefused;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;

class OsmPbfTest {
  @TempDir Path folder;

  /** A message from pairs of a field's number and its value: bytes, text, an integer or deltas. */
  private static byte[] message(Object... fields) throws IOException {
    ByteString.Output bytes = ByteString.newOutput();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    for (int i = 0; i < fields.length; i += 2) {
      int field = (Integer) fields[i];
      if (fields[i + 1] instanceof byte[] part) {
        out.writeByteArray(field, part);
      } else if (fields[i + 1] instanceof String text) {
        out.writeString(field, text);
      } else if (fields[i + 1] instanceof long[] deltas) {
        for (long delta : deltas) {
          out.writeSInt64(field, delta);
        }
      } else {
        out.writeInt64(field, (Integer) fields[i + 1]);
      }
    }
    out.flush();
    return bytes.toByteString().toByteArray();
  }

  private static byte[] file(String feature, byte[] data) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(data.length + 1000);
    for (byte[] block : List.of(message(4, feature), data)) {
      byte[] blob = message(3, Maps.packed("deflate", block));
      byte[] header = message(1, block == data ? "OSMData" : "OSMHeader", 3, blob.length);
      file.putInt(header.length).put(header).put(blob);
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  /**
   * Nodes 5 and 6 are dense, 9 is plain, and a road runs through them, in millionths of a degree.
   */
  private static byte[] road() throws IOException {
    byte[] dense = message(1, new long[] {5, 1}, 8, new long[] {0, 0}, 9, new long[] {-1000, 1000});
    byte[] plain = message(1, new long[] {9}, 8, new long[] {1000}, 9, new long[] {0});
    byte[] way = message(2, new byte[] {1}, 3, new byte[] {2}, 8, new long[] {5, 1, 3});
    return message(
        1,
        message(1, "", 1, "highway", 1, "residential"),
        2,
        message(2, dense),
        2,
        message(1, plain),
        2,
        message(3, way),
        17,
        1000,
        20,
        1_000_000);
  }

  @Test
  void readsDenseAndPlainNodesWithTheBlocksScale() throws IOException {
    RoadNetwork network = Maps.whole(Maps.read(folder, file("DenseNodes", road())));
    assertThat(Maps.names(network)).containsExactly("n5-n9");
    assertThat(network.roads().get(0).shape().end().distanceTo(new Vec2(111.319, 110.574)))
        .isLessThan(0.001);
  }

  @Test
  void readsAMultipolygonBuilding() throws IOException {
    byte[] dense =
        message(
            1,
            new long[] {1, 1, 1, 1, 1, 1},
            8,
            new long[] {0, 0, 9000, -8000, 0, 1000},
            9,
            new long[] {0, 9000, 0, -4000, 1000, 0});
    byte[] road = message(1, 7, 2, new byte[] {1}, 3, new byte[] {2}, 8, new long[] {1, 1});
    byte[] outer = message(1, 8, 8, new long[] {1, 1, 1, -2});
    byte[] inner = message(1, 9, 8, new long[] {4, 1, 1, -2});
    byte[] relation =
        message(
            1,
            5,
            2,
            new byte[] {3, 4},
            3,
            new byte[] {2, 5},
            8,
            new byte[] {0, 6},
            9,
            new long[] {8, 1},
            10,
            new byte[] {1, 1});
    byte[] strings =
        message(1, "", 1, "highway", 1, "road", 1, "building", 1, "height", 1, "21 m", 1, "inner");
    byte[] block =
        message(1, strings, 2, message(2, dense, 3, road, 3, outer, 3, inner, 4, relation));
    assertThat(
            Maps.read(folder, file("DenseNodes", block))
                .buildings(Maps.EQUATOR, Maps.BLOCK, 9)
                .all())
        .singleElement()
        .returns("relation 5", Building::id)
        .returns(21.0, Building::heightM)
        .returns(1, building -> building.holes().size());
  }

  @Test
  void refusesHistoryAndBombs() throws IOException {
    assertRefused(folder, file("HistoricalInformation", road()), "without history");
    assertRefused(folder, file("DenseNodes", new byte[8 << 20]), "more than 200 times its size");
    byte[] groups = new byte[100_000];
    Arrays.fill(groups, (byte) 0x7B);
    assertRefused(folder, file("DenseNodes", groups), "holds a group");
    byte[] header = message(1, "OSMHeader", 3, Integer.MAX_VALUE);
    assertRefused(
        folder,
        ByteBuffer.allocate(100).putInt(header.length).put(header).array(),
        "a block claims 2147483647 bytes");
  }

  @Test
  void aFileCutAnywhereIsRefused() throws IOException {
    byte[] whole = file("DenseNodes", road());
    for (int length = 1; length < whole.length; length++) {
      assertRefused(folder, Arrays.copyOf(whole, length));
    }
  }

  @Test
  void anyDamageGivesRoadsOrARefusal() throws IOException {
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] block = road();
      block[random.nextInt(block.length)] = (byte) random.nextInt(256);
      try {
        assertThat(Maps.whole(Maps.read(folder, file("DenseNodes", block))).lengthM()).isPositive();
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).as("seed %d", seed).contains("MAP.DAT").hasLineCount(1);
      }
    }
  }
}
