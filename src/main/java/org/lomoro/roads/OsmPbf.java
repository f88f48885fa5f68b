package org.lomoro.roads;

import com.google.protobuf.ByteString;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.lomoro.roads.OsmSink.Element;
import org.lomoro.roads.OsmSink.Member;

/**
 * One pass over an OpenStreetMap PBF file. Each block's stated size is checked before its use. The
 * field numbers are those of the format's fileformat.proto and osmformat.proto.
 */
final class OsmPbf {
  private static final int MOST_HEADER_BYTES = 64 << 10;
  private static final int MOST_BLOCK_BYTES = 32 << 20;
  private static final int MOST_STRINGS = 1_000_000;
  private static final int CHUNK_BYTES = 1 << 20;
  private static final List<String> FEATURES =
      List.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private static final int HEADER_TYPE = 1;
  private static final int HEADER_DATA_SIZE = 3;
  private static final int BLOB_RAW = 1;
  private static final int BLOB_ZLIB = 3;
  private static final int REQUIRED_FEATURES = 4;
  private static final int BLOCK_STRINGS = 1;
  private static final int BLOCK_GROUP = 2;
  private static final int BLOCK_GRANULARITY = 17;
  private static final int BLOCK_LAT_OFFSET = 19;
  private static final int BLOCK_LON_OFFSET = 20;
  private static final int STRING = 1;
  private static final int GROUP_NODE = 1;
  private static final int GROUP_DENSE = 2;
  private static final int GROUP_WAY = 3;
  private static final int GROUP_RELATION = 4;
  private static final int ELEMENT_ID = 1;
  private static final int ELEMENT_KEYS = 2;
  private static final int ELEMENT_VALUES = 3;
  private static final int MEMBER_ROLES = 8;
  private static final int MEMBER_IDS = 9;
  private static final int MEMBER_TYPES = 10;
  private static final int MEMBER_IS_WAY = 1;
  private static final Columns NODE = new Columns(1, 8, 9);
  private static final Columns WAY = new Columns(8, 9, 10);

  /** The fields in which a message lists nodes. */
  private record Columns(int id, int lat, int lon) {}

  /** Turns a block's integers into nanodegrees. */
  private record Scale(long granularity, long latOffset, long lonOffset) {}

  private final InputFile file;
  private final OsmSink sink;
  private final Unpacked in;
  private long unpackedBytes;

  private OsmPbf(InputFile file, OsmSink sink, Unpacked in) {
    this.file = file;
    this.sink = sink;
    this.in = in;
  }

  static void read(InputFile file, OsmSink sink) throws IOException {
    try (Unpacked in = file.open()) {
      OsmPbf pass = new OsmPbf(file, sink, in);
      while (in.head().length > 0) {
        pass.block();
      }
    }
  }

  private void block() throws IOException {
    int size = message(Integer.BYTES, Integer.BYTES).bytes().asReadOnlyByteBuffer().getInt();
    ProtoMessage header = message(size, MOST_HEADER_BYTES);
    String type =
        header.last(HEADER_TYPE).orElseThrow(() -> new IOException("a block has no type")).text();
    ProtoMessage blob = message(header.number(HEADER_DATA_SIZE, -1), MOST_BLOCK_BYTES);
    ProtoMessage block = unpack(blob);
    unpackedBytes += block.bytes().size();
    Unpacked.checkGrowth(file.path(), block.bytes().size(), blob.bytes().size());
    Unpacked.checkGrowth(file.path(), unpackedBytes, Files.size(file.path()));
    if (type.equals("OSMHeader")) {
      block.each(REQUIRED_FEATURES, feature -> require(feature.text()));
    } else if (type.equals("OSMData")) {
      data(block);
    }
  }

  private void data(ProtoMessage block) throws IOException {
    if (sink.wants(Element.NODE)) {
      nodes(block);
    }
    if (sink.wants(Element.WAY)) {
      List<String> strings = strings(block);
      block.each(BLOCK_GROUP, group -> group.each(GROUP_WAY, way -> way(way, strings)));
    }
    if (sink.wants(Element.RELATION)) {
      List<String> strings = strings(block);
      block.each(BLOCK_GROUP, group -> group.each(GROUP_RELATION, one -> relation(one, strings)));
    }
  }

  private ProtoMessage message(long size, int most) throws IOException {
    if (size < 0 || size > most) {
      throw new IOException("a block claims " + size + " bytes, and the limit is " + most);
    }
    byte[] bytes = new byte[(int) size];
    for (int at = 0; at < size; at += CHUNK_BYTES) {
      int length = Math.min(CHUNK_BYTES, bytes.length - at);
      if (in.readNBytes(bytes, at, length) < length) {
        throw new EOFException("it ends in the middle of a block");
      }
      in.endOfValue();
    }
    return new ProtoMessage(ByteString.copyFrom(bytes));
  }

  private ProtoMessage unpack(ProtoMessage blob) throws IOException {
    Optional<ProtoMessage> zlib = blob.last(BLOB_ZLIB);
    if (zlib.isEmpty()) {
      String problem =
          " has a block that is not packed with zlib. Convert it with: osmium cat IN.pbf -o OUT.pbf";
      return blob.last(BLOB_RAW).orElseThrow(() -> new InputException(file + problem));
    }
    try (InputStream inflated = new InflaterInputStream(zlib.get().bytes().newInput())) {
      byte[] bytes = inflated.readNBytes(MOST_BLOCK_BYTES);
      if (inflated.read() >= 0) {
        throw new IOException("a block unpacks to more than the limit of 32 MB");
      }
      return new ProtoMessage(ByteString.copyFrom(bytes));
    }
  }

  private void require(String feature) {
    if (!FEATURES.contains(feature)) {
      throw new InputException(
          "%s needs the PBF feature %s. Export a plain extract, without history."
              .formatted(file, Words.quote(feature)));
    }
  }

  private void nodes(ProtoMessage block) throws IOException {
    Scale scale =
        new Scale(
            block.number(BLOCK_GRANULARITY, 100),
            block.number(BLOCK_LAT_OFFSET, 0),
            block.number(BLOCK_LON_OFFSET, 0));
    block.each(
        BLOCK_GROUP,
        group -> {
          group.each(GROUP_NODE, node -> nodes(node, NODE, scale));
          group.each(GROUP_DENSE, dense -> nodes(dense, NODE, scale));
          group.each(GROUP_WAY, way -> nodes(way, WAY, scale));
        });
  }

  private void nodes(ProtoMessage holder, Columns columns, Scale scale) throws IOException {
    long[] lats = holder.deltas(columns.lat());
    if (lats.length == 0) {
      return;
    }
    long[] lons = holder.deltas(columns.lon());
    long[] ids = holder.deltas(columns.id());
    if (lons.length != lats.length || ids.length != lats.length) {
      throw new IOException("a block's ids and places differ in number");
    }
    for (int i = 0; i < ids.length; i++) {
      GeoPoint place =
          new GeoPoint(
              1e-9 * (scale.latOffset() + scale.granularity() * lats[i]),
              1e-9 * (scale.lonOffset() + scale.granularity() * lons[i]));
      // A way that carries its nodes' places marks the unknown ones with an impossible value.
      if (place.isValid()) {
        sink.node(ids[i], place);
      } else if (columns == NODE) {
        throw new IOException("node " + ids[i] + " is at no place on Earth");
      }
    }
  }

  private static List<String> strings(ProtoMessage block) throws IOException {
    List<String> strings = new ArrayList<>();
    ProtoMessage.Reader<ProtoMessage> add =
        string -> {
          strings.add(string.bytes().size() > Tags.LONGEST_TAG ? "" : string.text());
          if (strings.size() > MOST_STRINGS) {
            throw new IOException("a block has more than " + MOST_STRINGS + " strings");
          }
        };
    block.each(BLOCK_STRINGS, table -> table.each(STRING, add));
    return strings;
  }

  private void way(ProtoMessage way, List<String> strings) throws IOException {
    sink.way(way.number(ELEMENT_ID, 0), way.deltas(WAY.id()), tags(way, strings));
  }

  private void relation(ProtoMessage relation, List<String> strings) throws IOException {
    long[] roles = relation.numbers(MEMBER_ROLES);
    long[] ids = relation.deltas(MEMBER_IDS);
    long[] types = relation.numbers(MEMBER_TYPES);
    if (roles.length != ids.length || types.length != ids.length) {
      throw new IOException("a relation's members, roles and types differ in number");
    }
    GeoLine.checkCounts(file.toString(), ids.length, 0);
    List<Member> ways = new ArrayList<>();
    for (int i = 0; i < ids.length; i++) {
      if (types[i] == MEMBER_IS_WAY) {
        ways.add(new Member(ids[i], string(roles[i], strings).equals("inner")));
      }
    }
    sink.relation(relation.number(ELEMENT_ID, 0), ways, tags(relation, strings));
  }

  private static Tags tags(ProtoMessage element, List<String> strings) throws IOException {
    long[] keys = element.numbers(ELEMENT_KEYS);
    long[] values = element.numbers(ELEMENT_VALUES);
    if (values.length < keys.length) {
      throw new IOException("a tag has no value");
    }
    Tags tags = new Tags();
    for (int i = 0; i < keys.length; i++) {
      tags.put(string(keys[i], strings), string(values[i], strings));
    }
    return tags;
  }

  private static String string(long index, List<String> strings) throws IOException {
    if (index < 0 || index >= strings.size()) {
      throw new IOException("an element names a string that its block lacks");
    }
    return strings.get((int) index);
  }
}
