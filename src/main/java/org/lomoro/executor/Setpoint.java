package org.lomoro.executor;

import org.lomoro.geo.Vec3;

/**
 * What the autopilot should hold.
 *
 * @param yawRad anticlockwise from east
 */
public record Setpoint(Vec3 position, Vec3 velocityMps, double yawRad) {}
