package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlacementTest {
  @Provide
  Arbitrary<Cases.Call> calls() {
    return Cases.calls();
  }

  @Property(tries = 1500, seed = "1")
  @StatisticsReport(onFailureOnly = true)
  void agreesWithThePlainTranscription(@ForAll("calls") Cases.Call call) {
    Decision decision = assertAgrees(call.instance(), call.delta());

    String kind = decision.critical() ? "Critical" : decision.outcome().getClass().getSimpleName();
    Statistics.collect(kind);
    Statistics.coverage(
        coverage ->
            List.of("Critical", "Placed", "SmallPair", "NoMatching")
                .forEach(each -> coverage.check(each).count(count -> count >= 10)));
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void agreesWithThePlainTranscriptionOnLargerInstances(Norm norm) {
    Random random = new Random(2);
    for (int i = 0; i < 40 * Cases.DEPTH; i++) {
      Instance instance = Cases.instance(2 + random.nextInt(30), random);
      assertAgrees(instance, Cases.delta(instance, norm, random));
    }
  }

  @ParameterizedTest
  @EnumSource(Workload.class)
  void agreesWithThePlainTranscriptionWhereTheMatchingIsTight(Workload workload) {
    Instance instance = workload.instance(100 + 5 * Cases.DEPTH, 1000);
    for (Norm norm : Norm.values()) {
      Distance delta = Approximation.of(instance, norm).delta().orElseThrow();
      assertThat(assertAgrees(instance, delta).outcome()).isInstanceOf(Outcome.Placed.class);
      assertAgrees(instance, delta.times(BigFraction.of(21, 20)));
    }
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aSegmentAcrossAShortenedGapStillHasAShapeForEveryCopy(Norm norm) {
    Rectangle segment = Rectangle.of(6, 2, 1L << 62, 2);
    Instance instance = Instance.of(Collections.nCopies(60, segment));

    assertThat(assertAgrees(instance, Distance.ofLength(norm, BigFraction.of(3, 7))).outcome())
        .isInstanceOf(Outcome.Placed.class);
  }

  @Test
  void answersInTheUsersCoordinates() {
    Rectangle tenth = tenths(-3, 5, -2, 5);
    Instance instance = Instance.of(tenth, tenth);
    Distance delta = new Distance(Norm.LINF, BigFraction.of(1, 30));

    Outcome outcome = Placement.of(instance, Norm.LINF).at(delta).outcome();

    Points.assertValid(instance, ((Outcome.Placed) outcome).points(), delta);
  }

  @Test
  void placesNoRectanglesAtAll() {
    Decision decision = Placement.of(Instance.of(), Norm.L2).at(one(Norm.L2));

    assertThat(decision).isEqualTo(new Decision(new Outcome.Placed(List.of()), List.of(), false));
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void decidesAtValuesBeyondTheRangeOfDoubles(Norm norm) {
    Rectangle origin = Rectangle.of(0, 0, 0, 0);
    for (int exponent : new int[] {-700, -320, 320, 700}) {
      Distance delta = Distance.ofLength(norm, BigFraction.of(3).pow(exponent));
      assertAgrees(Instance.of(origin), delta);
      assertAgrees(Instance.of(origin, origin), delta);
      assertAgrees(Instance.of(origin, Rectangle.of(2, 4, 2, 6), Rectangle.of(8, 2, 8, 2)), delta);
    }
  }

  @Test
  void refusesAZeroDeltaAndOneInAnotherNorm() {
    Placement placement = Placement.of(Instance.of(Rectangle.of(0, 0, 2, 2)), Norm.L1);

    assertThatIllegalArgumentException().isThrownBy(() -> placement.at(Distance.zero(Norm.L1)));
    assertThatIllegalArgumentException().isThrownBy(() -> placement.at(one(Norm.L2)));
  }

  private static Decision assertAgrees(Instance instance, Distance delta) {
    Decision decision = Placement.of(instance, delta.norm()).at(delta);
    PlainPlacement plain = new PlainPlacement(instance, delta);
    String call = instance + " at " + delta + " in " + delta.norm();

    assertThat(decision.big()).as(call).isEqualTo(plain.big());
    assertThat(decision.outcome()).as(call).isInstanceOf(plain.outcome());
    assertThat(decision.critical()).as(call).isEqualTo(plain.critical());
    if (decision.outcome() instanceof Outcome.Placed placed) {
      Points.assertValid(instance, placed.points(), delta);
    } else if (decision.outcome() instanceof Outcome.SmallPair pair) {
      assertThat(pair.first()).isLessThan(pair.second());
      assertThat(List.of(pair.first(), pair.second())).noneMatch(plain.big()::get);
      assertThat(plain.centresAreClose(pair.first(), pair.second())).as(call).isTrue();
    } else if (decision.outcome() instanceof Outcome.NoMatching culprits) {
      assertThat(culprits.rectangles())
          .isSorted()
          .doesNotHaveDuplicates()
          .allMatch(plain.big()::get);
      assertThat(culprits.rectangles().stream().flatMap(plain::openShapes).distinct())
          .hasSize(culprits.shapes())
          .hasSizeLessThan(culprits.rectangles().size());
    }
    return decision;
  }

  private static Distance one(Norm norm) {
    return new Distance(norm, BigFraction.ONE);
  }

  private static Rectangle tenths(int xmin, int ymin, int xmax, int ymax) {
    return new Rectangle(
        BigFraction.of(xmin, 10),
        BigFraction.of(ymin, 10),
        BigFraction.of(xmax, 10),
        BigFraction.of(ymax, 10));
  }
}
