package org.lomoro.ros.rcl;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;

/** The native buffer through which all of one node's messages pass. It grows to fit the largest. */
final class SerializedMessage implements AutoCloseable {
  private final Rcl rcl;
  private final Memory handle = Context.zeroed(Abi.SERIALIZED_SIZE);

  SerializedMessage(Context context) {
    rcl = context.rcl();
    rcl.check(
        rcl.rcutilsUint8ArrayInit(handle, 4096, context.allocator().getPointer()), "make a buffer");
  }

  Pointer handle() {
    return handle;
  }

  Pointer filledWith(byte[] bytes) {
    if (handle.getLong(Abi.SERIALIZED_CAPACITY) < bytes.length) {
      rcl.check(rcl.rcutilsUint8ArrayResize(handle, bytes.length), "grow a buffer");
    }
    handle.getPointer(0).write(0, bytes, 0, bytes.length);
    handle.setLong(Abi.SERIALIZED_LENGTH, bytes.length);
    return handle;
  }

  byte[] bytes() {
    return handle
        .getPointer(0)
        .getByteArray(0, Math.toIntExact(handle.getLong(Abi.SERIALIZED_LENGTH)));
  }

  @Override
  public void close() {
    rcl.check(rcl.rcutilsUint8ArrayFini(handle), "free a buffer");
  }
}
