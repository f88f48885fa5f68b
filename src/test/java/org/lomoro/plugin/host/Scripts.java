package org.lomoro.plugin.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Plug-ins written in the shell, which start in no time. */
public final class Scripts {
  private static final String READY =
      """
      cd "$(dirname "$0")"
      echo $$ >>pids
      answer() { echo "{\\"type\\": \\"routes\\", \\"id\\": $id, \\"routes\\": $1}"; }
      ask() { echo "$1"; read -r reply; echo "$reply" >>replies; }
      hang() { sleep 600 & echo $! >>pids; echo >>hangs; wait; }
      read -r start
      echo '{"type": "ready", "protocol": 1}'
      id=0
      """;

  private Scripts() {}

  /**
   * NAME=COMMAND for a plug-in called "mine" that runs {@code body} for each problem. It notes its
   * processes in the folder's {@code pids}, and each reply to {@code ask} in {@code replies}.
   */
  public static String forEachProblem(Path folder, String body) throws IOException {
    return whole(folder, READY + "while read -r problem; do id=$((id + 1))\n" + body + "\ndone\n");
  }

  static String whole(Path folder, String text) throws IOException {
    return "mine=sh '" + Files.writeString(folder.resolve("my planner.sh"), text) + "'";
  }

  /** The processes that have been noted. */
  public static List<Long> pids(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("pids")).stream().map(Long::valueOf).toList();
  }

  /** Those of them that still run after a minute. One that is dead has no command line. */
  public static List<Long> survivors(Path folder) throws IOException, InterruptedException {
    long endNs = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (true) {
      List<Long> alive =
          pids(folder).stream()
              .filter(pid -> ProcessHandle.of(pid).flatMap(one -> one.info().command()).isPresent())
              .toList();
      if (alive.isEmpty() || System.nanoTime() > endNs) {
        return alive;
      }
      Thread.sleep(10);
    }
  }
}
