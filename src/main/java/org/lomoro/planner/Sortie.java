package org.lomoro.planner;

import java.util.List;
import java.util.Optional;

/**
 * One flight, or the rest of one.
 *
 * @param from the pad that it takes off from; empty if it is already in the air
 * @param battery the charge at {@code departS}
 * @param energy the most that it drains
 */
public record Sortie(
    Optional<Landing> from,
    double departS,
    double battery,
    List<Visit> visits,
    Landing to,
    double landedS,
    double energy) {}
