package org.lomoro.roads;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.LongStream;

/** A protocol buffer that is read where it lies, so that no file can fill memory with objects. */
record ProtoMessage(ByteString bytes) {
  /** What to do with a part of a message. */
  interface Reader<T> {
    void read(T part) throws IOException;
  }

  /** Reads each value of a field of messages, strings or bytes. */
  void each(int field, Reader<ProtoMessage> reader) throws IOException {
    scan(field, in -> reader.read(new ProtoMessage(in.readBytes())), CodedInputStream::readInt64);
  }

  Optional<ProtoMessage> last(int field) throws IOException {
    ProtoMessage[] last = {null};
    each(field, part -> last[0] = part);
    return Optional.ofNullable(last[0]);
  }

  /** The values of a field of integers, packed or not, as they are stored. */
  long[] numbers(int field) throws IOException {
    LongStream.Builder numbers = LongStream.builder();
    int[] count = {0};
    Reader<CodedInputStream> one =
        in -> {
          if (++count[0] > GeoLine.MOST_POINTS) {
            throw new IOException("a list has more than " + GeoLine.MOST_POINTS + " numbers");
          }
          numbers.add(in.readInt64());
        };
    scan(
        field,
        in -> {
          CodedInputStream packed = in.readBytes().newCodedInput();
          while (!packed.isAtEnd()) {
            one.read(packed);
          }
        },
        one);
    return numbers.build().toArray();
  }

  long number(int field, long otherwise) throws IOException {
    long[] numbers = numbers(field);
    return numbers.length == 0 ? otherwise : numbers[numbers.length - 1];
  }

  /** The values of a field of signed integers that each give their difference from the last. */
  long[] deltas(int field) throws IOException {
    long[] numbers = numbers(field);
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = CodedInputStream.decodeZigZag64(numbers[i]) + (i == 0 ? 0 : numbers[i - 1]);
    }
    return numbers;
  }

  String text() {
    return bytes.toStringUtf8();
  }

  private void scan(int field, Reader<CodedInputStream> delimited, Reader<CodedInputStream> integer)
      throws IOException {
    CodedInputStream in = bytes.newCodedInput();
    in.enableAliasing(true);
    for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
      int type = WireFormat.getTagWireType(tag);
      if (type == WireFormat.WIRETYPE_START_GROUP) {
        throw new IOException("a block holds a group, which the format does not have");
      } else if (WireFormat.getTagFieldNumber(tag) != field) {
        in.skipField(tag);
      } else if (type == WireFormat.WIRETYPE_LENGTH_DELIMITED) {
        delimited.read(in);
      } else {
        integer.read(in);
      }
    }
  }
}
