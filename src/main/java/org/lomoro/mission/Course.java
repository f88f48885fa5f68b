package org.lomoro.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.lomoro.geo.Vec2;

/** Motion from time 0 in pieces of constant acceleration. After the last piece it rests. */
public final class Course {
  private final List<Segment> pieces;
  private final Vec2 end;
  private final double durationS;

  private Course(Builder builder) {
    pieces = List.copyOf(builder.pieces);
    end = builder.position;
    durationS = builder.timeS;
  }

  public static Course resting(Vec2 at) {
    return new Builder(at, Vec2.ZERO).build();
  }

  public double durationS() {
    return durationS;
  }

  public Vec2 end() {
    return end;
  }

  public Vec2 at(double timeS) {
    return timeS >= durationS ? end : pieceAt(timeS).at(timeS);
  }

  public Vec2 velocityAt(double timeS) {
    return timeS >= durationS ? Vec2.ZERO : pieceAt(timeS).velocityAt(timeS);
  }

  /** Whether all of it keeps to {@link Airspace#isSafe safe} airspace. */
  public boolean isSafeIn(Airspace airspace) {
    return airspace.isOpen() || keepsTo(airspace::isSafe, airspace.sagM());
  }

  /** Whether every chord of it, none more than {@code sagM} from its curve, passes a test. */
  boolean keepsTo(BiPredicate<Vec2, Vec2> allowed, double sagM) {
    for (Segment piece : pieces) {
      Vec2 heading = piece.velocityMps.unit();
      double alongMps2 = piece.accelMps2.dot(heading);
      boolean straight =
          Math.abs(alongMps2) >= piece.accelMps2.norm() - 1e-12
              && piece.velocityAt(piece.startS + piece.lastsS).dot(heading) >= -1e-9;
      int chords =
          straight ? 1 : 1 + (int) (piece.lastsS * Math.sqrt(piece.accelMps2.norm() / (8 * sagM)));
      Vec2 from = piece.position;
      for (int i = 1; i <= chords; i++) {
        Vec2 to = piece.at(piece.startS + piece.lastsS * i / chords);
        if (!allowed.test(from, to)) {
          return false;
        }
        from = to;
      }
    }
    return true;
  }

  private Segment pieceAt(double timeS) {
    int low = 0;
    int high = pieces.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (pieces.get(middle).startS > timeS) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return pieces.get(low);
  }

  private record Segment(
      double startS, double lastsS, Vec2 position, Vec2 velocityMps, Vec2 accelMps2) {
    Vec2 at(double timeS) {
      return position.plus(velocityMps.plus(velocityAt(timeS)).times((timeS - startS) / 2));
    }

    Vec2 velocityAt(double timeS) {
      return velocityMps.plus(accelMps2.times(timeS - startS));
    }
  }

  /** Adds pieces one after another. */
  public static final class Builder {
    private final List<Segment> pieces = new ArrayList<>();
    private Vec2 position;
    private Vec2 velocityMps;
    private double timeS;

    public Builder(Vec2 position, Vec2 velocityMps) {
      this.position = position;
      this.velocityMps = velocityMps;
    }

    public Vec2 position() {
      return position;
    }

    public Vec2 velocityMps() {
      return velocityMps;
    }

    /** Changes velocity evenly over a time, or at once if that time is 0. */
    public Builder reach(Vec2 nextMps, double overS) {
      if (overS > 1e-9) {
        Vec2 accelMps2 = nextMps.minus(velocityMps).times(1 / overS);
        pieces.add(new Segment(timeS, overS, position, velocityMps, accelMps2));
        position = position.plus(velocityMps.plus(nextMps).times(overS / 2));
        timeS += overS;
      }
      velocityMps = nextMps;
      return this;
    }

    /** Comes to rest in a straight line. */
    public Builder brake(double accelMps2) {
      return reach(Vec2.ZERO, velocityMps.norm() / accelMps2);
    }

    public Course build() {
      return new Course(this);
    }
  }
}
