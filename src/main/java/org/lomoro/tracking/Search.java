package org.lomoro.tracking;

import java.util.List;
import org.lomoro.tracking.SearchBelief.MassPoint;

/** Where a lost target may be, as far as sweeps need to know. */
interface Search {
  void advance(double nowS);

  /** Notes that a sensor saw nothing. */
  void drain(Footprint footprint);

  /**
   * What it will be at a time that is not past, if no sensor looks meanwhile: gathered into
   * squares, likeliest first, and never none.
   */
  List<MassPoint> spotsAt(double laterS, double sideM);

  /** Whether it has long been swept in vain, so that the target is somewhere that it leaves out. */
  boolean isExhausted();
}
