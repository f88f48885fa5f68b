package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Health;
import org.lomoro.mission.Look;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.VehicleSpec;

class EscortTest {
  private static final String SLOW = "{id: slow, count: 1, max_speed_mps: 4, <<: *type}";
  private static final String FAST = "{id: fast, count: 1, max_speed_mps: 20, <<: *type}";

  @Test
  void aMixedFleetsResponseDoesNotDependOnTheOrderOfItsGroups() {
    assertThat(responseS(FAST, SLOW)).isEqualTo(responseS(SLOW, FAST)).isBetween(10.0, 100.0);
  }

  /** With two slow vehicles spare at the depot, 40 m from a target at 1.5 m/s. */
  private static double responseS(String first, String second) {
    Scenario scenario =
        ScenarioReader.parse(
            """
            version: 1
            duration_s: 100
            monitor_s: 2
            map: {nodes: {a: [0, 40], b: [90, 40]}, roads: [[a, b]]}
            depot: {x: 0, y: 0}
            stations: [{x: 9, y: 0, charge_per_s: 1}]
            fleet:
              - &type {count: 0, max_speed_mps: 1, max_accel_mps2: 2, altitude_m: 0, battery: 100,
                       drain_per_s: 1, reserve: 5, sensor_range_m: 5, max_targets: 2}
              - %s
              - %s
            targets: []
            planner: {trigger_horizon_s: 200}
            """
                .formatted(first, second),
            Path.of("."));
    Airspace airspace = new Airspace(scenario);
    Sites sites = new Sites(scenario);
    List<Member> members =
        List.of(
            spare(scenario.vehicle("slow").orElseThrow(), airspace),
            spare(scenario.vehicle("slow").orElseThrow(), airspace));
    Escort escort = new Escort(scenario, Margins.of(scenario), airspace);
    escort.muster(members, sites, new Leases(members, sites, airspace, 0));
    return escort.responseS(new Vec2(0, 40), 1.5);
  }

  private static Member spare(VehicleSpec spec, Airspace airspace) {
    Member member = new Member(spec, airspace);
    member.linked = true;
    member.hear(
        new Telemetry(
            spec.id(),
            0,
            Vec3.ZERO,
            Vec3.ZERO,
            100,
            VehicleState.IDLE,
            Look.NONE,
            PlanId.NONE,
            0,
            spec.home().id(),
            "",
            Plan.NO_LAYER,
            Health.READY,
            ""),
        0);
    return member;
  }
}
