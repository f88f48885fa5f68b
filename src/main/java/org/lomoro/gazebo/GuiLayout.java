package org.lomoro.gazebo;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.lomoro.terrain.Landscape;

/**
 * What Gazebo's window shows of a world: the whole map at first, a pause button, the clock and the
 * models. A world that sets the camera turns off the default window, so every part is named here.
 */
final class GuiLayout {
  private static final String VIEW = "3D View";
  private static final double PITCH_RAD = 0.9;

  /** Half the camera's height of view in a 16:9 window. A narrower window has more. */
  private static final double HALF_VIEW_RAD = 0.51;

  private static final double NEAREST_M = 0.25;

  /** Gazebo's own 1 km would cut off a town, so the camera sees this many maps further. */
  private static final double SIGHT_MAPS = 5;

  private static final double LEAST_SIGHT_M = 1000;

  /** These draw the scene and move the camera, and have nothing of their own to show. */
  private static final List<String> UNSEEN =
      List.of(
          "GzSceneManager",
          "InteractiveViewControl",
          "CameraTracking",
          "EntityContextMenuPlugin",
          "SelectEntities",
          "VisualizationCapabilities");

  private GuiLayout() {}

  static void addTo(Sdf world, Envelope map, Landscape landscape) {
    Sdf gui = world.add("gui");
    Sdf view = gui.add("plugin", VIEW).attribute("filename", "MinimalScene");
    addCard(view, "docked").with("title", VIEW);
    view.with("engine", "ogre2")
        .with("scene", "scene")
        .with("camera_pose", fromTheSouth(map, landscape));
    view.add("camera_clip")
        .with("near", NEAREST_M)
        .with("far", Math.ceil(SIGHT_MAPS * map.getDiameter()) + LEAST_SIGHT_M);
    for (String name : UNSEEN) {
      addFloatingCard(addPlugin(gui, name), 5, 5);
    }
    addInBottomCorner(gui, "WorldControl", "left", 200, 72)
        .with("play_pause", "true")
        .with("use_event", "true");
    addInBottomCorner(gui, "WorldStats", "right", 290, 110)
        .with("sim_time", "true")
        .with("real_time_factor", "true");
    addCard(addPlugin(gui, "EntityTree"), "docked");
  }

  /** A pose that has north up, and the circle round the map in view. */
  private static double[] fromTheSouth(Envelope map, Landscape landscape) {
    double distanceM = map.getDiameter() / 2 / Math.sin(HALF_VIEW_RAD);
    return new double[] {
      Math.rint(map.centre().x),
      Math.rint(map.centre().y - distanceM * Math.cos(PITCH_RAD)),
      Math.ceil(
          landscape.groundZ(map.centre().x, map.centre().y) + distanceM * Math.sin(PITCH_RAD)),
      0,
      PITCH_RAD,
      Math.PI / 2
    };
  }

  private static Sdf addPlugin(Sdf gui, String name) {
    return gui.add("plugin", name).attribute("filename", name);
  }

  private static Sdf addInBottomCorner(Sdf gui, String name, String side, int width, int height) {
    Sdf plugin = addPlugin(gui, name);
    Sdf card = addFloatingCard(plugin, width, height);
    addProperty(card, "double", "z", 1);
    Sdf anchors = card.add("anchors").attribute("target", VIEW);
    for (String edge : List.of(side, "bottom")) {
      anchors.add("line").attribute("own", edge).attribute("target", edge);
    }
    return plugin;
  }

  private static Sdf addFloatingCard(Sdf plugin, int width, int height) {
    Sdf card = addCard(plugin, "floating");
    addProperty(card, "bool", "resizable", false);
    addProperty(card, "double", "width", width);
    addProperty(card, "double", "height", height);
    return card;
  }

  private static Sdf addCard(Sdf plugin, String state) {
    Sdf card = plugin.add("gz-gui");
    addProperty(card, "string", "state", state);
    addProperty(card, "bool", "showTitleBar", false);
    return card;
  }

  private static void addProperty(Sdf card, String type, String key, Object value) {
    card.add("property").attribute("type", type).attribute("key", key).text(value.toString());
  }
}
