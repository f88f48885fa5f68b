package org.lomoro.fences;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.lomoro.gis.Contents;
import org.lomoro.gis.GeoJson;
import org.lomoro.gis.Kml;
import org.lomoro.input.InputFile;
import org.lomoro.input.TextFile;
import org.lomoro.input.Words;

/** Tells a fence file's format from its content, and has it read. */
final class FenceFormats {
  static final int MOST_MEGABYTES = 16;

  private static final String ROLE = "fence file";
  private static final String FORMATS =
      "Give a QGroundControl .plan, GeoJSON, KML, KMZ, or ED-269 or ED-318 zones.";
  private static final Pattern WGS84 = Pattern.compile("(?i)|.*\\b(CRS84h?|4326|4979|4258)");
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private FenceFormats() {}

  static ZoneFile read(Path path) {
    ZoneFile file = new ZoneFile(path);
    InputFile input = new InputFile(path, ROLE);
    try {
      if (Files.size(path) > MOST_MEGABYTES << 20) {
        throw file.error(
            "it is larger than "
                + MOST_MEGABYTES
                + " MB, the limit for a fence file. Cut it down to your area.");
      }
      String text = input.isZip() ? "<" : TextFile.read(path, ROLE, MOST_MEGABYTES).stripLeading();
      if (text.startsWith("<")) {
        drawn(Kml.read(input, new DrawnZones(file)::add), file);
      } else if (text.startsWith("{") || text.startsWith("[")) {
        readJson(text, file);
      } else {
        throw file.error("it is not a fence file. " + FORMATS);
      }
    } catch (JsonProcessingException broken) {
      String line =
          broken.getLocation() == null ? "" : " at line " + broken.getLocation().getLineNr();
      throw input.damaged(new IOException("not valid JSON" + line, broken));
    } catch (IOException broken) {
      throw input.damaged(broken);
    }
    if (file.zones().isEmpty()) {
      file.notes()
          .add(true, "it has no zone that restricts flight. Check that it is the right file");
    }
    return file;
  }

  private static void readJson(String text, ZoneFile file) throws IOException {
    List<JsonNode> documents =
        JSON.readerFor(JsonNode.class).<JsonNode>readValues(JSON.createParser(text)).readAll();
    JsonNode root =
        documents.size() == 1 ? documents.get(0) : JSON.createArrayNode().addAll(documents);
    if (QgcPlan.holds(root)) {
      QgcPlan.read(root, file);
    } else if (UasZones.holds(root)) {
      UasZones.read(root, file);
    } else if (root.findValue("coordinates") != null || root.has("features")) {
      drawn(GeoJson.read(file.path(), ROLE, new DrawnZones(file)::add), file);
    } else {
      throw file.error("it is JSON, but has no zones. " + FORMATS);
    }
  }

  private static void drawn(Contents contents, ZoneFile file) {
    if (!WGS84.matcher(contents.crs()).matches()) {
      throw file.error(
          "its CRS is " + Words.quote(contents.crs()) + ". Export it in WGS84 (EPSG:4326).");
    }
    contents.notes().forEach(note -> file.notes().add(true, note.replaceFirst("\\.$", "")));
  }
}
