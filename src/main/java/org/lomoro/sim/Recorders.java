package org.lomoro.sim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Looking;
import org.lomoro.record.Frame;
import org.lomoro.scenario.MemorySpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.scenario.VehicleSpec;

/** The memories of the vehicles that have one. What a vehicle does at a step lasts to the next. */
final class Recorders {
  private static final class Store {
    private final MemorySpec spec;
    private final SensorModel sensor;
    private double used;
    private boolean filling;
    private double offloadPerS;

    Store(VehicleSpec vehicle) {
      spec = vehicle.memory();
      sensor = vehicle.sensor();
    }
  }

  private final Turnarounds turnarounds;
  private final Map<String, Store> stores = new HashMap<>();

  Recorders(Scenario scenario, Turnarounds turnarounds) {
    this.turnarounds = turnarounds;
    scenario.vehicles().stream()
        .filter(vehicle -> vehicle.memory().isLimited())
        .forEach(vehicle -> stores.put(vehicle.id(), new Store(vehicle)));
  }

  void advance(double dtS) {
    for (Store store : stores.values()) {
      store.used =
          store.filling
              ? store.spec.after(store.used, dtS)
              : MemorySpec.offloaded(store.used, store.offloadPerS, dtS);
    }
  }

  /** Notes what each vehicle is doing, given whether a sensor at a pose has a patrolled target. */
  void observe(List<Frame.VehicleTruth> vehicles, BiPredicate<SensorModel, Vec3> seesPatrolled) {
    for (Frame.VehicleTruth vehicle : vehicles) {
      Store store = stores.get(vehicle.id());
      if (store != null) {
        boolean inSight =
            vehicle.state().cruising() && seesPatrolled.test(store.sensor, vehicle.position());
        store.filling = Looking.fillsMemory(vehicle.state(), inSight);
        store.offloadPerS = vehicle.state().airborne() ? 0 : turnarounds.offloadPerS(vehicle.id());
      }
    }
  }

  double used(String vehicle) {
    Store store = stores.get(vehicle);
    return store == null ? 0 : store.used;
  }

  boolean isFull(String vehicle) {
    Store store = stores.get(vehicle);
    return store != null && store.spec.isFull(store.used);
  }

  /** The same vehicles, each with its memory. */
  List<Frame.VehicleTruth> gauged(List<Frame.VehicleTruth> vehicles) {
    return stores.isEmpty()
        ? vehicles
        : vehicles.stream().map(vehicle -> vehicle.withMemory(used(vehicle.id()))).toList();
  }
}
