package org.lomoro.scenario;

import java.util.Arrays;
import java.util.List;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;

/** Reads the {@code sensing} section. */
final class SensingReader {
  private static final int MOST_CAMERAS = 200;
  private static final double MOST_RANGE_M = 5000;

  private SensingReader() {}

  static SensingSpec read(Value section, Places places, List<VehicleSpec> fleet) {
    Fields fields = Section.SENSING.of(section);
    double noiseM = fields.number("noise_m", 0, 1000, 0);
    Ids ids = new Ids("camera", MOST_CAMERAS);
    return new SensingSpec(
        fields.number("rate_hz", 0.1, 100, 5),
        noiseM,
        fields.number("miss_rate", 0, 1, 0),
        fields.number("delay_s", 0, 60, 0),
        fields.optional("ids").map(SensingReader::labelling).orElse(SensingSpec.Labelling.STABLE),
        fields.number("false_per_min", 0, 6000, 0),
        fields.list("fixed_cameras", MOST_CAMERAS).stream()
            .map(Section.FIXED_CAMERA::of)
            .map(camera -> camera(camera, id(camera, ids, fleet), places, noiseM))
            .toList(),
        fields.flag("outside", false));
  }

  private static SensingSpec.Labelling labelling(Value value) {
    return Arrays.stream(SensingSpec.Labelling.values())
        .filter(kind -> kind.label().equals(value.text()))
        .findFirst()
        .orElseThrow(() -> value.mustBe("stable, per_sighting or absent"));
  }

  private static String id(Fields camera, Ids ids, List<VehicleSpec> fleet) {
    String id =
        camera
            .written("id")
            .map(given -> ids.claim(given.name(), given))
            .orElseGet(() -> ids.next(camera.whole()));
    if (fleet.stream().anyMatch(vehicle -> vehicle.id().equals(id))) {
      throw camera.whole().error("has the id of a vehicle. Give it one of its own.");
    }
    return id;
  }

  private static FixedCamera camera(Fields camera, String id, Places places, double noiseM) {
    double rangeM = camera.get("range_m").number(0.1, MOST_RANGE_M);
    return new FixedCamera(
        id,
        places.read(camera, rangeM + MotionReader.MOST_OFF_ROAD_M),
        rangeM,
        camera.number("noise_m", 0, 1000, noiseM));
  }
}
