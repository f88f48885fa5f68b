package org.lomoro.input;

/** Bad input or a missing dependency. The message names the cause and the fix; commands exit 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
