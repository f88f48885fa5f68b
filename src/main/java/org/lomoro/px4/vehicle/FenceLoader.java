package org.lomoro.px4.vehicle;

import java.util.function.Function;
import org.lomoro.input.InputException;
import org.lomoro.mission.AutopilotModel;
import org.lomoro.px4.mavsdk.LinkLost;
import org.lomoro.px4.mavsdk.Readings;
import org.lomoro.px4.mavsdk.Refusal;
import org.lomoro.scenario.Scenario;

/**
 * Gives an autopilot the scenario's fence, and sees that it keeps it. PX4 acknowledges an upload,
 * loads it in the seconds after, and then drops any polygon that Home violates, with only a status
 * text. If the scenario has no fence, the autopilot keeps its own.
 */
final class FenceLoader {
  /** PX4 1.15 holds this many on boards with little memory. */
  private static final int SMALL_BOARD_ITEMS = 16;

  /** PX4's navigator runs at 20 Hz, and takes two rounds for each item and a few to begin. */
  private static final double LOAD_S = 0.4;

  private static final double LOAD_PER_ITEM_S = 0.1;

  private static final String DROPPED = "PX4 has dropped the fence as invalid";
  private static final String FIX =
      ". The vehicle and its Home must be inside keep_in and outside every no_fly polygon";

  private final Scenario scenario;
  private AutopilotFence fence;
  private int uploads;
  private boolean loaded;

  FenceLoader(Scenario scenario) {
    this.scenario = scenario;
    fence =
        fit(
            AutopilotFence.MOST_ITEMS,
            why -> new InputException("PX4 cannot fly this scenario: " + why + "."));
  }

  /** Uploads the fence to a vehicle at rest, and waits for as long as PX4 takes to judge it. */
  void load(Connection link) throws Refusal, LinkLost, InterruptedException {
    upload(link, Double.POSITIVE_INFINITY);
  }

  /**
   * Uploads it again, since a ground station may have changed it. If PX4's verdict would come too
   * late to wait for, its test is made here.
   */
  void loadBeforeArming(Connection link) throws Refusal, LinkLost, InterruptedException {
    upload(link, AutopilotModel.FENCE_LOAD_S);
    if (loadS() > AutopilotModel.FENCE_LOAD_S && !(allowsVehicle(link) && allowsHome(link))) {
      loaded = false;
      throw new Refusal("PX4 would drop the fence as invalid" + FIX);
    }
  }

  /** In the air, an upload from outside the fence would cost PX4 the one that it has. */
  void loadInFlight(Connection link) throws Refusal, LinkLost, InterruptedException {
    if (loaded && !link.readings().isFenceDropped()) {
      return;
    }
    if (!allowsVehicle(link)) {
      throw new Refusal("it is outside the fence, which PX4 would drop: fly it back inside");
    }
    load(link);
  }

  /** Refuses if PX4 has called the last upload invalid. */
  static void requireKept(Readings readings) throws Refusal {
    if (readings.isFenceDropped()) {
      throw new Refusal(DROPPED + FIX);
    }
  }

  private void upload(Connection link, double longestWaitS)
      throws Refusal, LinkLost, InterruptedException {
    if (fence.items() == 0) {
      link.readings().forgetFenceDrop();
      return;
    }
    loaded = false;
    // The first may be the very one that PX4 dropped for an earlier executor.
    if (uploads == 0) {
      send(link);
    }
    link.readings().forgetFenceDrop();
    send(link);
    boolean wasArmed = link.readings().beat().armed();
    link.pass(
        Math.min(loadS(), longestWaitS),
        () -> link.readings().isFenceDropped() || link.readings().beat().armed() && !wasArmed);
    try {
      requireKept(link.readings());
    } catch (Refusal dropped) {
      throw new Refusal(link.readings().explain(dropped.getMessage()));
    }
    loaded = true;
  }

  /** PX4 does not load a fence whose checksum it already has, so each begins at another corner. */
  private void send(Connection link) throws Refusal {
    while (!link.client().uploadFence(fence.polygons(link.map(), uploads++))) {
      if (fence.items() <= SMALL_BOARD_ITEMS) {
        throw new Refusal("the autopilot has no room for a fence of " + fence.items() + " corners");
      }
      fence = fit(SMALL_BOARD_ITEMS, why -> new Refusal("on this board, " + why));
    }
  }

  private <E extends Exception> AutopilotFence fit(int items, Function<String, E> failure)
      throws E {
    return AutopilotFence.of(scenario, items)
        .orElseThrow(() -> failure.apply(AutopilotFence.tooLarge(scenario.airspace(), items)));
  }

  private double loadS() {
    return LOAD_S + LOAD_PER_ITEM_S * fence.items();
  }

  private boolean allowsVehicle(Connection link) {
    return link.fix().map(fix -> fence.allows(fix.position().xy())).orElse(true);
  }

  private boolean allowsHome(Connection link) {
    return link.readings().home().map(home -> fence.allows(link.map().toLocal(home))).orElse(true);
  }
}
