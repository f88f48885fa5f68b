package org.lomoro;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import javassist.bytecode.ClassFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.input.Internal;

/** What was public in the first release stays as it was, and nothing joins it by accident. */
class CompatibilityTest {
  /** Made by {@link ApiListing} from the jar of commit f994e5b. Never write it anew. */
  private static final Path RELEASED = Path.of("src/test/resources/first-release/api.tsv");

  /** Types that came later, and are promised too. */
  private static final Set<String> NEW_API =
      Set.of(
          "org.lomoro.geo.TimedPath",
          "org.lomoro.input.Internal",
          "org.lomoro.mission.Command$Release",
          "org.lomoro.mission.FleetStatus$PackView",
          "org.lomoro.mission.FleetStatus$PatrolView",
          "org.lomoro.mission.FleetStatus$StationState",
          "org.lomoro.mission.FleetStatus$StationView",
          "org.lomoro.mission.FleetStatus$Stretch",
          "org.lomoro.mission.FleetStatus$SwapStage",
          "org.lomoro.mission.FleetStatus$SwapView",
          "org.lomoro.mission.Situation",
          "org.lomoro.mission.Situation$Approach",
          "org.lomoro.mission.Situation$Sight",
          "org.lomoro.plugin.PlannerName",
          "org.lomoro.plugin.PlannerPlugin",
          "org.lomoro.plugin.Problem",
          "org.lomoro.plugin.Problem$StationInfo",
          "org.lomoro.plugin.Problem$TaskInfo",
          "org.lomoro.plugin.Problem$VehicleInfo",
          "org.lomoro.plugin.RouteTimer",
          "org.lomoro.plugin.RouteTimer$Candidate",
          "org.lomoro.plugin.RouteTimer$Timing",
          "org.lomoro.record.Summary$Outside",
          "org.lomoro.record.Summary$Patrol",
          "org.lomoro.record.Summary$Tracking",
          "org.lomoro.ros.msg.GeometryMsgs$PointStamped",
          "org.lomoro.ros.msg.GeometryMsgs$PoseStamped",
          "org.lomoro.ros.msg.GeometryMsgs$Transform",
          "org.lomoro.ros.msg.GeometryMsgs$TransformStamped",
          "org.lomoro.ros.msg.Lomoro$FleetDetail",
          "org.lomoro.ros.msg.Lomoro$PatrolStatus",
          "org.lomoro.ros.msg.Lomoro$PatrolTarget",
          "org.lomoro.ros.msg.Lomoro$RoadShade",
          "org.lomoro.ros.msg.Lomoro$SendOrderRequest",
          "org.lomoro.ros.msg.Lomoro$SendOrderResponse",
          "org.lomoro.ros.msg.Lomoro$VehicleDetail",
          "org.lomoro.ros.msg.SensorMsgs$CameraInfo",
          "org.lomoro.ros.msg.SensorMsgs$NavSatFix",
          "org.lomoro.ros.msg.SensorMsgs$NavSatStatus",
          "org.lomoro.ros.msg.SensorMsgs$RegionOfInterest",
          "org.lomoro.ros.msg.StdMsgs$Float64",
          "org.lomoro.scenario.Behaviour",
          "org.lomoro.scenario.Behaviour$Turns",
          "org.lomoro.scenario.FixedCamera",
          "org.lomoro.scenario.Motion",
          "org.lomoro.scenario.Motion$OnRoads",
          "org.lomoro.scenario.Motion$Outside",
          "org.lomoro.scenario.Motion$Replay",
          "org.lomoro.scenario.SensingSpec$Labelling",
          "org.lomoro.scenario.TagSpec",
          "org.lomoro.scenario.WatchRule");

  @TempDir private static Path folder;
  private static Path present;
  private static List<String> released;

  @BeforeAll
  static void packThePresentClasses() throws IOException {
    released = Files.readAllLines(RELEASED);
    present = folder.resolve("present.jar");
    String[] line = {"-c0f", present.toString(), "-C", MainClasses.FOLDER.toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, line))
        .isZero();
  }

  @Test
  void programsWrittenForTheFirstReleaseStillCompileAndLink() throws IOException {
    assertThat(ApiListing.types(released)).hasSizeGreaterThan(250);
    assertThat(breaks(released)).isEmpty();
  }

  @Test
  void aLostTypeALostMethodAndAChangedSignatureAreAllNoticed() throws IOException {
    List<String> listing =
        List.of(
            "type\t31\torg.lomoro.geo.Gone\tjava.lang.Object\t-\t-",
            "type\t31\torg.lomoro.geo.Vec2\tjava.lang.Record\t-\t-",
            "method\t1\tgone\t()D\t-\t-",
            "method\t1\tx\t()F\t-\t-",
            "method\t1\ty\t()D\t-\t-",
            "type\t601\torg.lomoro.executor.Vehicle\tjava.lang.Object\t-\t-");
    assertThat(breaks(listing))
        .contains(
            "org.lomoro.geo.Gone: CLASS_REMOVED",
            "org.lomoro.geo.Vec2.gone: METHOD_REMOVED",
            "org.lomoro.geo.Vec2.x: METHOD_RETURN_TYPE_CHANGED",
            "org.lomoro.executor.Vehicle.land: METHOD_ADDED_TO_INTERFACE")
        .noneMatch(found -> found.startsWith("org.lomoro.geo.Vec2.y"));
  }

  @Test
  void aPublicTypeIsEitherPromisedOrMarkedInternal() {
    Set<String> promised = new HashSet<>(NEW_API);
    ApiListing.types(released).forEach(type -> promised.add(type.getName()));
    List<String> offered =
        MainClasses.ALL.stream()
            .filter(CompatibilityTest::isOffered)
            .map(JavaClass::getName)
            .toList();
    assertThat(offered).as("a promised type may not be marked @Internal").containsAll(promised);
    assertThat(offered.stream().filter(name -> !promised.contains(name)))
        .as("new public types: mark each @Internal, or add it to NEW_API")
        .isEmpty();
  }

  private static boolean isOffered(JavaClass type) {
    return (type.getModifiers().contains(JavaModifier.PUBLIC)
            || type.getModifiers().contains(JavaModifier.PROTECTED))
        && !type.isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(CompatibilityTest::isOffered).orElse(true);
  }

  /** Each change that stops old source from compiling, or an old binary from linking. */
  private static List<String> breaks(List<String> listing) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    List<JApiClass> types =
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(jarOf(listing).toFile(), "released"),
                new JApiCmpArchive(present.toFile(), "present"));
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : types) {
      if (type.getOldClass().isPresent()) {
        String name = type.getFullyQualifiedName();
        note(name, type, breaks);
        note(name, type.getSuperclass(), breaks);
        type.getInterfaces().forEach(part -> note(name, part, breaks));
        type.getConstructors().forEach(part -> note(name + ".new", part, breaks));
        type.getMethods().forEach(part -> note(name + "." + part.getName(), part, breaks));
        type.getFields().forEach(part -> note(name + "." + part.getName(), part, breaks));
        if (breaks.isEmpty() && !(type.isBinaryCompatible() && type.isSourceCompatible())) {
          breaks.add(name);
        }
      }
    }
    return breaks;
  }

  private static void note(String name, JApiCompatibility part, List<String> breaks) {
    part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }

  private static Path jarOf(List<String> listing) throws IOException {
    Path jar = Files.createTempFile(folder, "released", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (ClassFile type : ApiListing.types(listing)) {
        out.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
        type.write(new DataOutputStream(out));
      }
    }
    return jar;
  }
}
