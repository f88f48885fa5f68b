package org.lomoro.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Plan;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** Turns plans into lines on the map, which go round the fences as the vehicles will. */
public final class PlanSketcher {
  private final Airspace airspace;
  private final Set<String> swapPads;

  public PlanSketcher(Scenario scenario) {
    airspace = new Airspace(scenario);
    swapPads =
        scenario.stations().stream()
            .filter(Site::swaps)
            .flatMap(site -> site.pads().stream())
            .map(Pad::id)
            .collect(Collectors.toSet());
  }

  /** The actions from index {@code first} on, for a vehicle that is now at {@code from}. */
  public List<Leg> legs(Plan plan, int first, Vec2 from) {
    List<Leg> legs = new ArrayList<>();
    Vec2 at = from;
    for (int i = Math.max(0, first); i < plan.actions().size(); i++) {
      Action action = plan.actions().get(i);
      List<Vec2> points = List.of(at);
      if (action instanceof Action.Travel travel) {
        points = route(at, travel.to());
        legs.add(leg(travel.lands() ? "land" : "travel", action, travel.pad(), "", points));
      } else if (action instanceof Action.Monitor look) {
        points = look.path().between(look.startS(), Math.max(look.startS(), look.endS())).points();
        String purpose = look.purpose().name().toLowerCase(Locale.ROOT);
        legs.add(leg("monitor", action, look.target(), purpose, points));
      } else if (action instanceof Action.Charge charge) {
        String purpose = swapPads.contains(charge.pad()) ? "swap" : "";
        legs.add(leg("charge", action, charge.pad(), purpose, points));
      }
      at = points.get(points.size() - 1);
    }
    return legs;
  }

  private List<Vec2> route(Vec2 from, Vec2 to) {
    if (airspace.isOpen() || from.equals(to)) {
      return List.of(from, to);
    }
    return Stream.of(List.of(from), airspace.route(from, to).points(), List.of(to))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static Leg leg(
      String kind, Action action, String subject, String purpose, List<Vec2> points) {
    double startS = Scene.round(action.startS());
    return new Leg(kind, startS, Scene.round(action.endS()), subject, purpose, Scene.line(points));
  }
}
