/**
 * Reads the vector files of a GIS as a stream of features: GeoJSON, KML and KMZ, Shapefile,
 * GeoPackage and GraphML. It gives shapes and properties as the file has them, and knows nothing of
 * what they stand for.
 */
package org.lomoro.gis;
