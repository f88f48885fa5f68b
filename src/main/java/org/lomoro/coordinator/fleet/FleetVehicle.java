package org.lomoro.coordinator.fleet;

import java.util.Optional;
import java.util.Set;
import org.lomoro.input.Internal;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Health;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.planner.PatrolRoute;
import org.lomoro.planner.Schedule;
import org.lomoro.scenario.VehicleSpec;

/**
 * One vehicle, as the coordinator knows it at one moment.
 *
 * @param schedule what it is meant to do, as last timed; empty if nothing
 * @param lowCharge where batteries are swapped, the charge below which its pack is not worth
 *     keeping
 */
@Internal
public record FleetVehicle(
    VehicleSpec spec,
    FlightModel flight,
    Contact contact,
    Hold hold,
    SentPlans sent,
    Optional<Schedule> schedule,
    Berth berth,
    double lowCharge) {

  public String id() {
    return spec.id();
  }

  public Telemetry report() {
    return contact.report();
  }

  /** The newest plan that it was sent. */
  public Plan plan() {
    return sent.latest();
  }

  public boolean airborne() {
    return report().state().airborne();
  }

  /** Whether a plan sent now would be received and followed, at the latest after its swap. */
  public boolean reachable() {
    return (contact.linked() || isExpectedBack())
        && !contact.failed()
        && report().health() != Health.RETURNING;
  }

  /** Whether it can be given looks. */
  public boolean available() {
    boolean ready =
        berth.swap().isPresent()
            ? isExpectedBack()
            : report().health() == Health.READY && !Double.isNaN(report().battery());
    return reachable() && ready && !hold.holds() && !berth.marooned();
  }

  /** A swap takes the power away, so until it is overdue neither silence nor a check counts. */
  private boolean isExpectedBack() {
    return berth.isExpected() && report().held() && report().health() != Health.TAKEN_OVER;
  }

  /** The share of its memory that is in use; 0 if that has no limit. */
  public double memoryShare() {
    return spec.memory().isLimited() ? report().memoryUsed() / spec.memory().capacity() : 0;
  }

  /** Whether its looks do not count. */
  public boolean isMemoryFull() {
    return memoryShare() >= 1;
  }

  /** The target that it is monitoring; empty if none. */
  public String watching() {
    return report().state() == VehicleState.MONITOR ? report().look().target() : "";
  }

  /** Whether the newest plan that it was sent is a patrol. */
  public boolean patrols() {
    return sent.basis().filter(schedule -> !schedule.patrol().isEmpty()).isPresent();
  }

  /** Whether it is on patrol, or its schedule has a look. */
  boolean hasLooksToMake() {
    return patrols() || schedule.filter(its -> !its.visits().isEmpty()).isPresent();
  }

  /** What is left of that patrol at a time. */
  public PatrolRoute patrolFrom(double timeS) {
    return sent.basis().map(schedule -> schedule.patrol().from(timeS)).orElse(PatrolRoute.NONE);
  }

  public boolean acknowledged() {
    return sent.isAcknowledged(report());
  }

  /** Whether it may be flying a plan that this coordinator did not make. */
  public boolean hasForeignPlan() {
    return sent.isForeign(report());
  }

  /** Whether it must be sent a plan, even one that says nothing new. */
  public boolean isOwedAPlan() {
    return hasForeignPlan() || plan().resumedS() != hold.resumedS();
  }

  /** Every pad that it may be on or bound for, the one that it is meant to end on first. */
  public Set<String> pads() {
    Set<String> pads = sent.pads(contact);
    berth
        .swap()
        .map(SwapStop::pad)
        .filter(pad -> !pad.isEmpty() && !report().held())
        .ifPresent(pads::add);
    return pads;
  }

  /** Every layer that it may be in or bound for, the one that it reports first. */
  public Set<Integer> layers(double nowS) {
    return sent.layers(contact, nowS);
  }

  FleetVehicle with(Contact newContact, SentPlans newSent) {
    return new FleetVehicle(spec, flight, newContact, hold, newSent, schedule, berth, lowCharge);
  }

  FleetVehicle with(Hold newHold) {
    return new FleetVehicle(spec, flight, contact, newHold, sent, schedule, berth, lowCharge);
  }

  FleetVehicle with(SentPlans newSent, Optional<Schedule> newSchedule) {
    return new FleetVehicle(spec, flight, contact, hold, newSent, newSchedule, berth, lowCharge);
  }

  FleetVehicle with(Berth newBerth) {
    return new FleetVehicle(spec, flight, contact, hold, sent, schedule, newBerth, lowCharge);
  }
}
