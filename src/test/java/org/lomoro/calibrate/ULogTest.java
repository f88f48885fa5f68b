package org.lomoro.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.input.InputException;

class ULogTest {
  private static final Path FILE = Path.of("made.ulg");
  private static final Path TOOLS = Path.of(".cache/pyulog");
  private static final Path REQUIREMENTS = Path.of("src/test/python/ulog/requirements.txt");
  private static final int FUZZ_CASES = Integer.getInteger("fuzz", 300);

  @TempDir private Path folder;

  private static ULog read(byte[] bytes) {
    return ULog.read(ByteBuffer.wrap(bytes), FILE, name -> true);
  }

  @Test
  void agreesWithPyulogOnEveryKindOfField() throws Exception {
    Path file = Files.write(folder.resolve(FILE), ULogWriter.ofEveryKind(1));
    assertThat(dump(file)).hasSize(2 * 20 + 2).containsExactlyInAnyOrderElementsOf(pyulog(file));
  }

  @Test
  void agreesWithPyulogOnARealLog() throws Exception {
    Path file = Path.of("../shared/field/energy/short-flight.ulg");
    assumeTrue(Files.exists(file), "../shared/field is absent");
    List<String> ours = dump(file).stream().sorted().toList();
    assertThat(ours).hasSizeGreaterThan(2000).isEqualTo(pyulog(file).stream().sorted().toList());
  }

  /** The format allows both, though pyulog drops them. */
  @Test
  void readsPaddedAndAppendedSamples() {
    ULog plain = read(ULogWriter.ofEveryKind(1));
    ULog rare = read(ULogWriter.ofEveryKind(1, true));
    assertThat(rare.damage()).isZero();
    assertThat(rare.topics().get(0).values("u32")).isEqualTo(plain.topics().get(0).values("u32"));
  }

  @Test
  void aLogCutAnywhereGivesTheSamplesBeforeTheCut() {
    byte[] whole = ULogWriter.ofEveryKind(2);
    double[] all = read(whole).topics().get(0).values("timestamp");
    int most = 0;
    for (int length = 7; length <= whole.length; length++) {
      for (ULog.Topic topic : read(Arrays.copyOf(whole, length)).topics()) {
        double[] times = topic.values("timestamp");
        if (topic.instance() == 0) {
          assertThat(times).isEqualTo(Arrays.copyOf(all, times.length));
          most = Math.max(most, times.length);
        }
      }
    }
    assertThat(most).isEqualTo(40);
  }

  @Test
  void readsOnFromTheSyncMarkerAfterDamage() {
    byte[] bytes = ULogWriter.ofEveryKind(3);
    Arrays.fill(bytes, 1500, 1700, (byte) 0);
    ULog log = read(bytes);
    assertThat(log.damage()).isEqualTo(1);
    assertThat(log.topics().get(0).values("timestamp")).hasSizeBetween(30, 39).endsWith(59_000);
  }

  @Test
  void refusesAFeatureThatItLacks() {
    byte[] bytes = ULogWriter.ofEveryKind(4);
    bytes[28] = 1;
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("a ULog feature");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t:t inner;", "t:u[9999] x;", "t:ghost x;", "t:", "t:float[-1] x;"})
  void aFormatWithNoEndOrNoMeaningIsDamage(String format) {
    ULogWriter log = new ULogWriter().format("u:double[9999] y;").format(format);
    ULog read = read(log.subscribe(0, 0, "t").sample(0, body -> body.putLong(1)).bytes());
    assertThat(read.topics()).isEmpty();
    assertThat(read.damage()).isEqualTo(1);
  }

  /** Any other exception fails it. */
  @Test
  void mutatedLogsAreReadOrRefused() {
    byte[] kinds = ULogWriter.ofEveryKind(5, true);
    byte[] flight = MadeFlight.at(6).ulog(1, 1e9);
    int entries = 0;
    for (int seed = 0; seed < FUZZ_CASES; seed++) {
      Random random = new Random(seed);
      try {
        for (ULog.Topic topic : read(mutated(kinds, random)).topics()) {
          topic.fields().forEach(field -> assertThat(topic.values(field)).isNotEmpty());
        }
        FlightLog log = Px4Log.read(ByteBuffer.wrap(mutated(flight, random)), FILE);
        var entry =
            Calibration.of(List.of(LoggedFlight.of("f", log)), List.of(), OptionalDouble.empty())
                .entry();
        entry.ifPresent(CalibrationTest::load);
        entries += entry.isPresent() ? 1 : 0;
      } catch (InputException refused) {
        assertThat(refused).as("seed %d", seed).hasMessageContaining("a ULog feature");
      } catch (RuntimeException failure) {
        throw new AssertionError("seed " + seed, failure);
      }
    }
    assertThat(entries).isBetween(FUZZ_CASES / 10, FUZZ_CASES - 1);
  }

  /** Half of the changes fall in the definitions, which are a small part of the file. */
  private static byte[] mutated(byte[] whole, Random random) {
    byte[] bytes = whole.clone();
    for (int changes = 1 + random.nextInt(6); changes > 0; changes--) {
      int at = 8 + random.nextInt(random.nextBoolean() ? 500 : bytes.length - 100);
      int length = 1 + random.nextInt(16);
      switch (random.nextInt(4)) {
        case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 1 -> Arrays.fill(bytes, at, at + length, (byte) -random.nextInt(2));
        case 2 -> System.arraycopy(whole, random.nextInt(whole.length - 16), bytes, at, length);
        default -> System.arraycopy(bytes, at + length, bytes, at, bytes.length - at - length);
      }
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  /** The lines that dump.py prints. */
  private static List<String> dump(Path file) throws Exception {
    ULog log = read(Files.readAllBytes(file));
    assertThat(log.damage()).isZero();
    List<String> lines = new ArrayList<>();
    for (ULog.Topic topic : log.topics()) {
      for (String field : topic.fields()) {
        double[] values = topic.values(field);
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(bits(values));
        lines.add(
            "%s %d %s %d %s"
                .formatted(topic.name(), topic.instance(), field, values.length, hex(digest)));
      }
    }
    log.parameters().forEach((name, value) -> lines.add(name + " " + hex(bits(value))));
    return lines;
  }

  private static byte[] bits(double... values) {
    ByteBuffer bits = ByteBuffer.allocate(Double.BYTES * values.length);
    Arrays.stream(values).mapToLong(Double::doubleToLongBits).forEach(bits::putLong);
    return bits.array();
  }

  private static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }

  /** Installs pyulog into the checkout's cache, the first time. */
  private List<String> pyulog(Path file) throws Exception {
    Path installed = TOOLS.resolve("requirements.txt");
    Path python = TOOLS.resolve("bin/python");
    if (!Files.exists(installed) || Files.mismatch(installed, REQUIREMENTS) >= 0) {
      run("python3", "-m", "venv", "--clear", TOOLS);
      run(python, "-m", "pip", "install", "--quiet", "-r", REQUIREMENTS);
      Files.copy(REQUIREMENTS, installed);
    }
    return run(python, "-W", "ignore", "src/test/python/ulog/dump.py", file);
  }

  private List<String> run(Object... command) throws Exception {
    Path out = folder.resolve("out.txt");
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .redirectOutput(out.toFile())
            .start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("ends in time").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(out)).isZero();
    return Files.readAllLines(out);
  }
}
