package org.lomoro.calibrate;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lomoro.input.CsvTable;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Finds which column of a table holds each quantity, and in what unit. */
final class LogColumns {
  private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final int LONGEST_NAME = 200;

  /** {@code unit} is as the header writes it, or empty. */
  record Column(int index, String title, String unit) {}

  private LogColumns() {}

  /**
   * {@code chosen} holds the user's own choices. One that this table lacks is passed over, since it
   * may be meant for another log.
   */
  static Map<Quantity, Column> find(List<String> header, Map<Quantity, String> chosen) {
    Map<Quantity, Column> found = new EnumMap<>(Quantity.class);
    for (Quantity quantity : Quantity.values()) {
      Optional.ofNullable(chosen.get(quantity))
          .flatMap(choice -> chosen(header, quantity, choice))
          .or(() -> known(header, quantity))
          .ifPresent(column -> found.put(quantity, column));
    }
    return found;
  }

  /** What turns the column's numbers into the quantity's own unit; empty if it names no unit. */
  static OptionalDouble scale(Quantity quantity, Column column, Path file) {
    String unit = unitKey(column.unit());
    if (unit.isEmpty() || quantity == Quantity.TIME && !quantity.units().containsKey(unit)) {
      return OptionalDouble.empty();
    }
    if (!quantity.units().containsKey(unit)) {
      throw new InputException(
          "%s: the column %s has a unit that is not known for %s. Give one with --column '%s=NAME (UNIT)'. %s"
              .formatted(
                  file,
                  Words.quote(column.title()),
                  quantity.word(),
                  quantity.word(),
                  Words.suggest(unit, quantity.units().keySet())));
    }
    return OptionalDouble.of(quantity.units().get(unit));
  }

  /** The choice is a column's title, with or without a unit in brackets after it. */
  private static Optional<Column> chosen(List<String> header, Quantity quantity, String choice) {
    Matcher stated = BRACKETED.matcher(choice);
    String name = stated.matches() ? stated.group(1) : choice;
    for (int i = 0; i < header.size(); i++) {
      String title = header.get(i);
      if (CsvTable.key(title).equals(CsvTable.key(choice))) {
        return Optional.of(new Column(i, title, unitOf(title, quantity)));
      }
      if (stated.matches() && CsvTable.key(title).equals(CsvTable.key(name))) {
        return Optional.of(new Column(i, title, stated.group(2)));
      }
    }
    return Optional.empty();
  }

  private static String unitOf(String title, Quantity quantity) {
    Matcher bracketed = BRACKETED.matcher(title);
    String last = CsvTable.key(title.replaceFirst(".*[_ ]", ""));
    return bracketed.matches()
        ? bracketed.group(2)
        : quantity.units().containsKey(last) ? last : "";
  }

  private static Optional<Column> known(List<String> header, Quantity quantity) {
    for (String name : quantity.names()) {
      for (int i = 0; i < header.size(); i++) {
        String title = header.get(i);
        Optional<String> unit =
            title.length() > LONGEST_NAME ? Optional.empty() : unitIfNamed(title, name, quantity);
        if (unit.filter(stated -> suits(stated, name, quantity)).isPresent()) {
          return Optional.of(new Column(i, title, unit.get()));
        }
      }
    }
    return Optional.empty();
  }

  /** "Battery (V)" is a voltage and no gauge, and "x (g)" is no position. */
  private static boolean suits(String unit, String name, Quantity quantity) {
    if (unitKey(unit).isEmpty()) {
      return !name.equals("battery") || quantity == Quantity.GAUGE;
    }
    return quantity == Quantity.TIME || quantity.units().containsKey(unitKey(unit));
  }

  private static String unitKey(String unit) {
    return CsvTable.key(unit.replace("%", "percent"));
  }

  /** A title may have its topic before the name, as in "BAT.Volt", and its unit after it. */
  private static Optional<String> unitIfNamed(String title, String name, Quantity quantity) {
    Matcher bracketed = BRACKETED.matcher(title);
    String bare = bracketed.matches() ? bracketed.group(1) : title;
    for (String form : List.of(bare, bare.replaceFirst(".*[./:]", ""))) {
      String key = CsvTable.key(form);
      String rest = key.startsWith(name) ? key.substring(name.length()) : null;
      if (rest != null && (rest.isEmpty() || quantity.units().containsKey(rest))) {
        return Optional.of(bracketed.matches() ? bracketed.group(2) : rest);
      }
    }
    return Optional.empty();
  }
}
