package org.lomoro.scenario;

import java.util.List;
import org.lomoro.input.Internal;

/**
 * What is known of a vehicle's drain beyond its hover and cruise rates.
 *
 * @param table drain in level flight, by rising airspeed from 0; empty if there is none
 * @param climbPerS the whole drain in a climb on the spot at full rate; 0 if it is as in a hover
 */
@Internal
public record DrainCurve(List<Row> table, double climbPerS) {
  /** Of a vehicle that has only the two rates. */
  public static final DrainCurve PLAIN = new DrainCurve(List.of(), 0);

  /** The drain at one speed through the air. */
  public record Row(double airspeedMps, double perS) {}

  public DrainCurve {
    table = List.copyOf(table);
    for (int i = 0; i < table.size(); i++) {
      double speedMps = table.get(i).airspeedMps();
      boolean inOrder = i == 0 ? speedMps == 0 : speedMps > table.get(i - 1).airspeedMps();
      if (!inOrder || !(table.get(i).perS() > 0)) {
        throw new IllegalArgumentException(
            "a drain table needs airspeeds that rise from 0, and drains above 0, not " + table);
      }
    }
  }

  public boolean hasTable() {
    return !table.isEmpty();
  }

  /**
   * The table's drain, in straight lines between its rows. Past the last row it goes on rising if
   * it was, and never goes on falling.
   */
  public double levelPerS(double airspeedMps) {
    if (table.size() == 1) {
      return table.get(0).perS();
    }
    int upper = 1;
    while (upper < table.size() - 1 && table.get(upper).airspeedMps() < airspeedMps) {
      upper++;
    }
    Row low = table.get(upper - 1);
    Row high = table.get(upper);
    double share = (airspeedMps - low.airspeedMps()) / (high.airspeedMps() - low.airspeedMps());
    double perS = low.perS() * (1 - share) + high.perS() * share;
    return share > 1 ? Math.max(high.perS(), perS) : perS;
  }
}
