package org.lomoro.camera;

import org.lomoro.input.Internal;

/** Where a camera was at each time. */
@Internal
public interface Viewpoints {
  /** Whether the answer for a time is final, or may yet come. */
  boolean hasReached(double timeS);

  Viewpoint at(double timeS) throws Unusable;

  /** Those of a camera that never moves. */
  record Fixed(Placement optical) implements Viewpoints {
    @Override
    public boolean hasReached(double timeS) {
      return true;
    }

    @Override
    public Viewpoint at(double timeS) {
      return Viewpoint.still(optical);
    }
  }
}
