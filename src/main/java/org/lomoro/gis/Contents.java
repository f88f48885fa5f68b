package org.lomoro.gis;

import java.util.List;
import org.lomoro.input.Internal;

/**
 * What is known of a GIS file once it has been read through.
 *
 * @param crs the coordinate system that the file states for all its features, perhaps only after
 *     them; empty if it states none
 * @param notes what it holds that was not read, in sentences for its user
 */
@Internal
public record Contents(String crs, List<String> notes) {
  public Contents {
    notes = List.copyOf(notes);
  }
}
