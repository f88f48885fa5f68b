package org.lomoro.gazebo;

import java.util.Locale;

/** What things are called in Gazebo. No id can clash with another's name or break a topic. */
final class ModelNames {
  static final String WORLD = "lomoro";
  static final String POSES_TOPIC = "/world/" + WORLD + "/dynamic_pose/info";
  static final String ROUTES_TOPIC = "/world/" + WORLD + "/target_routes";

  private ModelNames() {}

  static String vehicle(String id) {
    return "x500_" + safe(id);
  }

  static String target(String id) {
    return "car_" + safe(id);
  }

  static String station(String id) {
    return "station_" + safe(id);
  }

  /** Keeps letters, digits and underscores, and spells any other character as its code. */
  private static String safe(String id) {
    StringBuilder name = new StringBuilder();
    for (char c : id.toCharArray()) {
      if (c == '_' || c < 128 && Character.isLetterOrDigit(c)) {
        name.append(c);
      } else {
        name.append(String.format(Locale.ROOT, "-%04x", (int) c));
      }
    }
    return name.toString();
  }
}
