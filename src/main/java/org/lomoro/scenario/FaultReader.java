package org.lomoro.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.InputException;
import org.lomoro.input.Value;
import org.lomoro.input.Words;

/** Reads faults, each a time and one key that names its kind and holds its subject. */
record FaultReader(List<String> vehicles, List<Site> stations, List<String> targets) {
  private static final String ALL = "all";
  private static final double MOST_WIND_MPS = 50;
  private static final double MOST_ASTRAY_M = 10_000;
  private static final Set<Fault.Kind> FACTORED =
      Set.of(Fault.Kind.WEAK_BATTERY, Fault.Kind.SLOW_SWAP, Fault.Kind.LOW_PACK);

  static FaultReader of(List<VehicleSpec> vehicles, List<Site> stations, List<TargetSpec> targets) {
    return new FaultReader(
        vehicles.stream().map(VehicleSpec::id).toList(),
        stations,
        targets.stream().map(TargetSpec::id).toList());
  }

  static String key(Fault.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  static Vec2 wind(Value value) {
    if (!value.isList()) {
      throw value.mustBe("[east, north]: the velocity of the air, in metres per second");
    }
    List<Value> pair = value.list(2, 2);
    return new Vec2(
        pair.get(0).number(-MOST_WIND_MPS, MOST_WIND_MPS),
        pair.get(1).number(-MOST_WIND_MPS, MOST_WIND_MPS));
  }

  Fault read(Value value) {
    Fields fields = Section.FAULT.of(value);
    List<Fault.Kind> all = List.of(Fault.Kind.values());
    List<Fault.Kind> kinds =
        all.stream().filter(kind -> fields.written(key(kind)).isPresent()).toList();
    if (kinds.size() != 1) {
      String keys = all.stream().map(FaultReader::key).collect(Collectors.joining(", "));
      throw value.error(
          "must have exactly one of: " + keys + ". For example, {at_s: 20, crash: uav_1}.");
    }
    Fault.Kind kind = kinds.get(0);
    if (!FACTORED.contains(kind) && fields.has("factor")) {
      throw fields
          .get("factor")
          .error("applies only to weak_battery, slow_swap and low_pack. Remove it.");
    }
    if (kind != Fault.Kind.STATION_ASTRAY && fields.has("by_m")) {
      throw fields.get("by_m").error("applies only to station_astray. Remove it.");
    }
    if (kind == Fault.Kind.CRASH && fields.has("for_s")) {
      Value forS = fields.get("for_s");
      throw forS.error(
          "does not apply to a crash, which is for good. Remove it, or use out_of_service.");
    }
    Value given = fields.get(key(kind));
    return new Fault(
        fields.get("at_s").number(0, Limits.MOST_TIME_S),
        kind,
        subject(kind, given),
        fields.number("for_s", 0, Limits.MOST_TIME_S, Double.POSITIVE_INFINITY),
        amount(kind, fields),
        kind == Fault.Kind.WIND ? wind(given) : Vec2.ZERO);
  }

  private static double amount(Fault.Kind kind, Fields fields) {
    return switch (kind) {
      case WEAK_BATTERY -> fields.get("factor").number(0.1, 100);
      case SLOW_SWAP -> fields.get("factor").number(1, 100);
      case LOW_PACK -> fields.get("factor").number(0.01, 1);
      case STATION_ASTRAY -> fields.get("by_m").number(-MOST_ASTRAY_M, MOST_ASTRAY_M);
      default -> 0;
    };
  }

  private String subject(Fault.Kind kind, Value given) {
    return switch (kind) {
      case WIND -> "";
      case RESTART_COORDINATOR, BAD_INPUT -> {
        if (!given.flag()) {
          throw given.mustBe("true. To do without this fault, remove it");
        }
        yield "";
      }
      case STATION_OUTAGE -> station(given, site -> true, "");
      case STATION_STALL, STATION_SILENT, STATION_ASTRAY -> station(given, Site::moves, "route");
      case SLOW_SWAP -> station(given, Site::swaps, "swap_s");
      case LOW_PACK -> {
        if (stations.stream().noneMatch(Site::swaps)) {
          throw lacking(given, "swap_s");
        }
        yield among(given, vehicles, "vehicle");
      }
      case TARGET_STOP -> among(given, targets, "target");
      default -> among(given, vehicles, "vehicle");
    };
  }

  /** A station, or all, of which at least one has the key that the fault needs. */
  private String station(Value given, Predicate<Site> suits, String key) {
    String id = among(given, stations.stream().map(Site::id).toList(), "station");
    if (stations.stream().filter(site -> id.isEmpty() || site.id().equals(id)).noneMatch(suits)) {
      throw lacking(given, key);
    }
    return id;
  }

  private static InputException lacking(Value given, String key) {
    return given.error(
        "needs a station with %s. Give the station one, or remove the fault.".formatted(key));
  }

  private static String among(Value given, List<String> ids, String what) {
    String id = given.name();
    if (ids.contains(id)) {
      return id;
    }
    if (id.equals(ALL)) {
      return "";
    }
    List<String> choices = Stream.concat(Stream.of(ALL), ids.stream()).toList();
    throw given.error(
        "is %s, but no %s has that id. %s"
            .formatted(Words.quote(id), what, Words.suggest(id, choices)));
  }
}
