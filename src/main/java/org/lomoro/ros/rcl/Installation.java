package org.lomoro.ros.rcl;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lomoro.input.InputException;

/**
 * The ROS 2 that the environment points to. Nothing of it is loaded until it proves to be Jazzy.
 */
final class Installation {
  private static final String FIX =
      "Start nodes through the lomoro script, or source the setup.bash of ROS 2 Jazzy and of the workspace in which lomoro is built.";
  private static final String JAZZY_RCL_MAJOR = "9";
  private static final int RTLD_LAZY_GLOBAL = 0x101;

  private final List<Path> prefixes;
  private final Path rcl;

  /** JNA unloads a library that nothing refers to. */
  private final Map<String, NativeLibrary> libraries = new HashMap<>();

  Installation(Map<String, String> environment) {
    String distribution = environment.getOrDefault("ROS_DISTRO", "");
    if (!distribution.isEmpty() && !distribution.equals("jazzy")) {
      throw unsupported("ROS_DISTRO is '" + distribution + "'");
    }
    prefixes =
        Stream.of(environment.getOrDefault("AMENT_PREFIX_PATH", "").split(":"))
            .filter(prefix -> !prefix.isEmpty())
            .map(Path::of)
            .toList();
    rcl = find("librcl.so");
    String version = versionIn(rcl.getParent().resolveSibling("share/rcl/package.xml"));
    if (!version.startsWith(JAZZY_RCL_MAJOR + ".")) {
      throw unsupported(rcl + " is version " + version + ", where Jazzy's is " + JAZZY_RCL_MAJOR);
    }
    // rcl would end the process as it loads, if the middleware is missing.
    String middleware = environment.getOrDefault("RMW_IMPLEMENTATION", "");
    if (!middleware.isEmpty() && search("lib" + middleware + ".so").isEmpty()) {
      throw new InputException(
          "RMW_IMPLEMENTATION is '%s', which this ROS 2 does not have. Install it, or unset the variable."
              .formatted(middleware));
    }
  }

  Rcl load() {
    FunctionMapper snakeCase =
        (library, method) -> method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    Map<String, Object> options =
        Map.of(
            Library.OPTION_OPEN_FLAGS, RTLD_LAZY_GLOBAL,
            Library.OPTION_FUNCTION_MAPPER, snakeCase,
            Library.OPTION_STRING_ENCODING, "UTF-8");
    try {
      if (Native.POINTER_SIZE != Long.BYTES) {
        throw new InputException("LOMORO's ROS 2 nodes need a 64-bit system and a 64-bit Java.");
      }
      return Native.load(rcl.toString(), Rcl.class, options);
    } catch (UnsatisfiedLinkError failure) {
      throw unloadable(rcl.toString(), failure);
    }
  }

  /** The type support of an interface, whose kind is {@code msg} or {@code srv}. */
  Pointer typeSupport(String rosPackage, String kind, String name) {
    String symbol =
        "rosidl_typesupport_c__get_%s_type_support_handle__%s__%s__%s"
            .formatted(kind.equals("msg") ? "message" : "service", rosPackage, kind, name);
    return function(rosPackage, "rosidl_typesupport_c", symbol).invokePointer(new Object[0]);
  }

  /** A function that rosidl generated, in one of a package's libraries. */
  com.sun.jna.Function function(String rosPackage, String library, String symbol) {
    String file = "lib" + rosPackage + "__" + library + ".so";
    Map<String, Integer> options = Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY_GLOBAL);
    try {
      return libraries
          .computeIfAbsent(file, name -> NativeLibrary.getInstance(find(name).toString(), options))
          .getFunction(symbol);
    } catch (UnsatisfiedLinkError failure) {
      throw unloadable(file, failure);
    }
  }

  private Optional<Path> search(String library) {
    return prefixes.stream()
        .map(prefix -> prefix.resolve("lib").resolve(library).toAbsolutePath())
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private Path find(String library) {
    String missing = "The ROS 2 library " + library + " is in no folder of AMENT_PREFIX_PATH. ";
    return search(library).orElseThrow(() -> new InputException(missing + FIX));
  }

  private static String versionIn(Path manifest) {
    try {
      Matcher version =
          Pattern.compile("<version>\\s*([\\d.]+)").matcher(Files.readString(manifest));
      return version.find() ? version.group(1) : "unknown";
    } catch (IOException unreadable) {
      return "unknown";
    }
  }

  private static InputException unsupported(String why) {
    return new InputException("LOMORO supports only ROS 2 Jazzy, and " + why + ". " + FIX);
  }

  private static InputException unloadable(String library, UnsatisfiedLinkError failure) {
    String reason =
        String.valueOf(failure.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
    return new InputException(
        "The ROS 2 library " + library + " cannot be used (" + reason + "). " + FIX, failure);
  }
}
