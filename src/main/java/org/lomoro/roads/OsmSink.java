package org.lomoro.roads;

import java.io.IOException;
import java.util.List;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.InputFile;

/** Takes an OpenStreetMap file's elements, in whichever order it has them. */
interface OsmSink {
  /** Stands in a way for a node of which the file gives neither the id nor the place. */
  long UNKNOWN_NODE = Long.MAX_VALUE;

  /** One reading of a file. */
  interface Pass {
    void run(InputFile file, OsmSink sink) throws IOException;
  }

  enum Element {
    NODE,
    WAY,
    RELATION
  }

  /** A way in a relation. */
  record Member(long way, boolean inner) {}

  /** Whether this pass is for such elements. If not, a reader need not decode them. */
  boolean wants(Element element);

  default void node(long id, GeoPoint place) {}

  default void way(long id, long[] nodes, Tags tags) {}

  default void relation(long id, List<Member> ways, Tags tags) {}

  /** Tells of a way that the file marks as deleted, or of which it has a later version. */
  default void outdated(Tags tags) {}

  /** The id of a node that the file gives by its place alone, far from any real id. */
  static long idAt(GeoPoint place) {
    return GeoLine.pack(place) ^ Long.MIN_VALUE;
  }
}
