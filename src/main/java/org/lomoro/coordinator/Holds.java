package org.lomoro.coordinator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** Which vehicles the operator keeps on the ground, since when, and which were recalled by name. */
final class Holds {
  private final Set<String> byName = new TreeSet<>();
  private final Map<String, Double> sinceS = new HashMap<>();

  void recall(Member member, boolean named, double nowS) {
    member.recalled = true;
    if (named) {
      byName.add(member.id());
    }
    note(member, nowS);
  }

  void resume(Member member, double nowS) {
    member.recalled = false;
    member.resumedS = nowS;
    byName.remove(member.id());
    note(member, nowS);
  }

  void setService(Member member, boolean inService, double nowS) {
    member.inService = inService;
    note(member, nowS);
  }

  /** Takes up a member whose orders have just been read from the saved state. */
  void restore(Member member, boolean named, double nowS) {
    if (named && member.recalled) {
      byName.add(member.id());
    }
    note(member, nowS);
  }

  boolean isRecalledByName(Member member) {
    return byName.contains(member.id());
  }

  List<String> recalledByName() {
    return List.copyOf(byName);
  }

  /** Since when it has been recalled or out of service without a break; empty if it is neither. */
  OptionalDouble sinceS(Member member) {
    Double heldS = sinceS.get(member.id());
    return heldS == null ? OptionalDouble.empty() : OptionalDouble.of(heldS);
  }

  private void note(Member member, double nowS) {
    if (member.recalled || !member.inService) {
      sinceS.putIfAbsent(member.id(), nowS);
    } else {
      sinceS.remove(member.id());
    }
  }
}
