package org.lomoro.ros.msg;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Health;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Situation;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.RosRuntime;

/** Each record against the class that rosidl generates from the same interface, in rclpy. */
class RosidlAgreementTest {
  private static final List<Class<?>> PACKAGES =
      new ClassFileImporter()
          .importPackagesOf(RosPackage.class).stream()
              .filter(type -> type.isAnnotatedWith(RosPackage.class))
              .<Class<?>>map(JavaClass::reflect)
              .toList();
  private static final Map<Class<?>, Map<String, Class<? extends Enum<?>>>> ENUMS =
      Map.of(
          Lomoro.Telemetry.class, Map.of("", VehicleState.class, "HEALTH_", Health.class),
          Lomoro.Action.class, Map.of("", Purpose.class),
          Lomoro.VehicleDetail.class,
              Map.of("", Situation.Approach.class, "SIGHT_", Situation.Sight.class),
          LomoroCrew.SwapView.class, Map.of("", FleetStatus.SwapStage.class),
          LomoroCrew.StationView.class, Map.of("", FleetStatus.StationState.class),
          Lomoro.SimVehicle.class, Map.of("", VehicleStatus.Phase.class));

  private static List<Class<? extends Record>> messages() {
    return PACKAGES.stream()
        .flatMap(holder -> Stream.of(holder.getClasses()))
        .filter(Class::isRecord)
        .<Class<? extends Record>>map(type -> type.asSubclass(Record.class))
        .toList();
  }

  @Test
  void everyFieldAndConstantAgreesInBothDirections(@TempDir Path folder) throws Exception {
    List<Record> samples = new ArrayList<>();
    List<Object> cases = new ArrayList<>();
    for (Class<? extends Record> type : messages()) {
      for (int length : new int[] {0, 3}) {
        samples.add(new Samples(length).of(type));
        cases.add(describe(type, samples.get(samples.size() - 1)));
      }
    }
    new ObjectMapper().writeValue(folder.resolve("cases.json").toFile(), cases);

    List<String> theirs =
        RosRuntime.run(
                folder,
                "python3",
                "src/test/python/nodes/rosidl_agreement.py",
                folder.resolve("cases.json").toString())
            .lines()
            .toList();

    assertThat(theirs).hasSameSizeAs(samples);
    for (int i = 0; i < samples.size(); i++) {
      assertThat(
              new MessageType<>(samples.get(i).getClass())
                  .deserialize(HexFormat.of().parseHex(theirs.get(i))))
          .isEqualTo(samples.get(i));
    }
  }

  @Test
  void everyInterfaceFileAndEveryHolderIsCovered() throws IOException {
    assertThat(
            messages().stream()
                .filter(type -> new MessageType<>(type).rosPackage().equals("lomoro"))
                .map(type -> type.getSimpleName().replaceFirst("(Request|Response)$", ""))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(stems("msg").stream(), stems("srv").stream()).toList());
    assertThat(
            stems("src/main/java/org/lomoro/ros/msg").stream()
                .filter(name -> name.matches(".*(Msgs|Srvs|Interfaces)")))
        .isSubsetOf(PACKAGES.stream().map(Class::getSimpleName).toList());
  }

  private static List<String> stems(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.map(file -> file.getFileName().toString().replaceFirst("\\..*", "")).toList();
    }
  }

  private static <T extends Record> Map<String, Object> describe(Class<T> javaType, Record sample)
      throws ReflectiveOperationException {
    MessageType<T> type = new MessageType<>(javaType);
    Map<String, Object> constants = new TreeMap<>();
    for (Field constant : javaType.getFields()) {
      if (constant.getType().isPrimitive()) {
        constants.put(constant.getName(), constant.get(null));
      }
    }
    ENUMS
        .getOrDefault(javaType, Map.of())
        .forEach(
            (prefix, kind) ->
                Stream.of(kind.getEnumConstants())
                    .forEach(
                        constant -> constants.put(prefix + constant.name(), constant.ordinal())));
    return Map.of(
        "package",
        type.rosPackage(),
        "name",
        type.name(),
        "cdr",
        HexFormat.of().formatHex(type.serialize(javaType.cast(sample))),
        "fields",
        plain(sample),
        "constants",
        constants);
  }

  private static Object plain(Object value) throws ReflectiveOperationException {
    if (value instanceof List<?> list) {
      List<Object> items = new ArrayList<>();
      for (Object item : list) {
        items.add(plain(item));
      }
      return items;
    }
    if (value instanceof Record) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (RecordComponent field : value.getClass().getRecordComponents()) {
        fields.put(
            field.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT),
            plain(field.getAccessor().invoke(value)));
      }
      return fields;
    }
    return value;
  }
}
