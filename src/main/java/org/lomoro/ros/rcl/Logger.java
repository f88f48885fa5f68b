package org.lomoro.ros.rcl;

/** A node's log, which rcl sends to the console, to its log file and to {@code /rosout}. */
public final class Logger {
  private final Rcl rcl;
  private final String name;

  Logger(Rcl rcl, String name) {
    this.rcl = rcl;
    this.name = name;
  }

  public void debug(String message) {
    log(10, message);
  }

  public void info(String message) {
    log(20, message);
  }

  public void warn(String message) {
    log(30, message);
  }

  public void error(String message) {
    log(40, message);
  }

  /** Ids come from the network, so none may break a line or steer a terminal. */
  private void log(int severity, String message) {
    StackWalker.StackFrame caller =
        StackWalker.getInstance().walk(frames -> frames.skip(2).findFirst()).orElseThrow();
    Rcl.LogLocation location = new Rcl.LogLocation();
    location.function = caller.getMethodName();
    location.file = String.valueOf(caller.getFileName());
    location.line = Math.max(0, caller.getLineNumber());
    rcl.rcutilsLog(location, severity, name, "%s", message.replaceAll("\\p{Cc}", " "));
  }
}
