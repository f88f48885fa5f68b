package org.lomoro.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Command;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/**
 * What stations do with the vehicles that stand on them: they carry them, charge them or swap their
 * batteries, and offload them. A vehicle belongs to the station on which it touched down until it
 * leaves the ground, whatever that station passes on its way.
 */
@Internal
public final class Turnarounds {
  /** How a vehicle meets the ground. */
  public enum Contact {
    /** In the air, or failed. */
    NONE,
    /** Standing with its motors running. */
    ARMED,
    DISARMED
  }

  /**
   * What is being done for a vehicle.
   *
   * @param place where it is, now that its station has moved
   * @param charger the charger under it, which the caller applies; none at a swap station
   * @param swap {@code CHARGE} during a swap, {@code QUEUE} while it waits for that or for its
   *     release, and otherwise {@code IDLE}
   * @param powered false while it has no battery in it
   */
  public record Care(Vec2 place, Replenishment charger, VehicleState swap, boolean powered) {
    static Care none(Vec2 place) {
      return new Care(place, Replenishment.NONE, VehicleState.IDLE, true);
    }
  }

  /** A stay on the ground, at an offset from the centre of a station if it is on one. */
  private record Stay(Optional<Site> station, Vec2 offset, Vec2 touchdown) {}

  private final TrueSites sites;
  private final Map<String, SwapCrew> crews = new LinkedHashMap<>();
  private final Map<String, Stay> stays = new HashMap<>();

  Turnarounds(Scenario scenario, TrueSites sites, FaultSchedule faults) {
    this.sites = sites;
    for (Site site : scenario.stations()) {
      site.swap().ifPresent(spec -> crews.put(site.id(), new SwapCrew(site.id(), spec, faults)));
    }
  }

  /**
   * Call it for each vehicle after every step of the world, and as often within a step as you like.
   * A swap changes the battery by itself.
   *
   * @param held whether its executor last said that it waits for a release
   */
  public Care serve(String vehicle, Battery battery, Vec2 position, Contact contact, boolean held) {
    if (contact == Contact.NONE) {
      Stay left = stays.remove(vehicle);
      if (left != null) {
        left.station().flatMap(this::crewOf).ifPresent(crew -> crew.lose(vehicle));
      }
      return Care.none(position);
    }
    Stay stay = stay(vehicle, position);
    if (stay.station().isEmpty()) {
      return Care.none(position);
    }
    Site station = stay.station().get();
    Vec2 place = station.moves() ? sites.centre(station).plus(stay.offset()) : position;
    Optional<SwapCrew> crew = crewOf(station);
    if (contact == Contact.ARMED) {
      crew.ifPresent(people -> people.lose(vehicle));
      return Care.none(place);
    }
    if (crew.isEmpty()) {
      return new Care(place, sites.offer(station), VehicleState.IDLE, true);
    }
    crew.get().see(vehicle, battery, held);
    return new Care(
        place, Replenishment.NONE, crew.get().state(vehicle), !crew.get().hasPackOutOf(vehicle));
  }

  /** Lets the crews work until a time, and returns their releases. */
  List<Command> advanceTo(double nowS) {
    List<Command> releases = new ArrayList<>();
    crews.values().forEach(crew -> releases.addAll(crew.advanceTo(nowS)));
    return releases;
  }

  /** The rate at which the station under a vehicle empties its memory. */
  double offloadPerS(String vehicle) {
    return Optional.ofNullable(stays.get(vehicle))
        .flatMap(Stay::station)
        .filter(sites::works)
        .map(Site::offloadPerS)
        .orElse(0.0);
  }

  /**
   * One that is not riding is wherever its simulator has put it, which may change as it settles.
   */
  private Stay stay(String vehicle, Vec2 position) {
    Stay stay = stays.get(vehicle);
    if (stay == null || stay.station().isEmpty() && !stay.touchdown().equals(position)) {
      Optional<Site> station = sites.stationAt(position);
      stay =
          new Stay(station, position.minus(station.map(sites::centre).orElse(position)), position);
      stays.put(vehicle, stay);
    }
    return stay;
  }

  private Optional<SwapCrew> crewOf(Site station) {
    return Optional.ofNullable(crews.get(station.id()));
  }
}
