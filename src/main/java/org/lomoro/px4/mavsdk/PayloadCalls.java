package org.lomoro.px4.mavsdk;

import io.grpc.Channel;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.StreamObserver;
import io.mavsdk.gimbal.GimbalProto;
import io.mavsdk.gimbal.GimbalServiceGrpc;
import io.mavsdk.telemetry.TelemetryProto;
import io.mavsdk.telemetry.TelemetryServiceGrpc;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lomoro.input.Internal;

/**
 * The calls to one server that a camera needs. None of them can spoil the flight's connection: a
 * stream that ends falls silent, and a call that fails says so. Frames are MAVLink's: forward,
 * right and down in north, east and down.
 */
@Internal
public final class PayloadCalls {
  private final Channel channel;

  /** An attitude, as a unit quaternion. */
  public record NedAttitude(double w, double x, double y, double z) {}

  /** A gimbal's attitude. The pitch is negative below the horizon, and the yaw is clockwise. */
  public record GimbalAngles(double rollDeg, double pitchDeg, double yawDeg) {}

  PayloadCalls(Channel channel) {
    this.channel = channel;
  }

  /** Call once: the server keeps one subscriber for each stream. */
  public void onAttitude(Consumer<NedAttitude> listener) {
    TelemetryServiceGrpc.newStub(channel)
        .subscribeAttitudeQuaternion(
            TelemetryProto.SubscribeAttitudeQuaternionRequest.getDefaultInstance(),
            stream(
                next -> {
                  TelemetryProto.Quaternion q = next.getAttitudeQuaternion();
                  listener.accept(new NedAttitude(q.getW(), q.getX(), q.getY(), q.getZ()));
                }));
  }

  /** Call once. The server does not pass on whether the yaw is from north or from the nose. */
  public void onGimbal(Consumer<GimbalAngles> listener) {
    TelemetryServiceGrpc.newStub(channel)
        .subscribeCameraAttitudeEuler(
            TelemetryProto.SubscribeCameraAttitudeEulerRequest.getDefaultInstance(),
            stream(
                next -> {
                  TelemetryProto.EulerAngle own = next.getAttitudeEuler();
                  listener.accept(
                      new GimbalAngles(own.getRollDeg(), own.getPitchDeg(), own.getYawDeg()));
                }));
  }

  /** Asks for the attitude as often as for the position. */
  public boolean hastenAttitude() {
    var request =
        TelemetryProto.SetRateAttitudeRequest.newBuilder().setRateHz(MavsdkClient.MOTION_HZ);
    return succeeds(
        () ->
            TelemetryServiceGrpc.newBlockingStub(channel)
                .withDeadlineAfter(MavsdkClient.CALL_LIMIT_S, TimeUnit.SECONDS)
                .setRateAttitude(request.build())
                .getTelemetryResult()
                .getResult());
  }

  /** Takes primary control of the gimbal, and has its yaw count from north or from the nose. */
  public boolean takeGimbal(boolean fromNorth) {
    var control =
        GimbalProto.TakeControlRequest.newBuilder()
            .setControlMode(GimbalProto.ControlMode.CONTROL_MODE_PRIMARY);
    var mode =
        GimbalProto.SetModeRequest.newBuilder()
            .setGimbalMode(
                fromNorth
                    ? GimbalProto.GimbalMode.GIMBAL_MODE_YAW_LOCK
                    : GimbalProto.GimbalMode.GIMBAL_MODE_YAW_FOLLOW);
    return succeeds(() -> gimbal().takeControl(control.build()).getGimbalResult().getResult())
        && succeeds(() -> gimbal().setMode(mode.build()).getGimbalResult().getResult());
  }

  public boolean point(GimbalAngles aim) {
    var request =
        GimbalProto.SetPitchAndYawRequest.newBuilder()
            .setPitchDeg((float) aim.pitchDeg())
            .setYawDeg((float) aim.yawDeg());
    return succeeds(() -> gimbal().setPitchAndYaw(request.build()).getGimbalResult().getResult());
  }

  private GimbalServiceGrpc.GimbalServiceBlockingStub gimbal() {
    return GimbalServiceGrpc.newBlockingStub(channel)
        .withDeadlineAfter(MavsdkClient.CALL_LIMIT_S, TimeUnit.SECONDS);
  }

  private static boolean succeeds(Supplier<Enum<?>> call) {
    try {
      return call.get().name().equals("RESULT_SUCCESS");
    } catch (StatusRuntimeException failed) {
      return false;
    }
  }

  private static <T> StreamObserver<T> stream(Consumer<T> onNext) {
    return new StreamObserver<>() {
      @Override
      public void onNext(T value) {
        onNext.accept(value);
      }

      @Override
      public void onError(Throwable error) {}

      @Override
      public void onCompleted() {}
    };
  }
}
