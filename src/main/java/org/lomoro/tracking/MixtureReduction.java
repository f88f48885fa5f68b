package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.List;

/** Keeps a set of hypotheses small, without folding its unlikely members into its likely ones. */
final class MixtureReduction {
  private static final double NEGLIGIBLE = 1e-10;
  private static final double ALIKE = 1;
  private static final int MOST_OF_A_KIND = 4;
  private static final int MOST = 64;

  private MixtureReduction() {}

  private record Ranked(Hypothesis hypothesis, double probability) {}

  /** Merges the alike, drops the negligible, and normalises; likeliest first. May be empty. */
  static List<Hypothesis> reduce(List<Hypothesis> all) {
    List<Hypothesis> kept = new ArrayList<>();
    for (Hypothesis next : normalise(all, Integer.MAX_VALUE)) {
      kept.add(next);
      mergeAlike(kept, next);
    }
    return normalise(kept, MOST);
  }

  private static void mergeAlike(List<Hypothesis> kept, Hypothesis last) {
    int[] kind = new int[MOST_OF_A_KIND + 1];
    int count = 0;
    for (int i = 0; i < kept.size(); i++) {
      if (kept.get(i).canMergeWith(last)) {
        kind[count++] = i;
      }
    }
    boolean crowded = count > MOST_OF_A_KIND;
    double least = crowded ? Double.POSITIVE_INFINITY : ALIKE;
    int into = -1;
    int from = -1;
    for (int j = crowded ? 1 : count - 1; j < count; j++) {
      for (int i = 0; i < j; i++) {
        double unlikeness = kept.get(kind[i]).motion().unlikeness(kept.get(kind[j]).motion());
        if (unlikeness <= least) {
          least = unlikeness;
          into = kind[i];
          from = kind[j];
        }
      }
    }
    if (into >= 0) {
      kept.set(into, kept.get(into).mergedWith(kept.get(from)));
      kept.remove(from);
    }
  }

  private static List<Hypothesis> normalise(List<Hypothesis> all, int most) {
    List<Ranked> ranked = new ArrayList<>(all.size());
    double total = 0;
    for (Hypothesis hypothesis : all) {
      double probability = hypothesis.probability();
      if (probability > 1e-200) {
        ranked.add(new Ranked(hypothesis, probability));
        total += probability;
      }
    }
    ranked.sort((a, b) -> Double.compare(b.probability, a.probability));
    List<Hypothesis> kept = new ArrayList<>(ranked.size());
    for (Ranked next : ranked) {
      if (kept.size() < most && next.probability > NEGLIGIBLE * total) {
        kept.add(next.hypothesis.with(next.hypothesis.motion(), 1 / total));
      }
    }
    return kept;
  }
}
