package org.lomoro.px4.mavsdk;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;

/** The way to one autopilot, in a form that {@code mavsdk_server} 1.4 listens on. */
@Internal
public sealed interface LinkAddress {
  Pattern UDP = Pattern.compile("udp://([^:/]*):(\\d{1,9})");
  Pattern SERIAL = Pattern.compile("serial://(/[^:\\x00]+):(\\d{1,9})");

  /** The rates that the server's serial driver knows. */
  List<Integer> BAUD_RATES =
      List.of(
          9600, 19200, 38400, 57600, 115200, 230400, 460800, 500000, 576000, 921600, 1000000,
          1152000, 1500000, 2000000, 2500000, 3000000, 3500000, 4000000);

  String url();

  /** The port or device, which no two vehicles can share. */
  String resource();

  /** Why a server could not open it now. The server itself would just hang. */
  Optional<String> obstacle();

  static LinkAddress parse(String url) {
    Matcher udp = UDP.matcher(url);
    Matcher serial = SERIAL.matcher(url);
    String named = "The autopilot link '" + url + "' ";
    if (udp.matches()) {
      int port = Integer.parseInt(udp.group(2));
      if (port < 1 || port > 65535) {
        throw new InputException(named + "has no valid port. Use one from 1 to 65535.");
      }
      if (!udp.group(1).isEmpty() && !udp.group(1).equals("0.0.0.0")) {
        String fix = "Use udp://:" + port + ", and have the autopilot send to that port.";
        throw new InputException(
            named + "names a host, so mavsdk_server would send there instead of listening. " + fix);
      }
      return new Udp(port);
    }
    if (serial.matches()) {
      int baud = Integer.parseInt(serial.group(2));
      if (!BAUD_RATES.contains(baud)) {
        throw new InputException(named + "has an unknown baud rate. Use one of " + BAUD_RATES);
      }
      return new Serial(Path.of(serial.group(1)).normalize(), baud);
    }
    throw new InputException(
        (url.isEmpty() ? "The autopilot link is not set. " : named + "is not understood. ")
            + "Use udp://:PORT or serial:///dev/NAME:BAUD.");
  }

  /** A port on this machine, to which the autopilot sends. */
  record Udp(int port) implements LinkAddress {
    @Override
    public String url() {
      return "udp://:" + port;
    }

    @Override
    public String resource() {
      return "UDP port " + port;
    }

    @Override
    public Optional<String> obstacle() {
      try {
        new DatagramSocket(port).close();
        return Optional.empty();
      } catch (SocketException e) {
        return Optional.of(
            resource() + " cannot be opened (" + e.getMessage() + "): give each vehicle its own");
      }
    }
  }

  /** A serial device. */
  record Serial(Path device, int baud) implements LinkAddress {
    @Override
    public String url() {
      return "serial://" + device + ":" + baud;
    }

    @Override
    public String resource() {
      try {
        return device.toRealPath().toString();
      } catch (IOException absent) {
        return device.toString();
      }
    }

    @Override
    public Optional<String> obstacle() {
      if (!Files.exists(device)) {
        return Optional.of(device + " does not exist: plug the autopilot in, or name its device");
      }
      return Files.isReadable(device) && Files.isWritable(device)
          ? Optional.empty()
          : Optional.of(device + " cannot be opened: add this user to its group, often dialout");
    }
  }
}
