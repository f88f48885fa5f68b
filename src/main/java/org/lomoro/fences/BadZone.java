package org.lomoro.fences;

/** Why a zone cannot be read, as a clause about "it". Whoever knows the zone's name reports it. */
final class BadZone extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadZone(String why) {
    super(why);
  }
}
