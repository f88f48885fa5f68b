package org.lomoro.roads;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lomoro.input.InputException;
import org.lomoro.input.TextFile;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.lomoro.input.Yaml;

/** Reads a map in any format. The content tells which, so the file's name does not matter. */
public final class MapFile {
  static final String FORMATS = "Use OpenStreetMap XML (plain, .gz or .bz2), PBF, GeoJSON or YAML.";
  private static final Pattern JSON =
      Pattern.compile(
          "(?s)\\u001E?\\s*\\[?\\s*\\{\\s*\"(?!(nodes|roads)\"|version\"\\s*:\\s*1\\s*,\\s*\"(nodes|roads)\").*");

  private MapFile() {}

  private static RoadMap osm(Path file, OsmSink.Pass pass) throws IOException {
    return new GeoMap(
        file.toString(),
        OsmRoads.read(file, pass),
        survey -> {
          try {
            OsmBuildings.read(file, pass, survey);
          } catch (IOException damaged) {
            throw new InputException(
                file + " is damaged or cut short. Download or export it again.", damaged);
          }
        });
  }

  public static RoadMap read(Path file) {
    return read(file, Optional.empty());
  }

  /** Reads a map; {@code crs} overrides the system that a GeoJSON file declares or implies. */
  public static RoadMap read(Path file, Optional<Crs> crs) {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new InputException(
          file + " is a pipe or a device. Save the map to a file, and name that.");
    }
    try (Unpacked in = Unpacked.open(file, "map")) {
      byte[] head = in.head();
      String bytes = new String(head, StandardCharsets.ISO_8859_1);
      String text =
          new String(head, TextFile.wideCharset(head).orElse(StandardCharsets.UTF_8))
              .replace("\uFEFF", "")
              .stripLeading();
      if (JSON.matcher(text.replaceFirst("^(//.*\\s+){1,50}", "")).matches()) {
        return GeoJson.read(file, crs);
      }
      if (crs.isPresent()) {
        throw new InputException(file + " is not GeoJSON, so a crs does not apply. Leave it out.");
      }
      if (bytes.startsWith("\n\tOSMHeader", Integer.BYTES)) {
        return osm(file, OsmPbf::read);
      }
      if (text.toLowerCase(Locale.ROOT).matches("(?s)(<\\?xml[^>]*>\\s*)?<(!doctype )?html.*")) {
        throw new InputException(
            file + " is a web page, perhaps a server's error message. Download the map again.");
      }
      if (text.startsWith("<")) {
        return osm(file, OsmXml::read);
      }
      if (bytes.matches(
          "(?s)(PK\\x03\\x04|\\xFD7zXZ|7z\\xBC|\\x28\\xB5\\x2F\\xFD|\\x1F\\x8B|BZh\\d|.{257}ustar).*")) {
        throw new InputException(
            file + " is an archive. Unpack it, and name the map inside. " + FORMATS);
      }
      if (text.chars().anyMatch(c -> c < '\t') || bytes.startsWith("\0\0\u0027\n")) {
        throw new InputException(file + " is in no known format, or is damaged. " + FORMATS);
      }
      return DrawnMap.parse(
          TextFile.read(in, file, "YAML map", Yaml.MOST_MEGABYTES), file.toString());
    } catch (IOException damaged) {
      String reason = Words.reason(Objects.toString(damaged.getMessage(), "it ends too soon"));
      throw new InputException(
          file + " is damaged or cut short (" + reason + "). Download or export it again.",
          damaged);
    }
  }
}
