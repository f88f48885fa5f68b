package org.lomoro.mission;

import org.lomoro.geo.Vec2;

/** A target seen by a vehicle at {@code timeS}. */
public record Detection(String target, String vehicle, double timeS, Vec2 position) {}
