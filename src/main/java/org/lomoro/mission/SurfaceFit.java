package org.lomoro.mission;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Chooses a landscape's flight surface. A gentle one is quick to fly and keeps the layers close,
 * but hangs high over hollows, which leaves few layers under the ceiling. Going round the highest
 * things wins layers back, and loses airspace. So it scores each slope and each lift, drapes the
 * best few, and takes the best of those.
 *
 * <p>Safety does not rest on that choice: each cell of a finished surface is tested by itself, and
 * barred if it fails.
 */
final class SurfaceFit {
  /** The limits on slope that are tried. At the last, a field vehicle descends at a walk. */
  private static final double[] SLOPES = {0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1};

  /** Lifts are tried in these steps. Past the last, cameras and sensors would be of little use. */
  private static final double LIFT_STEP_M = 2;

  private static final int LIFT_STEPS = 100;
  private static final int DRAPED = 3;

  /** At 12 m/s a crest is then passed in a few seconds, with under 2 m/s² up or down. */
  private static final double SMOOTHING_M = 20;

  /** Smoothing raises a hollow by about this share of its reach, times the slope. */
  private static final double FILLED_SHARE = 0.75;

  /** Smoothing cuts crests, so they are raised and smoothed again. Each round halves the rest. */
  private static final int ROUNDS = 6;

  /** Chamfer distances and the spline's bound make the steepest slope this much over its limit. */
  private static final double STEEPER = 1.1;

  // The score is the worth of the layers, less Survey's losses and these costs. That worth grows as
  // their logarithm, so that the eighth adds 0.2.

  /** With fewer layers than this, vehicles cannot relieve each other, and the worth falls fast. */
  private static final double WORKING_LAYERS = 4;

  /** Few missions fly more vehicles at once, so further layers add nothing. */
  private static final int USEFUL_LAYERS = 24;

  /** For slower flight: a slope steeper by 0.25 must win an eighth layer. */
  private static final double SLOPE_COST = 0.8;

  /** For longer climbs and a farther view: 40 m more of lift must win that layer too. */
  private static final double LIFT_COST_PER_M = 0.005;

  /** Where not even one layer fits, only the losses tell the choices apart. */
  private static final double NO_LAYER_COST = 1e6;

  /** The surface is this much higher than it must be, so that rounding bars no cell. */
  private static final double ROUNDING_M = 1e-6;

  private final Survey survey;
  private final Cells cells;
  private final Headroom room;

  /**
   * A finished surface.
   *
   * @param barriers what bars each cell, or null
   */
  record Fitted(Spline spline, double steepest, int layers, Barrier[] barriers, double score) {}

  /**
   * A slope and a lift to try.
   *
   * @param reachZ in each cell, the highest that such a surface may be for the sake of the roads
   */
  private record Choice(double slope, double liftM, double[] reachZ, double score) {}

  SurfaceFit(Survey survey, Headroom room) {
    this.survey = survey;
    this.room = room;
    cells = survey.cells();
  }

  Fitted best() {
    return DoubleStream.of(SLOPES)
        .mapToObj(this::bestAt)
        .sorted(Comparator.comparingDouble(Choice::score).reversed())
        .limit(DRAPED)
        .map(choice -> tested(draped(choice)))
        .max(Comparator.comparingDouble(Fitted::score))
        .orElseThrow();
  }

  /** The best lift at a slope. What a surface so lifted over the roads cannot reach is lost. */
  private Choice bestAt(double slope) {
    double[] reachZ = new double[cells.count()];
    Arrays.setAll(
        reachZ, cell -> survey.isServed(cell) ? -survey.lowZ(cell) : Double.NEGATIVE_INFINITY);
    double[] depths = cells.coned(reachZ, slope);
    Arrays.setAll(reachZ, cell -> -depths[cell]);
    double[] losses = new double[LIFT_STEPS + 2];
    for (int cell = 0; cell < reachZ.length; cell++) {
      losses[step(overGroundZ(cell, slope) - reachZ[cell])] += survey.roadLoss(cell);
      losses[step(neededLiftM(cell, slope, reachZ))] += survey.otherLoss(cell);
    }
    Choice best = null;
    double lost = 0;
    for (int step = LIFT_STEPS; step >= 0; step--) {
      lost += losses[step + 1];
      double liftM = step * LIFT_STEP_M;
      int layers = room.layers(liftM + FILLED_SHARE * SMOOTHING_M * slope, slope);
      double score = worth(layers) - lost - SLOPE_COST * slope - LIFT_COST_PER_M * liftM;
      best = best == null || score >= best.score ? new Choice(slope, liftM, reachZ, score) : best;
    }
    return best;
  }

  /** A smooth surface within the slope that clears all that the choice does not give up. */
  private Spline draped(Choice choice) {
    double slope = choice.slope;
    int[] kept =
        IntStream.range(0, cells.count())
            .filter(cell -> neededLiftM(cell, slope, choice.reachZ) <= choice.liftM)
            .toArray();
    // What is given up is draped as bare ground, as far as the roads allow.
    double[] rough = new double[cells.count()];
    Arrays.setAll(
        rough, cell -> Math.min(survey.groundZ(cell), choice.reachZ[cell] + choice.liftM));
    for (int cell : kept) {
      rough[cell] = Math.max(overGroundZ(cell, slope), overRoofZ(cell, slope));
    }
    for (int round = 1; ; round++) {
      rough = cells.coned(rough, slope);
      double[] smooth = cells.blurred(rough, SMOOTHING_M);
      Spline spline = new Spline(cells, smooth);
      double mostM = 0;
      for (int cell : kept) {
        double shortM =
            Math.max(survey.groundZ(cell) - smooth[cell], shortM(spline, cell, STEEPER * slope));
        rough[cell] += Math.max(0, shortM);
        mostM = Math.max(mostM, shortM);
      }
      if (mostM == 0 || round == ROUNDS) {
        double restM = mostM == 0 ? 0 : mostM + ROUNDING_M;
        return new Spline(cells, Arrays.stream(smooth).map(z -> z + restM).toArray());
      }
    }
  }

  /** Tests every cell of a surface, and takes the number of layers that scores best on it. */
  private Fitted tested(Spline spline) {
    double slope = spline.steepest();
    Barrier[] barriers = new Barrier[cells.count()];
    int[] fits = new int[cells.count()];
    double[] losses = new double[Headroom.MOST_LAYERS + 1];
    double meanLiftM = 0;
    for (int cell = 0; cell < fits.length; cell++) {
      double liftM = spline.highestZ(cell) - survey.lowZ(cell);
      barriers[cell] = obstacle(spline, cell, slope);
      fits[cell] = room.layers(liftM, slope);
      int usable = barriers[cell] == Barrier.TOO_STEEP ? 0 : fits[cell];
      losses[usable] += survey.roadLoss(cell);
      losses[barriers[cell] == null ? usable : 0] += survey.otherLoss(cell);
      meanLiftM += survey.roadShare(cell) * Math.max(0, liftM);
    }
    int layers = 1;
    double best = Double.NEGATIVE_INFINITY;
    double lost = 0;
    for (int tried = 1; tried <= Math.max(1, room.layers(0, slope)); tried++) {
      lost += losses[tried - 1];
      if (worth(tried) - lost >= best) {
        best = worth(tried) - lost;
        layers = tried;
      }
    }
    for (int cell = 0; cell < fits.length; cell++) {
      if (barriers[cell] == null && fits[cell] < layers) {
        barriers[cell] = Barrier.PAST_CEILING;
      }
    }
    double score = best - SLOPE_COST * slope - LIFT_COST_PER_M * meanLiftM;
    return new Fitted(spline, slope, layers, barriers, score);
  }

  /** What layer 0 does not clear in a cell, or null. */
  private Barrier obstacle(Spline spline, int cell, double slope) {
    double clearedZ = spline.lowestZ(cell) - room.overSolidM(slope);
    if (survey.slopeTopZ(cell) > clearedZ || survey.groundZ(cell) > spline.highestZ(cell)) {
      return Barrier.TOO_STEEP;
    }
    return survey.roofZ(cell) > clearedZ ? Barrier.TOO_TALL : null;
  }

  /** How far a surface is from clearing the solids at a cell. */
  private double shortM(Spline spline, int cell, double slope) {
    return Math.max(survey.slopeTopZ(cell), survey.roofZ(cell))
        + room.overSolidM(slope)
        - spline.lowestZ(cell);
  }

  /** The lift that clearing a cell takes: over some road or pad, or round a building's own foot. */
  private double neededLiftM(int cell, double slope, double[] reachZ) {
    return Math.max(
        overGroundZ(cell, slope) - reachZ[cell],
        overRoofZ(cell, slope) - Math.min(reachZ[cell], survey.lowZ(cell)));
  }

  private double overGroundZ(int cell, double slope) {
    return Math.max(survey.groundZ(cell), survey.slopeTopZ(cell) + room.overSolidM(slope));
  }

  private double overRoofZ(int cell, double slope) {
    return survey.roofZ(cell) + room.overSolidM(slope);
  }

  private static int step(double liftM) {
    return (int) Math.max(0, Math.min(LIFT_STEPS + 1, Math.ceil(liftM / LIFT_STEP_M)));
  }

  private static double worth(int layers) {
    int useful = Math.min(USEFUL_LAYERS, layers);
    return useful == 0 ? -NO_LAYER_COST : StrictMath.log(useful) - WORKING_LAYERS / useful;
  }
}
