package org.lomoro.record.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineSegment;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.record.log.Entry;

/**
 * Where a vehicle, a target or a moving station went, and how it stood at the end.
 *
 * @param fixes at least one, in order
 * @param legs what was left of a vehicle's plan
 */
@Internal
public record Journey(String id, List<Fix> fixes, Ending ending, List<Entry.LegRow> legs) {
  /** {@code z} is NaN for what keeps to the ground. */
  public record Fix(double t, Vec2 at, double z) {}

  /** How it stood at the end. */
  public enum Ending {
    PRESENT,
    ON_A_PAD,
    FAILED,
    LEFT
  }

  public Vec2 end() {
    return fixes.get(fixes.size() - 1).at();
  }

  /** Of the vehicles that did anything but stand idle. */
  public static List<Journey> ofVehicles(Replay replay) {
    List<Journey> journeys = new ArrayList<>();
    for (Map.Entry<String, VehicleHistory> each : replay.usedVehicles().entrySet()) {
      VehicleHistory vehicle = each.getValue();
      Ending ending =
          switch (replay.activity(vehicle.spans(), vehicle.spans().rows() - 1).state()) {
            case "failed" -> Ending.FAILED;
            case "idle", "queue", "charge" -> Ending.ON_A_PAD;
            default -> Ending.PRESENT;
          };
      List<Entry.LegRow> legs =
          new ArrayList<>(ending == Ending.FAILED ? List.of() : vehicle.legsAt(replay.endS()));
      if (!legs.isEmpty()) {
        legs.set(0, restOf(legs.get(0), vehicle.path().placeAt(replay.endS())));
      }
      journeys.add(new Journey(each.getKey(), fixes(vehicle.path()), ending, legs));
    }
    // In the field, a vehicle may never have said where it is.
    journeys.removeIf(journey -> journey.fixes().isEmpty());
    return journeys;
  }

  public static List<Journey> ofTargets(Replay replay) {
    return replay.stays().stream()
        .filter(target -> target.path().rows() > 0)
        .map(
            target ->
                new Journey(
                    target.id(),
                    fixes(target.path()),
                    target.leaveS() <= replay.endS() ? Ending.LEFT : Ending.PRESENT,
                    List.of()))
        .toList();
  }

  public static List<Journey> ofStations(Replay replay) {
    return replay.movingStations().entrySet().stream()
        .map(each -> new Journey(each.getKey(), fixes(each.getValue()), Ending.PRESENT, List.of()))
        .toList();
  }

  /** The leg from a place on, without the part that lies behind it. */
  private static Entry.LegRow restOf(Entry.LegRow leg, Vec2 at) {
    double[] line = leg.line();
    int next = Math.max(0, line.length - 2);
    double leastM = Double.POSITIVE_INFINITY;
    for (int i = 2; i < line.length; i += 2) {
      double awayM =
          new LineSegment(line[i - 2], line[i - 1], line[i], line[i + 1]).distance(Jts.point(at));
      next = awayM < leastM ? i : next;
      leastM = Math.min(leastM, awayM);
    }
    double[] rest =
        DoubleStream.concat(DoubleStream.of(at.x(), at.y()), Arrays.stream(line).skip(next))
            .toArray();
    return new Entry.LegRow(
        leg.kind(), leg.startS(), leg.endS(), leg.subject(), leg.purpose(), rest);
  }

  /** From rows of t, x, y, and perhaps z. */
  private static List<Fix> fixes(Series path) {
    double[] rows = path.rounded();
    int width = path.width();
    return IntStream.range(0, path.rows())
        .map(row -> row * width)
        .mapToObj(
            i ->
                new Fix(
                    rows[i],
                    new Vec2(rows[i + 1], rows[i + 2]),
                    width > 3 ? rows[i + 3] : Double.NaN))
        .toList();
  }
}
