package org.lomoro.ros.convert;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lomoro.input.Internal;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.FleetStatus.PatrolView;
import org.lomoro.mission.FleetStatus.Stretch;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.scenario.Scenario;

/** Translates what a patrol believes to and from its message. */
@Internal
public record PatrolMessages(MissionTime time, Scenario scenario) {
  public Lomoro.PatrolStatus write(FleetStatus status) {
    Map<String, PatrolView> views = status.patrols();
    return new Lomoro.PatrolStatus(
        time.header(status.timeS()),
        views.entrySet().stream().map(each -> write(each.getKey(), each.getValue())).toList(),
        RoadShading.of(scenario, views.values()).entrySet().stream()
            .map(
                shade ->
                    new Lomoro.RoadShade(
                        shade.getKey(),
                        shade.getValue().stream()
                            .flatMap(end -> Stream.of((float) end.x(), (float) end.y()))
                            .toList()))
            .toList());
  }

  public Map<String, PatrolView> read(Lomoro.PatrolStatus message) {
    Map<String, PatrolView> views = new LinkedHashMap<>();
    for (Lomoro.PatrolTarget target : message.targets()) {
      views.put(
          target.id(),
          new PatrolView(
              target.priority(),
              target.risk(),
              target.lateChance(),
              target.givenUp(),
              target.watcher(),
              stretches(target)));
    }
    return views;
  }

  private static Lomoro.PatrolTarget write(String id, PatrolView view) {
    return new Lomoro.PatrolTarget(
        id,
        view.priority(),
        view.risk(),
        view.lateChance(),
        view.givenUp(),
        view.watcher(),
        view.stretches().stream().map(Stretch::road).toList(),
        column(view, Stretch::fromM),
        column(view, Stretch::toM),
        column(view, Stretch::chance));
  }

  private static List<Float> column(PatrolView view, ToDoubleFunction<Stretch> part) {
    return view.stretches().stream().map(stretch -> (float) part.applyAsDouble(stretch)).toList();
  }

  private List<Stretch> stretches(Lomoro.PatrolTarget target) {
    int count = target.roads().size();
    int roads = scenario.roads().roads().size();
    if (Stream.of(target.fromM(), target.toM(), target.chances())
            .anyMatch(list -> list.size() != count)
        || target.roads().stream().anyMatch(road -> road < 0 || road >= roads)) {
      throw new MalformedMessageException("a target's stretches are not on this map's roads");
    }
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Stretch(
                    target.roads().get(i),
                    target.fromM().get(i),
                    target.toM().get(i),
                    target.chances().get(i)))
        .toList();
  }
}
