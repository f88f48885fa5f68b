package org.lomoro.plugin.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Planners;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.WatchRule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The plug-ins of some settings, by name, with how each has fared. Safe for several threads. */
@Internal
public final class PluginCatalogue {
  private static final Logger LOG = LoggerFactory.getLogger("plug-in");

  private final PluginSettings settings;
  private final Map<String, PluginTally> tallies = new ConcurrentSkipListMap<>();
  private Map<String, List<String>> commands;

  PluginCatalogue(PluginSettings settings) {
    this.settings = settings;
  }

  /** Runs none of them. Throws {@link InputException} if one is missing or badly named. */
  public List<String> names() {
    return List.copyOf(commands().keySet());
  }

  /** A sentence for each plug-in that has been chosen for a run. */
  public List<String> accounts() {
    return tallies.values().stream().map(PluginTally::account).toList();
  }

  /** Starts the scenario's planner, which is one of these. */
  Planner planner(Scenario scenario, Airspace airspace) {
    String name = scenario.planner().name();
    PluginTally tally = tallies.computeIfAbsent(name, PluginTally::new);
    Planner builtIn = Planners.of(scenario.withPlanner(Planners.DEFAULT), airspace);
    PluginLink link =
        new PluginLink(
            commands().get(name), settings.timeoutS(), new ErrorRelay(name, System.err::println));
    long patrolled =
        scenario.targets().stream().filter(target -> target.watch() == WatchRule.PATROL).count();
    boolean unneeded = patrolled > 0 && patrolled == scenario.targets().size();
    if (patrolled > 0 && tally.shouldTellOfPatrol()) {
      LOG.warn(
          "The built-in patrol plans for the {} with watch: patrol, and the plug-in '{}' {}.",
          Words.count(patrolled, "target"),
          name,
          unneeded ? "has nothing to plan" : "only for the others");
    }
    if (!unneeded) {
      link.start();
    }
    return new GuardedPlanner(scenario, builtIn, link, AnswerCheck.of(scenario, airspace), tally);
  }

  private synchronized Map<String, List<String>> commands() {
    if (commands == null) {
      Map<String, List<String>> found = new LinkedHashMap<>();
      PluginJars jars = new PluginJars(settings.path());
      jars.classes()
          .forEach(
              (type, name) -> add(name, type, jars.command(type, settings.javaOptions()), found));
      settings
          .programs()
          .forEach((name, line) -> add(name, Words.quote(line), ProgramLine.of(name, line), found));
      commands = found;
    }
    return commands;
  }

  private static void add(
      String name, String what, List<String> command, Map<String, List<String>> found) {
    String fault =
        !name.matches("[A-Za-z][\\w-]{0,39}")
            ? "Use a letter, then up to 39 letters, digits, '-' or '_'."
            : Planners.NAMES.contains(name)
                ? "A built-in planner has that name, so give it another."
                : found.containsKey(name) ? "So is another plug-in. Rename or leave out one." : "";
    if (!fault.isEmpty()) {
      throw new InputException(
          "The plug-in %s is called %s. %s".formatted(what, Words.quote(name), fault));
    }
    found.put(name, command);
  }
}
