package org.lomoro.planner.refine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.lomoro.input.Internal;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Task;

/**
 * Keeps the pieces of a long look together. Placed one by one, the first goes to whichever vehicle
 * is nearest, though it cannot stay for the rest.
 */
@Internal
public final class LookPieces {
  private LookPieces() {}

  /** The tasks in runs that follow on from each other without a break, most urgent first. */
  public static List<List<Task>> of(List<Task> tasks) {
    List<List<Task>> looks = new ArrayList<>();
    Map<String, List<Task>> latest = new HashMap<>();
    for (Task task : Repair.mostUrgentFirst(tasks)) {
      List<Task> look = latest.get(task.target());
      if (look == null || !followsOn(task, look.get(look.size() - 1))) {
        look = new ArrayList<>();
        looks.add(look);
        latest.put(task.target(), look);
      }
      look.add(task);
    }
    return looks;
  }

  /**
   * Inserts a look whole if any vehicle can take it so, or else by pieces. Gives those left over.
   */
  static List<Task> insert(List<Task> look, Solution solution, IntPredicate skip) {
    if (look.size() > 1 && solution.insert(look, skip)) {
      return List.of();
    }
    List<Task> left = new ArrayList<>();
    for (Task piece : look) {
      if (!solution.insert(piece, skip)) {
        left.add(piece);
      }
    }
    return left;
  }

  static boolean followsOn(Task task, Task before) {
    return before.purpose() != Purpose.REVISIT
        && task.window().lastChanceS() == before.untilS()
        && task.continues(before);
  }
}
