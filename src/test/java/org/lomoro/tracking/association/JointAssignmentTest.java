package org.lomoro.tracking.association;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JointAssignmentTest {
  @Test
  void itAgreesWithCountingEveryHypothesis() {
    for (long seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int rows = random.nextInt(1, 5);
      int columns = random.nextInt(5);
      double[][] weights = new double[rows][];
      Arrays.setAll(
          weights, row -> random.doubles(columns).map(draw -> draw < 0.2 ? 0 : draw).toArray());
      double[] none = random.doubles(rows, 0.001, 0.5).toArray();
      JointAssignment joint = new JointAssignment(weights, none);

      double[][] sums = new double[rows][columns + 1];
      double most = 0;
      for (int code = 0; code < Math.pow(columns + 1, rows); code++) {
        int[] choices = new int[rows];
        for (int row = 0, rest = code; row < rows; row++, rest /= columns + 1) {
          choices[row] = rest % (columns + 1) - 1;
        }
        double weight = weight(choices, weights, none);
        most = Math.max(most, weight);
        for (int row = 0; row < rows; row++) {
          sums[row][choices[row] + 1] += weight;
        }
      }

      int[] best = IntStream.range(0, rows).map(joint::best).toArray();
      assertThat(weight(best, weights, none)).as("seed %d", seed).isCloseTo(most, within(1e-12));
      for (int row = 0; row < rows; row++) {
        for (int column = -1; column < columns; column++) {
          assertThat(joint.chance(row, column))
              .as("seed %d", seed)
              .isCloseTo(sums[row][column + 1] / Arrays.stream(sums[row]).sum(), within(1e-6));
        }
      }
    }
  }

  private static double weight(int[] choices, double[][] weights, double[] none) {
    int[] taken = Arrays.stream(choices).filter(column -> column >= 0).toArray();
    double weight = Arrays.stream(taken).distinct().count() == taken.length ? 1 : 0;
    for (int row = 0; row < choices.length; row++) {
      weight *= choices[row] < 0 ? none[row] : weights[row][choices[row]];
    }
    return weight;
  }

  @Test
  void inACrowdEachStillGetsItsOwn() {
    int count = 60;
    double[][] weights = new double[count][count];
    for (int i = 0; i < count * count; i++) {
      weights[i / count][i % count] = 1e-9 * Math.exp(-Math.abs(i / count - i % count));
    }
    double[] none = new double[count];
    Arrays.fill(none, 1e-14);

    JointAssignment joint = new JointAssignment(weights, none);

    assertThat(IntStream.range(0, count)).allMatch(row -> joint.best(row) == row);
  }
}
