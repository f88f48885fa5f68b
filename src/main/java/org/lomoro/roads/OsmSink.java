package org.lomoro.roads;

import org.lomoro.geo.GeoPoint;

/** Takes an OpenStreetMap file's nodes and ways, in whichever order it has them. */
interface OsmSink {
  /** Whether this pass is for nodes. If not, it is for ways. */
  boolean wantsNodes();

  void node(long id, GeoPoint place);

  void way(long[] nodes, Tags tags);
}
