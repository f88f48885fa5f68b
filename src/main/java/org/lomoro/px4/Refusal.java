package org.lomoro.px4;

/** A call failed or a check was not met. The message is for the operator. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  Refusal(String reason) {
    super(reason);
  }
}
