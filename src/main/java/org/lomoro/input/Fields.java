package org.lomoro.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A YAML mapping with a fixed set of keys. A key with no value counts as left out. */
public final class Fields {
  private final Value whole;
  private final List<String> known;
  private final Map<String, Value> entries;

  Fields(Value whole, List<String> known, Function<String, Optional<String>> home) {
    this.whole = whole;
    this.known = known;
    entries = whole.entries();
    entries.forEach(
        (key, value) -> {
          if (!known.contains(key)) {
            throw value.error("is an unknown key. " + fix(key, value, home));
          }
        });
  }

  private String fix(String key, Value value, Function<String, Optional<String>> home) {
    if (value.isNull() && key.matches("\\d+")) {
      return "If it is the end of a number, write a decimal point, not a comma.";
    }
    if (key.contains(":")) {
      return "Put a space after the colon.";
    }
    String guess = Words.suggest(key, known);
    boolean near = Words.nearest(key, known).isPresent();
    return home.apply(key)
        .map(place -> (near ? guess + " As spelt, it" : "It") + " belongs " + place + ".")
        .orElse(guess);
  }

  /** The mapping itself, for errors about it as a whole. */
  public Value whole() {
    return whole;
  }

  public boolean has(String key) {
    return optional(key).isPresent();
  }

  public Optional<Value> optional(String key) {
    return written(key).filter(value -> !value.isNull());
  }

  /** The value even if it reads as nothing, which a name such as {@code null} does. */
  public Optional<Value> written(String key) {
    if (!known.contains(key)) {
      throw new IllegalArgumentException(key + " is not among " + known);
    }
    return Optional.ofNullable(entries.get(key));
  }

  public Value get(String key) {
    return written(key)
        .orElseThrow(() -> whole.error("lacks the key '" + key + "', which is required. Add it."));
  }

  /** The mapping under this key, or an empty one if it is left out. */
  public Value section(String key) {
    return optional(key).orElseGet(() -> whole.emptyMapping(key));
  }

  public double number(String key, double least, double most, double otherwise) {
    return optional(key).map(value -> value.number(least, most)).orElse(otherwise);
  }

  public int integer(String key, int least, int most, int otherwise) {
    return optional(key).map(value -> value.integer(least, most)).orElse(otherwise);
  }

  public boolean flag(String key, boolean otherwise) {
    return optional(key).map(Value::flag).orElse(otherwise);
  }

  /** The items of a list that may be left out. */
  public List<Value> list(String key, int most) {
    return optional(key).map(value -> value.list(0, most)).orElse(List.of());
  }
}
