package org.lomoro.cli.setup;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.input.Words;
import org.lomoro.mission.UnseenRoads;
import org.lomoro.mission.UnseenRoads.Part;
import org.lomoro.roads.Lane;
import org.lomoro.roads.Road;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/** What a check says of the roads that a landscape hides from every legal place. */
final class HiddenRoads {
  private HiddenRoads() {}

  static Finding review(Scenario scenario, UnseenRoads unseen) {
    if (unseen.stretches().isEmpty()) {
      return Finding.of(Level.OK, "Sight: every road can be seen from legal airspace.");
    }
    Part longest =
        unseen.stretches().stream().max(Comparator.comparingDouble(Part::lengthM)).orElseThrow();
    String facts =
        Words.format(
            "Sight: %s of the roads (%s) cannot be seen from any legal place: %s. The longest piece is %s, about %s.",
            percent(unseen.share()),
            distance(unseen.lengthM()),
            unseen.lengthsM().entrySet().stream()
                .map(cause -> distance(cause.getValue()) + " " + cause.getKey().phrase())
                .collect(Collectors.joining(", ")),
            distance(longest.lengthM()),
            Finding.place(scenario, longest.shape().at(longest.lengthM() / 2)));
    long junctions = hiddenJunctions(scenario, unseen);
    if (junctions > 0 && !PatrolLoad.hasAll(scenario)) {
      return Finding.of(
          Level.WARNING,
          "%s Crossings at %s there will be missed. Use watch: patrol, or leave those roads out.",
          facts,
          Words.count(junctions, "junction"));
    }
    // Pieces that meet at a junction may be passed one after another.
    double passedM = junctions > 0 ? unseen.lengthM() : longest.lengthM();
    if (scenario.targets().stream().allMatch(target -> passesInTime(target, passedM))) {
      return Finding.of(
          Level.NOTE,
          "%s Targets pass it within their intervals, so they are looked at before and after.",
          facts);
    }
    return Finding.of(
        Level.WARNING,
        "%s A target that stays out of view for longer than its revisit_s is missed, and the summary counts such misses apart. Raise revisit_s, or leave those roads out.",
        facts);
  }

  private static boolean passesInTime(TargetSpec target, double lengthM) {
    return lengthM / target.minSpeedMps() + target.stopForS() < target.revisitS();
  }

  private static long hiddenJunctions(Scenario scenario, UnseenRoads unseen) {
    Set<String> nodes = new HashSet<>();
    for (Part part : unseen.stretches()) {
      Road road = scenario.roads().roads().get(part.road());
      if (part.fromM() == 0) {
        nodes.add(road.from());
      }
      if (part.toM() == road.shape().lengthM()) {
        nodes.add(road.to());
      }
    }
    return scenario.roads().lanes().stream()
        .filter(scenario.roads()::endsAtJunction)
        .map(Lane::to)
        .distinct()
        .filter(nodes::contains)
        .count();
  }

  /** A share above 0, which never shows as none. */
  static String percent(double share) {
    return Words.format("%.1f%%", Math.max(0.1, 100 * share));
  }

  private static String distance(double lengthM) {
    return Words.distance(Math.max(1, lengthM));
  }
}
