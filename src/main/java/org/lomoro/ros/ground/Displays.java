package org.lomoro.ros.ground;

import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.lomoro.mission.FleetStatus;
import org.lomoro.ros.convert.Markers;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.convert.PatrolMessages;
import org.lomoro.ros.convert.ResourceMessages;
import org.lomoro.ros.convert.StatusMessages;
import org.lomoro.ros.convert.Topic;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.LomoroCrew;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.msg.VisualizationMsgs;
import org.lomoro.ros.node.RealTimePeriod;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.scenario.Scenario;

/**
 * What the coordinator publishes for people to look at: the fleet's status, and markers for RViz.
 */
final class Displays {
  private final Scenario scenario;
  private final MissionTime time;
  private final Publisher<Lomoro.FleetStatus> statuses;
  private final Publisher<Lomoro.FleetDetail> details;
  private final Publisher<Lomoro.TargetNotes> notes;
  private final Publisher<Lomoro.PatrolStatus> patrols;
  private final Optional<Publisher<LomoroCrew.ResourceStatus>> resources;
  private final Publisher<VisualizationMsgs.MarkerArray> markers;
  private final RealTimePeriod watched = new RealTimePeriod(Duration.ofMillis(250));

  /** With nobody watching, a message is still kept for whoever comes next. */
  private final RealTimePeriod unwatched = new RealTimePeriod(Duration.ofSeconds(2));

  Displays(Node node, Scenario scenario, MissionTime time) {
    this.scenario = scenario;
    this.time = time;
    statuses = Topic.FLEET_STATUS.publisher(node);
    details = Topic.FLEET_DETAIL.publisher(node);
    notes = Topic.TARGET_NOTES.publisher(node);
    patrols = Topic.PATROL_STATUS.publisher(node);
    resources =
        ResourceMessages.appliesTo(scenario)
            ? Optional.of(Topic.RESOURCE_STATUS.publisher(node))
            : Optional.empty();
    markers = Topic.MARKERS.publisher(node);
    Topic.MAP_MARKERS
        .publisher(node)
        .publish(
            Markers.ofMap(scenario, new StdMsgs.Header(node.clock().now(), MissionTime.FRAME)));
  }

  void publishIfDue(Supplier<FleetStatus> source, DoubleSupplier commandClockS) {
    if (!watched.isDue()) {
      return;
    }
    boolean always = unwatched.isDue();
    if (always || statuses.hasSubscribers()) {
      statuses.publish(new StatusMessages(time, scenario).write(source.get()));
    }
    if (details.hasSubscribers()) {
      details.publish(
          new StatusMessages(time, scenario).detail(source.get(), commandClockS.getAsDouble()));
    }
    if (notes.hasSubscribers()) {
      notes.publish(new StatusMessages(time, scenario).notes(source.get()));
    }
    if (scenario.hasPatrol() && (always || patrols.hasSubscribers())) {
      patrols.publish(new PatrolMessages(time, scenario).write(source.get()));
    }
    resources
        .filter(Publisher::hasSubscribers)
        .ifPresent(
            topic -> topic.publish(new ResourceMessages(time, scenario).write(source.get())));
    if (always || markers.hasSubscribers()) {
      FleetStatus status = source.get();
      markers.publish(Markers.ofFleet(scenario, status, time.header(status.timeS())));
    }
  }
}
