package org.lomoro.executor;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Course;
import org.lomoro.mission.FlightModel;
import org.lomoro.scenario.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of a tracker step, and of the travel times that the planner asks for. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FlightBenchmark {
  private static final int PLACES = 1024;

  private final SplittableRandom random = new SplittableRandom(1);
  private final FlightModel open = model(Ranges.flat());
  private final FlightModel pads = model(Ranges.field());
  private final FlightModel fenced = model(Ranges.fenced(random));
  private final Nmpc nmpc = new Nmpc(12, 3);
  private final Course course = pads.recovery(new Vec2(-50, 0), Vec2.ZERO, new Vec2(400, 0));
  private final Vec2[] places =
      Stream.generate(() -> new Vec2(random.nextDouble(-150, 450), random.nextDouble(-300, 300)))
          .limit(PLACES)
          .toArray(Vec2[]::new);
  private int next;

  /** The worst case: each start is far from the last, so the solver uses every iteration. */
  @Benchmark
  public Vec2 nmpcStep() {
    return nmpc.solve(place(), place().limitedTo(12), course, next % 40, 0.05);
  }

  @Benchmark
  public double travelInOpenAirspace() {
    return open.travelS(place(), place());
  }

  @Benchmark
  public double travelAmongPads() {
    return pads.travelS(place(), place());
  }

  @Benchmark
  public double travelAmongFences() {
    return fenced.travelS(place(), place());
  }

  @Benchmark
  public double travelAmongFencesWhileMoving() {
    return fenced.travelS(place(), place().limitedTo(5), place());
  }

  private Vec2 place() {
    next = (next + 1) % PLACES;
    return places[next];
  }

  private static FlightModel model(Scenario scenario) {
    return new FlightModel(scenario.vehicles().get(0), new Airspace(scenario));
  }
}
