package org.lomoro.tracking.association;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Gives each row at most one column, and no column to two rows. It lists the joint hypotheses row
 * by row, and keeps the likeliest. That is exact until several things are close at once, and its
 * work is bounded in a crowd.
 */
final class JointAssignment {
  /** The column of a row that has none. */
  static final int NONE = -1;

  /** Enough for every way in which four things can be four targets or none. */
  private static final int MOST_HYPOTHESES = 256;

  /** A hypothesis that is less likely than the best by this factor changes no decision. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The choices for the rows so far: the last one's, and those before it. */
  private record Choices(Choices earlier, int column, double weight) {
    boolean takes(int other) {
      return column == other || earlier != null && earlier.takes(other);
    }
  }

  private final int[] best;

  /** By row, the chance of none and then of each column. */
  private final double[][] chances;

  /**
   * Solves one problem.
   *
   * @param weights by row and column; 0 forbids the pair
   * @param noneWeights by row, the weight of its having no column; above 0
   */
  JointAssignment(double[][] weights, double[] noneWeights) {
    List<Choices> kept = List.of(new Choices(null, NONE, 1));
    for (int row = 0; row < weights.length; row++) {
      kept = extended(kept, weights[row], noneWeights[row]);
    }
    best = new int[weights.length];
    chances = new double[weights.length][];
    double sum = kept.stream().mapToDouble(Choices::weight).sum();
    for (Choices whole : kept) {
      Choices choices = whole;
      for (int row = weights.length - 1; row >= 0; row--, choices = choices.earlier) {
        if (whole == kept.get(0)) {
          best[row] = choices.column;
          chances[row] = new double[weights[row].length + 1];
        }
        chances[row][choices.column + 1] += whole.weight / sum;
      }
    }
  }

  /** The likeliest hypotheses with one more row, best first and scaled so that the best has 1. */
  private static List<Choices> extended(List<Choices> kept, double[] weights, double noneWeight) {
    List<Choices> all = new ArrayList<>();
    for (Choices earlier : kept) {
      all.add(new Choices(earlier, NONE, earlier.weight * noneWeight));
      for (int column = 0; column < weights.length; column++) {
        if (weights[column] > NEGLIGIBLE * noneWeight && !earlier.takes(column)) {
          all.add(new Choices(earlier, column, earlier.weight * weights[column]));
        }
      }
    }
    all.sort(Comparator.comparingDouble(choices -> -choices.weight));
    double most = all.get(0).weight;
    return all.stream()
        .limit(MOST_HYPOTHESES)
        .filter(choices -> choices.weight > NEGLIGIBLE * most)
        .map(choices -> new Choices(choices.earlier, choices.column, choices.weight / most))
        .toList();
  }

  /** A row's column in the likeliest hypothesis. */
  int best(int row) {
    return best[row];
  }

  /** Whether the likeliest hypothesis gives a column to any row. */
  boolean isTaken(int column) {
    for (int taken : best) {
      if (taken == column) {
        return true;
      }
    }
    return false;
  }

  /** The chance, over all the hypotheses, that a row has a column or {@link #NONE}. */
  double chance(int row, int column) {
    return chances[row][column + 1];
  }
}
