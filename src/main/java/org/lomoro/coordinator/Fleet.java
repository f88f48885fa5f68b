package org.lomoro.coordinator;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Event;
import org.lomoro.mission.Health;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** The vehicles and the sites, and the changes in them that call for a replan. */
final class Fleet {
  private static final double DRAIN_CHANGE_WORTH_TELLING = 0.15;

  private final Scenario scenario;
  private final Journal journal;
  private final Triggers triggers;
  private final StrayAlerts strays;
  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Set<String> closedStations = new TreeSet<>();

  Fleet(Scenario scenario, Airspace airspace, Journal journal, Triggers triggers) {
    this.scenario = scenario;
    this.journal = journal;
    this.triggers = triggers;
    strays = new StrayAlerts(scenario.airspace());
    scenario.vehicles().forEach(spec -> members.put(spec.id(), new Member(spec, airspace)));
  }

  Collection<Member> members() {
    return members.values();
  }

  Optional<Member> member(String id) {
    return Optional.ofNullable(members.get(id));
  }

  Set<String> closedStations() {
    return closedStations;
  }

  boolean charges(Site site) {
    return site.charges() && !closedStations.contains(site.id());
  }

  /** Takes a valid report, unless a later one has overtaken it. */
  void hear(Member member, Telemetry report, double nowS) {
    Telemetry before = member.telemetry;
    boolean first = !member.heard();
    // A report stamped ahead of our clock must not make the true ones after it look old.
    if (!first && report.timeS() < Math.min(before.timeS(), member.heardS)) {
      return;
    }
    member.hear(report, nowS);
    if (!member.linked) {
      member.linked = true;
      triggers.replan(member.id() + " is in contact");
      if (!first) {
        journal.add(
            nowS, Event.Kind.LINK_RESTORED, member.id(), member.id() + " is in contact again");
      }
    }
    if (report.health() != before.health() && !(first && report.health() == Health.READY)) {
      tellHealth(member, nowS);
    }
    strays.hear(report, nowS).ifPresent(journal::add);
    if (report.state() != before.state()) {
      triggers.review();
    }
    double factor = member.drain.factor();
    if (Math.abs(factor - member.reportedDrainFactor)
        > DRAIN_CHANGE_WORTH_TELLING * member.reportedDrainFactor) {
      member.reportedDrainFactor = factor;
      journal.add(
          new Event(
              nowS,
              Event.Kind.DRAIN_CHANGED,
              member.id(),
              String.format(
                  Locale.ROOT, "%s drains at %.2f times its model's rate", member.id(), factor),
              Map.of("factor", factor)));
      triggers.review();
    }
  }

  private void tellHealth(Member member, double nowS) {
    Health health = member.telemetry.health();
    String what =
        member.id()
            + switch (health) {
              case READY -> " is ready";
              case RETURNING -> " is returning to keep its reserve";
              case UNREADY -> " cannot take off";
              case TAKEN_OVER -> " was taken over by a pilot or a failsafe";
              case FAILED -> " failed";
            };
    Event.Kind kind =
        switch (health) {
          case READY -> Event.Kind.VEHICLE_READY;
          case RETURNING -> Event.Kind.RESERVE_GUARD;
          case UNREADY, TAKEN_OVER -> Event.Kind.VEHICLE_UNAVAILABLE;
          case FAILED -> Event.Kind.VEHICLE_FAILED;
        };
    String reason = member.telemetry.reason();
    journal.add(nowS, kind, member.id(), reason.isEmpty() ? what : what + ": " + reason);
    triggers.replan(what);
  }

  /** Notes the links that have fallen silent. Their vehicles keep their pads and layers. */
  void checkLinks(double nowS) {
    for (Member member : members.values()) {
      if (member.linked && nowS - member.heardS > scenario.link().timeoutS()) {
        member.linked = false;
        if (!member.failed()) {
          journal.add(
              nowS,
              Event.Kind.LINK_LOST,
              member.id(),
              "No word from "
                  + member.id()
                  + ": its looks go to others, and its pad stays reserved");
          triggers.replan(member.id() + " lost its link");
        }
      }
    }
  }

  /** The drain to expect of a vehicle that is yet to show its own: wind is the same for all. */
  double usualDrainFactor() {
    double[] factors =
        members.values().stream()
            .filter(member -> member.linked && member.airborne())
            .mapToDouble(member -> member.drain.factor())
            .sorted()
            .toArray();
    return factors.length == 0 ? 1 : factors[(factors.length - 1) / 2];
  }
}
