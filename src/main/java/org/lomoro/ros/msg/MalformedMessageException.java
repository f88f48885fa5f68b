package org.lomoro.ros.msg;

/** A message that cannot be used. Its text names the kind of fault, and never quotes the input. */
public final class MalformedMessageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MalformedMessageException(String cause) {
    super(cause, null, false, false);
  }
}
