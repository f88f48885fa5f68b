package org.lomoro.ros.rcl;

/**
 * Sizes and offsets in Jazzy's C structs on 64-bit Linux. A test checks each against the headers.
 */
final class Abi {
  static final int ALLOCATOR_SIZE = 40;
  static final int ERROR_STRING_SIZE = 1024;

  /** Init options, publishers, subscriptions and services are each one pointer. */
  static final int HANDLE_SIZE = 8;

  static final int CONTEXT_SIZE = 24;
  static final int CONTEXT_ARGUMENTS = 0;
  static final int NODE_SIZE = 16;
  static final int NODE_OPTIONS_SIZE = 152;
  static final int PUBLISHER_OPTIONS_SIZE = 152;
  static final int SUBSCRIPTION_OPTIONS_SIZE = 160;
  static final int SERVICE_OPTIONS_SIZE = 128;
  static final int QOS_DEPTH = 8;
  static final int QOS_RELIABILITY = 16;
  static final int QOS_DURABILITY = 20;
  static final int RELIABLE = 1;
  static final int BEST_EFFORT = 2;
  static final int TRANSIENT_LOCAL = 1;
  static final int VOLATILE = 2;
  static final int SERIALIZED_SIZE = 64;
  static final int SERIALIZED_LENGTH = 8;
  static final int SERIALIZED_CAPACITY = 16;
  static final int WAIT_SET_SIZE = 104;
  static final int WAIT_SET_SUBSCRIPTIONS = 0;
  static final int WAIT_SET_SERVICES = 64;
  static final int MESSAGE_INFO_SIZE = 64;
  static final int SERVICE_INFO_SIZE = 40;
  static final int INFO_SENT = 0;
  static final int INFO_RECEIVED = 8;
  static final int INFO_REQUEST_ID = 16;
  static final int SERVICE_REQUEST_TYPE = 24;
  static final int SERVICE_RESPONSE_TYPE = 32;
  static final int PARAMS_NODES = 8;
  static final int PARAMS_COUNT = 16;
  static final int NODE_PARAMS_SIZE = 32;
  static final int NODE_PARAMS_VALUES = 8;
  static final int NODE_PARAMS_COUNT = 16;
  static final int VARIANT_SIZE = 72;
  static final int VARIANT_BOOL = 0;
  static final int VARIANT_INTEGER = 8;
  static final int VARIANT_DOUBLE = 16;
  static final int VARIANT_STRING = 24;
  static final int VARIANT_STRINGS = 64;
  static final int STRINGS_DATA = 8;
  static final int OK = 0;
  static final int TIMEOUT = 2;
  static final int SUBSCRIPTION_TAKE_FAILED = 401;
  static final int SERVICE_TAKE_FAILED = 601;

  private Abi() {}
}
