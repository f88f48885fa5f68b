package org.lomoro.px4;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.px4.standin.StandIn;
import org.lomoro.px4.standin.StandInFleet;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenario;

/** The ground for tests that fly one stand-in through the real mavsdk_server. */
@Timeout(300)
abstract class OnStandIn {
  static final String ID = "uav_1";
  static final double SPEED = 20;

  final Scenario scenario = Meadow.fenced(1);
  final SimulatedLinks links = Meadow.links(scenario);
  final AutopilotSpec link = links.autopilot(ID);
  final Vec2 home = scenario.vehicles().get(0).home().position();
  final StandInFleet fleet = StandInFleet.start(scenario, links, SPEED);
  final StandIn standIn = fleet.standIn(ID);

  private final List<Hand> hands = new ArrayList<>();

  Hand connect(Px4Options options) {
    return connect(scenario, options);
  }

  /** Connects an executor whose scenario has other fences. */
  Hand connect(Scenario its, Px4Options options) {
    hands.add(new Hand(its, ID, options, fleet));
    return hands.get(hands.size() - 1);
  }

  Hand connect() {
    return connect(Hand.simulated(link));
  }

  Hand airborne() {
    Hand hand = connect();
    hand.takeOff();
    return hand;
  }

  /** Orders a launch of a stand-in that never disarms by itself on its pad. */
  Hand launchedForGood() {
    standIn.setParameter("COM_DISARM_PRFLT", -1);
    Hand hand = connect();
    hand.until(Phase.GROUNDED);
    hand.vehicle.launch(hand.nowS());
    return hand;
  }

  ProcessHandle server() {
    return Processes.server(ProcessHandle.current(), link.url()).orElseThrow();
  }

  @AfterEach
  void stop() {
    hands.forEach(Hand::close);
    fleet.close();
  }
}
