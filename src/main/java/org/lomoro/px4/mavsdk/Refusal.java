package org.lomoro.px4.mavsdk;

import org.lomoro.input.Internal;

/** A call failed or a check was not met. The message is for the operator. */
@Internal
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  public Refusal(String reason) {
    super(reason);
  }
}
