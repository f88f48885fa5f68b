package org.lomoro.sim;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lomoro.mission.RandomStreams;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.Scenario;

/**
 * One direction of the radio between the coordinator and the vehicles. It loses, delays and repeats
 * messages, and since delays differ, it reorders them too. Each vehicle has its own random stream.
 */
public final class Radio<T> {
  private record Packet<T>(String vehicle, T content) {}

  private final LinkSpec link;
  private final Function<String, SplittableRandom> newStream;
  private final Predicate<String> linked;
  private final Map<String, SplittableRandom> streams = new HashMap<>();
  private final DelayLine<Packet<T>> inFlight = new DelayLine<>();

  /**
   * Makes a channel.
   *
   * @param name keeps this channel's draws apart from those of any other
   * @param linked whether a vehicle can be reached now; it must be, at sending and at arrival
   */
  public Radio(Scenario scenario, String name, Predicate<String> linked) {
    link = scenario.link();
    newStream = vehicle -> RandomStreams.of(scenario.seed(), "radio " + name, vehicle);
    this.linked = linked;
  }

  /** Sends a message to or from a vehicle. */
  public void send(String vehicle, T content, double nowS) {
    SplittableRandom random = streams.computeIfAbsent(vehicle, newStream);
    if (linked.test(vehicle) && random.nextDouble() >= link.lossRate()) {
      int copies = random.nextDouble() < link.duplicateRate() ? 2 : 1;
      for (int i = 0; i < copies; i++) {
        inFlight.add(nowS + link.delayS() * random.nextDouble(), new Packet<>(vehicle, content));
      }
    }
  }

  /** Hands over each message that has arrived by now, with its vehicle's id. */
  public void deliver(double nowS, BiConsumer<String, T> receiver) {
    inFlight.release(
        nowS,
        message -> {
          if (linked.test(message.vehicle())) {
            receiver.accept(message.vehicle(), message.content());
          }
        });
  }
}
