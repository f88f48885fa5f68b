package org.lomoro.fences;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Flattens zones with heights into one ceiling, one keep-in polygon and no-fly polygons. */
final class FenceMerger {
  /** How far outlines may move to save corners, the least first. */
  private static final double[] SHIFTS_M = {0.25, 1, 4, 16};

  private final FenceSite site;
  private final Vicinity vicinity;
  private final List<SiteZone> zones;
  private final int mostCorners;
  private final double ceilingM;
  private final FenceNotes notes = new FenceNotes("airspace.files");

  FenceMerger(FenceSite site, Vicinity vicinity, List<SiteZone> zones, int mostCorners) {
    this.site = site;
    this.vicinity = vicinity;
    this.zones = zones;
    this.mostCorners = mostCorners;
    ceilingM =
        zones.stream()
            .mapToDouble(zone -> zone.keepsIn() ? topM(zone) : undersideM(zone))
            .reduce(site.ceilingM(), Math::min);
  }

  double ceilingM() {
    return ceilingM;
  }

  FenceNotes notes() {
    return notes;
  }

  List<FenceZone> zones() {
    List<SiteZone> avoided =
        zones.stream().filter(zone -> !zone.keepsIn() && isAvoided(zone)).toList();
    List<Geometry> keepIns = new ArrayList<>();
    site.zones().stream().filter(FenceZone::keepsIn).forEach(zone -> keepIns.add(zone.shape()));
    zones.stream().filter(SiteZone::keepsIn).forEach(zone -> keepIns.add(zone.area()));
    if (avoided.stream().anyMatch(zone -> zone.placed().clipped())
        && keepIns.stream().noneMatch(vicinity.box()::covers)) {
      keepIns.add(vicinity.box());
      notes.add(
          false,
          "a zone runs on beyond the %s round the site in which zones are read, so vehicles are kept within that"
              .formatted(Words.distance(Vicinity.REACH_M)));
    }
    List<FenceZone> merged = new ArrayList<>();
    keepIns.stream()
        .reduce(FencePolygons::common)
        .ifPresent(area -> merged.addAll(FencePolygons.keepIn(depotsPart(area))));
    site.zones().stream().filter(zone -> !zone.keepsIn()).forEach(merged::add);
    avoided.forEach(zone -> merged.addAll(pieces(zone)));
    return thinned(merged);
  }

  /** The ceiling that a keep-in fence sets. */
  private double topM(SiteZone fence) {
    if (fence.zone().floor().isPresent() && fence.floorM() > 0) {
      fence.note("its floor is not read, since vehicles take off from the ground");
    }
    if (fence.zone().top().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    HeightLimit top = fence.zone().top().get();
    OptionalDouble topM = top.leastAboveGroundM(vicinity.highestGroundM(fence.area()));
    if (topM.isEmpty()) {
      fence.warn(
          "its top, "
              + top
              + ", is left out, since the ground's height is not known. Give the scenario terrain, or check ceiling_m");
    } else if (topM.getAsDouble() < site.leastCeilingM()) {
      throw fence.error(
          "ends %s, and the fleet needs %s m above the ground. Lower altitude_m, or raise the zone."
              .formatted(top, Words.number(site.leastCeilingM())));
    } else if (topM.getAsDouble() < site.ceilingM()) {
      fence.note("its top lowers the ceiling to " + Words.number(topM.getAsDouble()) + " m");
    }
    return topM.orElse(Double.POSITIVE_INFINITY);
  }

  /** The ceiling that a no-fly zone sets, if the work lies under it and the fleet fits there. */
  private double undersideM(SiteZone zone) {
    boolean under =
        zone.source().flyUnder()
            && zone.floorM() >= site.leastCeilingM()
            && zone.floorM() < site.ceilingM()
            && vicinity.isOverWork(zone.area());
    if (under) {
      zone.note(
          "it begins %s m above the site, so the ceiling is no higher. To go round it instead, list the file as {file: ..., fly_under: false}"
              .formatted(Words.number(zone.floorM())));
    }
    return under ? zone.floorM() : Double.POSITIVE_INFINITY;
  }

  private boolean isAvoided(SiteZone zone) {
    if (zone.floorM() >= ceilingM) {
      if (zone.floorM() > ceilingM || ceilingM == site.ceilingM()) {
        zone.note("what begins at or above the ceiling is left out");
      }
      return false;
    }
    vicinity
        .siteIn(zone.area())
        .ifPresent(
            id -> {
              String floor =
                  zone.floorM() > 0 ? " from " + Words.number(zone.floorM()) + " m up" : "";
              throw zone.error(
                  "forbids flight over %s%s. Move that site, or, if you have permission to fly there, list the file as {file: ..., except: [%s]}."
                      .formatted(Words.quote(id), floor, Words.quote(zone.zone().name())));
            });
    boolean lowTop =
        zone.zone()
            .top()
            .filter(top -> top.datum() == HeightLimit.Datum.GROUND && top.metres() < ceilingM)
            .isPresent();
    if (zone.floorM() > 0 || lowTop) {
      zone.note("it is avoided at every height, though it takes only some");
    }
    return true;
  }

  private List<FenceZone> pieces(SiteZone zone) {
    int holes =
        FencePolygons.parts(zone.area()).stream().mapToInt(Polygon::getNumInteriorRing).sum();
    if (3 * holes > mostCorners) {
      throw zone.error(
          "has %d holes, and all fences may have only %d corners. Fill those that you do not fly in."
              .formatted(holes, mostCorners));
    }
    return FencePolygons.noFly(zone.area());
  }

  private Polygon depotsPart(Geometry area) {
    return FencePolygons.parts(area).stream()
        .filter(vicinity::holdsDepot)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The keep-in fences of the scenario and its files have no common area that holds the depot. Move the depot, or remove one of them."));
  }

  private List<FenceZone> thinned(List<FenceZone> exact) {
    if (corners(exact) <= mostCorners) {
      return exact;
    }
    for (int i = 0; i < SHIFTS_M.length && 3 * exact.size() <= mostCorners; i++) {
      double shiftM = SHIFTS_M[i];
      List<FenceZone> simpler =
          exact.stream()
              .map(
                  zone ->
                      Stream.concat(Stream.of(zone), zone.stricter(shiftM).stream())
                          .min(Comparator.comparingInt(FenceZone::size))
                          .orElseThrow())
              .toList();
      if (corners(simpler) <= mostCorners) {
        notes.add(
            false,
            "to keep within %d corners, outlines are simplified, and forbid up to %s m more"
                .formatted(mostCorners, Words.number(shiftM)));
        return simpler;
      }
    }
    throw new InputException(
        "airspace.files gives %s with %d corners near the site, which cannot be simplified to the limit of %d. Cut the files down to the zones that you may meet, or merge zones."
            .formatted(Words.count(exact.size(), "zone"), corners(exact), mostCorners));
  }

  private static int corners(List<FenceZone> zones) {
    return zones.stream().mapToInt(FenceZone::size).sum();
  }
}
