package org.lomoro.ros.rcl;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The declaration of a node's parameter.
 *
 * @param expected the values that it takes, in words
 * @param reader gives the value for a Boolean, Long, Double, String or list, if it is one of them
 * @param changeable whether it may be set while the node runs
 */
public record Parameter<T>(
    String name,
    T fallback,
    String description,
    String expected,
    Function<Object, Optional<T>> reader,
    boolean changeable) {

  public static Parameter<Boolean> bool(String name, boolean fallback, String description) {
    return new Parameter<>(
        name, fallback, description, "true or false", value -> as(Boolean.class, value), false);
  }

  public static Parameter<String> string(String name, String fallback, String description) {
    String expected = "text (quote what looks like a number: \"'007'\")";
    return new Parameter<>(
        name, fallback, description, expected, value -> as(String.class, value), false);
  }

  /** One of some words, the first of which is the default. */
  public static Parameter<String> choice(String name, List<String> words, String description) {
    String listed = String.join(", ", words.stream().filter(word -> !word.isEmpty()).toList());
    Function<Object, Optional<String>> reader =
        value -> as(String.class, value).filter(words::contains);
    return new Parameter<>(name, words.get(0), description, "one of " + listed, reader, false);
  }

  public static Parameter<Long> integer(
      String name, long fallback, long least, long most, String description) {
    String expected = "a whole number from " + least + " to " + most;
    Function<Object, Optional<Long>> reader =
        value -> as(Long.class, value).filter(number -> number >= least && number <= most);
    return new Parameter<>(name, fallback, description, expected, reader, false);
  }

  /** A whole number is taken too, as nobody means anything else by it. */
  public static Parameter<Double> number(
      String name, double fallback, double least, double most, String description) {
    String expected = "a number from " + plain(least) + " to " + plain(most);
    Function<Object, Optional<Double>> reader =
        value ->
            as(Number.class, value).map(Number::doubleValue).filter(x -> x >= least && x <= most);
    return new Parameter<>(name, fallback, description, expected, reader, false);
  }

  public static Parameter<List<String>> strings(String name, String description) {
    String expected = "a list of texts, such as [a, b]";
    Function<Object, Optional<List<String>>> reader =
        value ->
            value instanceof List<?> list
                ? Optional.of(list.stream().map(String::valueOf).toList())
                : Optional.empty();
    return new Parameter<>(name, List.of(), description, expected, reader, false);
  }

  /** The same, but open to change while the node runs. */
  public Parameter<T> whileRunning() {
    return new Parameter<>(name, fallback, description, expected, reader, true);
  }

  /** Why a value will not do, if it will not. */
  Optional<String> objection(Object value) {
    String shown = value == ParameterOverrides.OTHER ? "a value of that type" : "'" + value + "'";
    return reader.apply(value).isPresent()
        ? Optional.empty()
        : Optional.of(
            "The parameter " + name + " cannot be " + shown + ". It takes " + expected + ".");
  }

  private static <T> Optional<T> as(Class<T> type, Object value) {
    return Optional.of(value).filter(type::isInstance).map(type::cast);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
