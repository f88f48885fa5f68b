package org.lomoro.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lomoro.input.Internal;

/** What the paper's model has no place for. It is refused, so that no key is silently ignored. */
@Internal
public final class PaperLimits {
  private record Limit(String what, Predicate<Scenario> passed) {}

  private static final List<Limit> LIMITS =
      List.of(
          new Limit("heights (altitude_m must be 0)", it -> !it.isFlat()),
          new Limit(
              "fences or separation (airspace)",
              it -> it.airspace().isFenced() || it.airspace().separationM() > 0),
          new Limit("memory", Scenario::hasMemory),
          new Limit(
              "cameras (camera)",
              it -> it.vehicles().stream().anyMatch(one -> one.camera().isPresent())),
          new Limit("swaps (swap_s)", Scenario::hasSwaps),
          new Limit("moving stations (route)", it -> !it.movingStations().isEmpty()),
          new Limit(
              "a limit on a station's pads (pads)",
              it -> it.stations().stream().anyMatch(Site::limited)),
          new Limit("patrols (watch: patrol)", Scenario::hasPatrol),
          new Limit(
              "targets that stop, stray or are not simulated"
                  + " (stop_every_s, behaviour, track, outside)",
              it -> !it.targets().stream().allMatch(PaperLimits::keepsGoing)),
          new Limit(
              "tags or unannounced targets (tag, announced)",
              it ->
                  it.targets().stream().anyMatch(one -> one.tag().isPresent() || !one.announced())),
          new Limit("imperfect or outside sensors (sensing)", it -> !isExact(it.sensing())),
          new Limit(
              "a lossy or slow radio (link)",
              it -> it.link().lossRate() + it.link().duplicateRate() + it.link().delayS() > 0),
          new Limit("wind (wind_mps)", it -> it.windMps().norm() > 0),
          new Limit(
              "any fault but a crash (faults)",
              it -> it.faults().stream().anyMatch(fault -> !allows(fault))),
          new Limit(
              "paid waits with no way home (assumptions.after_plan: hover needs waiting: free)",
              it ->
                  it.model().has(Assumption.AFTER_PLAN_HOVERS)
                      && it.model().has(Assumption.WAITING_PAID)));

  private PaperLimits() {}

  /** Why the paper's model cannot run a scenario, as the rest of a sentence; empty if it can. */
  public static Optional<String> objection(Scenario scenario) {
    List<String> passed =
        LIMITS.stream().filter(limit -> limit.passed.test(scenario)).map(Limit::what).toList();
    return passed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "is the paper's, which has no place for %s. Take that out of the scenario, or take out the model."
                .formatted(String.join("; ", passed)));
  }

  /** The paper's one fault is a crash (III-D). */
  public static boolean allows(Fault fault) {
    return fault.kind() == Fault.Kind.CRASH;
  }

  private static boolean keepsGoing(TargetSpec target) {
    return Double.isInfinite(target.stopEveryS())
        && target.motion() instanceof Motion.OnRoads roads
        && Double.isInfinite(roads.behaviour().turnRoundEveryS())
        && Double.isInfinite(roads.behaviour().offPathEveryS())
        && roads.behaviour().cutShare() == 0;
  }

  private static boolean isExact(SensingSpec sensing) {
    return sensing.noiseM() + sensing.missRate() + sensing.delayS() + sensing.falsePerMin() == 0
        && sensing.ids() == SensingSpec.Labelling.STABLE
        && sensing.fixedCameras().isEmpty()
        && !sensing.outside();
  }
}
