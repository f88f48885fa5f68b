package org.lomoro.plugin.host;

/** What is wrong with a plug-in's request or answer. The message goes on from "It has ". */
final class Nonsense extends RuntimeException {
  private static final long serialVersionUID = 1;

  Nonsense(String what) {
    super(what, null, false, false);
  }
}
