package org.lomoro.roads;

import org.lomoro.geo.Polyline;

/** A road between two named nodes. A one-way road runs from {@code from} to {@code to}. */
public record Road(String from, String to, Polyline shape, boolean oneWay) {}
