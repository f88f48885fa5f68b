package org.lomoro.planner.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The router on the published time-window instances of Dumas et al. and of Solomon, Potvin and
 * Bengio.
 */
class PublishedInstancesTest {
  private static final Path FOLDER = Path.of("..", "shared", "tsptw");

  @Test
  void reachesEveryBestMakespan() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "the published instances are not in " + FOLDER);
    List<String> rows = Files.readAllLines(FOLDER.resolve("best-makespan.csv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",");
      assertThat(makespan(FOLDER.resolve(cells[0])))
          .as(cells[0])
          .isCloseTo(Double.parseDouble(cells[2]), within(0.001));
    }
  }

  private static double makespan(Path file) throws IOException {
    double[] numbers =
        Arrays.stream(Files.readString(file).trim().split("\\s+"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    int count = (int) numbers[0];
    Router router =
        new Router(
            new Matrix(numbers, count),
            new Router.Settings(1, 0, Long.MAX_VALUE),
            new Router.Start(0, 0, false, 0));
    int windows = 1 + count * count;
    for (int node = 1; node < count; node++) {
      router.addTask(node, numbers[windows + 2 * node], numbers[windows + 2 * node + 1]);
    }
    router.addStation(count, 0);
    return router.solve(tour -> true).orElseThrow().endS();
  }

  /** Node {@code count} is the depot again, as the end. */
  private static final class Matrix implements Weighting {
    private final double[][] times;
    private final double[][] shortest;

    Matrix(double[] numbers, int count) {
      times = new double[count][];
      shortest = new double[count][];
      for (int i = 0; i < count; i++) {
        times[i] = Arrays.copyOfRange(numbers, 1 + i * count, 1 + (i + 1) * count);
        shortest[i] = times[i].clone();
      }
      // Some matrices break the triangle inequality, so only shortest paths bound the time.
      for (int via = 0; via < count; via++) {
        for (double[] row : shortest) {
          for (int to = 0; to < count; to++) {
            row[to] = Math.min(row[to], row[via] + shortest[via][to]);
          }
        }
      }
    }

    @Override
    public double arrivalS(int from, int to, double departS) {
      return departS + times[from][to % times.length];
    }

    @Override
    public double leastS(int from, int to) {
      return shortest[from % times.length][to];
    }

    @Override
    public double finishS(int from, int task, double startS) {
      return startS;
    }

    @Override
    public double travelEnergyPerS() {
      return 0;
    }

    @Override
    public double waitEnergyPerS() {
      return 0;
    }

    @Override
    public double serviceEnergyPerS(int task) {
      return 0;
    }

    @Override
    public double energyToStation(int task, double timeS) {
      return 0;
    }
  }
}
