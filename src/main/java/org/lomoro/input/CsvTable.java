package org.lomoro.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table as loggers and spreadsheets save it: parted by commas, semicolons, tabs or bars, with
 * quotes, decimal commas, blank lines, # comments, short rows, and a preamble above the header.
 */
@Internal
public final class CsvTable {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int MOST_PREAMBLE_LINES = 50;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
  private static final int LONGEST_NUMBER = 40;

  private final Path file;
  private final String text;
  private final Header header;

  private record Header(int line, char separator, List<String> names) {}

  /** One row below the header. {@code line} counts from 1, as an editor does. */
  public record Row(long line, List<String> cells) {
    /** Empty where the row is too short. */
    public String text(int column) {
      return column < cells.size() ? cells.get(column).strip() : "";
    }

    /** Not a number where the cell holds none. */
    public double number(int column) {
      String cell = text(column);
      return cell.length() <= LONGEST_NUMBER && NUMBER.matcher(cell).matches()
          ? Double.parseDouble(cell.replace(',', '.'))
          : Double.NaN;
    }
  }

  private CsvTable(Path file, String text, Header header) {
    this.file = file;
    this.text = text;
    this.header = header;
  }

  /**
   * The header is the first line whose cells {@code isHeader} accepts. If there is none, it is the
   * first line of several cells, so that the caller can say which column that lacks.
   */
  public static CsvTable parse(String text, Path file, Predicate<List<String>> isHeader) {
    List<String> lines = text.lines().limit(MOST_PREAMBLE_LINES).toList();
    Header fallback = null;
    for (int line = 1; line <= lines.size(); line++) {
      Header candidate = split(lines.get(line - 1), line);
      if (isHeader.test(candidate.names())) {
        return new CsvTable(file, text, candidate);
      }
      boolean remark = lines.get(line - 1).matches("(?is)\\W*sep=.*|\\s*#.*");
      if (fallback == null && !remark && candidate.names().size() > 1) {
        fallback = candidate;
      }
    }
    if (fallback == null) {
      throw new InputException(
          file + " holds no table. Save it as CSV, with the columns' names in the first line.");
    }
    return new CsvTable(file, text, fallback);
  }

  /** A column's name without case, spaces or punctuation, as it is compared. */
  public static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  public List<String> header() {
    return header.names();
  }

  /** Gives each row that is not blank or a comment, in order. */
  public void forEachRow(Consumer<Row> action) {
    String body = below(header.line());
    long line = header.line();
    try (CSVParser parser = CSVParser.parse(body, format(header.separator()))) {
      for (CSVRecord record : parser) {
        line = header.line() + parser.getCurrentLineNumber();
        List<String> cells = record.toList();
        if (!cells.stream().allMatch(String::isBlank) && !cells.get(0).startsWith("#")) {
          action.accept(new Row(line, cells));
        }
      }
    } catch (IOException | UncheckedIOException damaged) {
      throw new InputException(
          "%s is not CSV after line %d. Check the quotes there.".formatted(file, line), damaged);
    }
  }

  private String below(int lines) {
    var ends = Pattern.compile("\r\n|\r|\n").matcher(text);
    for (int i = 0; i < lines; i++) {
      if (!ends.find()) {
        return "";
      }
    }
    return text.substring(ends.end());
  }

  /** Splits a line at whichever separator gives the most cells. */
  private static Header split(String text, int line) {
    String bare = text.replaceFirst("^\\s*#\\s*", "");
    return SEPARATORS.stream()
        .map(separator -> new Header(line, separator, cells(bare, separator).toList()))
        .max(Comparator.comparingInt(header -> header.names().size()))
        .orElseThrow();
  }

  private static Stream<String> cells(String line, char separator) {
    try (CSVParser parser = CSVParser.parse(line, format(separator))) {
      return parser.getRecords().stream().flatMap(CSVRecord::stream).map(String::strip);
    } catch (IOException | UncheckedIOException unclosedQuote) {
      return Stream.empty();
    }
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }
}
