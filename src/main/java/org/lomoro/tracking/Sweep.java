package org.lomoro.tracking;

import org.lomoro.geo.Vec2;

/** An airborne sensor's place at one time. */
record Sweep(String vehicle, double timeS, Vec2 position, double rangeM) {}
