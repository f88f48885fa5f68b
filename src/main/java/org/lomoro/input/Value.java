package org.lomoro.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A value in a YAML file that knows where it stands, so that every refusal can say so. */
public final class Value {
  private static final int LONGEST_NAME = 200;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");

  private final String source;
  private final String path;
  private final int line;
  private final YamlNode node;

  Value(String source, String path, int line, YamlNode node) {
    this.source = source;
    this.path = path;
    this.line = line;
    this.node = node;
  }

  public int line() {
    return line;
  }

  public boolean isList() {
    return node instanceof YamlNode.Sequence;
  }

  public boolean isMapping() {
    return node instanceof YamlNode.Mapping;
  }

  /** An error that names the file, the line and the key, and goes on with {@code problem}. */
  public InputException error(String problem) {
    String where = line == Edit.NO_LINE ? "as changed by --set" : "line " + line;
    return new InputException(
        "%s, %s: %s %s".formatted(source, where, path.isEmpty() ? "the file" : path, problem));
  }

  /** An error that shows this value and what it must be instead. */
  public InputException mustBe(String expected) {
    return error("is " + shown() + ", but must be " + expected + ".");
  }

  public String text() {
    if (node instanceof YamlNode.Scalar scalar && !scalar.text().isEmpty()) {
      return scalar.text();
    }
    throw mustBe("text");
  }

  /** Text that can name something: short, and on one line. */
  public String name() {
    String text = text();
    if (text.length() > LONGEST_NAME || text.chars().anyMatch(Character::isISOControl)) {
      throw mustBe("one line of at most " + LONGEST_NAME + " characters, with no control codes");
    }
    return text;
  }

  /** A number in a closed range. */
  public double number(double least, double most) {
    double number = number();
    if (number < least || number > most) {
      throw mustBe("from " + Words.number(least) + " to " + Words.number(most));
    }
    return number;
  }

  /** Any finite number. */
  public double number() {
    String text =
        node instanceof YamlNode.Scalar scalar ? scalar.text().replace('\u2212', '-') : "";
    if (NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))) {
      return Double.parseDouble(text) + 0.0;
    }
    if (text.matches("[-+]?[\\d.]+[,_' ][\\d,._' ]+")) {
      throw mustBe("a number with a decimal point and no separators, such as 1200.5");
    }
    throw mustBe(
        text.matches("[-+]?\\d[\\d.]* ?[%\\p{L}°]\\D*2?")
            ? "a plain number, without a unit"
            : "a number");
  }

  public int integer(int least, int most) {
    double number = number();
    if (number != Math.rint(number) || number < least || number > most) {
      throw mustBe("a whole number from " + least + " to " + most);
    }
    return (int) number;
  }

  /** Any whole number that fits in 64 bits. */
  public long longInteger() {
    try {
      return Long.parseLong(node instanceof YamlNode.Scalar scalar ? scalar.text() : "");
    } catch (NumberFormatException wrong) {
      throw mustBe("a whole number of at most 18 digits");
    }
  }

  public boolean flag() {
    String text = node instanceof YamlNode.Scalar scalar ? scalar.text() : "";
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mustBe("true or false");
    };
  }

  /** The items of a list, of which there must be from {@code least} to {@code most}. */
  public List<Value> list(int least, int most) {
    if (!(node instanceof YamlNode.Sequence sequence)) {
      throw mustBe("a list: put '- ' before each item, or write [a, b]");
    }
    int size = sequence.items().size();
    if (size < least || size > most) {
      String bound =
          least == most ? "" + least : size < least ? "at least " + least : "at most " + most;
      throw error("has " + Words.count(size, "item") + ", but must have " + bound + ".");
    }
    List<Value> items = new ArrayList<>();
    for (YamlNode item : sequence.items()) {
      items.add(new Value(source, path + "[" + items.size() + "]", item.line(), item));
    }
    return items;
  }

  /** The entries of a mapping whose keys are the user's own, in the file's order. */
  public Map<String, Value> entries() {
    if (!(node instanceof YamlNode.Mapping mapping)) {
      throw mustBe("a mapping of 'key: value' pairs");
    }
    Map<String, Value> entries = new LinkedHashMap<>();
    for (String key : mapping.entries().keySet()) {
      YamlNode.Entry entry = mapping.entries().get(key);
      entries.put(key, new Value(source, pathTo(key), entry.line(), entry.value()));
    }
    return entries;
  }

  /** A mapping that may hold only these keys. */
  public Fields fields(List<String> known) {
    return new Fields(this, known, key -> Optional.empty());
  }

  /** As {@link #fields(List)}; {@code home} says where a key that is misplaced here belongs. */
  public Fields fields(List<String> known, Function<String, Optional<String>> home) {
    return new Fields(this, known, home);
  }

  /** A mapping with no keys, which stands for a section that was left out. */
  Value emptyMapping(String key) {
    return new Value(source, pathTo(key), line, new YamlNode.Mapping(line, Map.of()));
  }

  /** Whether this is one of YAML's spellings of nothing. */
  boolean isNull() {
    return node.isNull();
  }

  private String pathTo(String key) {
    String shown = key.matches("[\\w-]{1,60}") ? key : Words.quote(key);
    return path.isEmpty() ? shown : path + "." + shown;
  }

  private String shown() {
    if (node instanceof YamlNode.Scalar scalar) {
      if (scalar.text().isEmpty()) {
        return "empty";
      }
      return NUMBER.matcher(scalar.text()).matches() ? scalar.text() : Words.quote(scalar.text());
    }
    return isList() ? "a list" : "a mapping";
  }
}
