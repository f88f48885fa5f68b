package org.lomoro.bench;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The seeds from {@code first} to {@code last}. */
public record Seeds(long first, long last) {
  private static final int MOST = 100_000;

  public List<Long> list() {
    return LongStream.rangeClosed(first, last).boxed().toList();
  }

  @Override
  public String toString() {
    return first == last ? "seed " + first : "seeds " + first + " to " + last;
  }

  /** Reads {@code N} as the seeds 1 to N, and {@code A-B} as those from A to B. */
  public static final class Reader implements ITypeConverter<Seeds> {
    private static final Pattern FORM = Pattern.compile("(?:(\\d{1,18})-)?(\\d{1,18})");

    @Override
    public Seeds convert(String text) {
      Matcher parts = FORM.matcher(text);
      if (parts.matches()) {
        long first = parts.group(1) == null ? 1 : Long.parseLong(parts.group(1));
        long last = Long.parseLong(parts.group(2));
        if (first <= last && last - first < MOST) {
          return new Seeds(first, last);
        }
      }
      throw new TypeConversionException(
          "'%s' is not 1 to %d seeds. Give a count such as 20, or a range such as 21-40"
              .formatted(text, MOST));
    }
  }
}
