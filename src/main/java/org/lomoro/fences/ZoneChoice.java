package org.lomoro.fences;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.Words;

/** Chooses the zones of one file that bear on a mission, and settles the sense of each. */
final class ZoneChoice {
  private final FenceSource source;
  private final ZoneFile file;
  private final Vicinity vicinity;

  private ZoneChoice(FenceSource source, ZoneFile file, Vicinity vicinity) {
    this.source = source;
    this.file = file;
    this.vicinity = vicinity;
  }

  static List<SiteZone> of(FenceSource source, ZoneFile file, Vicinity vicinity) {
    ZoneChoice choice = new ZoneChoice(source, file, vicinity);
    List<Zone> wanted = choice.wanted();
    List<SiteZone> placed = wanted.stream().map(choice::placed).toList();
    if (!wanted.isEmpty() && placed.stream().allMatch(zone -> zone.area().isEmpty())) {
      choice.noneIsNear(wanted);
    }
    choice.requireDepotKeptIn(placed);
    return placed.stream().filter(choice::applies).toList();
  }

  private List<Zone> wanted() {
    Set<String> names =
        file.zones().stream().map(Zone::name).collect(Collectors.toCollection(TreeSet::new));
    for (String name : source.except()) {
      if (!names.contains(name)) {
        throw file.error(
            "except names %s, but no zone that restricts flight has that name. %s"
                .formatted(
                    Words.quote(name),
                    Words.nearest(name, names)
                        .map(near -> "Did you mean " + Words.quote(near) + "?")
                        .orElse("Remove it.")));
      }
      file.notes().note(name, "left out, as the scenario's except asks");
    }
    return file.zones().stream().filter(zone -> !source.except().contains(zone.name())).toList();
  }

  private SiteZone placed(Zone zone) {
    ZoneSense sense = zone.sense().or(source.sense());
    Vicinity.Placed inner = vicinity.place(zone.outline(), sense != ZoneSense.NO_FLY);
    boolean guessed = sense == ZoneSense.UNSTATED;
    boolean keepsIn = guessed ? vicinity.holdsDepot(inner.area()) : sense == ZoneSense.KEEP_IN;
    Vicinity.Placed placed = guessed && !keepsIn ? vicinity.place(zone.outline(), false) : inner;
    SiteZone settled =
        new SiteZone(
            source,
            file,
            zone,
            keepsIn,
            placed,
            placed.area().isEmpty() ? 0 : floorM(zone, placed.area()));
    if (guessed && keepsIn) {
      settled.warn(
          "it has no label and holds the depot, so it is taken as a keep-in fence. To say which it is, list the file as {file: ..., as: keep_in}, or as: no_fly");
    } else if (guessed && !placed.area().isEmpty()) {
      settled.note("it has no label, so it is taken as a no-fly zone");
    }
    return settled;
  }

  private double floorM(Zone zone, Geometry area) {
    if (zone.floor().isEmpty()) {
      return 0;
    }
    OptionalDouble floorM = zone.floor().get().leastAboveGroundM(vicinity.highestGroundM(area));
    if (floorM.isEmpty() && zone.floor().get().metres() > 0) {
      file.notes()
          .note(
              zone.name(),
              "its floor is not measured from the ground, so it is taken to reach the ground. Give the scenario terrain to fly under it");
    }
    return Math.max(0, floorM.orElse(0));
  }

  private void noneIsNear(List<Zone> zones) {
    List<GeoPoint> places = zones.stream().map(zone -> zone.outline().anchor()).toList();
    double nearestM = places.stream().mapToDouble(vicinity::distanceM).min().orElseThrow();
    if (nearestM > 2 * Vicinity.REACH_M
        && places.stream()
            .map(GeoPoint::swapped)
            .anyMatch(
                place -> place.isValid() && vicinity.distanceM(place) < 2 * Vicinity.REACH_M)) {
      throw file.error(
          "its latitudes and longitudes look swapped. A .plan has latitude first, and the other formats longitude.");
    }
    file.notes()
        .add(
            true,
            "none of its zones is near this site, and the nearest is about %s away. Check that it is the file for this place"
                .formatted(Words.distance(nearestM)));
  }

  private void requireDepotKeptIn(List<SiteZone> zones) {
    List<SiteZone> fences = zones.stream().filter(SiteZone::keepsIn).toList();
    if (!fences.isEmpty()
        && fences.stream().noneMatch(fence -> vicinity.holdsDepot(fence.area()))) {
      SiteZone fence = fences.get(0);
      throw fence.error(
          fence.area().isEmpty()
              ? "is a keep-in fence about %s from this site. Check that it is the file for this place."
                  .formatted(Words.distance(vicinity.distanceM(fence.zone().outline().anchor())))
              : "is a keep-in fence that does not hold the whole depot. Move the depot into it, or widen it.");
    }
  }

  private boolean applies(SiteZone zone) {
    if (zone.keepsIn() && !vicinity.holdsDepot(zone.area())) {
      zone.note("left out, since it keeps vehicles in another area than the depot's");
      return false;
    }
    if (zone.area().isEmpty()) {
      zone.note(
          zone.placed().tangled()
              ? "left out, since it has no area"
              : "left out, since it is more than "
                  + Words.distance(Vicinity.REACH_M)
                  + " from the roads and pads");
      return false;
    }
    if (zone.placed().tangled()) {
      if (zone.keepsIn()) {
        throw zone.error(
            "is a keep-in fence that crosses itself. List its corners in order, going round it once.");
      }
      zone.note("its outline crosses itself, so all that its corners span is avoided");
    }
    zone.zone().remarks().forEach(zone::note);
    return true;
  }
}
