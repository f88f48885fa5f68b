package org.lomoro.plugin.host;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
import org.lomoro.plugin.PlannerName;
import org.lomoro.plugin.PlannerPlugin;

/** The plug-in path: one class path, on which a folder stands for its classes and its jars. */
record PluginJars(List<Path> path) {
  /** As LOMORO's own, and with the JVM's warnings kept out of the protocol's stream. */
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-Xmx512m",
          "-XX:-UsePerfData",
          "-Dfile.encoding=UTF-8",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable",
          "-Xlog:all=warning:stderr");

  /** The planners' names by class. The classes are loaded, and none of their code is run. */
  Map<String, String> classes() {
    Map<String, String> names = new LinkedHashMap<>();
    if (path.isEmpty()) {
      return names;
    }
    try (URLClassLoader loader = loader()) {
      ServiceLoader.load(PlannerPlugin.class, loader).stream()
          .map(ServiceLoader.Provider::type)
          .forEach(type -> names.put(type.getName(), nameOf(type)));
    } catch (IOException | ServiceConfigurationError | LinkageError | SecurityException failure) {
      throw new InputException(
          "A planner on the plug-in path %s cannot be loaded: %s. It must be a public class with a constructor without arguments, built for Java %d or earlier, and have its libraries on that path."
              .formatted(
                  joined(path.stream()),
                  Words.reason(String.valueOf(failure.getMessage())),
                  Runtime.version().feature()));
    }
    if (names.isEmpty()) {
      throw new InputException(
          "The plug-in path %s has no planner. List its class in the jar's META-INF/services/%s."
              .formatted(joined(path.stream()), PlannerPlugin.class.getName()));
    }
    return names;
  }

  /** Runs one of the classes on this same Java. */
  List<String> command(String type, List<String> javaOptions) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(JVM_OPTIONS);
    command.addAll(javaOptions);
    Stream<Path> own =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath());
    command.addAll(List.of("-cp", joined(own), JarRunner.class.getName(), type));
    path.forEach(entry -> command.add(entry.toString()));
    return command;
  }

  URLClassLoader loader() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : path) {
      for (Path file : files(entry)) {
        urls.add(file.toUri().toURL());
      }
    }
    return new OwnFirst(urls.toArray(URL[]::new));
  }

  private static List<Path> files(Path entry) throws IOException {
    if (!Files.isDirectory(entry)) {
      return List.of(jar(entry));
    }
    try (Stream<Path> inside = Files.list(entry)) {
      Stream<Path> jars = inside.filter(file -> file.toString().endsWith(".jar")).sorted();
      return Stream.concat(Stream.of(entry), jars.map(PluginJars::jar)).toList();
    }
  }

  /** A class loader would pass over a missing or a broken one in silence. */
  private static Path jar(Path file) {
    try {
      new JarFile(file.toFile()).close();
      return file;
    } catch (IOException unreadable) {
      throw new InputException(
          "The plug-in path has %s, which %s. Give jars or folders there, and a program to --plugin."
              .formatted(file, Files.exists(file) ? "cannot be read as a jar" : "does not exist"));
    }
  }

  private static String nameOf(Class<?> type) {
    PlannerName name = type.getAnnotation(PlannerName.class);
    if (name == null) {
      throw new InputException(
          "The plug-in %s has no name. Put @PlannerName(\"mine\") on its class."
              .formatted(type.getName()));
    }
    return name.value();
  }

  private static String joined(Stream<Path> entries) {
    return entries.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Lets a plug-in bring its own release of a library that LOMORO has too. */
  private static final class OwnFirst extends URLClassLoader {
    OwnFirst(URL[] urls) {
      super(urls, PlannerPlugin.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
          return loaded;
        }
        String file = name.replace('.', '/') + ".class";
        boolean own =
            !name.startsWith("org.lomoro.")
                && findResource(file) != null
                && getPlatformClassLoader().getResource(file) == null;
        return own ? findClass(name) : super.loadClass(name, resolve);
      }
    }
  }
}
