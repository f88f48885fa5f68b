package org.lomoro.record;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.lomoro.figures.Figure;
import org.lomoro.input.WholeFile;
import org.lomoro.input.WriteFailures;
import org.lomoro.record.log.RecordJson;
import org.lomoro.record.report.ChartJson;

/** Builds {@code report.html}, one file with its script, style and data, from a run's folder. */
public final class Report {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  /**
   * What the recording held.
   *
   * @param endS the last time that the report shows
   * @param ended false if the run was killed, or is still going
   * @param damagedLines the lines that could not be read
   */
  public record Outcome(double endS, boolean ended, long damagedLines, Optional<Summary> summary) {}

  private Report() {}

  /** Writes the report of a part of the run in {@code folder}, replacing {@code file}. */
  public static Outcome write(Path folder, Window window, Path file) {
    return write(folder, window, file, RunPicture.MOST_PATH_POINTS);
  }

  static Outcome write(Path folder, Window window, Path file, int pathPoints) {
    RunPicture picture = new RunPicture(folder, window, pathPoints);
    Scene scene = picture.scene();
    Outcome outcome = picture.outcome();
    Map<String, Object> data =
        Json.object(
            "scene", scene,
            "summary", outcome.summary().orElse(null),
            "ended", outcome.ended(),
            "damaged_lines", outcome.damagedLines(),
            "whole", window.equals(Window.WHOLE));
    data.putAll(picture.replay().toJson());
    data.putAll(picture.events().toJson());
    data.putAll(figures(picture));
    try {
      WholeFile.replace(file, WholeFile.text(page(scene, outcome, data)));
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(file, e);
    }
    return outcome;
  }

  /** The charts for the page to draw, and the SVG files for it to save. */
  private static Map<String, Object> figures(RunPicture picture) {
    List<Object> charts = new ArrayList<>();
    Map<String, Object> files = Json.object("map", picture.standingAlone(picture.map()).svg());
    for (Map.Entry<String, Figure> chart : picture.charts().entrySet()) {
      charts.add(ChartJson.of(chart.getKey(), chart.getValue()));
      files.put(chart.getKey(), picture.standingAlone(chart.getValue()).svg());
    }
    return Json.object("charts", charts, "svg", files);
  }

  private static String page(Scene scene, Outcome outcome, Object data) throws IOException {
    String script = PageFiles.script("report.js");
    String style = PageFiles.style("report.css");
    Map<String, String> slots =
        Map.of(
            "title", escape(scene.name()),
            "summary", escape(outcome.summary().map(SummaryText::of).orElse("")),
            "policy",
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; script-src %s; style-src %s\">"
                    .formatted(hash(script), hash(style)),
            "style", "<style>" + style + "</style>",
            "script", "<script type=\"module\">" + script + "</script>",
            "data", packed(data));
    return SLOT.matcher(PageFiles.text("report.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))));
  }

  /** Compressed and in base 64, where no name from a user's file can be taken for markup. */
  private static String packed(Object data) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes, 1 << 16)) {
      RecordJson.MAPPER.writeValue(out, data);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String hash(String source) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
