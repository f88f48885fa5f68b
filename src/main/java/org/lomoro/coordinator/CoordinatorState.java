package org.lomoro.coordinator;

import java.util.List;
import java.util.Map;
import org.lomoro.coordinator.fleet.SwapStop;
import org.lomoro.input.Internal;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.SwapStock;
import org.lomoro.tracking.TrackState;

/**
 * What a restarted coordinator cannot learn from telemetry.
 *
 * @param startedS when the mission started; negative while it waits for the start command
 * @param timetableS the mission's age up to which the scenario's entries and departures were
 *     applied
 * @param removed targets that detections must not bring back
 * @param recalledByName vehicles whose recall a resume of the whole fleet does not end
 * @param stations the swaps under way, the packs, and the moving stations' delays
 * @param landscape the fingerprint of the terrain and the buildings; empty for level ground
 */
public record CoordinatorState(
    int version,
    String scenario,
    long epoch,
    double timeS,
    double startedS,
    double timetableS,
    List<VehicleEntry> vehicles,
    List<WatchEntry> watches,
    List<TrackState> tracks,
    List<String> removed,
    List<String> closedStations,
    List<String> recalledByName,
    StationsEntry stations,
    String landscape) {

  /** The format that this build writes. */
  public static final int VERSION = 1;

  /** A state of a mission on level ground. */
  public CoordinatorState(
      int version,
      String scenario,
      long epoch,
      double timeS,
      double startedS,
      double timetableS,
      List<VehicleEntry> vehicles,
      List<WatchEntry> watches,
      List<TrackState> tracks,
      List<String> removed,
      List<String> closedStations,
      List<String> recalledByName,
      StationsEntry stations) {
    this(
        version,
        scenario,
        epoch,
        timeS,
        startedS,
        timetableS,
        vehicles,
        watches,
        tracks,
        removed,
        closedStations,
        recalledByName,
        stations,
        "");
  }

  /** A state with no swap under way, every pack full and every station on time. */
  public CoordinatorState(
      int version,
      String scenario,
      long epoch,
      double timeS,
      double startedS,
      double timetableS,
      List<VehicleEntry> vehicles,
      List<WatchEntry> watches,
      List<TrackState> tracks,
      List<String> removed,
      List<String> closedStations,
      List<String> recalledByName) {
    this(
        version,
        scenario,
        epoch,
        timeS,
        startedS,
        timetableS,
        vehicles,
        watches,
        tracks,
        removed,
        closedStations,
        recalledByName,
        StationsEntry.NONE);
  }

  /**
   * A state that does not say who was recalled by name. If all are recalled, that is taken for a
   * recall of the fleet; otherwise each recalled vehicle stays so until it is resumed by name.
   */
  public CoordinatorState(
      int version,
      String scenario,
      long epoch,
      double timeS,
      double startedS,
      double timetableS,
      List<VehicleEntry> vehicles,
      List<WatchEntry> watches,
      List<TrackState> tracks,
      List<String> removed,
      List<String> closedStations) {
    this(
        version,
        scenario,
        epoch,
        timeS,
        startedS,
        timetableS,
        vehicles,
        watches,
        tracks,
        removed,
        closedStations,
        presumedByName(vehicles));
  }

  static List<String> presumedByName(List<VehicleEntry> vehicles) {
    List<String> recalled =
        vehicles.stream().filter(VehicleEntry::recalled).map(VehicleEntry::id).sorted().toList();
    return recalled.size() == vehicles.size() ? List.of() : recalled;
  }

  /**
   * One vehicle.
   *
   * @param pads every pad that it may be on or bound for
   * @param layers every layer that it may be in or bound for
   */
  public record VehicleEntry(
      String id,
      List<String> pads,
      List<Integer> layers,
      boolean recalled,
      boolean inService,
      boolean flown,
      double resumedS,
      double drainFactor) {}

  /**
   * One target's deadline.
   *
   * @param detections how often it has been seen, counted only until it is confirmed
   */
  public record WatchEntry(TargetEntry entry, double lastLookS, int detections) {}

  /**
   * What the stations were doing.
   *
   * @param stocks by swap station, when its hands, packs and chargers are free
   * @param delaysS by moving station, how far it is behind its timetable
   */
  @Internal
  public record StationsEntry(
      List<SwapStop> swaps, Map<String, SwapStock.Times> stocks, Map<String, Double> delaysS) {
    static final StationsEntry NONE = new StationsEntry(List.of(), Map.of(), Map.of());
  }
}
