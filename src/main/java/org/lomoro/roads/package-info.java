/**
 * The road network that targets drive, and its readers: drawn YAML, OpenStreetMap and the features
 * of a GIS. The buildings, tunnels and bridges come from the same files. A map is cut to a working
 * area and cleaned, so that no target can get stuck on it.
 */
package org.lomoro.roads;
