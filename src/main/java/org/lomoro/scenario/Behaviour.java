package org.lomoro.scenario;

/**
 * How a simulated target departs from the coordinator's model of it.
 *
 * @param turnRoundEveryS the mean time that it moves between turning round in mid-road; infinite if
 *     it never does
 * @param cutShare the share of corners between two roads that it cuts
 * @param cutM how far before a corner it leaves the road, and how far after it rejoins
 * @param offPathEveryS the mean time that it moves between leaving the path; infinite if it never
 *     does
 * @param offPathM how far from the path it goes
 * @param offPathForS how long it stays there before it goes back
 */
public record Behaviour(
    double turnRoundEveryS,
    double cutShare,
    double cutM,
    double offPathEveryS,
    double offPathM,
    double offPathForS,
    Turns turns) {
  /** It keeps to the roads, and chooses at random at junctions. */
  public static final Behaviour OBEDIENT =
      new Behaviour(Double.POSITIVE_INFINITY, 0, 20, Double.POSITIVE_INFINITY, 50, 30, Turns.EVEN);

  /** The weight of an onward road at a junction, by the way that it turns. */
  public record Turns(double straight, double left, double right) {
    public static final Turns EVEN = new Turns(1, 1, 1);
  }
}
