package org.lomoro.input;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A user's file, on its own or inside a zip archive. It can be read any number of times. */
@Internal
public final class InputFile {
  private final Path path;
  private final Optional<String> entry;
  private final String role;

  /**
   * @param role what the file is for, such as "map", to name it in messages
   */
  public InputFile(Path path, String role) {
    this(path, Optional.empty(), role);
  }

  private InputFile(Path path, Optional<String> entry, String role) {
    this.path = path;
    this.entry = entry;
    this.role = role;
  }

  /** The file on the disk: this one, or the archive that holds it. */
  public Path path() {
    return path;
  }

  public Unpacked open() throws IOException {
    return entry.isEmpty()
        ? Unpacked.open(path, role)
        : new Unpacked(path, toString(), ZipContent.open(path, entry.get()));
  }

  /** Whether the disk holds this file's content just as it is. */
  public boolean isPlain() throws IOException {
    try (Unpacked in = open()) {
      return entry.isEmpty() && !in.isCompressed();
    }
  }

  /** Whether this is a zip archive that lies on the disk as it is, so that it can be listed. */
  public boolean isZip() throws IOException {
    try (Unpacked in = open()) {
      return entry.isEmpty() && !in.isCompressed() && ZipContent.matches(in.head());
    }
  }

  /** The files in this zip archive, in order of name, without those that macOS adds. */
  public List<InputFile> entries() throws IOException {
    return ZipContent.names(path).stream()
        .map(name -> new InputFile(path, Optional.of(name), role))
        .toList();
  }

  /** The last part of its name, with the extension. */
  public String name() {
    String whole = entry.orElseGet(() -> String.valueOf(path.getFileName()));
    return whole.substring(whole.replace('\\', '/').lastIndexOf('/') + 1);
  }

  /** Whether its name ends in an extension such as ".shp", in either case. */
  public boolean is(String extension) {
    return name().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** The file beside this one whose name differs only in its extension, in either case. */
  public Optional<InputFile> sibling(String extension) throws IOException {
    if (entry.isPresent()) {
      String wanted = stem(entry.get()) + extension;
      return entries().stream()
          .filter(other -> other.entry.orElseThrow().equalsIgnoreCase(wanted))
          .findFirst();
    }
    String wanted = stem(name()) + extension;
    Optional<Path> found = Optional.empty();
    try (DirectoryStream<Path> beside =
        Files.newDirectoryStream(path.toAbsolutePath().getParent())) {
      for (Path other : beside) {
        String name = other.getFileName().toString();
        if (Files.isRegularFile(other)
            && (name.equals(wanted) || found.isEmpty() && name.equalsIgnoreCase(wanted))) {
          found = Optional.of(path.resolveSibling(other.getFileName()));
        }
      }
    }
    return found.map(other -> new InputFile(other, role));
  }

  /** The name without its extension. */
  public String stem() {
    return stem(name());
  }

  private static String stem(String name) {
    return name.replaceFirst("\\.[^./\\\\]*$", "");
  }

  /** The error for a failure to read this file through. */
  public InputException damaged(IOException cause) {
    String reason = cause.getMessage() == null ? "it ends too soon" : cause.getMessage();
    return new InputException(
        "%s is damaged or cut short (%s). Download or export it again."
            .formatted(this, Words.reason(reason)),
        cause);
  }

  @Override
  public String toString() {
    return path + entry.map(name -> " (" + Words.quote(name) + " in it)").orElse("");
  }
}
