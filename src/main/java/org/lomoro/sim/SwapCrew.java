package org.lomoro.sim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.mission.Command;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.SwapSpec;
import org.lomoro.scenario.SwapStock;

/**
 * The people at one swap station. They touch only a vehicle that is held, serve vehicles in the
 * order in which they came, and release each when its swap is done.
 */
final class SwapCrew {
  /** The share of a swap that passes before the old pack is out: the walk to the pad. */
  private static final double POWERED_SHARE = 0.25;

  /** A release is said again this often until it has worked. */
  private static final double REPEAT_S = 0.5;

  private static final double ROUNDING_S = 1e-6;

  private enum Stage {
    WAITING,
    SWAPPING,
    /**
     * The new pack is in. This lasts one step, so that a trace shows the charge within the swap.
     */
    FITTED,
    DONE
  }

  private static final class Job {
    private final Battery battery;
    private Stage stage;
    private double workedS;
    private double oldShare;
    private double releasedS = Double.NEGATIVE_INFINITY;

    Job(Battery battery) {
      this.battery = battery;
      stage = battery.isFull() ? Stage.DONE : Stage.WAITING;
    }

    boolean isUnderWay() {
      return stage == Stage.SWAPPING || stage == Stage.FITTED;
    }
  }

  private final String station;
  private final SwapSpec spec;
  private final FaultSchedule faults;
  private final Map<String, Job> jobs = new LinkedHashMap<>();
  private SwapStock stock;
  private double nowS;

  SwapCrew(String station, SwapSpec spec, FaultSchedule faults) {
    this.station = station;
    this.spec = spec;
    this.faults = faults;
    stock = SwapStock.of(spec);
  }

  /** Works until a time, and returns the releases that are said then. */
  List<Command> advanceTo(double timeS) {
    double workS = (timeS - nowS) / faults.factor(Fault.Kind.SLOW_SWAP, station);
    nowS = timeS;
    List<Command> releases = new ArrayList<>();
    jobs.forEach(
        (vehicle, job) -> {
          work(vehicle, job, workS);
          if (job.stage == Stage.DONE && nowS >= job.releasedS + REPEAT_S - ROUNDING_S) {
            job.releasedS = nowS;
            releases.add(new Command.Release(vehicle));
          }
        });
    beginSwaps();
    return releases;
  }

  /** Sees a vehicle stand disarmed on a pad. Each time that it is held anew, it is served anew. */
  void see(String vehicle, Battery battery, boolean held) {
    Job job = jobs.get(vehicle);
    if (job == null && held) {
      jobs.put(vehicle, new Job(battery));
      beginSwaps();
    } else if (job != null && !held && !job.isUnderWay()) {
      jobs.remove(vehicle);
    }
  }

  /** Gives up on a vehicle that has armed or failed. */
  void lose(String vehicle) {
    Job job = jobs.remove(vehicle);
    if (job != null && job.isUnderWay()) {
      stock = job.stage == Stage.FITTED ? stock.ended(nowS, job.oldShare) : stock.abandoned(nowS);
    }
  }

  VehicleState state(String vehicle) {
    Job job = jobs.get(vehicle);
    if (job == null) {
      return VehicleState.IDLE;
    }
    return job.isUnderWay() ? VehicleState.CHARGE : VehicleState.QUEUE;
  }

  boolean hasPackOutOf(String vehicle) {
    Job job = jobs.get(vehicle);
    return job != null
        && job.stage == Stage.SWAPPING
        && job.workedS >= POWERED_SHARE * spec.swapS();
  }

  private void work(String vehicle, Job job, double workS) {
    if (job.stage == Stage.FITTED) {
      job.stage = Stage.DONE;
      stock = stock.ended(nowS, job.oldShare);
    } else if (job.stage == Stage.SWAPPING) {
      job.workedS += workS;
      if (job.workedS >= spec.swapS() - ROUNDING_S) {
        job.stage = Stage.FITTED;
        job.battery.fit(faults.takePack(vehicle));
      }
    }
  }

  private void beginSwaps() {
    if (faults.affects(Fault.Kind.STATION_OUTAGE, station)) {
      return;
    }
    for (Job job : jobs.values()) {
      if (job.stage == Stage.WAITING && stock.startS(nowS) <= nowS) {
        stock = stock.begun();
        job.stage = Stage.SWAPPING;
        job.oldShare = job.battery.share();
      }
    }
  }
}
