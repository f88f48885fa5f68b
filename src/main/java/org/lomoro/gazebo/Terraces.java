package org.lomoro.gazebo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.lomoro.geo.Box;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Contours;
import org.lomoro.terrain.Landscape;

/**
 * The terrain as a stack of slabs, each cut along a contour. SDF takes a mesh or a heightmap only
 * from another file, but an extruded outline from the world itself. A slab reaches only where the
 * ground is as high as its top, so the terraces hide nothing that stands on the ground.
 */
final class Terraces {
  /** Each costs Gazebo several visuals: see {@link Paint}. */
  static final int MOST_SLABS = 60;

  /** Rougher ground than this allows is taken from a coarser grid, which bounds a world's size. */
  static final int MOST_CONTOUR_PIECES = 80_000;

  private static final int FINEST_CELLS = 160;
  private static final double LEAST_STEP_M = 0.5;

  /** How far an outline may move sideways, to lose the points of its straight runs. */
  private static final double SMOOTHING_M = 0.25;

  private static final double WIDEST_APRON_M = 8;

  /** One slab: its outline, and the z of its top. */
  record Slab(double z, Geometry outline) {}

  private final double floorZ;
  private final double stepM;
  private final List<Slab> slabs = new ArrayList<>();
  private final List<Pad> aprons = new ArrayList<>();
  private final double apronM;

  /** With no terrain there is no slab, and the floor is at 0. */
  Terraces(Scenario scenario) {
    Landscape landscape = scenario.landscape();
    floorZ = floorZ(landscape);
    double reliefM = landscape.extent().map(landscape::highestGroundZ).orElse(0.0) - floorZ;
    stepM = LEAST_STEP_M * Math.max(1, Math.ceil(reliefM / MOST_SLABS / LEAST_STEP_M));
    // Squares of this side do not meet, whichever way one pad lies from the next.
    apronM = Math.min(WIDEST_APRON_M, scenario.airspace().columnClearanceM() / Math.sqrt(2));
    if (landscape.hasTerrain()) {
      scenario.sites().forEach(site -> aprons.addAll(site.standingPads()));
      stack(landscape, (int) (reliefM / stepM));
    }
  }

  /** The z of the plain on which the slabs stand. No ground is lower. */
  static double floorZ(Landscape landscape) {
    return Math.floor(landscape.extent().map(landscape::lowestGroundZ).orElse(0.0));
  }

  double floorZ() {
    return floorZ;
  }

  /** The height of one slab. */
  double stepM() {
    return stepM;
  }

  /** From the lowest up. */
  List<Slab> slabs() {
    return slabs;
  }

  /** Adds the slabs, and under each pad a level apron at its very height. */
  void addTo(Sdf link) {
    Paint ground = new Paint("terrain", Colour.GRASS, stepM);
    slabs.forEach(slab -> ground.from(slab.z() - stepM).area(slab.outline()));
    ground.addSolidTo(link);
    for (int i = 0; i < aprons.size(); i++) {
      Pad pad = aprons.get(i);
      double depthM = pad.z() - floorZ + stepM;
      String name = "apron_" + (i + 1);
      for (Sdf part :
          List.of(link.add("collision", name + "_solid"), Colour.CONCRETE.addVisual(link, name))) {
        part.addBox(
            pad.position().atHeight(pad.z() - depthM / 2), new Vec3(apronM, apronM, depthM));
      }
    }
  }

  private void stack(Landscape landscape, int count) {
    double[] levelsZ =
        IntStream.rangeClosed(1, count).mapToDouble(i -> floorZ + i * stepM).toArray();
    Box area = landscape.extent().orElseThrow();
    Contours contours = new Contours(landscape, area, FINEST_CELLS, floorZ);
    for (int cells = FINEST_CELLS / 2; contours.pieces(levelsZ) > MOST_CONTOUR_PIECES; cells /= 2) {
      contours = new Contours(landscape, area, cells, floorZ);
    }
    for (double z : levelsZ) {
      Geometry outline = TopologyPreservingSimplifier.simplify(contours.above(z), SMOOTHING_M);
      for (Pad pad : aprons) {
        Geometry apron = outline.getFactory().toGeometry(apronOf(pad));
        outline =
            z > pad.z() && outline.intersects(apron) ? Paint.without(outline, apron) : outline;
      }
      slabs.add(new Slab(z, outline));
    }
  }

  private Envelope apronOf(Pad pad) {
    Box square = Box.about(pad.position(), new Vec2(apronM / 2, apronM / 2));
    return new Envelope(Jts.point(square.low()), Jts.point(square.high()));
  }
}
