package org.lomoro.ros.node;

import java.util.function.Consumer;
import org.lomoro.geo.LocalFrame;
import org.lomoro.input.Internal;
import org.lomoro.mission.Measurement;
import org.lomoro.ros.convert.MeasurementMessages;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.convert.SensingTopics;
import org.lomoro.ros.convert.TagMessages;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Subscription;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/** The topics on which cameras, detectors and tags report, as one stream of measurements. */
@Internal
public final class MeasurementInputs {
  private MeasurementInputs() {}

  /**
   * Returns the subscription to {@link SensingTopics#MEASUREMENTS}, which a world node publishes
   * on.
   */
  public static Subscription<?> subscribe(
      Node node, Scenario scenario, MissionTime time, Consumer<Measurement> taker) {
    TagMessages tags = new TagMessages(time, new LocalFrame(scenario.origin()));
    SensingTopics.TAGS.subscribe(node, fix -> taker.accept(tags.read(fix.header().frameId(), fix)));
    for (TargetSpec target : scenario.targets()) {
      if (target.tag().isPresent()) {
        SensingTopics.tag(target.id())
            .subscribe(node, fix -> taker.accept(tags.read(target.id(), fix)));
      }
    }
    MeasurementMessages messages = new MeasurementMessages(time);
    return SensingTopics.MEASUREMENTS.subscribe(
        node, message -> messages.read(message).forEach(taker));
  }
}
