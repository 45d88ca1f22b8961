package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation.Ending;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.approx.internal.search.DeltaSearch;
import org.distrep.approx.internal.search.FallbackGrid;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ApproximationTest {
  @ParameterizedTest
  @EnumSource(Norm.class)
  void endsWhereTheSameSearchOverThePlainTranscriptionEnds(Norm norm) {
    Random random = new Random(3);
    for (int i = 0; i < 12 * Cases.DEPTH; i++) {
      Instance instance = Cases.instance(2 + random.nextInt(5), random);
      RecordingProbe plain = PlainPlacement.probe(instance, norm);
      Ending ending =
          Ending.valueOf(
              DeltaSearch.run(new EvenRectangles(EvenFrame.of(instance)), NormRules.of(norm), plain)
                  .name());

      Approximation found = Approximation.of(instance, norm);

      assertThat(found.ending()).as("%s", instance).isEqualTo(ending);
      if (ending != Ending.FALLBACK) {
        assertThat(found.delta()).contains(new Distance(norm, plain.latestSuccess()));
      }
      Points.assertValid(instance, found.points(), found.distance().orElseThrow());
      assertThat(bounds(found)).isSorted();
    }
  }

  @ParameterizedTest
  @EnumSource(Workload.class)
  void aLargeSearchEndsOnAValueThatAFreshCallFindsCritical(Workload workload) {
    for (Norm norm : Norm.values()) {
      Instance instance =
          switch (norm) {
            case L1 -> workload.instance(600, (long) 1e18);
            case L2 -> workload.instance(600, 1_000_000);
            case LINF -> workload.shifted(300, 1_000_000, (long) 1e18);
          };
      Approximation found = Approximation.of(instance, norm);

      assertThat(found.ending()).isEqualTo(Ending.CRITICAL);
      assertThat(Placement.of(instance, norm).at(found.delta().orElseThrow()).critical()).isTrue();
      assertThat(bounds(found)).isSorted();
    }
  }

  @Test
  void maximumNormSearchesCandidatesUpToTwoHundredRectangles() {
    assertThat(Approximation.of(Workload.COPIES.instance(200, 100), Norm.LINF).ending())
        .isEqualTo(Ending.BRACKETED);
    assertThat(Approximation.of(Workload.COPIES.instance(201, 100), Norm.LINF).ending())
        .isEqualTo(Ending.CRITICAL);
  }

  @Test
  void twoCopiesOfAShortSegmentFallBackInL2() {
    Instance instance = Instance.of(Collections.nCopies(2, Rectangle.of(0, 2, 2, 2)));

    Approximation found = Approximation.of(instance, Norm.L2);

    assertThat(found.ending()).isEqualTo(Ending.FALLBACK);
    assertThat(found.delta()).contains(new Distance(Norm.L2, BigFraction.of(1, 4)));
    Points.assertValid(instance, found.points(), found.delta().orElseThrow());
  }

  @Test
  void theFallbackGridKeepsAnyRectanglesOneNthApart() {
    Random random = new Random(4);
    for (int i = 0; i < 200 * Cases.DEPTH; i++) {
      Instance instance = Cases.instance(2 + random.nextInt(6), random);
      Points.assertValid(
          instance,
          FallbackGrid.points(EvenFrame.of(instance).boxes()),
          new Distance(Norm.LINF, BigFraction.of(1, instance.size())));
    }
  }

  @Test
  void oppositeCornersSucceedAtTheTopOfTheRangeInL1() {
    Instance instance = Instance.of(Rectangle.of(0, 8, 0, 8), Rectangle.of(8, 0, 8, 0));

    Approximation found = Approximation.of(instance, Norm.L1);

    assertThat(found.ending()).isEqualTo(Ending.TOP);
    assertThat(bounds(found)).containsOnly(new Distance(Norm.L1, BigFraction.of(16)));
  }

  @Test
  void fewerThanTwoRectanglesHaveNoDistance() {
    Approximation none = Approximation.of(Instance.of(), Norm.L2).polished();
    Approximation one = Approximation.of(Instance.of(Rectangle.of(1, 1, 3, 5)), Norm.L1).polished();

    assertThat(none.points()).isEmpty();
    assertThat(one.points()).containsExactly(Point.of(2, 3));
    for (Approximation found : List.of(none, one)) {
      assertThat(found.ending()).isEqualTo(Ending.TRIVIAL);
      assertThat(List.of(found.delta(), found.distance(), found.upperBound()))
          .allMatch(bound -> bound.isEmpty());
    }
  }

  @Test
  void aRepeatedSinglePointMakesEveryBoundZero() {
    Rectangle point = Rectangle.of(3, 3, 3, 3);
    Instance instance = Instance.of(point, Rectangle.of(0, 0, 9, 9), point);

    Approximation found = Approximation.of(instance, Norm.L2).polished();

    assertThat(found.ending()).isEqualTo(Ending.COINCIDENT);
    assertThat(bounds(found)).containsOnly(Distance.zero(Norm.L2));
    Points.assertValid(instance, found.points(), Distance.zero(Norm.L2));
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void solvesCoordinatesBeyondTheRangeOfDoubles(Norm norm) {
    BigFraction side = BigFraction.of(10).pow(320);
    Rectangle segment = new Rectangle(BigFraction.ZERO, BigFraction.ZERO, side, BigFraction.ZERO);
    Instance instance = Instance.of(segment, segment, segment);

    Approximation found = Approximation.of(instance, norm).polished();

    assertThat(found.distance()).contains(Distance.ofLength(norm, side.divide(2)));
    assertThat(bounds(found)).isSorted();
  }

  private static List<Distance> bounds(Approximation found) {
    return List.of(
        found.delta().orElseThrow(),
        found.distance().orElseThrow(),
        found.upperBound().orElseThrow());
  }
}
