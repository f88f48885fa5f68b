package org.lomoro;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.Timer;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.dispatch.PlanPublisher;
import org.lomoro.coordinator.fleet.Fleet;
import org.lomoro.coordinator.fleet.SentPlans;
import org.lomoro.input.Background;
import org.lomoro.input.Folders;

class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "input",
          "geo",
          "gis",
          "roads",
          "terrain",
          "fences",
          "scenario",
          "sight",
          "mission",
          "calibrate",
          "camera",
          "planner",
          "tracking",
          "coordinator",
          "pointmodel",
          "executor",
          "figures",
          "record",
          "plugin",
          "sim",
          "px4",
          "gazebo",
          "web",
          "ros",
          "bench",
          "cli");
  private static final JavaClasses SOURCE = MainClasses.ALL;

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.lomoro." + name + "..").toArray(String[]::new);
  }

  @Test
  void everyClassHasAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(packages(ORDER)).check(SOURCE);
  }

  @Test
  void importsPointOnlyToEarlierPackages() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(List.of(ORDER.get(i))))
          .check(SOURCE);
    }
  }

  /** A package and its sub-package count as two. */
  @Test
  void noPackagesImportEachOtherEvenByADetour() {
    slices().matching("org.lomoro.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(SOURCE.stream().map(JavaClass::getPackageName).distinct())
        .allSatisfy(
            name ->
                assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .content()
                    .startsWith("/**"));
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, Set<String>> packagesByName =
        SOURCE.stream()
            .filter(JavaClass::isTopLevelClass)
            .filter(type -> !type.getSimpleName().equals("package-info"))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getPackageName, Collectors.toSet())));
    packagesByName.values().removeIf(packages -> packages.size() == 1);
    // Both of each pair were released, so neither can be renamed.
    assertThat(packagesByName)
        .isEqualTo(
            Map.of(
                "Pace",
                Set.of("org.lomoro.mission", "org.lomoro.web"),
                "Window",
                Set.of("org.lomoro.planner", "org.lomoro.record")));
  }

  @Test
  void theExecutorKnowsNothingOfTheGroundSide() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("executor")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(List.of("planner", "tracking", "coordinator")))
        .check(SOURCE);
  }

  @Test
  void onlyThePublisherWritesSchedules() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(PlanPublisher.class)
        .should()
        .callMethod(Fleet.class, "commit", String.class, Optional.class, SentPlans.class)
        .check(SOURCE);
  }

  @Test
  void theCoreOwnsNoThreadOrSocket() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(ORDER.subList(ORDER.indexOf("mission"), ORDER.indexOf("record"))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.net..", "com.sun.jna..", "io.mavsdk..", "io.dronefleet..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, Timer.class, Executors.class, Background.class)
        .check(SOURCE);
  }

  @Test
  void foldersAreMadeInTheOneWayThatAcceptsALink() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Folders.class)
        .should()
        .callMethod(Files.class, "createDirectories", Path.class, FileAttribute[].class)
        .check(SOURCE);
  }

  @Test
  void nothingThatShapesATraceDrawsOnTheCalendarOrOnAnUnseededSource() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(List.of("mission", "planner", "tracking", "coordinator", "executor", "sim")))
        .should()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .callConstructor(Random.class)
        .orShould()
        .callConstructor(SplittableRandom.class)
        .check(SOURCE);
  }
}
