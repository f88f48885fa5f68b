package org.lomoro.scenario;

import org.lomoro.geo.Vec2;

/**
 * A place for a vehicle on the ground.
 *
 * @param id unique among all sites' pads
 * @param site the id of its station, or of the depot
 */
public record Pad(String id, String site, Vec2 position) {}
