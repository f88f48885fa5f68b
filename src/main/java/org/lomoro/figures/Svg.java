package org.lomoro.figures;

import java.util.List;
import java.util.regex.Pattern;
import org.lomoro.input.Internal;

/** An SVG file in the making, in pixels. Words only ever go in as text, never as markup. */
@Internal
public final class Svg {
  static final double FONT_PX = 12;

  /** No font is at hand to measure with, so this errs wide for the usual sans-serif ones. */
  private static final double LETTER_WIDTH = 0.58;

  /** What XML forbids, and what would break a line. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

  private final StringBuilder body = new StringBuilder();
  private int ids;
  private String panelMark = "";

  Svg() {}

  static double widthOf(String words, double fontPx) {
    return words.codePointCount(0, words.length()) * LETTER_WIDTH * fontPx;
  }

  /** The words, cut short if they are wider than this. */
  static String fitted(String words, double width, double fontPx) {
    int most = Math.max(1, (int) (width / (LETTER_WIDTH * fontPx) + 1e-6));
    return words.codePointCount(0, words.length()) <= most
        ? words
        : words.substring(0, words.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** To a tenth of a pixel. */
  static String number(double pixels) {
    return tenths(Math.round(10 * pixels));
  }

  static String tenths(long tenths) {
    long size = Math.abs(tenths);
    return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
  }

  /** What goes before the title of the panel that is being drawn. */
  String panelMark() {
    return panelMark;
  }

  void beginPanel(double x, double y, String mark) {
    panelMark = mark;
    begin("transform=\"translate(" + number(x) + " " + number(y) + ")\"");
  }

  /** Hides whatever is drawn outside an outline, until {@link #end}. */
  void beginClip(Outline outline) {
    String id = "clip" + ++ids;
    body.append("<clipPath id=\"" + id + "\"><path d=\"" + outline + "\"/></clipPath>\n");
    begin("clip-path=\"url(#" + id + ")\"");
  }

  void begin(String attributes) {
    body.append("<g ").append(attributes).append(">\n");
  }

  void end() {
    body.append("</g>\n");
  }

  /** Writes words with the middle of their height at {@code y}. */
  void text(double x, double y, String attributes, String words) {
    body.append("<text x=\"" + number(x) + "\" y=\"" + number(y + FONT_PX / 3) + "\"")
        .append(attributes.isEmpty() ? "" : " " + attributes)
        .append(">" + escaped(words) + "</text>\n");
  }

  void path(Outline outline, Ink ink) {
    path(outline, ink, "");
  }

  /** A viewer shows the name when the path is pointed at. */
  void path(Outline outline, Ink ink, String name) {
    if (outline.isEmpty()) {
      return;
    }
    String hatch = ink.hatched() ? hatch(ink.colour()) : "";
    body.append("<path d=\"" + outline + "\" " + ink.attributes(hatch))
        .append(name.isEmpty() ? "/>\n" : "><title>" + escaped(name) + "</title></path>\n");
  }

  /** Many paths, with the ink stated once. */
  void paths(List<Outline> outlines, Ink ink) {
    begin(ink.attributes(ink.hatched() ? hatch(ink.colour()) : ""));
    outlines.forEach(outline -> body.append("<path d=\"" + outline + "\"/>\n"));
    end();
  }

  String file(String title, double width, double height) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %2$s" width="%1$s" height="%2$s" \
        font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" font-size="%3$s" fill="%4$s" \
        fill-rule="evenodd" stroke-linejoin="round">
        <title>%5$s</title>
        <rect width="%1$s" height="%2$s" fill="white"/>
        %6$s</svg>
        """
        .formatted(
            number(width), number(height), number(FONT_PX), Hue.INK.hex(), escaped(title), body);
  }

  private String hatch(Hue colour) {
    String id = "hatch" + ++ids;
    body.append("<pattern id=\"" + id + "\" width=\"5\" height=\"5\"")
        .append(" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\">")
        .append("<rect width=\"1\" height=\"5\" fill=\"" + colour.hex() + "\"/></pattern>\n");
    return "url(#" + id + ")";
  }

  private static String escaped(String words) {
    return UNPRINTABLE
        .matcher(words)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
