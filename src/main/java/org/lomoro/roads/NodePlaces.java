package org.lomoro.roads;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lomoro.geo.GeoPoint;

/** A pass over an OpenStreetMap file that keeps the places of some ways' nodes, and no others. */
final class NodePlaces implements OsmSink {
  static final long MISSING = Long.MIN_VALUE;

  private final long[] wanted;
  private final long[] places;

  NodePlaces(Stream<long[]> ways) {
    long[] all = ways.flatMapToLong(Arrays::stream).sorted().toArray();
    wanted =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] != all[i - 1])
            .mapToLong(i -> all[i])
            .toArray();
    places = new long[wanted.length];
    Arrays.fill(places, MISSING);
  }

  @Override
  public boolean wants(Element element) {
    return element == Element.NODE;
  }

  @Override
  public void node(long id, GeoPoint place) {
    int index = Arrays.binarySearch(wanted, id);
    if (index >= 0) {
      places[index] = GeoLine.pack(place);
    }
  }

  /** The {@linkplain GeoLine#pack packed} place of each node of one of the ways, or MISSING. */
  long[] of(long[] way) {
    return Arrays.stream(way).map(id -> places[Arrays.binarySearch(wanted, id)]).toArray();
  }
}
