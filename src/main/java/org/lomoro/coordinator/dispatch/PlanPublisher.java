package org.lomoro.coordinator.dispatch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.coordinator.fleet.Fleet;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SentPlans;
import org.lomoro.input.Internal;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;

/** Records what a pass has decided, numbers its plans, and sends them until acknowledged. */
@Internal
public final class PlanPublisher {
  /** A few reports, so that an acknowledgement on its way is not answered by a copy. */
  private static final double RESEND_EVERY_S = 0.3;

  private final Fleet fleet;
  private final List<Plan> outbox = new ArrayList<>();
  private final Map<String, Double> sentS = new HashMap<>();
  private long epoch;
  private long sequence;

  public PlanPublisher(Fleet fleet, long epoch) {
    this.fleet = fleet;
    this.epoch = epoch;
  }

  public long epoch() {
    return epoch;
  }

  /** Moves past an earlier coordinator's plan whose number would have ours ignored. */
  public void outrank(FleetVehicle vehicle) {
    PlanId reported = vehicle.report().plan();
    if (reported.isAfter(vehicle.plan().id()) && reported.epoch() >= epoch) {
      epoch = reported.epoch() + 1;
    }
  }

  /** A vehicle that has no dispatch loses its schedule, and keeps its plan and its loans. */
  public void publish(List<Dispatch> dispatches, double nowS) {
    fleet.vehicles().stream()
        .filter(vehicle -> vehicle.schedule().isPresent())
        .toList()
        .forEach(vehicle -> fleet.commit(vehicle.id(), Optional.empty(), vehicle.sent()));
    for (Dispatch dispatch : dispatches) {
      SentPlans sent = dispatch.vehicle().sent();
      if (dispatch.plan().isPresent()) {
        Plan draft = dispatch.plan().get();
        PlanId id = new PlanId(epoch, ++sequence);
        Plan plan =
            new Plan(draft.vehicle(), id, nowS, draft.layer(), draft.resumedS(), draft.actions());
        sent = sent.sending(plan, dispatch.schedule());
        send(plan, nowS);
      }
      fleet.commit(dispatch.vehicle().id(), dispatch.schedule(), sent);
    }
  }

  /** The new plans, and those that are due to be sent again. */
  public List<Plan> drain(double nowS) {
    for (FleetVehicle vehicle : fleet.vehicles()) {
      if (vehicle.contact().linked()
          && !vehicle.acknowledged()
          && !vehicle.contact().failed()
          && nowS >= sentS.getOrDefault(vehicle.id(), 0.0) + RESEND_EVERY_S - 1e-6) {
        send(vehicle.plan(), nowS);
      }
    }
    List<Plan> plans = List.copyOf(outbox);
    outbox.clear();
    return plans;
  }

  private void send(Plan plan, double nowS) {
    sentS.put(plan.vehicle(), nowS);
    outbox.add(plan);
  }
}
