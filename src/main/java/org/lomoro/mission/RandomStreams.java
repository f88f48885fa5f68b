package org.lomoro.mission;

import java.util.SplittableRandom;

/** Independent random streams, so that one part of a run never shifts the draws of another. */
public final class RandomStreams {
  private RandomStreams() {}

  /** The stream for one purpose and one subject. It depends on these three values alone. */
  public static SplittableRandom of(long seed, String purpose, String subject) {
    long state = mix(seed);
    for (char letter : (purpose + '\0' + subject).toCharArray()) {
      state = mix(state ^ letter);
    }
    return new SplittableRandom(state);
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
