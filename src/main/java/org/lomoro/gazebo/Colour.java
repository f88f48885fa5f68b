package org.lomoro.gazebo;

/** The colours of a world. */
enum Colour {
  GRASS(0.42, 0.52, 0.36, 1),
  CONCRETE(0.62, 0.62, 0.6, 1),
  BUILDING(0.82, 0.77, 0.68, 1),
  ASPHALT(0.2, 0.2, 0.22, 1),
  WHITE(0.95, 0.95, 0.95, 1),
  DEPOT(0.13, 0.35, 0.75, 1),
  STATION(0.05, 0.55, 0.3, 1),
  FENCE(0.95, 0.8, 0.1, 1),
  NO_FLY(0.85, 0.1, 0.1, 0.3),
  TARGET(0.95, 0.45, 0.05, 1);

  private final double red;
  private final double green;
  private final double blue;
  private final double opacity;

  Colour(double red, double green, double blue, double opacity) {
    this.red = red;
    this.green = green;
    this.blue = blue;
    this.opacity = opacity;
  }

  /** Adds a visual of this colour to a link, and returns it. */
  Sdf addVisual(Sdf link, String name) {
    Sdf visual = link.add("visual", name).with("cast_shadows", String.valueOf(this == TARGET));
    if (opacity < 1) {
      visual.with("transparency", 1 - opacity);
    }
    visual
        .add("material")
        .with("ambient", red, green, blue, 1)
        .with("diffuse", red, green, blue, 1);
    return visual;
  }
}
