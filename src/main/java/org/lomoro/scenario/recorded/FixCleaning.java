package org.lomoro.scenario.recorded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;

/** Puts fixes in order, drops repeated times and outliers, and names gaps and jumps. */
final class FixCleaning {
  /** A receiver that has lost its lock is back within a few fixes. */
  private static final int LONGEST_SPIKE = 3;

  /** A shorter leap is ordinary noise between buildings, and is replayed. */
  private static final double LEAST_LEAP_M = 30;

  /** A spike is this many times faster than the track's median, and faster than a runner. */
  private static final double SPIKE_FACTOR = 5;

  private static final double LEAST_SPIKE_MPS = 10;

  /** 250 km/h. Nothing that a quadrotor could watch is faster. */
  private static final double FASTEST_MPS = 70;

  /** A gap is this many times the usual step, and longer than a wait at traffic lights. */
  private static final double GAP_FACTOR = 10;

  private static final double LEAST_GAP_S = 30;

  /** A fix this long before or after all the others comes from a clock that was not yet set. */
  private static final double STRAY_TIME_S = 365 * Timestamp.DAY_S;

  /** One usable point of a file. */
  record Fix(long line, double timeS, Vec2 position) {}

  private FixCleaning() {}

  /** Takes at least one fix, and gives at least one. */
  static List<Fix> clean(List<Fix> fixes, Remarks remarks) {
    List<Fix> ordered = inOrder(fixes, remarks);
    List<Fix> kept = withoutSpikes(withoutStrayEnds(ordered, remarks), remarks);
    double gapS = Math.max(LEAST_GAP_S, GAP_FACTOR * medianStep(kept, FixCleaning::apartS));
    for (int i = 1; i < kept.size(); i++) {
      Fix fix = kept.get(i);
      if (apartS(kept.get(i - 1), fix) > gapS) {
        remarks.add(
            fix.line(), "gap", "of over " + Words.number(gapS) + " s, crossed in a straight line");
      } else if (leaps(kept.get(i - 1), fix, FASTEST_MPS)) {
        remarks.add(
            fix.line(), "jump", "at over " + Words.number(FASTEST_MPS) + " m/s, replayed as it is");
      }
    }
    return kept;
  }

  /** 0 if there are no values. */
  static double median(double[] values) {
    return Arrays.stream(values)
        .sorted()
        .skip(Math.max(0, values.length - 1) / 2)
        .findFirst()
        .orElse(0);
  }

  private static List<Fix> inOrder(List<Fix> fixes, Remarks remarks) {
    IntStream.range(1, fixes.size())
        .filter(i -> fixes.get(i).timeS() < fixes.get(i - 1).timeS())
        .forEach(i -> remarks.add(fixes.get(i).line(), "point", "put in order of time"));
    List<Fix> ordered = new ArrayList<>();
    for (Fix fix : fixes.stream().sorted(Comparator.comparingDouble(Fix::timeS)).toList()) {
      if (ordered.isEmpty() || fix.timeS() > ordered.get(ordered.size() - 1).timeS()) {
        ordered.add(fix);
      } else {
        remarks.leftOut(fix.line(), "a repeated time");
      }
    }
    return ordered;
  }

  /** A logger's first fixes are often far off, and there is no way back by which to know them. */
  private static List<Fix> withoutStrayEnds(List<Fix> fixes, Remarks remarks) {
    int from = 0;
    int to = fixes.size();
    for (int i = 1; i <= LONGEST_SPIKE && 2 * i < fixes.size(); i++) {
      int j = fixes.size() - i;
      from = breaks(fixes.get(i - 1), fixes.get(i)) && !returns(fixes, i, 1) ? i : from;
      to = breaks(fixes.get(j - 1), fixes.get(j)) && !returns(fixes, j - 1, -1) ? j : to;
    }
    fixes.subList(0, from).forEach(fix -> remarks.leftOut(fix.line(), "being an outlier"));
    fixes.subList(to, fixes.size()).forEach(fix -> remarks.leftOut(fix.line(), "being an outlier"));
    return fixes.subList(from, to);
  }

  /** Whether the track, followed inwards from a fix, soon is back within reach of its end. */
  private static boolean returns(List<Fix> fixes, int index, int inwards) {
    Fix end = fixes.get(inwards > 0 ? 0 : fixes.size() - 1);
    return IntStream.rangeClosed(0, LONGEST_SPIKE)
        .map(step -> index + step * inwards)
        .anyMatch(
            i ->
                i >= 0
                    && i < fixes.size()
                    && isBack(end, fixes.get(index - inwards), fixes.get(index), fixes.get(i)));
  }

  private static boolean isBack(Fix end, Fix before, Fix after, Fix later) {
    return apartS(end, later) < STRAY_TIME_S && apartM(end, later) < apartM(before, after) / 2;
  }

  private static boolean breaks(Fix from, Fix to) {
    return leaps(from, to, FASTEST_MPS) || apartS(from, to) > STRAY_TIME_S;
  }

  private static List<Fix> withoutSpikes(List<Fix> fixes, Remarks remarks) {
    double usualMps = medianStep(fixes, (from, to) -> apartM(from, to) / apartS(from, to));
    double limitMps = Math.min(FASTEST_MPS, Math.max(LEAST_SPIKE_MPS, SPIKE_FACTOR * usualMps));
    List<Fix> kept = new ArrayList<>(List.of(fixes.get(0)));
    int next = 1;
    while (next < fixes.size()) {
      int back = endOfSpike(fixes, next, limitMps);
      fixes.subList(next, back).forEach(fix -> remarks.leftOut(fix.line(), "being an outlier"));
      kept.add(fixes.get(back));
      next = back + 1;
    }
    return kept;
  }

  /** The first good fix from {@code start} on. A spike leaps out, and leaps back to near there. */
  private static int endOfSpike(List<Fix> fixes, int start, double limitMps) {
    Fix before = fixes.get(start - 1);
    if (leaps(before, fixes.get(start), limitMps)) {
      for (int back = start + 1; back <= start + LONGEST_SPIKE && back < fixes.size(); back++) {
        Fix last = fixes.get(back - 1);
        Fix after = fixes.get(back);
        double leapM = Math.min(apartM(before, fixes.get(start)), apartM(last, after));
        if (leaps(last, after, limitMps) && apartM(before, after) < leapM / 2) {
          return back;
        }
      }
    }
    return start;
  }

  private static boolean leaps(Fix from, Fix to, double limitMps) {
    return apartM(from, to) > Math.max(LEAST_LEAP_M, limitMps * apartS(from, to));
  }

  private static double medianStep(List<Fix> fixes, ToDoubleBiFunction<Fix, Fix> measure) {
    return median(
        IntStream.range(1, fixes.size())
            .mapToDouble(i -> measure.applyAsDouble(fixes.get(i - 1), fixes.get(i)))
            .toArray());
  }

  private static double apartM(Fix from, Fix to) {
    return from.position().distanceTo(to.position());
  }

  private static double apartS(Fix from, Fix to) {
    return Math.abs(to.timeS() - from.timeS());
  }
}
