package org.lomoro.scenario;

import org.lomoro.geo.Vec2;

/**
 * A sensor on the ground that detects every target within its range. What it sees steers the fleet,
 * and is no look.
 *
 * @param noiseM the standard deviation of a detected position, on each axis
 */
public record FixedCamera(String id, Vec2 position, double rangeM, double noiseM) {}
