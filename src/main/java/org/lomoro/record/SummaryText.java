package org.lomoro.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lomoro.input.Words;

/** A summary in a few lines, for the terminal. */
public final class SummaryText {
  private static final int MOST_LISTED = 20;

  private SummaryText() {}

  /** The lines, each ended by a newline. */
  public static String of(Summary summary) {
    Summary.Violations broken = summary.violations();
    Summary.Safety safety = summary.safety();
    Summary.Incidents incidents = summary.incidents();
    StringBuilder text = new StringBuilder();
    line(
        text,
        "%s: %s, %s planner%s, seed %d, %.0f s%s",
        headline(summary),
        summary.scenario(),
        summary.planner(),
        incidents.pluginFallbacks() > 0 ? " with fallbacks" : "",
        summary.seed(),
        summary.durationS(),
        summary.complete() ? "" : " (ended early)");
    if (summary.outside().targets() > 0) {
      line(
          text,
          "  An estimate: %s judged from detections, not from the truth, and without crossings.",
          Words.count(summary.outside().targets(), "outside target"));
    } else if (summary.estimated()) {
      line(
          text,
          "  Figures come from telemetry and tracks, not from the truth. Crossings are not judged.");
    }
    line(
        text,
        "  Vehicles    %.2f active on average (%.2f settled), %d at most, %d used",
        summary.meanActive(),
        summary.meanActiveSettled(),
        summary.peakActive(),
        summary.vehiclesUsed());
    if (!Double.isNaN(summary.meanAirborne())) {
      line(
          text,
          "  Flights     %.2f in the air on average, %s",
          summary.meanAirborne(),
          Words.count(summary.sorties(), "sortie"));
    }
    coverage(text, summary);
    unseen(text, summary.revisits(), "revisit");
    unseen(text, summary.crossings(), "crossing");
    tracks(text, summary.tracks());
    line(
        text,
        "  Batteries   least %.0f%%, %d dips under the reserve, %d empty",
        100 * safety.leastBatteryShare(),
        safety.reserveDips(),
        broken.battery());
    line(
        text,
        "  Airspace    %s%d losses of separation, %d shared pads, %d fence breaches",
        Double.isFinite(safety.leastDistanceM())
            ? String.format(Locale.ROOT, "least distance %.1f m, ", safety.leastDistanceM())
            : "",
        broken.separation(),
        broken.pad(),
        broken.fence());
    if (Double.isFinite(safety.leastClearanceM()) || broken.clearance() > 0) {
      line(
          text,
          "  Clearance   least %.1f m from the ground or a building, %d breaches",
          safety.leastClearanceM(),
          broken.clearance());
    }
    List<String> troubles = new ArrayList<>();
    count(troubles, safety.crashes(), "crashes");
    count(troubles, incidents.targetsLost(), "targets lost");
    count(troubles, incidents.targetsFound(), "targets found");
    count(troubles, incidents.linkLosses(), "link losses");
    count(troubles, incidents.restarts(), "restarts");
    count(troubles, incidents.reserveGuards(), "returns on reserve");
    count(troubles, incidents.strays(), "strays beyond an allowance");
    count(troubles, incidents.stationClosures(), "station closures");
    count(troubles, incidents.droppedInputs(), "dropped inputs");
    if (!troubles.isEmpty()) {
      line(text, "  Incidents   %s", String.join(", ", troubles));
    }
    line(
        text,
        "  Replans     %d, mean %.1f ms, p99 %.1f ms, longest %.1f ms",
        summary.replans(),
        summary.replanMs().mean(),
        summary.replanMs().p99(),
        summary.replanMs().max());
    if (incidents.pluginPlans() + incidents.pluginFallbacks() > 0) {
      line(
          text,
          "  Plug-in     %s of its own (%d repaired), %s to a built-in planner",
          Words.count(incidents.pluginPlans(), "plan"),
          incidents.pluginRepairs(),
          Words.count(incidents.pluginFallbacks(), "fallback"));
    }
    summary.misses().stream()
        .limit(MOST_LISTED)
        .forEach(miss -> line(text, "  At %.1f s, %s", miss.timeS(), miss.describe()));
    if (broken.total() > MOST_LISTED) {
      line(text, "  And %d more: see events.jsonl or the report.", broken.total() - MOST_LISTED);
    }
    return text.toString();
  }

  private static String headline(Summary summary) {
    if (!summary.success()) {
      return summary.violations().total() > 0 ? "Rules broken" : "Targets lost";
    }
    return summary.complete() ? "Success" : "No rule broken";
  }

  private static void tracks(StringBuilder text, Summary.Tracking tracks) {
    if (tracks.falseTracks() + tracks.idSwitches() > 0) {
      line(
          text,
          "  Tracks      %d at most, %d false, %d identity switch%s",
          tracks.peak(),
          tracks.falseTracks(),
          tracks.idSwitches(),
          tracks.idSwitches() == 1 ? "" : "es");
    }
  }

  private static void coverage(StringBuilder text, Summary summary) {
    Summary.Patrol patrol = summary.patrol();
    if (patrol.targets() == 0
        || summary.crossings().due() > 0
        || !patrol.revisits().equals(summary.revisits())) {
      line(
          text,
          "  Coverage    %d of %d crossings and %d of %d revisits met; longest interval %.1f s",
          summary.crossings().met(),
          summary.crossings().due(),
          summary.revisits().met(),
          summary.revisits().due(),
          summary.longestIntervalS());
    }
    if (patrol.targets() > 0) {
      line(
          text,
          "  Patrol      %.2f%% of revisits met (%d of %d) for %s; worst gap %.1f s (%s, allowed %s s)",
          percent(patrol.revisits().met(), patrol.revisits().due()),
          patrol.revisits().met(),
          patrol.revisits().due(),
          Words.count(patrol.targets(), "target"),
          patrol.worstGapS(),
          patrol.worstTarget(),
          Words.number(patrol.worstRevisitS()));
      line(
          text,
          "  Target time %.1f%% in a look, %.3f%% overdue",
          100 * summary.watchedShare(),
          100 * summary.overdueShare());
    }
  }

  private static void unseen(StringBuilder text, Summary.Tally tally, String noun) {
    if (tally.unseen() > 0) {
      long possible = tally.due() - tally.unseen();
      line(
          text,
          "  Out of view %s could not be made from any legal place; %.2f%% of the others were met (%d of %d)",
          Words.count(tally.unseen(), "missed " + noun),
          percent(tally.met(), possible),
          tally.met(),
          possible);
    }
  }

  /** Rounded down, so that no miss can show as 100%. */
  private static double percent(long met, long due) {
    return due == 0 ? 100 : 10_000 * met / due / 100.0;
  }

  private static void count(List<String> troubles, long count, String name) {
    if (count > 0) {
      troubles.add(name + ": " + count);
    }
  }

  /** Names come from users' files, and must not steer the terminal. */
  private static void line(StringBuilder text, String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values).replaceAll("\\p{Cc}", " ")).append('\n');
  }
}
