package org.distrep.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ClosestPairTest {
  private static final MathContext PRECISE = new MathContext(200);

  @Property(seed = "1", tries = 400)
  void sweepAgreesWithAllPairs(@ForAll("fractions") List<BigFraction> values, @ForAll Norm norm) {
    List<Point> points =
        IntStream.range(0, values.size() / 2)
            .mapToObj(i -> Point.of(values.get(2 * i), values.get(2 * i + 1)))
            .toList();
    List<Distance> all = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        all.add(
            norm.length(
                values.get(2 * i).subtract(values.get(2 * j)),
                values.get(2 * i + 1).subtract(values.get(2 * j + 1))));
      }
    }
    assertThat(ClosestPair.of(points, norm).map(ClosestPair::distance))
        .isEqualTo(all.stream().min(Comparator.naturalOrder()));
  }

  @Property(seed = "1", tries = 60)
  void irrationalDistancesAgreeWithLongDecimals(@ForAll long seed) {
    Random random = new Random(seed);
    List<Surd> exact = new ArrayList<>();
    List<BigDecimal> decimal = new ArrayList<>();
    for (int i = 0; i < 14; i++) {
      int whole = random.nextInt(9) - 4;
      int square = random.nextInt(19);
      exact.add(Surd.parse(whole + "+sqrt(" + square + ")"));
      decimal.add(BigDecimal.valueOf(square).sqrt(PRECISE).add(BigDecimal.valueOf(whole)));
    }
    List<BigDecimal> squares = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      for (int j = 0; j < i; j++) {
        squares.add(
            decimal
                .get(i)
                .subtract(decimal.get(j))
                .pow(2)
                .add(decimal.get(7 + i).subtract(decimal.get(7 + j)).pow(2)));
      }
    }
    List<Point> points =
        IntStream.range(0, 7).mapToObj(i -> new Point(exact.get(i), exact.get(7 + i))).toList();
    BigDecimal found =
        Rationals.round(
            ClosestPair.of(points, Norm.L2).orElseThrow().distance().measure(), PRECISE);
    BigDecimal above =
        Rationals.round(
            ClosestPair.of(points, Norm.L2).orElseThrow().distanceRoundedUp().measure(), PRECISE);
    assertThat(above.subtract(Collections.min(squares)))
        .isBetween(new BigDecimal("-1e-190"), new BigDecimal("1e-17"));
    assertThat(Collections.min(squares).subtract(found))
        .isBetween(new BigDecimal("-1e-190"), new BigDecimal("1e-18"));
  }

  @Test
  void tieBetweenIrrationalPointsIsExact() {
    Surd pitch = Surd.parse("1/2+sqrt(8/9)");
    Surd twice = Surd.parse("1/2+sqrt(32/9)");
    ClosestPair pair =
        ClosestPair.of(List.of(new Point(pitch, pitch), new Point(twice, twice)), Norm.L2)
            .orElseThrow();
    Distance diagonal = new Distance(Norm.L2, BigFraction.of(16, 9));
    assertThat(pair.distance()).isEqualTo(diagonal);
    assertThat(pair.reaches(diagonal)).isTrue();
    assertThat(pair.reaches(diagonal.times(Rationals.parse("1e-100").add(1)))).isFalse();
  }

  @Test
  void latticeOfTiesIsNotQuadratic() {
    List<Point> lattice =
        IntStream.range(0, 40_000).mapToObj(i -> Point.of(3L * (i % 200), 3L * (i / 200))).toList();
    assertThat(NearPairs.among(lattice, Instance.of(), Norm.L2).count()).isEqualTo(2 * 200 * 199);
  }

  /** Near ties, and tiny differences beside huge ones, are where rounding could mislead. */
  @Provide
  Arbitrary<List<BigFraction>> fractions() {
    Arbitrary<BigFraction> unit = Arbitraries.of("1", "1/3", "1e20").map(Rationals::parse);
    Arbitrary<BigFraction> nudge =
        Arbitraries.of("0", "0", "1e-10", "-3e-10", "1e-40").map(Rationals::parse);
    return Combinators.combine(Arbitraries.integers().between(-9, 9), unit, nudge)
        .as((k, u, e) -> u.multiply(k).add(e))
        .list()
        .ofMaxSize(50);
  }
}
