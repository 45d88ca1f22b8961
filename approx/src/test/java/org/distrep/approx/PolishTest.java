package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.io.InstanceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PolishTest {
  @ParameterizedTest
  @EnumSource(Norm.class)
  void keepsPointsInsideAndTheBoundsAndNeverLowersTheDistance(Norm norm) {
    Random random = new Random(10);
    for (int i = 0; i < 30 * Cases.DEPTH; i++) {
      Instance instance = Cases.instance(2 + random.nextInt(8), random);
      Approximation before = Approximation.of(instance, norm);

      Approximation after = before.polished();

      Points.assertValid(instance, after.points(), after.distance().orElseThrow());
      assertThat(after.distance().orElseThrow())
          .isBetween(before.distance().orElseThrow(), before.upperBound().orElseThrow());
      assertThat(List.of(after.delta(), after.upperBound(), after.ending()))
          .isEqualTo(List.of(before.delta(), before.upperBound(), before.ending()));
      assertThat(before.polished().points()).isEqualTo(after.points());
    }
  }

  @Test
  void reachesNearlyEveryKnownOptimumExactly() {
    List<Reference> rows = Reference.read("optima.jsonl");
    assertThat(
            rows.stream()
                .filter(
                    row ->
                        !Approximation.of(row.instance(), row.norm())
                            .polished()
                            .distance()
                            .orElseThrow()
                            .equals(row.distance("optimum"))))
        .hasSizeLessThan(rows.size() / 50);
  }

  /** The distances are the best known, from {@code states.csv}. */
  @ParameterizedTest
  @CsvSource({"L1, 1.3293333", "L2, 1.0273852", "LINF, 0.9086"})
  void comesWithinTwoPercentOnTheCountiesOfAState(Norm norm, double best) {
    Instance montana = InstanceFiles.read(Path.of("../corpus/data/reference/states/montana.csv"));
    assertThat(
            length(
                Approximation.of(montana, norm)
                    .polished(PolishOptions.standard())
                    .distance()
                    .orElseThrow()))
        .isGreaterThan(0.98 * best);
  }

  @Test
  void aTimeLimitOfZeroStillGivesValidPointsAndAnyOtherReportsProgress() {
    Instance instance = Workload.COPIES.instance(30, 100);
    Approximation start = Approximation.of(instance, Norm.L2);
    Approximation hurried = start.polished(PolishOptions.standard().withTimeLimit(Duration.ZERO));
    Points.assertValid(instance, hurried.points(), start.distance().orElseThrow());
    List<Distance> reported = new ArrayList<>();
    start.polished(PolishOptions.quick().withProgress(reported::add));
    assertThat(reported).isNotEmpty().isSorted();
  }

  /** The optima are those of Schaer, Meir and Graham. */
  @ParameterizedTest
  @CsvSource({"3, 1.0352762", "5, 0.7071068", "6, 0.6009252", "7, 0.5358984", "8, 0.5176381"})
  void spreadsPointsInASquareToAThousandthOfTheOptimum(int n, double optimum) {
    Instance instance = Instance.of(Collections.nCopies(n, Rectangle.of(0, 0, 1, 1)));

    assertThat(polished(instance, Norm.L2)).isBetween(optimum * 0.999, optimum);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void bringsAThousandPointsInASquareWithinAFifthOfTheUpperBound(Norm norm) {
    Approximation found = Approximation.of(Workload.COPIES.instance(1000, 1000), norm).polished();

    assertThat(length(found.upperBound().orElseThrow()) / length(found.distance().orElseThrow()))
        .isBetween(1.0, 1.2);
    assertThat(found.points()).allMatch(Point::isRational);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void reachesTheOptimumOfSmallClustersThatAreVastlyFarApart(Norm norm) {
    BigFraction far = BigFraction.of(10).pow(40).negate();
    Rectangle near = Rectangle.of(0, 0, 0, 9);
    Rectangle distant = new Rectangle(far, far, far.add(6), far);
    Instance instance = Instance.of(near, distant, near, distant, near, distant);

    assertThat(polished(instance, norm)).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void fourPointsOnASegmentDivideItExactly(Norm norm) {
    Rectangle segment =
        new Rectangle(
            BigFraction.of(1, 7), BigFraction.ONE, BigFraction.of(15, 7), BigFraction.ONE);
    assertThat(
            Approximation.of(Instance.of(Collections.nCopies(4, segment)), norm)
                .polished()
                .distance())
        .contains(Distance.ofLength(norm, BigFraction.of(2, 3)));
  }

  private static double polished(Instance instance, Norm norm) {
    return length(Approximation.of(instance, norm).polished().distance().orElseThrow());
  }

  private static double length(Distance distance) {
    return distance.decimal().doubleValue();
  }
}
