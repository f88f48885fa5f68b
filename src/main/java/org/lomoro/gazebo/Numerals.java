package org.lomoro.gazebo;

import java.util.List;
import org.lomoro.geo.Vec2;

/** Paints numbers in seven-segment digits, since SDF has no text and a font would be a download. */
final class Numerals {
  /** The segments that each digit lights, lettered clockwise from the top, then the middle. */
  private static final List<String> LIT =
      List.of(
          "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg");

  /** Each segment's ends, in a digit one unit wide and two high. */
  private static final int[][] ENDS = {
    {0, 2, 1, 2}, {1, 2, 1, 1}, {1, 1, 1, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}, {0, 1, 0, 2}, {0, 1, 1, 1}
  };

  private static final double PITCH_UNITS = 1.6;

  private Numerals() {}

  /** Paints a number, upright from the south, inside a square with sides of {@code sizeM}. */
  static void paint(Paint paint, int number, Vec2 centre, double sizeM) {
    String digits = Integer.toString(number);
    double widthUnits = (digits.length() - 1) * PITCH_UNITS + 1;
    double unitM = sizeM / Math.max(2, widthUnits);
    for (int i = 0; i < digits.length(); i++) {
      Vec2 corner = centre.plus(new Vec2(i * PITCH_UNITS - widthUnits / 2, -1).times(unitM));
      for (char segment : LIT.get(digits.charAt(i) - '0').toCharArray()) {
        int[] ends = ENDS[segment - 'a'];
        paint.line(
            List.of(
                corner.plus(new Vec2(ends[0], ends[1]).times(unitM)),
                corner.plus(new Vec2(ends[2], ends[3]).times(unitM))),
            unitM / 4);
      }
    }
  }
}
