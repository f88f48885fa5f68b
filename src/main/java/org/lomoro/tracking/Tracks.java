package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.LanesAhead;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.tracking.belief.RoadBelief;

/**
 * Every known target: detections and sensor positions go in; forecasts, losses and searches come
 * out. It owns no clock, and the same calls give the same results.
 */
public final class Tracks {
  private static final double INDEX_PERIOD_S = 1;

  private final LanesAhead lanesAhead;
  private final DetectionModel sensing;
  private final double topMps;
  private final Map<String, Track> tracks = new LinkedHashMap<>();
  private final List<Track> lost = new ArrayList<>();
  private final SensorHealth sensors;

  /** The targets that the scenario does not hold to the model. */
  private final Set<String> wayward = new HashSet<>();

  private PointGrid<Track> index;
  private double indexedS;
  private RoadCells cells;
  private BiFunction<String, Double, List<Vec2>> undecided = (vehicle, timeS) -> List.of();

  public Tracks(Scenario scenario) {
    this(
        scenario.roads(),
        DetectionModel.of(scenario),
        scenario.targets().stream().mapToDouble(TargetSpec::maxSpeedMps).max().orElse(0));
    scenario.targets().stream()
        .filter(spec -> !spec.startsOnALane())
        .forEach(spec -> wayward.add(spec.id()));
  }

  Tracks(RoadNetwork roads, DetectionModel sensing, double topMps) {
    this.topMps = topMps;
    this.sensing = sensing;
    lanesAhead = new LanesAhead(roads);
    sensors = new SensorHealth(sensing);
  }

  /**
   * Starts a track, in place of any with that id; false if the place is not near a road. A target
   * that is real or replayed may start anywhere.
   */
  public boolean add(TargetEntry entry) {
    if (wayward.contains(entry.id())) {
      return addWayward(entry);
    }
    if (!isFinite(entry)) {
      return false;
    }
    Optional<Estimate> first = filter(entry).start(entry, sensing.toleranceM(sensing.noiseM()));
    first.ifPresent(estimate -> put(entry, estimate));
    return first.isPresent();
  }

  /** The same for a target that need not keep to the model; false only if it is at no place. */
  @Internal
  public boolean addWayward(TargetEntry entry) {
    if (!isFinite(entry)) {
      return false;
    }
    put(entry, filter(entry).startNear(entry));
    track(entry.id()).startFreely();
    return true;
  }

  private static boolean isFinite(TargetEntry entry) {
    return entry.position().isFinite() && Double.isFinite(entry.timeS());
  }

  private RoadFilter filter(TargetEntry entry) {
    return new RoadFilter(lanesAhead, MotionModel.of(entry), sensing);
  }

  public void remove(String id) {
    lost.remove(tracks.remove(id));
    index = null;
  }

  public boolean contains(String id) {
    return tracks.containsKey(id);
  }

  /**
   * Takes a detection, which shows in the forecast after the next {@link #advance}. Late and
   * out-of-order ones are put in their place, and duplicates ignored.
   *
   * @return false if the target is unknown, or the place is off the roads or out of its reach and
   *     no other detections bear it out yet
   */
  public boolean accept(Detection detection) {
    return accept(detection.target(), Measurement.of(detection, Measurement.IdKind.STABLE));
  }

  /** The same for any measurement that has been put down to a target. */
  @Internal
  public boolean accept(String id, Measurement seen) {
    Track track = tracks.get(id);
    if (track == null
        || !seen.position().isFinite()
        || !Double.isFinite(seen.timeS())
        || !track.accept(seen)) {
      return false;
    }
    sensors.detected(seen.source());
    return true;
  }

  /** Takes what tells, for a vehicle and a time, where it sees things that are not yet matched. */
  @Internal
  public void allowFor(BiFunction<String, Double, List<Vec2>> places) {
    undecided = places;
  }

  /** Notes that an airborne sensor was here, so that what it did not report counts as evidence. */
  public void observe(String vehicle, double timeS, Vec2 position, double rangeM) {
    observe(vehicle, timeS, position.atHeight(0), new SensorModel.Disc(rangeM));
  }

  /** The same for any kind of sensor. */
  @Internal
  public void observe(String vehicle, double timeS, Vec3 pose, SensorModel sensor) {
    Footprint footprint =
        new Footprint(
            vehicle, timeS, pose, sensor, sensing.lines(), undecided.apply(vehicle, timeS));
    Vec2 position = footprint.position();
    double rangeM = footprint.rangeM();
    if (!position.isFinite() || !Double.isFinite(timeS + rangeM) || !sensors.moved(footprint)) {
      return;
    }
    boolean blind = sensors.seemsBlind(vehicle);
    double lookupM = TrackerTuning.LOOKUP_RANGES * rangeM;
    index(timeS).near(position, lookupM, track -> observe(track, footprint, blind));
    if (!blind) {
      lost.forEach(track -> track.observe(footprint));
    }
  }

  private void observe(Track track, Footprint footprint, boolean blind) {
    if (track.lost()) {
      return;
    }
    if (footprint.timeS() - track.lastSeenS() < sensing.silenceS()
        && track.lastSeenS() > track.entry().timeS()
        && footprint.undecided().isEmpty()
        && track.isSurelyWithin(footprint)) {
      sensors.passedOver(footprint);
    }
    if (!blind) {
      track.observe(footprint);
    }
  }

  /**
   * Whether this vehicle has lately reported nothing of a target in its range that others saw. Its
   * silence then counts for nothing, until it reports a detection or the suspicion lapses.
   */
  public boolean seemsBlind(String vehicle) {
    return sensors.seemsBlind(vehicle);
  }

  /**
   * Notes that a vehicle is sweeping every place where a target can be. Until the sweep ends, one
   * place without it is no loss; if it ends without a detection, the target is lost.
   */
  @Internal
  public void sweepUntil(String id, double endS) {
    track(id).sweepUntil(endS);
  }

  /** Brings the forecasts up to date, and reports the targets lost and found. Call it at 10 Hz. */
  public List<Event> advance(double nowS) {
    List<Event> events = new ArrayList<>();
    Supplier<RoadCells> roadCells = this::cells;
    for (Track track : tracks.values()) {
      Optional<Event> event = track.advance(nowS, roadCells);
      if (event.isPresent()) {
        events.add(event.get());
        lost.remove(track);
        if (track.lost()) {
          lost.add(track);
        }
        index = null;
      }
    }
    return events;
  }

  public Forecast forecast(String id) {
    return track(id).forecast();
  }

  /** Whether it was off the roads when it was last seen. */
  @Internal
  public boolean isOffRoad(String id) {
    return track(id).isOffRoad();
  }

  /** Where it may be, past junctions too, for matching what is seen. */
  @Internal
  public RoadBelief belief(String id) {
    return track(id).belief();
  }

  /** The time of the newest detection, or else of the stated start. */
  public double lastSeenS(String id) {
    return track(id).lastSeenS();
  }

  /**
   * Sweeps over the roads that a target can have reached, likeliest first: at least one, and up to
   * {@code count} while another vehicle would help. A sweep that a vehicle is flying keeps its
   * place in the list and starts where that vehicle is. A sweep is at most {@code lengthM} long,
   * and a single point if all the belief lies within range of it.
   *
   * @param flownS when the sweeps will be flown; they go to where the target may be by then
   */
  public List<Polyline> searchPaths(
      String id, double nowS, double flownS, double rangeM, double lengthM, int count) {
    return track(id).search(cells()).paths(nowS, flownS, rangeM, lengthM, count, sensors.latest());
  }

  public List<TrackState> state() {
    return tracks.values().stream().map(TrackState::of).toList();
  }

  /**
   * Takes up saved tracks. One that does not fit this map starts afresh from its position, or is
   * left out if no road is near. A lost target stays lost, and its search starts over.
   */
  public void restore(List<TrackState> states) {
    for (TrackState state : states) {
      Optional<Estimate> saved = state.toEstimate(lanesAhead.roads());
      saved.ifPresent(estimate -> put(state.toEntry(), estimate));
      TargetEntry entry = state.toEntry();
      if (saved.isEmpty() && !(state.guesses().isEmpty() ? addWayward(entry) : add(entry))) {
        continue;
      }
      Track track = track(state.id());
      if (wayward.contains(state.id())) {
        track.startFreely();
      }
      track.restarted();
      if (state.lost()) {
        track.lose(state.lostS(), cells(), "lost before the restart");
        lost.add(track);
      }
    }
  }

  private void put(TargetEntry entry, Estimate first) {
    remove(entry.id());
    tracks.put(entry.id(), new Track(entry, lanesAhead, sensing, first));
  }

  private Track track(String id) {
    Track track = tracks.get(id);
    if (track == null) {
      throw new IllegalArgumentException("no target is tracked as " + id);
    }
    return track;
  }

  private RoadCells cells() {
    if (cells == null) {
      cells = new RoadCells(lanesAhead.roads(), sensing.rangeM(), topMps, sensing.lines());
    }
    return cells;
  }

  /** The tracks by where they were expected a moment ago. */
  private PointGrid<Track> index(double timeS) {
    if (index == null || timeS > indexedS + INDEX_PERIOD_S) {
      index = new PointGrid<>(2 * TrackerTuning.LOOKUP_RANGES * sensing.rangeM());
      indexedS = timeS;
      tracks.values().forEach(track -> index.add(track.forecast().expected().at(timeS), track));
    }
    return index;
  }
}
