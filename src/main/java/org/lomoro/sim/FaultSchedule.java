package org.lomoro.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.mission.Event;
import org.lomoro.scenario.Fault;

/** Which faults are in force. They may overlap: a subject recovers when its last one ends. */
final class FaultSchedule {
  private final DelayLine<Fault> coming = new DelayLine<>();
  private final List<Fault> active = new ArrayList<>();

  void add(Fault fault) {
    coming.add(fault.atS(), fault);
  }

  /** Returns the faults that have begun since the last call, even those that are over already. */
  List<Fault> advanceTo(double nowS) {
    List<Fault> begun = new ArrayList<>();
    coming.release(nowS, begun::add);
    active.addAll(begun);
    active.removeIf(fault -> nowS >= endS(fault));
    return begun;
  }

  boolean affects(Fault.Kind kind, String subject) {
    for (Fault fault : active) {
      if (fault.kind() == kind && covers(fault, subject)) {
        return true;
      }
    }
    return false;
  }

  /** The product of the factors of the faults of this kind that are in force. */
  double factor(Fault.Kind kind, String subject) {
    double factor = 1;
    for (Fault fault : active) {
      if (fault.kind() == kind && covers(fault, subject)) {
        factor *= fault.amount();
      }
    }
    return factor;
  }

  DoubleStream amounts(Fault.Kind kind, String subject) {
    return active.stream()
        .filter(fault -> fault.kind() == kind && covers(fault, subject))
        .mapToDouble(Fault::amount);
  }

  /**
   * The share of a charge in the pack that a vehicle gets now. A mistake with no end is made once.
   */
  double takePack(String vehicle) {
    double share = amounts(Fault.Kind.LOW_PACK, vehicle).min().orElse(1);
    active.removeIf(
        fault ->
            fault.kind() == Fault.Kind.LOW_PACK
                && covers(fault, vehicle)
                && Double.isInfinite(fault.forS()));
    return share;
  }

  Vec2 gustMps() {
    Vec2 sumMps = Vec2.ZERO;
    for (Fault fault : active) {
      sumMps = sumMps.plus(fault.windMps());
    }
    return sumMps;
  }

  static boolean covers(Fault fault, String subject) {
    return fault.subject().isEmpty() || fault.subject().equals(subject);
  }

  /** A crash is for good, and a restart that names no downtime has none. */
  static double endS(Fault fault) {
    return switch (fault.kind()) {
      case CRASH -> Double.POSITIVE_INFINITY;
      case RESTART_COORDINATOR, RESTART_EXECUTOR ->
          fault.atS() + (Double.isInfinite(fault.forS()) ? 0 : fault.forS());
      default -> fault.atS() + fault.forS();
    };
  }

  /** The fault as the run record tells it. */
  static Event announce(Fault fault, double nowS) {
    String subject = fault.subject();
    String vehicle = subject.isEmpty() ? "every vehicle" : subject;
    String station = subject.isEmpty() ? "every station" : "station " + subject;
    String what =
        switch (fault.kind()) {
          case CRASH -> vehicle + " crashes";
          case LINK_LOSS -> vehicle + " loses its link";
          case BLIND -> "the sensor of " + vehicle + " is blind";
          case WEAK_BATTERY ->
              Words.format("%s drains %.2f times as fast", vehicle, fault.amount());
          case WIND -> Words.format("a gust of %.1f m/s blows", fault.windMps().norm());
          case STATION_OUTAGE -> station + " has no power";
          case STATION_STALL -> station + " stalls";
          case STATION_SILENT -> station + " stops reporting its position";
          case STATION_ASTRAY ->
              Words.format("%s strays %.0f m from its route", station, Math.abs(fault.amount()));
          case SLOW_SWAP ->
              Words.format("swaps at %s take %.1f times as long", station, fault.amount());
          case LOW_PACK ->
              Words.format(
                  "the crew has a pack at %.0f%% ready for %s",
                  100 * fault.amount(), subject.isEmpty() ? "whoever is swapped" : subject);
          case TARGET_STOP -> (subject.isEmpty() ? "every target" : subject) + " stands still";
          case RESTART_COORDINATOR -> "the coordinator goes down";
          case RESTART_EXECUTOR -> "the executor of " + vehicle + " goes down";
          case BAD_INPUT -> "the coordinator is sent nonsense";
          case RECALL -> "the operator recalls " + vehicle;
          case OUT_OF_SERVICE -> "the operator takes " + vehicle + " out of service";
        };
    double forS = endS(fault) - fault.atS();
    String lasting = forS == 0 ? " for an instant" : Words.format(" for %.1f s", forS);
    String howLong = Double.isInfinite(forS) ? "" : lasting;
    return new Event(nowS, Event.Kind.FAULT, subject, what + howLong, Map.of("for_s", forS));
  }
}
