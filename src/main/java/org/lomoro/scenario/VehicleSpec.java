package org.lomoro.scenario;

import java.util.Optional;
import java.util.function.Consumer;
import org.lomoro.input.Internal;

/**
 * One vehicle. Energy is in the unit of {@code battery}.
 *
 * @param altitudeM the lowest cruising height; 0 in a flat world
 * @param cruiseDrainPerS at {@code maxSpeedMps}; it may be below the hover rate
 * @param reserve the charge that no plan goes below
 * @param freeWaiting whether waits in the air are free, as the paper counts them
 * @param home the depot pad on which it starts
 */
public record VehicleSpec(
    String id,
    double maxSpeedMps,
    double maxAccelMps2,
    double altitudeM,
    double climbMps,
    double descentMps,
    double battery,
    double hoverDrainPerS,
    double cruiseDrainPerS,
    double reserve,
    double sensorRangeM,
    int maxTargets,
    boolean freeWaiting,
    Pad home,
    AutopilotSpec autopilot,
    DrainCurve curve,
    MemorySpec memory,
    Optional<CameraSpec> camera) {
  /** The speed rule allows this many times {@code maxSpeedMps}, for sampling and tracking. */
  public static final double SPEED_SLACK = 1.05;

  /** A vehicle with only the two rates of drain, and a memory that never fills. */
  public VehicleSpec(
      String id,
      double maxSpeedMps,
      double maxAccelMps2,
      double altitudeM,
      double climbMps,
      double descentMps,
      double battery,
      double hoverDrainPerS,
      double cruiseDrainPerS,
      double reserve,
      double sensorRangeM,
      int maxTargets,
      boolean freeWaiting,
      Pad home,
      AutopilotSpec autopilot) {
    this(
        id,
        maxSpeedMps,
        maxAccelMps2,
        altitudeM,
        climbMps,
        descentMps,
        battery,
        hoverDrainPerS,
        cruiseDrainPerS,
        reserve,
        sensorRangeM,
        maxTargets,
        freeWaiting,
        home,
        autopilot,
        DrainCurve.PLAIN,
        MemorySpec.NONE,
        Optional.empty());
  }

  /**
   * The drain in level flight at a speed through the air. Without a table, it goes from the hover
   * rate to the cruise rate with the square of the speed.
   */
  public double drainPerS(double speedMps) {
    if (curve.hasTable()) {
      return curve.levelPerS(speedMps);
    }
    double share = Math.min(1, speedMps / maxSpeedMps);
    return hoverDrainPerS + (cruiseDrainPerS - hoverDrainPerS) * share * share;
  }

  /** The most that it drains in level flight through calm air. */
  public double mostDrainPerS() {
    return curve.hasTable()
        ? mostDrainPerS(maxSpeedMps)
        : Math.max(hoverDrainPerS, cruiseDrainPerS);
  }

  /** The most that it drains in level flight at any airspeed up to this one. */
  public double mostDrainPerS(double upToMps) {
    double mostPerS = Math.max(drainPerS(0), drainPerS(upToMps));
    for (DrainCurve.Row row : curve.table()) {
      mostPerS = row.airspeedMps() < upToMps ? Math.max(mostPerS, row.perS()) : mostPerS;
    }
    return mostPerS;
  }

  /** The least that it drains in the air, whatever the wind. */
  public double leastDrainPerS() {
    double leastPerS = Math.min(hoverDrainPerS, cruiseDrainPerS);
    for (DrainCurve.Row row : curve.table()) {
      leastPerS = Math.min(leastPerS, row.perS());
    }
    return leastPerS;
  }

  /** What it costs to gain height, beyond level flight for as long. A descent gives none back. */
  public double climbEnergy(double heightM) {
    return Math.max(0, curve.climbPerS() - hoverDrainPerS) * Math.max(0, heightM) / climbMps;
  }

  /** Whether it flies in the paper's flat world. What that means for it is its flight profile. */
  @Internal
  public boolean isFlat() {
    return altitudeM == 0;
  }

  @Internal
  public SensorModel sensor() {
    return camera
        .flatMap(CameraSpec::cone)
        .<SensorModel>map(cone -> cone)
        .orElseGet(() -> new SensorModel.Disc(sensorRangeM));
  }

  /**
   * How far it sees from its own altitude. A camera sees more or less from another: see {@link
   * Sights}.
   */
  @Internal
  public double sightM() {
    return sensor().rangeM(altitudeM);
  }

  /** Equal for vehicles that differ only in name, home and autopilot. */
  @Internal
  public Object type() {
    return with(
        copy -> {
          copy.id = "";
          copy.home = null;
          copy.autopilot = null;
        });
  }

  public VehicleSpec withHome(Pad value) {
    return with(copy -> copy.home = value);
  }

  /** With this curve. If it has a table, the hover and cruise rates are read from that. */
  @Internal
  public VehicleSpec withDrain(DrainCurve value) {
    return with(copy -> copy.curve = value);
  }

  @Internal
  public VehicleSpec withMemory(MemorySpec value) {
    return with(copy -> copy.memory = value);
  }

  @Internal
  public VehicleSpec withAcceleration(double mps2) {
    return with(copy -> copy.maxAccelMps2 = mps2);
  }

  /** The same vehicle under another name and on another pad, with other rules for its plans. */
  @Internal
  public VehicleSpec variant(String newId, Pad newHome, int capacity, boolean waitsFree) {
    return with(
        copy -> {
          copy.id = newId;
          copy.home = newHome;
          copy.maxTargets = capacity;
          copy.freeWaiting = waitsFree;
        });
  }

  /** A vehicle of the same type under another name, with the default autopilot for its place. */
  VehicleSpec copy(String newId, int index) {
    return with(
        copy -> {
          copy.id = newId;
          copy.autopilot = new AutopilotSpec("", index + 1);
        });
  }

  private VehicleSpec with(Consumer<Draft> change) {
    Draft copy = new Draft();
    change.accept(copy);
    boolean tabled = copy.curve.hasTable();
    return new VehicleSpec(
        copy.id,
        maxSpeedMps,
        copy.maxAccelMps2,
        altitudeM,
        climbMps,
        descentMps,
        battery,
        tabled ? copy.curve.levelPerS(0) : hoverDrainPerS,
        tabled ? copy.curve.levelPerS(maxSpeedMps) : cruiseDrainPerS,
        reserve,
        sensorRangeM,
        copy.maxTargets,
        copy.freeWaiting,
        copy.home,
        copy.autopilot,
        copy.curve,
        copy.memory,
        camera);
  }

  /** The parts of a copy that may differ from this vehicle. */
  private final class Draft {
    private String id = VehicleSpec.this.id;
    private double maxAccelMps2 = VehicleSpec.this.maxAccelMps2;
    private int maxTargets = VehicleSpec.this.maxTargets;
    private boolean freeWaiting = VehicleSpec.this.freeWaiting;
    private Pad home = VehicleSpec.this.home;
    private AutopilotSpec autopilot = VehicleSpec.this.autopilot;
    private DrainCurve curve = VehicleSpec.this.curve;
    private MemorySpec memory = VehicleSpec.this.memory;
  }
}
