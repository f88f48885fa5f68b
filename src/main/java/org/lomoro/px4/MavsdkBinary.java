package org.lomoro.px4;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.slf4j.LoggerFactory;

/** Finds a {@code mavsdk_server} that matches the client, and installs one if none is named. */
public final class MavsdkBinary {
  /** This wheel carries a static v1.4.17, for x86-64 and arm64. */
  private static final String WHEEL = "mavsdk==1.4.9";

  private static final String SETTING = "LOMORO_MAVSDK_SERVER";
  private static final String ADVICE =
      " Name a mavsdk_server 1.4 in the parameter mavsdk_server or in " + SETTING + ".";
  private static final Pattern VERSION = Pattern.compile("MAVSDK version: v?(\\d+\\.\\d+[\\w.-]*)");
  private static final Duration INSTALL_LIMIT = Duration.ofMinutes(10);
  private static final Duration ANSWER_LIMIT = Duration.ofSeconds(20);

  private MavsdkBinary() {}

  /** Takes the server named here, or else in the environment, or else the one from PyPI. */
  public static Path locate(Optional<Path> named) {
    Path server =
        named
            .or(() -> variable(SETTING))
            .orElseGet(() -> installed(cache(), "python3"))
            .toAbsolutePath();
    if (!Files.isRegularFile(server) || !Files.isExecutable(server)) {
      throw new InputException(server + " is not an executable file." + ADVICE);
    }
    String version = versionOf(server);
    if (!version.startsWith("1.4.")) {
      throw new InputException(
          "%s is mavsdk_server %s, but the client speaks 1.4: it would read the battery's temperature as its charge, and could not upload a fence. Name a 1.4 server, or none to have one installed."
              .formatted(server, version));
    }
    return server;
  }

  /** Installs once, however many processes ask at a time, and never leaves half a server. */
  static synchronized Path installed(Path cache, String python) {
    Path server = cache.resolve(WHEEL.replace("==", "-")).resolve("mavsdk_server");
    if (Files.isExecutable(server)) {
      return server;
    }
    try {
      Path folder = Folders.make(server.getParent());
      try (FileChannel lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock.lock();
        if (!Files.isExecutable(server)) {
          install(python, folder.resolve("wheel"), server);
        }
      }
      return server;
    } catch (IOException e) {
      throw new InputException(
          "mavsdk_server could not be installed: %s. That needs python3 with pip, and a way to PyPI.%s"
              .formatted(e.getMessage(), ADVICE),
          e);
    }
  }

  private static void install(String python, Path scratch, Path server) throws IOException {
    LoggerFactory.getLogger(MavsdkBinary.class).info("Installing mavsdk_server ({})", WHEEL);
    Path log = server.resolveSibling("pip.log");
    List<String> command = new ArrayList<>(List.of(python, "-m", "pip", "install", "--no-deps"));
    command.addAll(List.of("--only-binary=:all:", "--no-compile", "--no-input", "--upgrade"));
    command.addAll(List.of("--target", scratch.toString(), WHEEL));
    Process pip =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (!pip.waitFor(INSTALL_LIMIT.toSeconds(), TimeUnit.SECONDS) || pip.exitValue() != 0) {
        throw new IOException("pip failed (see " + log + ")");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      pip.destroyForcibly();
    }
    Path unpacked = scratch.resolve("mavsdk/bin/mavsdk_server");
    if (!unpacked.toFile().setExecutable(true, false)) {
      throw new IOException("the wheel for this platform has no server");
    }
    Files.move(unpacked, server, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Version 1.4 has no option for this, but logs it first. With this URL it opens no port. */
  private static String versionOf(Path server) {
    Process probe;
    try {
      probe = new ProcessBuilder(server.toString(), "none://").redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new InputException(server + " cannot be run: " + e.getMessage() + "." + ADVICE, e);
    }
    try {
      Stream<String> head = probe.inputReader(StandardCharsets.ISO_8859_1).lines().limit(20);
      Stream<String> versions =
          head.map(VERSION::matcher).filter(Matcher::find).map(found -> found.group(1));
      return CompletableFuture.supplyAsync(
              versions::findFirst, task -> Daemons.start("mavsdk-version", task))
          .completeOnTimeout(Optional.empty(), ANSWER_LIMIT.toSeconds(), TimeUnit.SECONDS)
          .join()
          .orElseThrow(() -> new InputException(server + " states no MAVSDK version." + ADVICE));
    } finally {
      probe.descendants().forEach(ProcessHandle::destroyForcibly);
      probe.toHandle().destroyForcibly();
    }
  }

  private static Path cache() {
    return variable("LOMORO_CACHE")
        .orElse(Path.of(System.getProperty("user.home"), ".cache", "lomoro"));
  }

  /** The path in an environment variable, unless that is unset or empty. */
  static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(text -> !text.isEmpty()).map(Path::of);
  }
}
