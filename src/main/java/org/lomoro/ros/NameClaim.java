package org.lomoro.ros;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.lomoro.input.InputException;

/**
 * Keeps a node's name to one process on this machine. Two fleets with the same names would fly each
 * other's plans. The claim is a file lock, so it ends with the process however that ends.
 */
record NameClaim(Optional<FileChannel> file) implements AutoCloseable {

  /** Where no lock can be made, as on a read-only system, the node runs without one. */
  static NameClaim take(String fullName) {
    String domain = System.getenv().getOrDefault("ROS_DOMAIN_ID", "").replaceFirst("^0*$", "0");
    try {
      String network = Files.readSymbolicLink(Path.of("/proc/self/ns/net")).toString();
      String key =
          RosNames.of(String.join(" ", System.getProperty("user.name"), network, domain, fullName));
      Path path = Path.of(System.getProperty("java.io.tmpdir"), "lomoro-" + key + ".lock");
      FileChannel file =
          FileChannel.open(
              path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
      if (file.tryLock() == null) {
        file.close();
        throw new InputException(
            "The node %s already runs on this machine, in ROS domain %s. Stop it, or give this fleet another ROS_DOMAIN_ID."
                .formatted(fullName, domain));
      }
      return new NameClaim(Optional.of(file));
    } catch (IOException unlockable) {
      return new NameClaim(Optional.empty());
    }
  }

  @Override
  public void close() {
    try {
      if (file.isPresent()) {
        file.get().close();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
