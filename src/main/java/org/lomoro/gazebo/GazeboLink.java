package org.lomoro.gazebo;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Background;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
import org.lomoro.mission.Command;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.PoseSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running Gazebo world: its clock and its models' true positions come in, and the targets' routes
 * go out. No method but {@link #close} blocks.
 */
public final class GazeboLink implements PoseSource {
  private static final Logger LOG = LoggerFactory.getLogger(GazeboLink.class);

  /** Even a paused world sends poses, so this much silence means that it is gone. */
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(3);

  /** Ctrl-C reaches {@code gz topic} a moment before it reaches us, and that is no failure. */
  private static final long EXIT_GRACE_MS = 2000;

  private static final long DRIVE_EVERY_MS = 200;

  private final Scenario scenario;
  private final Gz gz;
  private final Duration longestSilence;
  private final double hiddenZ;
  private final PoseLog poses;
  private final TargetDriver driver;
  private final Process echo;
  private final ScheduledExecutorService threads =
      new ScheduledThreadPoolExecutor(
          2, Background.threads("gazebo"), new ThreadPoolExecutor.DiscardPolicy());
  private volatile double missionStartS = Double.NaN;
  private volatile long heardNs = System.nanoTime();
  private volatile String failure = "";

  GazeboLink(Scenario scenario, Gz gz, Duration longestSilence) {
    this.scenario = scenario;
    this.gz = gz;
    hiddenZ = TargetModel.hiddenZ(scenario.landscape());
    this.longestSilence = longestSilence;
    Set<String> models = new HashSet<>();
    scenario.vehicles().forEach(vehicle -> models.add(ModelNames.vehicle(vehicle.id())));
    scenario.targets().forEach(target -> models.add(ModelNames.target(target.id())));
    poses = new PoseLog(models);
    driver = new TargetDriver(scenario, poses, this::publish);
    try {
      echo = gz.start("topic", "--echo", "--json-output", "--topic", ModelNames.POSES_TOPIC);
    } catch (IOException e) {
      throw new InputException("Cannot run gz topic: " + e.getMessage(), e);
    }
    threads.execute(this::listen);
    threads.scheduleWithFixedDelay(this::drive, 0, DRIVE_EVERY_MS, TimeUnit.MILLISECONDS);
  }

  /** Listens for the world, which need not be running yet. See {@link GazeboSetup#environment}. */
  public static GazeboLink open(Scenario scenario) {
    return new GazeboLink(scenario, Gz.in(System.getenv()), LONGEST_SILENCE);
  }

  /** Gazebo's clock, which never goes back; empty until the world runs. */
  @Override
  public OptionalDouble timeS() {
    return poses.timeS();
  }

  /** At a time in the last minute. The x500's origin is at its feet, or a centimetre below. */
  @Override
  public Optional<Vec3> position(String vehicleId, double gazeboTimeS) {
    return poses
        .position(ModelNames.vehicle(vehicleId), gazeboTimeS)
        .map(at -> at.xy().atHeight(Math.max(scenario.landscape().groundZ(at.xy()), at.z())));
  }

  /** A car that is still under the ground is not shown. */
  @Override
  public Optional<Vec2> targetPosition(String targetId, double gazeboTimeS) {
    return poses
        .position(ModelNames.target(targetId), gazeboTimeS)
        .filter(at -> at.z() > hiddenZ - TargetModel.HIDDEN_M / 2)
        .map(Vec3::xy);
  }

  /** Sets the targets going, given Gazebo's time at the mission's start. May be repeated. */
  @Override
  public void missionRuns(double gazeboTimeS) {
    missionStartS = gazeboTimeS;
  }

  /** Mirrors a command that the true world followed at this mission time. */
  public void follow(Command command, double missionS) {
    if (command instanceof Command.AddTarget || command instanceof Command.RemoveTarget) {
      driver.change(missionS, world -> world.follow(command));
    }
  }

  /** Mirrors a fault that was injected into the true world at this mission time. */
  public void inject(Fault fault, double missionS) {
    if (fault.kind() == Fault.Kind.TARGET_STOP) {
      driver.change(missionS, world -> world.inject(fault));
    }
  }

  /** Why the run cannot go on, if it cannot. */
  @Override
  public Optional<String> failure() {
    if (!failure.isEmpty()) {
      return Optional.of(failure);
    }
    OptionalDouble nowS = timeS();
    if (System.nanoTime() - heardNs > longestSilence.toNanos()) {
      String advice =
          nowS.isEmpty()
              ? "Check that it started, with this node's GZ_PARTITION and GZ_IP, and that no firewall blocks multicast on that address."
              : "It has stopped or hung; see its log.";
      return Optional.of(
          "Gazebo has sent nothing on %s for %d s. %s"
              .formatted(ModelNames.POSES_TOPIC, longestSilence.toSeconds(), advice));
    }
    String absent =
        "Gazebo's world has no model %s. It was deleted, or the world was made for another scenario.";
    return scenario.vehicles().stream()
        .filter(vehicle -> nowS.isPresent() && position(vehicle.id(), nowS.getAsDouble()).isEmpty())
        .findFirst()
        .map(vehicle -> absent.formatted(ModelNames.vehicle(vehicle.id())));
  }

  @Override
  public void close() {
    threads.shutdownNow();
    Gz.stop(echo);
    try {
      threads.awaitTermination(EXIT_GRACE_MS, TimeUnit.MILLISECONDS);
      echo.waitFor(EXIT_GRACE_MS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  PoseLog poses() {
    return poses;
  }

  private void listen() {
    String lastWords = "";
    try (BufferedReader lines = echo.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        PoseLog.Line kind = poses.add(line);
        if (kind == PoseLog.Line.POSES) {
          heardNs = System.nanoTime();
        } else if (kind == PoseLog.Line.EARLIER) {
          failure =
              "Gazebo's clock went back. PX4 cannot follow a reset world: start the fleet again.";
        } else if (!line.isBlank()) {
          lastWords = Words.reason(line);
        }
      }
      Thread.sleep(EXIT_GRACE_MS);
    } catch (IOException e) {
      lastWords = e.toString();
    } catch (InterruptedException e) {
      return;
    }
    if (!threads.isShutdown()) {
      failure = "gz topic, which brings Gazebo's poses, has ended. " + lastWords;
    }
  }

  private void drive() {
    try {
      if (!Double.isNaN(missionStartS) && !scenario.targets().isEmpty()) {
        driver.step(missionStartS);
      }
    } catch (RuntimeException e) {
      LOG.error("Cannot move Gazebo's targets", e);
      failure = "Cannot move Gazebo's targets: " + e.getMessage();
      throw e;
    }
  }

  private void publish(String routes) {
    String type = "gz.msgs.JointTrajectory";
    Optional<String> said =
        gz.output("topic", "--topic", ModelNames.ROUTES_TOPIC, "--msgtype", type, "--pub", routes);
    String words = said.orElse("it failed").strip();
    if (!words.isEmpty()) {
      threads.schedule(
          () -> LOG.warn("gz topic may not have sent the targets' routes: {}", Words.reason(words)),
          EXIT_GRACE_MS,
          TimeUnit.MILLISECONDS);
    }
  }
}
