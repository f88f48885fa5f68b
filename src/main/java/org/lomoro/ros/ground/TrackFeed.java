package org.lomoro.ros.ground;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.mission.Detection;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.convert.TrackMessages;
import org.lomoro.ros.msg.LomoroTracks;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;

/** Publishes the coordinator's tracks, once in each second of the mission. */
final class TrackFeed {
  private final Publisher<LomoroTracks.Tracks> publisher;
  private final List<Detection> attributed = new ArrayList<>();
  private double second = Double.NaN;

  TrackFeed(Node node) {
    publisher = TrackMessages.TOPIC.publisher(node);
  }

  /** Listens to a new coordinator, and hands it back. */
  Coordinator following(Coordinator coordinator) {
    coordinator.onAttributed(attributed::add);
    return coordinator;
  }

  void publishIfDue(Coordinator coordinator, double nowS, MissionTime time) {
    if (Math.floor(nowS) != second) {
      second = Math.floor(nowS);
      publisher.publish(new TrackMessages(time).write(nowS, coordinator.tracks(nowS), attributed));
      attributed.clear();
    }
  }
}
