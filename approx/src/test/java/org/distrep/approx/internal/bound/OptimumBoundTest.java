package org.distrep.approx.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.approx.Workload;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OptimumBoundTest {
  @ParameterizedTest
  @CsvSource({
    // Lattices that fill their box, and points on a segment.
    "L1, 6, 6, 5, 6",
    "L1, 6, 6, 13, 3",
    "L1, 12, 6, 8, 6",
    "L1, 9, 0, 4, 3",
    "L2, 0, 9, 4, 3",
    "LINF, 6, 6, 2, 6",
    "LINF, 6, 6, 4, 6",
    "LINF, 6, 6, 5, 3",
    "LINF, 6, 6, 9, 3",
    "LINF, 6, 6, 10, 2",
    "LINF, 2, 12, 7, 2",
    "LINF, 12, 3, 10, 3",
    "LINF, 12, 0, 5, 3"
  })
  void thePackingBoundIsTightForALattice(Norm norm, int width, int height, int n, int optimum) {
    assertThat(PackingBound.bound(Rectangle.of(0, 0, width, height), n, NormRules.of(norm)))
        .isEqualTo(Distance.ofLength(norm, BigFraction.of(optimum)));
  }

  @Test
  void theMaximumNormBoundIsTheBestOfAllRowsAndColumns() {
    Random random = new Random(9);
    for (int i = 0; i < 300; i++) {
      int width = 1 + random.nextInt(30);
      int height = random.nextInt(30);
      int n = 2 + random.nextInt(40);
      BigFraction best = BigFraction.ZERO;
      for (int k = 1; k < n; k++) {
        for (int side : new int[] {width, height}) {
          if (side > 0 && (width * k / side + 1) * (height * k / side + 1) >= n) {
            best = Rationals.max(best, BigFraction.of(side, k));
          }
        }
      }
      assertThat(PackingBound.bound(Rectangle.of(0, 0, width, height), n, NormRules.LINF).measure())
          .isEqualTo(best);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"L1", "L2"})
  void anIrrationalBoundIsRoundedUpAndOnlySlightly(Norm norm) {
    double density = norm == Norm.L1 ? 2 : 2 / Math.sqrt(3);
    for (int n = 2; n < 30; n++) {
      Distance bound = PackingBound.bound(Rectangle.of(0, 0, 7, 3), n, NormRules.of(norm));
      double d = Math.sqrt(bound.squared().doubleValue());
      assertThat(density * 21 / (d * d) + 10 / d + 1).isBetween(n - 1e-4, n + 1e-12);
      assertThat(PackingBound.estimate(7, 3, n, density)).isCloseTo(d, within(1e-5));
    }
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void isNoMoreThanTheFarthestDistanceOfAnyPair(Norm norm) {
    Instance instance = Workload.SCATTERED.instance(150, 100_000);
    Distance bound = Approximation.of(instance, norm).upperBound().orElseThrow();

    for (int r = 0; r < instance.size(); r++) {
      for (int s = 0; s < r; s++) {
        Rectangle both = instance.get(r).union(instance.get(s));
        assertThat(bound).isLessThanOrEqualTo(norm.length(both.width(), both.height()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"L1, 3", "L2, 3", "LINF, 3", "L1, 3000", "LINF, 3000"})
  void findsATightPairAmongLooseRectangles(Norm norm, int others) {
    Instance instance =
        among(others, List.of(Rectangle.of(50, 40, 54, 40), Rectangle.of(56, 48, 56, 48)));

    assertThat(Approximation.of(instance, norm).upperBound())
        .contains(norm.length(BigFraction.of(6), BigFraction.of(8)));
  }

  @ParameterizedTest
  @CsvSource({"L1, 13, 3", "LINF, 9, 3", "L1, 13, 3000", "LINF, 9, 3000"})
  void findsACrowdedSquareAmongLooseRectangles(Norm norm, int copies, int others) {
    List<Rectangle> culprits = new ArrayList<>(Collections.nCopies(copies - 1, square(50, 70, 12)));
    culprits.add(Rectangle.of(56, 76, 56, 76));

    assertThat(Approximation.of(among(others, culprits), norm).upperBound())
        .contains(new Distance(norm, BigFraction.of(6)));
  }

  /** Puts some rectangles after others that are far from them and from each other. */
  private static Instance among(int others, List<Rectangle> last) {
    List<Rectangle> all = new ArrayList<>();
    for (int i = 1; i <= others; i++) {
      all.add(square(200 * (i % 50), 200 * (i / 50), 2 * (i % 9)));
    }
    all.addAll(last);
    return Instance.of(all);
  }

  private static Rectangle square(int x, int y, int side) {
    return Rectangle.of(x, y, x + side, y + side);
  }
}
