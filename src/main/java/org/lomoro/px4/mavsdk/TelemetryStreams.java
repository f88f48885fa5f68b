package org.lomoro.px4.mavsdk;

import io.grpc.Channel;
import io.grpc.stub.StreamObserver;
import io.mavsdk.telemetry.TelemetryProto;
import io.mavsdk.telemetry.TelemetryProto.LandedState;
import io.mavsdk.telemetry.TelemetryProto.StatusTextType;
import io.mavsdk.telemetry.TelemetryServiceGrpc;
import io.mavsdk.telemetry.TelemetryServiceGrpc.TelemetryServiceStub;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.Internal;

/**
 * Fills {@link Readings} from a server. The server keeps one subscriber for each stream, so each is
 * opened once, and one that ends spoils the whole connection.
 */
@Internal
public final class TelemetryStreams {
  private static final Set<StatusTextType> CHATTER =
      EnumSet.of(StatusTextType.STATUS_TEXT_TYPE_DEBUG, StatusTextType.STATUS_TEXT_TYPE_INFO);

  private final TelemetryServiceStub stub;
  private final Readings readings;
  private final AtomicBoolean askingForOrigin = new AtomicBoolean();

  TelemetryStreams(Channel channel, Readings readings) {
    stub = TelemetryServiceGrpc.newStub(channel);
    this.readings = readings;
    stub.subscribeArmed(
        TelemetryProto.SubscribeArmedRequest.getDefaultInstance(),
        stream(armed -> readings.onArmed(armed.getIsArmed())));
    stub.subscribeFlightMode(
        TelemetryProto.SubscribeFlightModeRequest.getDefaultInstance(),
        stream(mode -> readings.onMode(mode.getFlightMode())));
    stub.subscribePositionVelocityNed(
        TelemetryProto.SubscribePositionVelocityNedRequest.getDefaultInstance(),
        stream(motion -> onMotion(motion.getPositionVelocityNed())));
    stub.subscribePosition(
        TelemetryProto.SubscribePositionRequest.getDefaultInstance(),
        stream(global -> readings.onHeightAboveHome(global.getPosition().getRelativeAltitudeM())));
    stub.subscribeHome(
        TelemetryProto.SubscribeHomeRequest.getDefaultInstance(),
        stream(home -> onHome(home.getHome())));
    stub.subscribeLandedState(
        TelemetryProto.SubscribeLandedStateRequest.getDefaultInstance(),
        stream(s -> readings.onLanded(s.getLandedState() == LandedState.LANDED_STATE_ON_GROUND)));
    stub.subscribeHealth(
        TelemetryProto.SubscribeHealthRequest.getDefaultInstance(),
        stream(health -> readings.onHealth(faults(health.getHealth()))));
    stub.subscribeBattery(
        TelemetryProto.SubscribeBatteryRequest.getDefaultInstance(),
        stream(
            b -> readings.onBattery(b.getBattery().getId(), b.getBattery().getRemainingPercent())));
    stub.subscribeStatusText(
        TelemetryProto.SubscribeStatusTextRequest.getDefaultInstance(),
        stream(text -> onText(text.getStatusText())));
  }

  /** Asks for the estimator's origin without waiting. There is no answer before a GNSS fix. */
  public void requestOrigin() {
    if (askingForOrigin.compareAndSet(false, true)) {
      stub.withDeadlineAfter(MavsdkClient.CALL_LIMIT_S, TimeUnit.SECONDS)
          .getGpsGlobalOrigin(
              TelemetryProto.GetGpsGlobalOriginRequest.getDefaultInstance(),
              observer(this::onOrigin, why -> askingForOrigin.set(false)));
    }
  }

  private void onOrigin(TelemetryProto.GetGpsGlobalOriginResponse response) {
    TelemetryProto.GpsGlobalOrigin origin = response.getGpsGlobalOrigin();
    if (response.getTelemetryResult().getResult()
        == TelemetryProto.TelemetryResult.Result.RESULT_SUCCESS) {
      GeoPoint place = new GeoPoint(origin.getLatitudeDeg(), origin.getLongitudeDeg());
      readings.onOrigin(new Readings.Origin(place, origin.getAltitudeM()));
    }
  }

  private void onHome(TelemetryProto.Position home) {
    if (Math.abs(home.getLatitudeDeg()) <= 90 && Math.abs(home.getLongitudeDeg()) <= 180) {
      readings.onHome(new GeoPoint(home.getLatitudeDeg(), home.getLongitudeDeg()));
    }
  }

  private void onMotion(TelemetryProto.PositionVelocityNed motion) {
    TelemetryProto.PositionNed at = motion.getPosition();
    TelemetryProto.VelocityNed velocity = motion.getVelocity();
    readings.onMotion(
        new LocalVector(at.getNorthM(), at.getEastM(), at.getDownM()),
        new LocalVector(velocity.getNorthMS(), velocity.getEastMS(), velocity.getDownMS()));
  }

  private void onText(TelemetryProto.StatusText text) {
    // PX4 warns as it fits its other speeds to a lowered limit, which explains no refusal.
    if (!CHATTER.contains(text.getType()) && !text.getText().contains("has been constrained")) {
      readings.onWarning(text.getText());
    }
  }

  /** PX4's verdict decides, since an airframe may rightly lack a sensor; the rest explains it. */
  private static List<String> faults(TelemetryProto.Health health) {
    List<String> faults = new ArrayList<>();
    if (!health.getIsArmable()) {
      faults.add("its pre-flight checks fail");
    }
    if (!health.getIsHomePositionOk()) {
      faults.add("it has no home position");
    }
    return faults;
  }

  private <T> StreamObserver<T> stream(Consumer<T> onNext) {
    return observer(onNext, why -> readings.onFailure("mavsdk_server stopped answering: " + why));
  }

  private static <T> StreamObserver<T> observer(Consumer<T> onNext, Consumer<String> onEnd) {
    return new StreamObserver<>() {
      @Override
      public void onNext(T value) {
        onNext.accept(value);
      }

      @Override
      public void onError(Throwable error) {
        onEnd.accept(error.getMessage());
      }

      @Override
      public void onCompleted() {
        onEnd.accept("a stream ended");
      }
    };
  }
}
