package org.lomoro.scenario;

import java.util.Arrays;
import java.util.List;
import org.lomoro.input.Internal;

/**
 * When a swap station's hands, packs and chargers are next free, after the swaps booked so far. A
 * swap takes a hand and a full pack as it begins. As it ends, the hand is free and the old pack
 * joins the queue for a charger. Only a full pack is ever put in.
 *
 * <p>Immutable, so a forecast can branch. Book swaps in the order in which they happen.
 */
@Internal
public final class SwapStock {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /**
   * When each hand, pack and charger is free, in order; none are listed where there is no limit.
   */
  public record Times(List<Double> handsS, List<Double> packsS, List<Double> chargersS) {
    public Times {
      handsS = List.copyOf(handsS);
      packsS = List.copyOf(packsS);
      chargersS = List.copyOf(chargersS);
    }
  }

  private final SwapSpec spec;
  private final Pool hands;
  private final Pool packs;
  private final Pool chargers;

  private SwapStock(SwapSpec spec, Pool hands, Pool packs, Pool chargers) {
    this.spec = spec;
    this.hands = hands;
    this.packs = packs;
    this.chargers = chargers;
  }

  /** At the start: everybody is free, and every pack is full. */
  public static SwapStock of(SwapSpec spec) {
    return new SwapStock(
        spec, Pool.of(spec.crew()), Pool.of(spec.packs()), Pool.of(spec.chargers()));
  }

  /** As it was when saved. A pool of another size than the spec's begins afresh. */
  public static SwapStock restored(SwapSpec spec, Times saved) {
    return new SwapStock(
        spec,
        Pool.of(spec.crew(), saved.handsS()),
        Pool.of(spec.packs(), saved.packsS()),
        Pool.of(spec.chargers(), saved.chargersS()));
  }

  public Times times() {
    return new Times(hands.times(), packs.times(), chargers.times());
  }

  public SwapSpec spec() {
    return spec;
  }

  /** When the swap of a vehicle that arrives then can begin; infinite if nothing booked says. */
  public double startS(double arriveS) {
    return Math.max(arriveS, Math.max(handFreeS(), packFullS()));
  }

  public double handFreeS() {
    return hands.firstS();
  }

  public double packFullS() {
    return packs.firstS();
  }

  /** {@link SwapSpec#UNLIMITED} if the crew is. */
  public int freeHandsAt(double timeS) {
    return hands.freeAt(timeS);
  }

  /** {@link SwapSpec#UNLIMITED} if the stock is. */
  public int fullPacksAt(double timeS) {
    return packs.freeAt(timeS);
  }

  /** After a whole swap of the usual length, whose old pack has this share of its charge left. */
  public SwapStock swapped(double startS, double share) {
    return begun().ended(startS + spec.swapS(), share);
  }

  /** With a swap under way whose end is not known. It takes the first hand and the first pack. */
  public SwapStock begun() {
    return new SwapStock(spec, hands.withFirst(NEVER), packs.withFirst(NEVER), chargers);
  }

  /** After the end of a swap that had {@link #begun}. */
  public SwapStock ended(double endS, double share) {
    double fullS = Math.max(endS, chargers.firstS()) + spec.rechargeS(share);
    return new SwapStock(
        spec, hands.withLast(endS), packs.withLast(fullS), chargers.withFirst(fullS));
  }

  /** After a swap that had {@link #begun} is given up. Its pack goes back on the shelf. */
  public SwapStock abandoned(double timeS) {
    return new SwapStock(spec, hands.withLast(timeS), packs.withLast(timeS), chargers);
  }

  /** When each of some like things is free, in order. An unlimited pool lists none. */
  private static final class Pool {
    private final double[] freeS;

    private Pool(double[] freeS) {
      this.freeS = freeS;
    }

    static Pool of(int count) {
      return new Pool(new double[count == SwapSpec.UNLIMITED ? 0 : count]);
    }

    static Pool of(int count, List<Double> timesS) {
      return timesS.size() == count
          ? new Pool(timesS.stream().mapToDouble(Double::doubleValue).sorted().toArray())
          : of(count);
    }

    List<Double> times() {
      return Arrays.stream(freeS).boxed().toList();
    }

    double firstS() {
      return freeS.length == 0 ? 0 : freeS[0];
    }

    int freeAt(double timeS) {
      return freeS.length == 0
          ? SwapSpec.UNLIMITED
          : (int) Arrays.stream(freeS).filter(atS -> atS <= timeS).count();
    }

    Pool withFirst(double atS) {
      return with(0, atS);
    }

    Pool withLast(double atS) {
      return with(freeS.length - 1, atS);
    }

    private Pool with(int index, double atS) {
      if (freeS.length == 0) {
        return this;
      }
      double[] changed = freeS.clone();
      changed[index] = atS;
      Arrays.sort(changed);
      return new Pool(changed);
    }
  }
}
