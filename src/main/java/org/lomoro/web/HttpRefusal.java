package org.lomoro.web;

/** A request that is turned down, with its HTTP status and words for the operator. */
final class HttpRefusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final int status;

  HttpRefusal(int status, String message) {
    super(message);
    this.status = status;
  }

  int status() {
    return status;
  }
}
