package org.lomoro.bench;

import org.lomoro.scenario.TargetSpec;

/** Copies of a target with one thing changed. */
final class TargetVariants {
  private TargetVariants() {}

  static TargetSpec named(TargetSpec target, String id) {
    return copy(id, target.revisitS(), target);
  }

  static TargetSpec revisited(TargetSpec target, double revisitS) {
    return copy(target.id(), revisitS, target);
  }

  /** With speeds within {@code spread} of its mean, as a share, and with these stops. */
  static TargetSpec moving(TargetSpec target, double spread, double stopEveryS, double stopForS) {
    double meanMps = (target.minSpeedMps() + target.maxSpeedMps()) / 2;
    return new TargetSpec(
        target.id(),
        meanMps * (1 - spread),
        meanMps * (1 + spread),
        target.revisitS(),
        target.enterS(),
        target.leaveS(),
        target.start(),
        stopEveryS,
        stopForS,
        target.announced(),
        target.watch(),
        target.priority(),
        target.risk(),
        target.tag(),
        target.motion());
  }

  private static TargetSpec copy(String id, double revisitS, TargetSpec rest) {
    return new TargetSpec(
        id,
        rest.minSpeedMps(),
        rest.maxSpeedMps(),
        revisitS,
        rest.enterS(),
        rest.leaveS(),
        rest.start(),
        rest.stopEveryS(),
        rest.stopForS(),
        rest.announced(),
        rest.watch(),
        rest.priority(),
        rest.risk(),
        rest.tag(),
        rest.motion());
  }
}
