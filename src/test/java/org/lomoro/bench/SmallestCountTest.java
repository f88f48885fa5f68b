package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class SmallestCountTest {
  @Test
  void findsEveryThresholdFromEveryGuessWithoutRepeatingATrial() {
    for (int threshold = 1; threshold <= 41; threshold++) {
      for (int guess = 0; guess <= 45; guess++) {
        int least = threshold;
        List<Integer> tried = new ArrayList<>();

        OptionalInt found =
            SmallestCount.passing(count -> tried.add(count) && count >= least, guess, 40);

        assertThat(found).isEqualTo(least > 40 ? OptionalInt.empty() : OptionalInt.of(least));
        assertThat(tried).doesNotHaveDuplicates().allMatch(count -> count >= 1 && count <= 40);
        assertThat(tried.size()).isLessThanOrEqualTo(guess == least ? 2 : 11);
      }
    }
  }

  @Test
  void triesNothingWhereThereIsNoRoom() {
    assertThat(SmallestCount.passing(count -> true, 1, 0)).isEmpty();
  }
}
