/**
 * The road network that targets drive, and its readers: drawn YAML, GeoJSON and OpenStreetMap. A
 * map is cut to a working area and cleaned, so that no target can get stuck on it.
 */
package org.lomoro.roads;
