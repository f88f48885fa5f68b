package org.lomoro.ros.rcl;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;

/** This process's place on the ROS graph, with its {@code --ros-args} and its logging. */
public final class Context implements AutoCloseable {
  private static final int HIGHEST_DOMAIN = 232;
  private static final String USAGE =
      "Give parameters as: --ros-args -p NAME:=VALUE, or --ros-args --params-file FILE.";

  private final Installation installation = new Installation(System.getenv());
  private final Rcl rcl = installation.load();
  private final Rcl.Allocator allocator = rcl.rcutilsGetDefaultAllocator();
  private final Memory handle = zeroed(Abi.CONTEXT_SIZE);
  private final Pointer arguments = handle.share(Abi.CONTEXT_ARGUMENTS);
  private final ParameterOverrides overrides;

  /**
   * Starts ROS 2, once in a process.
   *
   * @throws InputException if it is missing or unsupported, or refuses the arguments
   */
  public Context(List<String> rosArguments) {
    String[] argv =
        Stream.concat(Stream.of("lomoro"), rosArguments.stream()).toArray(String[]::new);
    requireUsableDomain(System.getenv().getOrDefault("ROS_DOMAIN_ID", ""));
    Memory options = zeroed(Abi.HANDLE_SIZE);
    int result = rcl.rclInitOptionsInit(options, allocator);
    rcl.accept(result, "load its middleware", "Check RMW_IMPLEMENTATION.");
    result = rcl.rclInit(argv.length, argv, options, handle);
    rcl.accept(
        result,
        "start",
        "Check the arguments, and ROS_DOMAIN_ID, RMW_IMPLEMENTATION and ROS_SECURITY_*. " + USAGE);
    rcl.check(rcl.rclInitOptionsFini(options), "free its options");
    refuseUnparsed(argv);
    overrides = ParameterOverrides.read(rcl, arguments);
    result = rcl.rclLoggingConfigure(arguments, allocator.getPointer());
    rcl.accept(result, "open its log", "Set ROS_LOG_DIR to a folder that you can write to.");
  }

  /** What the arguments give a parameter in a node of this full name, such as {@code /world}. */
  public Optional<Object> override(String node, String parameter) {
    return Optional.ofNullable(overrides.forNode(node).get(parameter));
  }

  /** The middleware that was loaded. With none named, ROS takes any if its default is missing. */
  @Internal
  public String middleware() {
    return rcl.rmwGetImplementationIdentifier();
  }

  @Override
  public void close() {
    rcl.check(rcl.rclLoggingFini(), "close its log");
    rcl.check(rcl.rclShutdown(handle), "shut down");
    rcl.check(rcl.rclContextFini(handle), "free its context");
  }

  static Memory zeroed(int bytes) {
    Memory memory = new Memory(bytes);
    memory.clear();
    return memory;
  }

  Installation installation() {
    return installation;
  }

  Rcl rcl() {
    return rcl;
  }

  Rcl.Allocator allocator() {
    return allocator;
  }

  Pointer handle() {
    return handle;
  }

  ParameterOverrides overrides() {
    return overrides;
  }

  /** Fast DDS would end the process itself on a domain whose ports do not fit in 16 bits. */
  private static void requireUsableDomain(String domain) {
    if (!domain.isEmpty()
        && !(domain.matches("0|[1-9]\\d{0,2}") && Integer.parseInt(domain) <= HIGHEST_DOMAIN)) {
      throw new InputException(
          "ROS_DOMAIN_ID is '" + domain + "'. Give a number from 0 to " + HIGHEST_DOMAIN + ".");
    }
  }

  /** The program's name is always the first argument that rcl leaves to the program. */
  private void refuseUnparsed(String[] argv) {
    PointerByReference indices = new PointerByReference();
    int position;
    if (rcl.rclArgumentsGetCountUnparsedRos(arguments) > 0) {
      rcl.check(rcl.rclArgumentsGetUnparsedRos(arguments, allocator, indices), "list arguments");
      position = 0;
    } else if (rcl.rclArgumentsGetCountUnparsed(arguments) > 1) {
      rcl.check(rcl.rclArgumentsGetUnparsed(arguments, allocator, indices), "list arguments");
      position = 1;
    } else {
      return;
    }
    String unknown = argv[indices.getValue().getInt((long) position * Integer.BYTES)];
    Native.free(Pointer.nativeValue(indices.getValue()));
    throw new InputException("The argument '" + unknown + "' is not understood. " + USAGE);
  }
}
