package org.lomoro.px4.mavsdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.executor.Setpoint;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.Processes;

class SetpointStreamTest {
  private final List<Double> sent = new CopyOnWriteArrayList<>();
  private final Semaphore answers = new Semaphore(1);

  private static Setpoint at(double x) {
    return new Setpoint(new Vec3(x, 0, 5), Vec3.ZERO, 0);
  }

  private void send(Setpoint setpoint) throws Refusal {
    sent.add(setpoint.position().x());
    answers.acquireUninterruptibly();
    throw new Refusal("a refusal must not end the stream");
  }

  @Test
  void sendsOneAtATimeSkipsTheStaleAndIsSilentUnlessStarted() throws InterruptedException {
    try (SetpointStream stream = new SetpointStream(this::send)) {
      stream.offer(at(-1));
      stream.start(at(0));
      stream.offer(at(1));
      Processes.await("the second is under way", () -> sent.size() == 2);
      IntStream.rangeClosed(2, 50).forEach(x -> stream.offer(at(x)));
      answers.release(100);
      Processes.await("the newest has gone", () -> sent.size() == 3);
      stream.stop();
      stream.offer(at(51));
      stream.resend();
      assertThat(sent).containsExactly(0.0, 1.0, 50.0);
    }
  }
}
