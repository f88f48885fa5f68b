package org.lomoro.record.log;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.WriteFailures;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a run's folder to one run at a time. The claim is a file lock, so it ends with its process
 * however that ends. It has two parts, because a fleet's supervisor keeps the folder from start to
 * end, while the record is written by a node that starts later and may be restarted.
 */
@Internal
public final class FolderClaim implements AutoCloseable {
  static final String FILE = ".lomoro.lock";

  private static final Logger LOG = LoggerFactory.getLogger(FolderClaim.class);

  /** Names the folder that a node's supervisor keeps for it. */
  private static final String LENT = "LOMORO_LENT_FOLDER";

  /** The bytes of the file that stand for the two parts. */
  private static final int KEEPER = 0;

  private static final int WRITER = 1;

  /** Closing any channel to a file ends this process's locks on it, so none is opened twice. */
  private static final Set<Path> HELD = new HashSet<>();

  private final Path folder;
  private final FileChannel channel;
  private final FileLock[] parts = new FileLock[2];

  private FolderClaim(Path folder) throws IOException {
    this.folder = folder;
    channel =
        FileChannel.open(
            folder.resolve(FILE),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            LinkOption.NOFOLLOW_LINKS);
    HELD.add(folder);
  }

  /**
   * Claims a folder, which is made if need be.
   *
   * @throws InputException if a run is going on in it
   */
  public static FolderClaim take(Path folder) {
    synchronized (HELD) {
      try {
        Path real = Folders.make(folder).toRealPath();
        while (!HELD.contains(real)) {
          Optional<Object> before = identity(real);
          FolderClaim claim = new FolderClaim(real);
          boolean free = claim.lockOwnParts();
          // A run that ended just then has deleted the file, and a lock on that one stops nobody.
          if (free && before.isPresent() && before.equals(identity(real))) {
            return claim;
          }
          claim.letGo();
          if (!free) {
            break;
          }
        }
      } catch (IOException e) {
        throw WriteFailures.cannotWrite(folder, e);
      }
    }
    throw new InputException(
        folder
            + " is in use by a run that is still going, which --force does not replace. Stop that"
            + " run, or give --out another folder.");
  }

  /** Refuses a folder in which a run is going on, and claims nothing. */
  public static void requireIdle(Path folder) {
    if (Files.exists(folder.resolve(FILE))) {
      take(folder).close();
    }
  }

  /** Leaves the writing to a child process, which must have the returned variables. */
  public Map<String, String> lend() {
    try {
      if (parts[WRITER] != null) {
        parts[WRITER].release();
        parts[WRITER] = null;
      }
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(folder, e);
    }
    return Map.of(LENT, folder.toString());
  }

  /** The last to leave deletes the file. May be repeated. */
  @Override
  public void close() {
    synchronized (HELD) {
      if (channel.isOpen()) {
        try {
          if (lock(KEEPER, WRITER)) {
            Files.deleteIfExists(folder.resolve(FILE));
          }
        } catch (IOException e) {
          LOG.debug("The lock file stays, which does no harm", e);
        }
        letGo();
      }
    }
  }

  private boolean lockOwnParts() {
    boolean lent = folder.toString().equals(System.getenv(LENT));
    return lent ? lock(WRITER) : lock(KEEPER, WRITER);
  }

  /** On a file system that has no locks, the run goes on without one. */
  private boolean lock(int... wanted) {
    try {
      for (int part : wanted) {
        parts[part] = parts[part] == null ? channel.tryLock(part, 1, false) : parts[part];
        if (parts[part] == null) {
          return false;
        }
      }
    } catch (IOException e) {
      LOG.debug("{} cannot be locked", folder, e);
    }
    return true;
  }

  private void letGo() {
    HELD.remove(folder);
    try {
      channel.close();
    } catch (IOException e) {
      LOG.debug("The lock file did not close", e);
    }
  }

  private static Optional<Object> identity(Path folder) throws IOException {
    try {
      Object key = Files.readAttributes(folder.resolve(FILE), BasicFileAttributes.class).fileKey();
      return Optional.of(key == null ? folder : key);
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    }
  }
}
