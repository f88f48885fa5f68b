package org.lomoro.scenario;

import java.util.Optional;
import org.lomoro.geo.Vec2;

/**
 * One target.
 *
 * @param minSpeedMps with {@code maxSpeedMps}, the range from which each road's speed is drawn
 * @param leaveS infinite if it stays
 * @param start near where it starts; drawn from the seed if empty
 * @param stopEveryS the mean time that it moves between stops; infinite if it never stops
 * @param stopForS the longest stop
 * @param announced whether the coordinator is told of its entry; if not, it must be seen first
 */
public record TargetSpec(
    String id,
    double minSpeedMps,
    double maxSpeedMps,
    double revisitS,
    double enterS,
    double leaveS,
    Optional<Vec2> start,
    double stopEveryS,
    double stopForS,
    boolean announced) {}
