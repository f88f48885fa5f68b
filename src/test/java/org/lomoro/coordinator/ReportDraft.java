package org.lomoro.coordinator;

import org.lomoro.geo.Vec3;
import org.lomoro.mission.Health;
import org.lomoro.mission.Look;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.VehicleSpec;

/** A vehicle's report, built up from that of one standing full and idle on its home pad. */
public final class ReportDraft {
  private final String id;
  private double timeS;
  private Vec3 position;
  private double battery;
  private VehicleState state = VehicleState.IDLE;
  private Look look = Look.NONE;
  private PlanId plan = PlanId.NONE;
  private String pad;
  private String landingPad = "";
  private int layer = Plan.NO_LAYER;
  private Health health = Health.READY;
  private long heldStop = Telemetry.NOT_HELD;
  private double memoryUsed;

  public ReportDraft(VehicleSpec spec) {
    id = spec.id();
    battery = spec.battery();
    on(spec.home());
  }

  public ReportDraft at(double newTimeS) {
    timeS = newTimeS;
    return this;
  }

  public ReportDraft on(Pad newPad) {
    pad = newPad.id();
    position = newPad.position().atHeight(0);
    return this;
  }

  public ReportDraft battery(double charge) {
    battery = charge;
    return this;
  }

  public ReportDraft hovering(Vec3 place, int newLayer) {
    position = place;
    layer = newLayer;
    pad = "";
    state = VehicleState.WAIT;
    return this;
  }

  public ReportDraft looking(Look newLook) {
    look = newLook;
    state = VehicleState.MONITOR;
    return this;
  }

  public ReportDraft following(Plan taken) {
    plan = taken.id();
    landingPad = taken.finalPad().orElse("");
    layer = taken.layer();
    return this;
  }

  public ReportDraft naming(PlanId taken) {
    plan = taken;
    return this;
  }

  public ReportDraft health(Health newHealth) {
    health = newHealth;
    return this;
  }

  public ReportDraft heldFor(long stop) {
    heldStop = stop;
    return this;
  }

  public ReportDraft memory(double used) {
    memoryUsed = used;
    return this;
  }

  public Telemetry build() {
    return new Telemetry(
        id,
        timeS,
        position,
        Vec3.ZERO,
        battery,
        state,
        look,
        plan,
        0,
        pad,
        landingPad,
        layer,
        health,
        "",
        heldStop,
        memoryUsed);
  }
}
