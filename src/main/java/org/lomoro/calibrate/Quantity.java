package org.lomoro.calibrate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/**
 * What a CSV log's column may hold, with the names and the units that loggers give it. Names are
 * written without case or punctuation, the best first.
 */
enum Quantity {
  TIME(
      Units.TIME,
      "time t elapsed elapsedtime flighttime flytime timeboot timestamp offsettime datetime utc"),
  POWER(Units.POWER, "power batterypower battpower watts"),
  VOLTAGE(
      Units.VOLTAGE,
      "batteryvoltage voltagebattery battvoltage batvolt voltage volt volts vbat vbatt battery"),
  CURRENT(
      Units.CURRENT,
      "batterycurrent currentbattery battcurrent batcurr current curr amps amperage ibat battery"),
  GAUGE(Units.SHARE, "batteryremaining remaining battery batterylevel chargelevel soc rempct"),
  AIRSPEED(Units.SPEED, "airspeed trueairspeed tas"),
  SPEED(Units.SPEED, "groundspeed horizontalspeed hspeed speed gpsspeed gspd spd"),
  VX(Units.SPEED, "velocityx vx velx xspeed vn veln velocitynorth"),
  VY(Units.SPEED, "velocityy vy vely yspeed ve vele velocityeast"),
  VZ(Units.SPEED, "climbrate climb verticalspeed vspeed velocityz vz velz zspeed vd veld"),
  HEIGHT(
      Units.LENGTH,
      "height heightabovetakeoff relativealt relalt altituderelative altitude alt positionz posz z"),
  X(Units.LENGTH, "positionx posx x north"),
  Y(Units.LENGTH, "positiony posy y east"),
  LAT(Units.ANGLE, "latitude lat"),
  LON(Units.ANGLE, "longitude lon lng");

  private final Map<String, Double> units;
  private final List<String> names;

  Quantity(Map<String, Double> units, String names) {
    this.units = units;
    this.names = List.of(names.split(" "));
  }

  /** What each unit is in seconds, watts, volts, amperes, metres, degrees or shares of 1. */
  Map<String, Double> units() {
    return units;
  }

  List<String> names() {
    return names;
  }

  /** As the user writes it. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Quantity named(String word) {
    List<String> words = Arrays.stream(values()).map(Quantity::word).toList();
    int index = words.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          "--column does not know %s. %s".formatted(Words.quote(word), Words.suggest(word, words)));
    }
    return values()[index];
  }

  private static final class Units {
    static final Map<String, Double> TIME =
        of(
            "s sec secs second seconds=1",
            "ms msec millis millisecond milliseconds=1e-3",
            "us µs usec microsecond microseconds=1e-6",
            "ns nanoseconds=1e-9",
            "min minutes=60");
    static final Map<String, Double> POWER = of("w watt watts=1", "kw=1e3", "mw=1e-3");
    static final Map<String, Double> VOLTAGE = of("v volt volts=1", "mv=1e-3");
    static final Map<String, Double> CURRENT = of("a amp amps=1", "ca=1e-2", "ma=1e-3");
    static final Map<String, Double> SHARE = of("percent pct=1e-2");
    static final Map<String, Double> SPEED =
        of(
            "mps ms ms1=1",
            "cms=1e-2",
            "kmh kph kmph=0.2777778",
            "mph=0.44704",
            "kn kt kts knots=0.5144444",
            "fts fps=0.3048");
    static final Map<String, Double> LENGTH =
        of("m metres meters=1", "cm=1e-2", "mm=1e-3", "ft feet=0.3048");
    static final Map<String, Double> ANGLE = of("deg degrees=1", "e7 dege7=1e-7");

    private static Map<String, Double> of(String... groups) {
      Map<String, Double> units = new LinkedHashMap<>();
      for (String group : groups) {
        String[] sides = group.split("=");
        Arrays.stream(sides[0].split(" "))
            .forEach(unit -> units.put(unit, Double.valueOf(sides[1])));
      }
      return units;
    }
  }
}
