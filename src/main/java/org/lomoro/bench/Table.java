package org.lomoro.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A Markdown table whose columns also line up in a terminal. Cells are text, never markup. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  Table(String... headings) {
    this(List.of(headings));
  }

  Table(List<String> headings) {
    add(headings);
  }

  static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
  }

  /** Without trailing zeros. */
  static String plain(double value) {
    return fixed(value, 3).replaceAll("\\.?0*$", "");
  }

  static String percent(double share, int decimals) {
    return Double.isFinite(share) ? fixed(100 * share, decimals) + "%" : "-";
  }

  void add(Object... cells) {
    add(List.of(cells));
  }

  void add(List<?> cells) {
    if (!rows.isEmpty() && cells.size() != rows.get(0).size()) {
      throw new IllegalArgumentException(cells + " does not fit under " + rows.get(0));
    }
    rows.add(
        cells.stream()
            .map(cell -> cell.toString().replaceAll("\\p{Cntrl}", " "))
            .map(cell -> cell.replaceAll("[\\\\|<>`*\\[&]", "\\\\$0"))
            .toList());
  }

  @Override
  public String toString() {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElseThrow())
            .toArray();
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        String cell = line.get(i);
        text.append("| ").append(cell).append(" ".repeat(widths[i] + 1 - cell.length()));
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
