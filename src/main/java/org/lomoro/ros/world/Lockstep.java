package org.lomoro.ros.world;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.convert.EnumCodes;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.scenario.Scenario;

/** The world node's account of the other nodes: who is ready, who lags, and who has gone. */
final class Lockstep {
  static final String COORDINATOR = "";

  /** The coordinator works on one step while the executors work on the next. */
  private static final double COORDINATOR_LAG_S = 0.15;

  /** Where the clock cannot wait, an executor that is this far behind counts as gone. */
  private static final double SILENT_S = 2;

  private final Map<String, Peer> peers = new LinkedHashMap<>();

  private static final class Peer {
    private Optional<Lomoro.SimAnswer> answer = Optional.empty();
    private double answeredS = Double.NEGATIVE_INFINITY;
    private boolean gone;
  }

  Lockstep(Scenario scenario) {
    peers.put(COORDINATOR, new Peer());
    scenario.vehicles().forEach(spec -> peers.put(spec.id(), new Peer()));
  }

  static String nameOf(String peer) {
    return peer.equals(COORDINATOR) ? "the coordinator" : peer;
  }

  /**
   * Notes an answer, and returns whether it is its node's first to a step.
   *
   * @param nowS the time of the latest step; negative before the mission's first
   */
  boolean hear(Lomoro.SimAnswer answer, double timeS, double nowS) {
    Peer peer = peers.get(answer.vehicle());
    EnumCodes.read(VehicleState.class, answer.state());
    boolean finite =
        answer.position().vec3().isFinite()
            && answer.velocity().vec3().isFinite()
            && Double.isFinite(answer.yawRad());
    if (peer == null || !finite || timeS > Math.max(0, nowS)) {
      throw new MalformedMessageException(
          "an unknown vehicle, a future time or a number that is not finite");
    }
    if (nowS < 0) {
      peer.answer = Optional.of(answer);
      return false;
    }
    peer.gone = false;
    if (timeS <= peer.answeredS) {
      return false;
    }
    peer.answer = Optional.of(answer);
    peer.answeredS = timeS;
    return true;
  }

  /** For each node that is not ready, why. */
  List<String> unready() {
    List<String> reasons = new ArrayList<>();
    peers.forEach(
        (id, peer) -> {
          String reason = peer.answer.map(Lomoro.SimAnswer::waitingFor).orElse("not heard yet");
          if (!reason.isEmpty()) {
            reasons.add(nameOf(id) + " (" + reason + ")");
          }
        });
    return reasons;
  }

  /** The nodes that the clock must wait for before it leaves this time. */
  List<String> lagging(double nowS) {
    return peers.keySet().stream()
        .filter(
            id ->
                !peers.get(id).gone
                    && peers.get(id).answeredS
                        < nowS - (id.equals(COORDINATOR) ? COORDINATOR_LAG_S : 0))
        .toList();
  }

  /** How far the slowest node is behind, whether or not it has gone. */
  double lagS(double nowS) {
    double slowestS = peers.values().stream().mapToDouble(p -> p.answeredS).min().orElseThrow();
    return nowS - Math.max(0, slowestS);
  }

  /** Stops waiting for a node, until it answers again. */
  void giveUp(String peer) {
    peers.get(peer).gone = true;
  }

  List<String> gone(double nowS) {
    return peers.keySet().stream().filter(id -> latest(id, nowS).isEmpty()).toList();
  }

  /** A node's latest answer, unless it has gone. */
  Optional<Lomoro.SimAnswer> latest(String id, double nowS) {
    Peer peer = peers.get(id);
    return peer.gone || nowS - Math.max(0, peer.answeredS) > SILENT_S
        ? Optional.empty()
        : peer.answer;
  }
}
