package org.lomoro.px4.mavsdk;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.Internal;

/**
 * A socket of the server's, as Linux's /proc shows it.
 *
 * @param remote whether it is a connection from beyond loopback
 */
@Internal
public record ServerSocket(long pid, int descriptor, Kind kind, int port, boolean remote) {
  private static final String TCP_LISTEN = "0A";

  /** These numbers are the same on x86-64 and arm64. */
  private static final long SYS_PIDFD_OPEN = 434;

  private static final long SYS_PIDFD_GETFD = 438;
  private static final int SOL_SOCKET = 1;
  private static final int SO_BINDTODEVICE = 25;

  public enum Kind {
    LISTENER,
    CONNECTION,
    DATAGRAM
  }

  private interface Libc extends Library {
    long syscall(long number, Object... arguments) throws LastErrorException;

    int setsockopt(int socket, int level, int name, String value, int length)
        throws LastErrorException;

    int close(int descriptor);
  }

  /** The IP sockets of a process; none if it has ended. */
  public static List<ServerSocket> of(long pid) {
    Path process = Path.of("/proc", Long.toString(pid));
    Map<String, Integer> descriptors = descriptorsByTarget(process);
    List<ServerSocket> sockets = new ArrayList<>();
    for (String table : List.of("tcp", "tcp6", "udp")) {
      for (String row : rows(process.resolve("net").resolve(table))) {
        String[] cells = row.trim().split("\\s+");
        Integer descriptor = cells.length > 9 ? descriptors.get("socket:[" + cells[9] + "]") : null;
        if (descriptor != null) {
          Kind kind =
              table.equals("udp")
                  ? Kind.DATAGRAM
                  : cells[3].equals(TCP_LISTEN) ? Kind.LISTENER : Kind.CONNECTION;
          int port = Integer.parseInt(cells[1].split(":")[1], 16);
          boolean remote = kind == Kind.CONNECTION && !isLoopback(cells[2].split(":")[0]);
          sockets.add(new ServerSocket(pid, descriptor, kind, port, remote));
        }
      }
    }
    return sockets;
  }

  /**
   * Makes this socket deaf to every interface but loopback. The server has no option for that, so
   * this borrows the socket, as a parent may from Linux 5.7 on.
   */
  void confine() throws IOException {
    try {
      Libc libc = Native.load("c", Libc.class);
      int process = (int) libc.syscall(SYS_PIDFD_OPEN, pid, 0L);
      int borrowed = -1;
      try {
        borrowed = (int) libc.syscall(SYS_PIDFD_GETFD, (long) process, (long) descriptor, 0L);
        libc.setsockopt(borrowed, SOL_SOCKET, SO_BINDTODEVICE, "lo", 3);
      } finally {
        libc.close(borrowed);
        libc.close(process);
      }
    } catch (LastErrorException | LinkageError e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Reads an address in /proc's form: hexadecimal, in little-endian words. */
  public static boolean isLoopback(String address) {
    return address.matches("(0{16}FFFF0000)?\\p{XDigit}{6}7F|0{24}01000000");
  }

  private static Map<String, Integer> descriptorsByTarget(Path process) {
    Map<String, Integer> descriptors = new HashMap<>();
    try (DirectoryStream<Path> links = Files.newDirectoryStream(process.resolve("fd"))) {
      for (Path link : links) {
        descriptors.put(
            Files.readSymbolicLink(link).toString(),
            Integer.valueOf(link.getFileName().toString()));
      }
    } catch (IOException | DirectoryIteratorException closedMeanwhile) {
      descriptors.clear();
    }
    return descriptors;
  }

  private static List<String> rows(Path table) {
    try {
      return Files.readAllLines(table);
    } catch (IOException absent) {
      return List.of();
    }
  }
}
