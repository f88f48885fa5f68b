package org.lomoro.geo;

/** A WGS84 position. */
public record GeoPoint(double latDeg, double lonDeg) {}
