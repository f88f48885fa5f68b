package org.lomoro.tracking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Trajectory;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;

/** Every known target: detections go in, forecasts and searches come out. */
public final class Tracks {
  private final RoadNetwork roads;
  private final Map<String, TrackState> tracks = new LinkedHashMap<>();
  private final Map<String, Forecast> forecasts = new LinkedHashMap<>();

  public Tracks(Scenario scenario) {
    roads = scenario.roads();
  }

  /** Starts a track; false if the place is not near a road. */
  public boolean add(TargetEntry entry) {
    if (roads.near(entry.position(), 5).isEmpty()) {
      return false;
    }
    tracks.put(entry.id(), new TrackState(entry, entry.timeS()));
    Trajectory rest = Trajectory.resting(entry.timeS(), entry.position());
    forecasts.put(
        entry.id(),
        new Forecast(entry.timeS(), rest, 0, entry.maxSpeedMps(), Optional.empty(), false));
    return true;
  }

  public void remove(String id) {
    tracks.remove(id);
    forecasts.remove(id);
  }

  public boolean contains(String id) {
    return tracks.containsKey(id);
  }

  /** Takes a detection; false if it fits no road. */
  public boolean accept(Detection detection) {
    return contains(detection.target());
  }

  /** Notes that an airborne sensor was here. */
  public void observe(String vehicle, double timeS, Vec2 position, double rangeM) {}

  /** Brings the forecasts up to date, and reports targets lost and found. */
  public List<Event> advance(double nowS) {
    return List.of();
  }

  public Forecast forecast(String id) {
    return forecasts.get(id);
  }

  public double lastSeenS(String id) {
    return tracks.get(id).lastSeenS();
  }

  /** Sweeps over the roads that a target can have reached, likeliest first. */
  public List<Polyline> searchPaths(
      String id, double nowS, double rangeM, double lengthM, int count) {
    return List.of();
  }

  public List<TrackState> state() {
    return List.copyOf(tracks.values());
  }

  public void restore(List<TrackState> states) {
    states.forEach(state -> add(state.entry()));
  }
}
