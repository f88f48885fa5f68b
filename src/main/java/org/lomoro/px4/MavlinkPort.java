package org.lomoro.px4;

import io.dronefleet.mavlink.MavlinkDialect;
import io.dronefleet.mavlink.annotations.MavlinkMessageInfo;
import io.dronefleet.mavlink.common.CommonDialect;
import io.dronefleet.mavlink.protocol.MavlinkPacket;
import io.dronefleet.mavlink.protocol.MavlinkPacketReader;
import io.dronefleet.mavlink.serialization.payload.reflection.ReflectionPayloadDeserializer;
import io.dronefleet.mavlink.serialization.payload.reflection.ReflectionPayloadSerializer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.List;
import org.lomoro.input.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** MAVLink's common messages over a UDP port on loopback. It never blocks. For one thread. */
public final class MavlinkPort implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(MavlinkPort.class);
  private static final MavlinkDialect DIALECT = new CommonDialect();
  private static final String LOOPBACK = "127.0.0.1";
  private static final int AUTOPILOT_COMPONENT = 1;
  private static final int RECEIVE_BUFFER_BYTES = 1 << 20;

  private final DatagramChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(2048);
  private final ReflectionPayloadSerializer serializer = new ReflectionPayloadSerializer();
  private final ReflectionPayloadDeserializer deserializer = new ReflectionPayloadDeserializer();
  private int sequence;

  /** A message and its sender. */
  public record Message(int systemId, int componentId, Object payload) {}

  public MavlinkPort(int port) {
    try {
      channel = DatagramChannel.open(StandardProtocolFamily.INET);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try {
      channel.setOption(StandardSocketOptions.SO_RCVBUF, RECEIVE_BUFFER_BYTES);
      channel.bind(new InetSocketAddress(LOOPBACK, port)).configureBlocking(false);
    } catch (IOException e) {
      close();
      throw new InputException(
          "UDP port " + port + " cannot be opened (" + e.getMessage() + "). Stop the other fleet.",
          e);
    }
  }

  /** Sends as a system's autopilot. Like a radio, it loses what it cannot send. */
  public void send(int toPort, int systemId, Object payload) {
    MavlinkMessageInfo info = payload.getClass().getAnnotation(MavlinkMessageInfo.class);
    sequence = (sequence + 1) & 0xFF;
    MavlinkPacket packet =
        MavlinkPacket.createUnsignedMavlink2Packet(
            sequence,
            systemId,
            AUTOPILOT_COMPONENT,
            info.id(),
            info.crc(),
            serializer.serialize(payload));
    try {
      channel.send(ByteBuffer.wrap(packet.getRawBytes()), new InetSocketAddress(LOOPBACK, toPort));
    } catch (IOException e) {
      LOG.debug("A MAVLink message was not sent", e);
    }
  }

  /** The sound messages that have arrived, oldest first. */
  public List<Message> receive() {
    List<Message> messages = new ArrayList<>();
    try {
      while (channel.receive(buffer.clear()) != null) {
        unpack(new ByteArrayInputStream(buffer.array(), 0, buffer.position()), messages);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return messages;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      LOG.debug("A MAVLink port did not close", e);
    }
  }

  private void unpack(ByteArrayInputStream datagram, List<Message> messages) {
    MavlinkPacketReader reader = new MavlinkPacketReader(datagram);
    try {
      while (datagram.available() > 0) {
        MavlinkPacket packet = reader.next();
        Class<?> type = packet == null ? null : DIALECT.resolve(packet.getMessageId());
        if (type != null
            && packet.validateCrc(type.getAnnotation(MavlinkMessageInfo.class).crc())) {
          Object payload = deserializer.deserialize(packet.getPayload(), type);
          messages.add(new Message(packet.getSystemId(), packet.getComponentId(), payload));
        }
      }
    } catch (IOException | RuntimeException e) {
      LOG.debug("A datagram was not MAVLink", e);
    }
  }
}
