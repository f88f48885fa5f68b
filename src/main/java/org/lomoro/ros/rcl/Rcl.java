package org.lomoro.ros.rcl;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import org.lomoro.input.InputException;

/** The C functions of rcl and of the libraries under it, named in camel case. */
interface Rcl extends Library {
  Allocator rcutilsGetDefaultAllocator();

  ErrorString rcutilsGetErrorString();

  void rcutilsResetError();

  int rcutilsUint8ArrayInit(Pointer array, long capacity, Pointer allocator);

  int rcutilsUint8ArrayResize(Pointer array, long capacity);

  int rcutilsUint8ArrayFini(Pointer array);

  void rcutilsLog(
      LogLocation location, int severity, String logger, String format, Object... values);

  String rmwGetImplementationIdentifier();

  int rmwSerialize(Pointer message, Pointer type, Pointer serialized);

  int rmwDeserialize(Pointer serialized, Pointer type, Pointer message);

  int rclInitOptionsInit(Pointer options, Allocator allocator);

  int rclInitOptionsFini(Pointer options);

  int rclInit(int count, String[] arguments, Pointer options, Pointer context);

  int rclShutdown(Pointer context);

  int rclContextFini(Pointer context);

  int rclArgumentsGetCountUnparsedRos(Pointer arguments);

  int rclArgumentsGetUnparsedRos(
      Pointer arguments, Allocator allocator, PointerByReference indices);

  int rclArgumentsGetCountUnparsed(Pointer arguments);

  int rclArgumentsGetUnparsed(Pointer arguments, Allocator allocator, PointerByReference indices);

  int rclArgumentsGetParamOverrides(Pointer arguments, PointerByReference parameters);

  void rclYamlNodeStructFini(Pointer parameters);

  int rclLoggingConfigure(Pointer arguments, Pointer allocator);

  int rclLoggingFini();

  byte rclLoggingRosoutEnabled();

  int rclLoggingRosoutInitPublisherForNode(Pointer node);

  int rclLoggingRosoutFiniPublisherForNode(Pointer node);

  NodeOptions rclNodeGetDefaultOptions();

  int rclNodeInit(Pointer node, String name, String namespace, Pointer context, Pointer options);

  int rclNodeFini(Pointer node);

  String rclNodeGetFullyQualifiedName(Pointer node);

  String rclNodeGetLoggerName(Pointer node);

  PublisherOptions rclPublisherGetDefaultOptions();

  int rclPublisherInit(
      Pointer publisher, Pointer node, Pointer type, String topic, Pointer options);

  int rclPublisherFini(Pointer publisher, Pointer node);

  int rclPublisherGetSubscriptionCount(Pointer publisher, LongByReference count);

  int rclPublishSerializedMessage(Pointer publisher, Pointer serialized, Pointer allocation);

  SubscriptionOptions rclSubscriptionGetDefaultOptions();

  int rclSubscriptionInit(
      Pointer subscription, Pointer node, Pointer type, String topic, Pointer options);

  int rclSubscriptionFini(Pointer subscription, Pointer node);

  int rclSubscriptionGetPublisherCount(Pointer subscription, LongByReference count);

  int rclTakeSerializedMessage(
      Pointer subscription, Pointer serialized, Pointer info, Pointer allocation);

  ServiceOptions rclServiceGetDefaultOptions();

  int rclServiceInit(Pointer service, Pointer node, Pointer type, String name, Pointer options);

  int rclServiceFini(Pointer service, Pointer node);

  int rclTakeRequestWithInfo(Pointer service, Pointer info, Pointer request);

  int rclSendResponse(Pointer service, Pointer id, Pointer response);

  int rclWaitSetInit(
      Pointer set,
      long subscriptions,
      long guards,
      long timers,
      long clients,
      long services,
      long events,
      Pointer context,
      Allocator allocator);

  int rclWaitSetResize(
      Pointer set,
      long subscriptions,
      long guards,
      long timers,
      long clients,
      long services,
      long events);

  int rclWaitSetClear(Pointer set);

  int rclWaitSetAddSubscription(Pointer set, Pointer subscription, Pointer index);

  int rclWaitSetAddService(Pointer set, Pointer service, Pointer index);

  int rclWaitSetFini(Pointer set);

  int rclWait(Pointer set, long timeoutNanos);

  /** The reason for this thread's last failure, without its source lines. It is then forgotten. */
  default String takeError() {
    String reason = Native.toString(rcutilsGetErrorString().text, "UTF-8");
    rcutilsResetError();
    return reason.replaceAll(",? at \\S+\\.[ch](pp)?:\\d+", "").strip();
  }

  /** For calls that no input can make fail. */
  default void check(int result, String doing) {
    if (result != Abi.OK) {
      throw new IllegalStateException("ROS 2 could not " + doing + ": " + takeError());
    }
  }

  /** For calls that fail on a user's names or settings. */
  default void accept(int result, String doing, String fix) {
    if (result != Abi.OK) {
      throw new InputException("ROS 2 could not " + doing + ": " + takeError() + ". " + fix);
    }
  }

  /** {@code rcutils_allocator_t}. Structs that C passes by value need a class of their size. */
  @Structure.FieldOrder("words")
  final class Allocator extends Structure implements Structure.ByValue {
    public final long[] words = new long[Abi.ALLOCATOR_SIZE / Long.BYTES];
  }

  /** {@code rcutils_error_string_t}. */
  @Structure.FieldOrder("text")
  final class ErrorString extends Structure implements Structure.ByValue {
    public final byte[] text = new byte[Abi.ERROR_STRING_SIZE];
  }

  /** {@code rcutils_log_location_t}, which the /rosout handler reads without a check for null. */
  @Structure.FieldOrder({"function", "file", "line"})
  final class LogLocation extends Structure {
    public String function;
    public String file;
    public long line;
  }

  /** {@code rcl_node_options_t}. */
  @Structure.FieldOrder("words")
  final class NodeOptions extends Structure implements Structure.ByValue {
    public final long[] words = new long[Abi.NODE_OPTIONS_SIZE / Long.BYTES];
  }

  /** {@code rcl_publisher_options_t}. */
  @Structure.FieldOrder("words")
  final class PublisherOptions extends Structure implements Structure.ByValue {
    public final long[] words = new long[Abi.PUBLISHER_OPTIONS_SIZE / Long.BYTES];
  }

  /** {@code rcl_subscription_options_t}. */
  @Structure.FieldOrder("words")
  final class SubscriptionOptions extends Structure implements Structure.ByValue {
    public final long[] words = new long[Abi.SUBSCRIPTION_OPTIONS_SIZE / Long.BYTES];
  }

  /** {@code rcl_service_options_t}. */
  @Structure.FieldOrder("words")
  final class ServiceOptions extends Structure implements Structure.ByValue {
    public final long[] words = new long[Abi.SERVICE_OPTIONS_SIZE / Long.BYTES];
  }
}
