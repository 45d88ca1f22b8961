package org.distrep.approx;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;

/** Generators of instances in even integers, and of values of δ on or beside their events. */
public final class Cases {
  /** How many times over the seeded loops run. The deep profile raises it. */
  public static final int DEPTH = Integer.getInteger("distrep.depth", 1);

  // From coordinates that doubles hold, through those that longs hold, to those that neither do.
  private static final int[] OFFSET_BITS = {0, 0, 0, 0, 30, 37, 41, 60, 70, 130};

  record Call(Instance instance, Distance delta) {}

  private Cases() {}

  static Arbitrary<Call> calls() {
    return Combinators.combine(instances(), Arbitraries.of(Norm.class), Arbitraries.randoms())
        .as((instance, norm, random) -> new Call(instance, delta(instance, norm, random)));
  }

  static Arbitrary<Instance> instances() {
    return Combinators.combine(Arbitraries.integers().between(2, 9), Arbitraries.randoms())
        .as(Cases::instance);
  }

  /** Mixes points, segments, boxes and repeats, in one or two clusters that may be far out. */
  public static Instance instance(int n, Random random) {
    int side = 1 + random.nextInt(3 + 2 * n);
    BigInteger[] offsets = {offset(random), offset(random), offset(random)};
    List<Rectangle> rectangles = new ArrayList<>();
    while (rectangles.size() < n) {
      int cluster = random.nextInt(6) / 5;
      BigFraction x = BigFraction.of(offsets[cluster]).add(2 * random.nextInt(side));
      BigFraction y = BigFraction.of(offsets[2]).add(2 * random.nextInt(side));
      int kind = rectangles.isEmpty() ? 2 : random.nextInt(12);
      Rectangle fresh =
          new Rectangle(x, y, x.add(length(side, random)), y.add(length(side, random)));
      Rectangle next =
          switch (kind) {
            case 0 -> rectangles.get(random.nextInt(rectangles.size()));
            case 1 -> fresh.union(rectangles.get(0));
            default -> fresh;
          };
      if (!next.isPoint() || !rectangles.contains(next)) {
        rectangles.add(next);
      }
    }
    return Instance.of(rectangles);
  }

  /** Puts a grid line on an edge, a centre or a diagonal through one, or very nearly does. */
  public static Distance delta(Instance instance, Norm norm, Random random) {
    Rectangle r = instance.get(random.nextInt(instance.size()));
    BigFraction x = r.centre().x().toFraction();
    BigFraction y = r.centre().y().toFraction();
    List<BigFraction> values = new ArrayList<>(r.coordinates());
    values.addAll(List.of(x, y, x.add(y), x.subtract(y).abs()));
    BigFraction value = values.get(random.nextInt(values.size()));
    BigInteger line = value.getNumerator().multiply(BigInteger.valueOf(1 + random.nextInt(12)));
    BigFraction pitch =
        value.signum() == 0 || random.nextInt(4) == 0
            ? BigFraction.of(1 + random.nextInt(8), 1 + random.nextInt(3))
            : value.divide(line.shiftRight(3).add(BigInteger.ONE));
    BigFraction measure =
        switch (norm) {
          case L1 -> pitch.multiply(2);
          case L2 -> pitch.pow(2).multiply(random.nextInt(5) == 0 ? 1 : 2);
          case LINF -> pitch;
        };
    BigFraction hair = BigFraction.of(2).pow(-40 - random.nextInt(30));
    return new Distance(norm, measure.add(hair.multiply((random.nextInt(7) - 3) / 3)));
  }

  private static int length(int side, Random random) {
    return random.nextInt(3) == 0 ? 0 : 2 * (1 + random.nextInt(side));
  }

  private static BigInteger offset(Random random) {
    return new BigInteger(OFFSET_BITS[random.nextInt(OFFSET_BITS.length)], random).shiftLeft(1);
  }
}
