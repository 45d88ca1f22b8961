package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.exact.Oracle;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.solver.OverlapRemover;
import org.distrep.properties.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The audit of overlap removers must catch the mistakes that are made in them. */
class OverlapFaultsTest {
  private static final OverlapRemover OURS = OverlapRemover.ours();

  private static Audit quick(OverlapRemover remover) {
    return Audit.of(remover)
        .norms(Norm.LINF)
        .tries(60)
        .climbSteps(0)
        .inputs(inputs -> inputs.withSize(2, 4));
  }

  private static OverlapRemover stayingIf(Predicate<Anchors> fault) {
    return anchors -> fault.test(anchors) ? Solution.of(anchors.points()) : OURS.separate(anchors);
  }

  private static Counterexample only(Audit audit, Claim claim) {
    List<Counterexample> found = audit.run().counterexamples();
    assertThat(found).map(Counterexample::claim).containsExactly(claim.id());
    return found.get(0);
  }

  @ParameterizedTest
  @EnumSource(
      value = InputFamily.class,
      names = {"MARKERS", "INTERVALS", "EQUAL_INTERVALS"})
  void familyIsKeptAndOursHoldsInIt(InputFamily family) {
    List<Anchors> seen = new ArrayList<>();
    OverlapRemover recording =
        anchors -> {
          seen.add(anchors);
          return OURS.separate(anchors);
        };

    assertThat(
            quick(recording)
                .norms(Norm.L2, Norm.LINF)
                .tries(10)
                .inputs(inputs -> inputs.inFamily(family))
                .run()
                .verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(seen)
        .isNotEmpty()
        .allMatch(
            one -> family == InputFamily.INTERVALS || Set.copyOf(one.items().sizes()).size() == 1)
        .allMatch(one -> one.along().isPresent() == (family != InputFamily.MARKERS))
        .allMatch(one -> one.along().isEmpty() || one.items().boundingBox().height().isZero());
  }

  @Test
  void twinsThatStayShrinkToTwoUnitSquares() {
    Counterexample found =
        only(
            quick(
                stayingIf(
                    anchors -> Set.copyOf(anchors.points()).size() < anchors.points().size())),
            Claim.NO_OVERLAP);

    assertThat(found.instance().rectangles())
        .containsExactly(Rectangle.of(0, 0, 0, 0), Rectangle.of(0, 0, 0, 0));
    assertThat(found.instance().sizes()).containsOnly(Size.parse("1"));
  }

  @Test
  void faultInCrowdsAloneIsFound() {
    Audit audit =
        quick(stayingIf(anchors -> anchors.items().size() > 300))
            .tries(1)
            .shrinkTime(Duration.ZERO)
            .inputs(inputs -> inputs.withSize(2, 400));

    assertThat(only(audit, Claim.NO_OVERLAP).instance().size()).isGreaterThan(300);
  }

  @Test
  void leavingTheLineIsViolated() {
    OverlapRemover free = anchors -> OURS.separate(Anchors.of(anchors.items(), anchors.kept()));

    only(quick(free).inputs(inputs -> inputs.inFamily(InputFamily.INTERVALS)), Claim.INSIDE);
  }

  @Test
  void factorIsHeldToTheLeastMovementExactly() {
    // Twice the least movement of two items parts them too.
    OverlapRemover twice =
        anchors -> {
          List<Point> least = Oracle.standard().leastMovement(anchors).points();
          return Solution.of(
              IntStream.range(0, 2)
                  .mapToObj(
                      i ->
                          Point.of(
                              least
                                  .get(i)
                                  .x()
                                  .toFraction()
                                  .multiply(2)
                                  .subtract(anchors.items().get(i).xmin()),
                              least
                                  .get(i)
                                  .y()
                                  .toFraction()
                                  .multiply(2)
                                  .subtract(anchors.items().get(i).ymin())))
                  .toList());
        };
    Audit pairs = quick(twice).tries(20).inputs(inputs -> inputs.withSize(2, 2));

    assertThat(pairs.run().profiles())
        .singleElement()
        .matches(profile -> profile.ratioAtLeast(1) == 2 && profile.ratioAtMost(1) == 2);
    assertThat(pairs.factor(Factor.parse("2")).run().verdict()).isEqualTo(Verdict.HOLDS);
    only(pairs.factor(Factor.parse("1.999")), Claim.MOVEMENT);
  }

  @Test
  void anyMovementHoweverFarMayPartItems() {
    OverlapRemover far =
        anchors ->
            Solution.of(
                IntStream.range(0, anchors.items().size())
                    .mapToObj(i -> Point.of(1_000_000_000L * (i + 1), 1_000_000_000L))
                    .toList());

    assertThat(quick(far).tries(10).run().verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void exactRemoverOfDiscsHoldsTheFactorOneOnALine() {
    OverlapRemover least =
        anchors ->
            Solution.of(
                Oracle.standard()
                    .leastMovement(
                        new Anchors(
                            anchors.items(),
                            new Distance(Norm.LINF, BigFraction.ONE),
                            anchors.along(),
                            Optional.empty(),
                            false))
                    .points());

    assertThat(
            quick(least)
                .norms(Norm.L2)
                .tries(20)
                .factor(Factor.parse("1"))
                .inputs(inputs -> inputs.inFamily(InputFamily.INTERVALS))
                .run()
                .verdict())
        .isEqualTo(Verdict.HOLDS);
  }
}
