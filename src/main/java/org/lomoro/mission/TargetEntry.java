package org.lomoro.mission;

import org.lomoro.geo.Vec2;

/**
 * The stated start of a target: all that the coordinator knows of it before it is detected.
 *
 * @param direction its unit direction of travel; zero if unknown
 * @param movesAtS it stands still until then
 * @param stopForS its longest stop; 0 if it never stops
 */
public record TargetEntry(
    String id,
    double timeS,
    Vec2 position,
    Vec2 direction,
    double movesAtS,
    double minSpeedMps,
    double maxSpeedMps,
    double stopForS,
    double revisitS) {}
