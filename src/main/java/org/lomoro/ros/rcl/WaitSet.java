package org.lomoro.ros.rcl;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Waits for a node's messages and requests, and runs their callbacks in the order of their making.
 */
final class WaitSet implements AutoCloseable {
  private final Rcl rcl;
  private final Memory handle = Context.zeroed(Abi.WAIT_SET_SIZE);
  private final List<Subscription<?>> subscriptions = new ArrayList<>();
  private final List<Service<?, ?>> services = new ArrayList<>();

  WaitSet(Context context) {
    rcl = context.rcl();
    rcl.check(
        rcl.rclWaitSetInit(handle, 0, 0, 0, 0, 0, 0, context.handle(), context.allocator()),
        "make a wait set");
  }

  void add(Subscription<?> subscription) {
    subscriptions.add(subscription);
    resize();
  }

  void add(Service<?, ?> service) {
    services.add(service);
    resize();
  }

  void spinOnce(Duration longest) {
    rcl.check(rcl.rclWaitSetClear(handle), "clear a wait set");
    for (Subscription<?> subscription : subscriptions) {
      rcl.check(rcl.rclWaitSetAddSubscription(handle, subscription.handle(), null), "wait");
    }
    for (Service<?, ?> service : services) {
      rcl.check(rcl.rclWaitSetAddService(handle, service.handle(), null), "wait");
    }
    int result = rcl.rclWait(handle, Math.max(0, longest.toNanos()));
    if (result == Abi.TIMEOUT) {
      return;
    }
    rcl.check(result, "wait");
    for (int i = 0; i < subscriptions.size(); i++) {
      if (isReady(Abi.WAIT_SET_SUBSCRIPTIONS, i)) {
        subscriptions.get(i).drain();
      }
    }
    for (int i = 0; i < services.size(); i++) {
      if (isReady(Abi.WAIT_SET_SERVICES, i)) {
        services.get(i).answerOne();
      }
    }
  }

  @Override
  public void close() {
    rcl.check(rcl.rclWaitSetFini(handle), "free a wait set");
    services.forEach(Service::close);
    subscriptions.forEach(Subscription::close);
  }

  private boolean isReady(int arrayOffset, long index) {
    Pointer entries = handle.getPointer(arrayOffset);
    return entries.getLong(index * Long.BYTES) != 0;
  }

  private void resize() {
    rcl.check(
        rcl.rclWaitSetResize(handle, subscriptions.size(), 0, 0, 0, services.size(), 0),
        "grow a wait set");
  }
}
