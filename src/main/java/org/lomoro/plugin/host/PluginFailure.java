package org.lomoro.plugin.host;

/** A plug-in gave no answer that can be flown. The message goes on from "The plug-in 'name' ". */
final class PluginFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Kind kind;

  /** What becomes of the process. */
  enum Kind {
    /** It is well, and may answer the next problem. */
    NO_ANSWER,
    /** It is still at work. */
    LATE,
    /** It has ended, or cannot be understood any more. */
    LOST
  }

  PluginFailure(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  Kind kind() {
    return kind;
  }
}
