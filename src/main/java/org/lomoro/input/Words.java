package org.lomoro.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The wording that messages about input share. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_REASON = 160;

  private Words() {}

  /** A user's text in quotes: shortened, on one line, and unable to steer a terminal. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?") + "'";
  }

  /** A library's account of a failure, made fit to stand inside one of our sentences. */
  public static String reason(String message) {
    String line = message.strip().replaceAll("[\\p{Cc}\\p{Cf}]+", " ").replaceFirst("\\.$", "");
    return line.length() > LONGEST_REASON ? line.substring(0, LONGEST_REASON) + "..." : line;
  }

  /** A number to six significant digits at most, without an exponent or trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    MathContext digits = new MathContext(Math.abs(value) < 1e6 ? 6 : 15);
    return new BigDecimal(value).round(digits).stripTrailingZeros().toPlainString();
  }

  /** As {@link String#format}, with decimal points whatever the locale. */
  @Internal
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** A length in whole metres, or in kilometres to one decimal. */
  public static String distance(double lengthM) {
    return lengthM < 2000
        ? Math.round(lengthM) + " m"
        : number(Math.round(lengthM / 100) / 10.0) + " km";
  }

  /** A count with its noun, such as "1 pad" or "2 pads". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A sentence that offers the nearest known word or, if none is near, the first few. */
  public static String suggest(String word, Collection<String> known) {
    String few = known.stream().limit(20).map(Words::reason).collect(Collectors.joining(", "));
    return nearest(word, known)
        .map(near -> "Did you mean " + quote(near) + "?")
        .orElse("Use one of: " + few + (known.size() > 20 ? ", ..." : "."));
  }

  /** The known word that this one is most likely a slip for, or an abbreviation of. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    if (typed.length() > 2 * LONGEST_QUOTE) {
      return Optional.empty();
    }
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      int edits = edits(typed, lower);
      boolean part =
          Math.min(typed.length(), lower.length()) >= 3
              && (lower.contains(typed) || typed.contains(lower));
      if (edits < least && (part || edits <= Math.max(1, (lower.length() + 1) / 3))) {
        least = edits;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The edit distance, in which swapping two neighbours counts once. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
