package org.lomoro.px4.mavsdk;

import io.grpc.ManagedChannel;
import io.grpc.StatusRuntimeException;
import io.grpc.okhttp.OkHttpChannelBuilder;
import io.grpc.stub.AbstractStub;
import io.mavsdk.action.ActionProto;
import io.mavsdk.action.ActionServiceGrpc;
import io.mavsdk.geofence.GeofenceProto;
import io.mavsdk.geofence.GeofenceServiceGrpc;
import io.mavsdk.info.InfoProto;
import io.mavsdk.info.InfoServiceGrpc;
import io.mavsdk.offboard.OffboardProto;
import io.mavsdk.offboard.OffboardServiceGrpc;
import io.mavsdk.param.ParamProto;
import io.mavsdk.param.ParamServiceGrpc;
import io.mavsdk.telemetry.TelemetryProto;
import io.mavsdk.telemetry.TelemetryServiceGrpc;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.lomoro.input.Internal;

/**
 * Blocking calls to one server, each with a deadline. It uses MAVSDK-Java's generated stubs, not
 * its RxJava wrappers, which set no deadlines, reorder calls, fail if their start takes 100 ms, and
 * leave a thread that keeps the JVM alive.
 */
@Internal
public final class MavsdkClient implements ParameterStore, AutoCloseable {
  /** The server gives up on the autopilot sooner, so this passes only if the server hangs. */
  static final long CALL_LIMIT_S = 5;

  private static final long UPLOAD_LIMIT_S = 60;
  public static final float MOTION_HZ = 30;
  private static final float STATE_HZ = 5;

  private final ManagedChannel channel;
  private final PayloadCalls payload;

  public MavsdkClient(int port) {
    // The direct executor keeps the streams' messages in the order in which they were sent.
    channel =
        OkHttpChannelBuilder.forAddress("127.0.0.1", port)
            .usePlaintext()
            .proxyDetector(address -> null)
            .disableRetry()
            .directExecutor()
            .build();
    payload = new PayloadCalls(channel);
  }

  public PayloadCalls payload() {
    return payload;
  }

  public TelemetryStreams listen(Readings readings) {
    return new TelemetryStreams(channel, readings);
  }

  /** A link's default rates can be as low as 1 Hz. */
  public void requestRates() throws Refusal {
    var stub = TelemetryServiceGrpc.newBlockingStub(channel);
    var motion = TelemetryProto.SetRatePositionVelocityNedRequest.newBuilder().setRateHz(MOTION_HZ);
    var global = TelemetryProto.SetRatePositionRequest.newBuilder().setRateHz(STATE_HZ);
    var landed = TelemetryProto.SetRateLandedStateRequest.newBuilder().setRateHz(STATE_HZ);
    String what = "setting telemetry rates";
    require(
        what,
        stub,
        s -> s.setRatePositionVelocityNed(motion.build()).getTelemetryResult().getResult());
    require(what, stub, s -> s.setRatePosition(global.build()).getTelemetryResult().getResult());
    require(what, stub, s -> s.setRateLandedState(landed.build()).getTelemetryResult().getResult());
  }

  public void arm() throws Refusal {
    var request = ActionProto.ArmRequest.getDefaultInstance();
    require("arming", action(), s -> s.arm(request).getActionResult().getResult());
  }

  /** PX4 refuses this in the air. */
  public void disarm() throws Refusal {
    var request = ActionProto.DisarmRequest.getDefaultInstance();
    require("disarming", action(), s -> s.disarm(request).getActionResult().getResult());
  }

  public void land() throws Refusal {
    var request = ActionProto.LandRequest.getDefaultInstance();
    require("landing", action(), s -> s.land(request).getActionResult().getResult());
  }

  public void startOffboard() throws Refusal {
    var request = OffboardProto.StartRequest.getDefaultInstance();
    require("entering offboard", offboard(), s -> s.start(request).getOffboardResult().getResult());
  }

  /** Selects Hold, and stops the server from repeating its last setpoint. */
  public void hold() throws Refusal {
    var request = OffboardProto.StopRequest.getDefaultInstance();
    require("selecting Hold", offboard(), s -> s.stop(request).getOffboardResult().getResult());
  }

  public boolean repeatsASetpoint() throws Refusal {
    var request = OffboardProto.IsActiveRequest.getDefaultInstance();
    return call(
        "asking the server", offboard(), CALL_LIMIT_S, s -> s.isActive(request).getIsActive());
  }

  /** What the autopilot is to fly, in its own frame. */
  public record LocalSetpoint(LocalVector position, LocalVector velocityMps, double headingDeg) {}

  public void setpoint(LocalSetpoint setpoint) throws Refusal {
    LocalVector position = setpoint.position();
    LocalVector velocityMps = setpoint.velocityMps();
    var request =
        OffboardProto.SetPositionVelocityNedRequest.newBuilder()
            .setPositionNedYaw(
                OffboardProto.PositionNedYaw.newBuilder()
                    .setNorthM((float) position.north())
                    .setEastM((float) position.east())
                    .setDownM((float) position.down())
                    .setYawDeg((float) setpoint.headingDeg()))
            .setVelocityNedYaw(
                OffboardProto.VelocityNedYaw.newBuilder()
                    .setNorthMS((float) velocityMps.north())
                    .setEastMS((float) velocityMps.east())
                    .setDownMS((float) velocityMps.down())
                    .setYawDeg((float) setpoint.headingDeg()))
            .build();
    require(
        "a setpoint",
        offboard(),
        s -> s.setPositionVelocityNed(request).getOffboardResult().getResult());
  }

  @Override
  public double parameter(String name, boolean whole) throws Refusal {
    String what = "reading " + name;
    if (whole) {
      var request = ParamProto.GetParamIntRequest.newBuilder().setName(name).build();
      var answer = call(what, params(), CALL_LIMIT_S, s -> s.getParamInt(request));
      check(what, answer.getParamResult().getResult());
      return answer.getValue();
    }
    var request = ParamProto.GetParamFloatRequest.newBuilder().setName(name).build();
    var answer = call(what, params(), CALL_LIMIT_S, s -> s.getParamFloat(request));
    check(what, answer.getParamResult().getResult());
    return answer.getValue();
  }

  @Override
  public void setParameter(String name, boolean whole, double value) throws Refusal {
    var asInt = ParamProto.SetParamIntRequest.newBuilder().setName(name).setValue((int) value);
    var asFloat =
        ParamProto.SetParamFloatRequest.newBuilder().setName(name).setValue((float) value);
    require(
        "setting " + name,
        params(),
        s ->
            whole
                ? s.setParamInt(asInt.build()).getParamResult().getResult()
                : s.setParamFloat(asFloat.build()).getParamResult().getResult());
  }

  /** Returns false if the autopilot has no room for it. */
  public boolean uploadFence(List<GeofenceProto.Polygon> polygons) throws Refusal {
    var request = GeofenceProto.UploadGeofenceRequest.newBuilder().addAllPolygons(polygons).build();
    String what = "uploading the fence";
    var stub = GeofenceServiceGrpc.newBlockingStub(channel);
    var answer = call(what, stub, UPLOAD_LIMIT_S, s -> s.uploadGeofence(request));
    var result = answer.getGeofenceResult().getResult();
    if (result == GeofenceProto.GeofenceResult.Result.RESULT_TOO_MANY_GEOFENCE_ITEMS) {
      return false;
    }
    check(what, result);
    return true;
  }

  /** The server asks the autopilot each second, and fails this call until it has the answer. */
  public Firmware firmware() throws Refusal {
    var request = InfoProto.GetVersionRequest.getDefaultInstance();
    String what = "reading the autopilot's version";
    var stub = InfoServiceGrpc.newBlockingStub(channel);
    var answer = call(what, stub, CALL_LIMIT_S, s -> s.getVersion(request));
    check(what, answer.getInfoResult().getResult());
    InfoProto.Version version = answer.getVersion();
    return new Firmware(
        version.getFlightSwMajor(), version.getFlightSwMinor(), version.getFlightSwPatch());
  }

  /** Cancels every stream and every call under way. */
  @Override
  public void close() {
    channel.shutdownNow();
  }

  private ActionServiceGrpc.ActionServiceBlockingStub action() {
    return ActionServiceGrpc.newBlockingStub(channel);
  }

  private OffboardServiceGrpc.OffboardServiceBlockingStub offboard() {
    return OffboardServiceGrpc.newBlockingStub(channel);
  }

  private ParamServiceGrpc.ParamServiceBlockingStub params() {
    return ParamServiceGrpc.newBlockingStub(channel);
  }

  private static <S extends AbstractStub<S>> void require(
      String what, S stub, Function<S, Enum<?>> call) throws Refusal {
    check(what, call(what, stub, CALL_LIMIT_S, call));
  }

  private static <S extends AbstractStub<S>, R> R call(
      String what, S stub, long limitS, Function<S, R> call) throws Refusal {
    try {
      return call.apply(stub.withDeadlineAfter(limitS, TimeUnit.SECONDS));
    } catch (StatusRuntimeException e) {
      throw failure(what, e.getStatus().getCode());
    }
  }

  private static void check(String what, Enum<?> result) throws Refusal {
    if (!result.name().equals("RESULT_SUCCESS")) {
      throw failure(what, result);
    }
  }

  private static Refusal failure(String what, Enum<?> result) {
    String words = result.name().replace("RESULT_", "").replace('_', ' ');
    return new Refusal(what + " failed: " + words.toLowerCase(Locale.ROOT));
  }
}
