package org.lomoro.fences;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lomoro.input.Internal;

/**
 * A scenario's own fences and those of its files, together.
 *
 * @param zones simple polygons, of which one at most keeps in
 */
@Internal
public record ImportedFences(List<FenceZone> zones, double ceilingM, List<FenceNote> notes) {
  /** Reads the files. Outlines are simplified if the zones would have more corners than this. */
  public static ImportedFences of(List<FenceSource> sources, FenceSite site, int mostCorners) {
    Vicinity vicinity = new Vicinity(site);
    List<ZoneFile> files = new ArrayList<>();
    List<SiteZone> zones = new ArrayList<>();
    for (FenceSource source : sources) {
      ZoneFile file = FenceFormats.read(source.file());
      files.add(file);
      zones.addAll(ZoneChoice.of(source, file, vicinity));
    }
    FenceMerger merger = new FenceMerger(site, vicinity, zones, mostCorners);
    List<FenceZone> merged = merger.zones();
    List<FenceNote> notes =
        Stream.concat(files.stream().map(ZoneFile::notes), Stream.of(merger.notes()))
            .flatMap(some -> some.list().stream())
            .toList();
    return new ImportedFences(merged, merger.ceilingM(), notes);
  }
}
