package org.lomoro.input;

import java.math.BigDecimal;

/** Writes a table as RFC 4180 CSV, in which a user's text stays text, even in a spreadsheet. */
@Internal
public final class CsvText {
  private final StringBuilder text = new StringBuilder();

  public CsvText(Object... headings) {
    add(headings);
  }

  /**
   * Text that a spreadsheet would run as a formula gets an apostrophe in front; so does text that
   * has one, so that names stay distinct.
   */
  public static String defused(String words) {
    return !words.isEmpty() && "=+-@'\t\r\n".indexOf(words.charAt(0)) >= 0 ? "'" + words : words;
  }

  /** Text as one cell: defused, and quoted if need be. */
  public static String cell(String words) {
    String safe = defused(words);
    for (int i = 0; i < safe.length(); i++) {
      // Some locales' spreadsheets split at semicolons or tabs.
      if (",\"\r\n;\t".indexOf(safe.charAt(i)) >= 0) {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }

  /** To three decimals at most, without an exponent; empty if it is not finite. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString()
        : "";
  }

  /** Adds a row of numbers and text. Only a {@link BigDecimal} keeps all its digits. */
  public void add(Object... cells) {
    for (int i = 0; i < cells.length; i++) {
      text.append(i == 0 ? "" : ",").append(written(cells[i]));
    }
    text.append('\n');
  }

  private static String written(Object cell) {
    if (cell instanceof BigDecimal exact) {
      return exact.toString();
    }
    return cell instanceof Number value ? number(value.doubleValue()) : cell(cell.toString());
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
