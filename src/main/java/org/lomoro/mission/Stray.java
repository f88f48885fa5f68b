package org.lomoro.mission;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lomoro.input.Internal;

/**
 * A vehicle's account of a time when it was beyond an allowance. It travels as a clause of {@link
 * Telemetry#reason}, so that every reader of telemetry shows it.
 *
 * @param sinceS when it began
 * @param horizontalM the farthest that the vehicle has been from its course since then
 * @param verticalM the farthest that it has been from its layer
 */
@Internal
public record Stray(double sinceS, double horizontalM, double verticalM) {
  private static final String WORDS = "it strayed %s m sideways and %s m in height, from %s s";
  private static final String NUMBER = "(-?\\d{1,12}\\.\\d\\d)";
  private static final Pattern CLAUSE = Pattern.compile(WORDS.formatted(NUMBER, NUMBER, NUMBER));

  /** The one that a reason tells of, if any. */
  public static Optional<Stray> in(String reason) {
    Matcher found = CLAUSE.matcher(reason);
    return found.find()
        ? Optional.of(
            new Stray(
                Double.parseDouble(found.group(3)),
                Double.parseDouble(found.group(1)),
                Double.parseDouble(found.group(2))))
        : Optional.empty();
  }

  /** A reason, which may be empty, with this added to it. */
  public String after(String reason) {
    return (reason.isEmpty() ? "" : reason + "; ")
        + WORDS.formatted(roundedUp(horizontalM), roundedUp(verticalM), roundedUp(sinceS));
  }

  /** Upwards, so that a distance beyond an allowance still reads as beyond it. */
  private static String roundedUp(double value) {
    return String.format(Locale.ROOT, "%.2f", Math.ceil(100 * value - 1e-9) / 100 + 0.0);
  }
}
