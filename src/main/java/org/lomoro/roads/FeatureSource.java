package org.lomoro.roads;

import java.io.IOException;
import java.util.function.Consumer;
import org.lomoro.gis.Contents;
import org.lomoro.gis.Feature;

/** One reading of a GIS file, in whichever format it is. */
interface FeatureSource {
  Contents read(Consumer<Feature> sink) throws IOException;
}
