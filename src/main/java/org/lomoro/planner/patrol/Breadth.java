package org.lomoro.planner.patrol;

/**
 * How widely a route is searched for. The work grows with the product of the two counts.
 *
 * @param width the routes that are kept at each stage
 * @param proposals the legs that are tried after each of them
 */
record Breadth(int width, int proposals) {
  private static final Breadth OPEN = new Breadth(2, 8);

  /**
   * In a landscape each leg costs more to judge, and more vehicles fly. Less is also lost by a
   * narrow search, since glimpses and waits soon outdate a route's later legs.
   */
  private static final Breadth LANDSCAPE = new Breadth(1, 6);

  static Breadth of(Gaze gaze) {
    return gaze.isOpen() ? OPEN : LANDSCAPE;
  }
}
