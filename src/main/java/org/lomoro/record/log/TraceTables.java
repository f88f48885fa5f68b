package org.lomoro.record.log;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.CsvText;
import org.lomoro.input.Internal;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.terrain.Landscape;

/** Writes the tables of true states, as RFC 4180 CSV. */
@Internal
public final class TraceTables {
  private final LineFile vehicles;
  private final LineFile targets;
  private final Optional<LineFile> stations;
  private final List<Site> moving;
  private final boolean hasMemory;
  private final Landscape land;
  private final StringBuilder row = new StringBuilder();

  /**
   * There is a table of stations only if some move, a column of memory only if any can fill, and
   * one of the ground only if there is terrain.
   */
  public TraceTables(
      Scenario scenario, LineFile vehicles, LineFile targets, Optional<LineFile> stations) {
    this.stations = stations;
    moving = scenario.movingStations();
    hasMemory = scenario.hasMemory();
    land = scenario.landscape();
    stations.ifPresent(file -> file.add("t,station,x,y"));
    this.vehicles = vehicles;
    this.targets = targets;
    vehicles.add(
        "t,vehicle,x,y,z,battery,state,target"
            + (land.hasTerrain() ? ",ground" : "")
            + (hasMemory ? ",memory" : ""));
    targets.add("t,target,x,y,junction");
  }

  /**
   * An id as the tables and {@code resolved.json} both give it. One that a spreadsheet would run as
   * a formula gets an apostrophe in front; so does one that has one, so that ids stay distinct.
   */
  static String key(String id) {
    return CsvText.defused(id);
  }

  public void frame(TrueStates frame) {
    for (TrueStates.OfVehicle vehicle : frame.vehicles()) {
      begin(frame.timeS(), vehicle.id(), vehicle.position().xy());
      number(vehicle.position().z());
      number(vehicle.battery());
      row.append(vehicle.state().label()).append(',');
      text(vehicle.target());
      if (land.hasTerrain()) {
        Thousandths.append(row.append(','), land.groundZ(vehicle.position().xy()));
      }
      vehicles.add(hasMemory ? Thousandths.append(row.append(','), vehicle.memory()) : row);
    }
    for (TrueStates.OfTarget target : frame.targets()) {
      begin(frame.timeS(), target.id(), target.position());
      targets.add(text(target.junction()));
    }
    for (Site station : moving) {
      begin(frame.timeS(), station.id(), frame.placeOf(station));
      row.setLength(row.length() - 1);
      stations.ifPresent(file -> file.add(row));
    }
  }

  private void begin(double timeS, String id, Vec2 position) {
    row.setLength(0);
    number(timeS);
    text(id).append(',');
    number(position.x());
    number(position.y());
  }

  private void number(double value) {
    Thousandths.append(row, value).append(',');
  }

  private StringBuilder text(String id) {
    return row.append(CsvText.cell(id));
  }
}
