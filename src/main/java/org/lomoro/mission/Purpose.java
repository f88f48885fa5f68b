package org.lomoro.mission;

/** Why a target needs a look. */
public enum Purpose {
  /** Its revisit interval is running out. */
  REVISIT,
  /** It is about to cross a junction. */
  CROSSING,
  /** It may cross another junction before any other vehicle could get there. */
  ESCORT,
  /** It is lost. */
  SEARCH
}
