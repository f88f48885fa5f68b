/**
 * Immutable vectors, boxes and polylines in metres east, north and up, and the local frame that
 * ties them to latitude and longitude.
 */
package org.lomoro.geo;
