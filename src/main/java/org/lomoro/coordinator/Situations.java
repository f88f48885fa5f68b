package org.lomoro.coordinator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.mission.Action;
import org.lomoro.mission.Health;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Situation;
import org.lomoro.mission.Situation.Approach;
import org.lomoro.mission.Situation.Sight;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.LinkSpec;

/** Decides what may be claimed of a vehicle. Each claim rests on what the vehicle has reported. */
record Situations(Holds holds, Roster roster, Margins margins, LinkSpec link) {
  /** A vehicle on the ground reports every second, so this allows for one report being lost. */
  private static final double FRESH_S = 3;

  /**
   * The vehicle's situation now.
   *
   * @param started if not, every vehicle is held
   */
  Situation of(Member member, boolean started, double nowS) {
    Approach approach = approach(member, started, nowS);
    return new Situation(
        member.heard(),
        approach,
        approach == Approach.TAKES_OFF
            ? takeoff(member).orElseThrow().startS()
            : Double.POSITIVE_INFINITY,
        sight(member, nowS),
        holds.isRecalledByName(member));
  }

  private Approach approach(Member member, boolean started, double nowS) {
    Telemetry report = member.telemetry;
    boolean fresh =
        member.linked && nowS - Math.min(member.heardS, report.timeS()) <= FRESH_S + link.delayS();
    boolean noAutopilot = report.health() == Health.UNREADY && Double.isNaN(report.battery());
    if (!fresh || member.failed() || noAutopilot) {
      return Approach.UNKNOWN;
    }
    if (!report.disarmed()) {
      return member.airborne() ? Approach.AIRBORNE : Approach.UNKNOWN;
    }
    if (member.stray() || !member.acknowledged()) {
      return Approach.MAY_TAKE_OFF;
    }
    if (!report.landingPad().isEmpty()) {
      return takeoff(member).isPresent() ? Approach.TAKES_OFF : Approach.MAY_TAKE_OFF;
    }
    // An executor that restarts takes up again a flight that it had dropped.
    boolean flightless =
        member.plan.actions().stream().noneMatch(step -> step.endS() > nowS && flies(step, report));
    return flightless && (!started || hasReportedSinceItWasHeld(member))
        ? Approach.SAFE
        : Approach.MAY_TAKE_OFF;
  }

  private boolean hasReportedSinceItWasHeld(Member member) {
    return Math.min(member.heardS, member.telemetry.timeS())
        > holds.sinceS(member).orElse(Double.POSITIVE_INFINITY);
  }

  private static Optional<Action> takeoff(Member member) {
    return ahead(member).filter(step -> flies(step, member.telemetry)).findFirst();
  }

  /** Whether the vehicle would have to leave its pad for this. */
  private static boolean flies(Action step, Telemetry report) {
    return step instanceof Action.Travel travel
        ? !travel.lands() || !travel.pad().equals(report.pad())
        : step instanceof Action.Monitor;
  }

  /** What is left of its newest plan, which is all of it until that is acknowledged. */
  private static Stream<Action> ahead(Member member) {
    List<Action> actions = member.plan.actions();
    Telemetry report = member.telemetry;
    return actions.stream()
        .skip(report.plan().equals(member.plan.id()) ? Math.max(0, report.action()) : 0);
  }

  private Sight sight(Member member, double nowS) {
    if (!member.linked || member.failed() || member.watching().isEmpty()) {
      return Sight.NONE;
    }
    Optional<Watch> watch = roster.watch(member.watching());
    if (watch.filter(one -> one.forecast.lost()).isPresent()) {
      return Sight.SEARCHING;
    }
    double recentS = nowS - margins.gapS() - margins.lagS();
    if (watch
        .filter(one -> one.inSightSince(member.id(), member.telemetry.look(), recentS).isPresent())
        .isPresent()) {
      return Sight.WATCHING;
    }
    boolean sweeps =
        ahead(member)
            .filter(Action.Monitor.class::isInstance)
            .map(Action.Monitor.class::cast)
            .limit(1)
            .anyMatch(
                look ->
                    look.purpose() == Purpose.SEARCH && look.target().equals(member.watching()));
    return sweeps ? Sight.SEARCHING : Sight.LOOKING;
  }
}
