package org.lomoro.bench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** One of {@code count} equal parts of a sweep's runs. Index 0 and {@code count} are the same. */
record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(0, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Reads {@code I/N}. A job array may count from 0 or from 1. */
  static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.count > 0 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new InputException(
        "--shard is %s. Write I/N, with I from 1 to N or from 0 to N - 1, such as 3/8."
            .formatted(Words.quote(text)));
  }

  /** Each round of the deal starts one shard on, so that none gets all of a slow planner's runs. */
  boolean has(int run) {
    return (run + run / count) % count == index % count;
  }
}
