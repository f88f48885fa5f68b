package org.lomoro.planner;

import java.util.List;
import java.util.Optional;

/**
 * One flight, or the rest of one.
 *
 * @param from the pad that it takes off from; empty if it is already in the air. If it moves, it is
 *     where it is at {@code departS}, as {@code to} is at {@code landedS}
 * @param battery the charge at {@code departS}
 * @param energy the most that it drains
 * @param stored the memory in use at {@code departS}
 * @param recorded the most that its looks add to that
 */
public record Sortie(
    Optional<Landing> from,
    double departS,
    double battery,
    List<Visit> visits,
    Landing to,
    double landedS,
    double energy,
    double stored,
    double recorded) {
  /** A flight that uses no memory. */
  public Sortie(
      Optional<Landing> from,
      double departS,
      double battery,
      List<Visit> visits,
      Landing to,
      double landedS,
      double energy) {
    this(from, departS, battery, visits, to, landedS, energy, 0, 0);
  }
}
