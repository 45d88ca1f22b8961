package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.family.Family;
import org.distrep.corpus.family.StoredCases;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.cases.KnownCases;
import org.distrep.properties.solver.Attempt;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Solvers that take only some inputs, and the families that are made for them. */
class SpecialistTest {
  private static final Solver CORNERS =
      (instance, norm) ->
          Solution.of(
              instance.hasShapes()
                  ? instance.shapes().stream().map(shape -> shape.paths().get(0).get(0)).toList()
                  : instance.rectangles().stream().map(r -> Point.of(r.xmin(), r.ymin())).toList());

  private static Audit quick(Solver solver) {
    return Audit.of(solver)
        .norms(Norm.L1)
        .tries(20)
        .climbSteps(20)
        .inputs(inputs -> inputs.withSize(2, 5));
  }

  /** Each family as its definition has it, apart from the code that generates it. */
  private static boolean isIn(InputFamily family, Instance instance) {
    List<Rectangle> all = instance.rectangles();
    boolean equalSquares =
        all.stream().flatMap(r -> Stream.of(r.width(), r.height())).distinct().count() == 1
            && !all.get(0).isPoint();
    boolean onALine =
        all.stream().flatMap(r -> Stream.of(r.ymin(), r.ymax())).distinct().count() == 1;
    return switch (family) {
      case SQUARE -> equalSquares && Set.copyOf(all).size() == 1;
      case MARKERS -> equalSquares;
      case SIZED -> instance.sizes().size() == all.size();
      case SHAPES -> instance.shapes().size() == all.size();
      case INTERVALS -> onALine;
      case EQUAL_INTERVALS -> onALine && all.stream().map(Rectangle::width).distinct().count() == 1;
      case DISJOINT_INTERVALS ->
          onALine
              && all.stream()
                  .allMatch(
                      a ->
                          all.stream().filter(b -> b.contains(Point.of(a.xmin(), a.ymin()))).count()
                              == 1);
      case SEGMENTS -> all.stream().allMatch(r -> r.width().isZero() || r.height().isZero());
    };
  }

  @ParameterizedTest
  @EnumSource(InputFamily.class)
  void generatingClimbingAndShrinkingStayInTheFamily(InputFamily family) {
    List<Instance> seen = new ArrayList<>();
    Solver recording =
        (instance, norm) -> {
          seen.add(instance);
          return CORNERS.solve(instance, norm);
        };
    int most = family == InputFamily.SQUARE ? 6 : 30;
    AuditResult result =
        quick(recording)
            .factor(Factor.parse("1.1"))
            .inputs(inputs -> inputs.inFamily(family).withSize(2, most))
            .run();
    assertThat(seen)
        .allMatch(instance -> isIn(family, instance))
        .anyMatch(instance -> instance.size() == most);
    assertThat(result.counterexamples())
        .singleElement()
        .matches(found -> found.instance().size() == 2);
  }

  @ParameterizedTest
  @EnumSource(InputFamily.class)
  void narrowedFamilyStaysNarrow(InputFamily family) {
    Inputs inputs = Inputs.standard().inFamily(family).withRange(5, 12).withoutDegenerate();
    assertThat(inputs.sample(LongStream.range(0, 200).map(seed -> seed * 7_919).boxed().toList()))
        .allMatch(instance -> isIn(family, instance))
        .flatMap(Instance::rectangles)
        .noneMatch(Rectangle::isPoint)
        .flatMap(Rectangle::coordinates)
        .allMatch(value -> value.intValue() >= 5 && value.intValue() <= 12);
  }

  @ParameterizedTest
  @EnumSource(value = InputFamily.class, mode = EnumSource.Mode.EXCLUDE, names = "SQUARE")
  void oracleConfirmsThePlantedOptimum(InputFamily family) {
    List<Case> planted =
        KnownCases.planted(
            Inputs.standard().inFamily(family).withSize(2, 30), size -> 1, note -> {});
    assertThat(Audit.of(Solver.paper()).cases(planted).claims(Claim.KNOWN_ANSWER).run().tallies())
        .allMatch(tally -> tally.certified() == 1);
  }

  @Test
  void shippedPointsConvictTheGridInTheSquare() {
    Case fifty = Family.SQUARE.build(Map.of("n", "50"), 0);
    // Eight rows leave 1/7 between points, and the published record is 0.1665.
    Solver grid =
        (instance, norm) ->
            Solution.of(
                fifty.knownIn(Norm.LINF).orElseThrow().witness().subList(0, instance.size()));
    AuditResult result =
        Audit.of(grid)
            .norms(Norm.L2)
            .factor(Factor.parse("1.165"))
            .cases(List.of(fifty))
            .claims(Claim.GUARANTEE)
            .run();
    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
  }

  @Test
  void solverThatBeatsTheKnownPointsIsToldSo() {
    Instance two = Instance.of(Rectangle.of(0, 0, 1, 1), Rectangle.of(0, 0, 1, 1));
    List<Point> side = List.of(Point.of(0, 0), Point.of(1, 0));
    KnownOptimum modest =
        new KnownOptimum(
            Distance.ofLength(Norm.L1, BigFraction.ONE), Optional.empty(), side, List.of());
    List<Case> cases = List.of(new Case("two", "", two, List.of(modest)));
    Solver diagonal = (instance, norm) -> Solution.of(List.of(Point.of(0, 0), Point.of(1, 1)));
    assertThat(quick(diagonal).cases(cases).run().toString())
        .contains("beats the best points known for two in l1: it reaches 2, and they reach 1.");
    assertThat(
            quick((instance, norm) -> Solution.of(side))
                .cases(cases)
                .claims(Claim.GUARANTEE)
                .run()
                .toString())
        .doesNotContain("beats");
  }

  @Test
  void verdictCoversTheCasesTakenAndCountsTheRest() {
    Solver pairsInL1 =
        (instance, norm) ->
            instance.size() == 2 && norm == Norm.L1
                ? Solver.paper().solve(instance, norm)
                : Solution.unsupported("only pairs");
    AuditResult result = quick(pairsInL1).norms(Norm.L1, Norm.L2).run();
    long taken = AuditTest.tally(result, "guarantee").held();
    assertThat(result.toString())
        .contains(
            "only pairs",
            "Verdict: holds (seed 1); the solver declined %s of %s"
                .formatted(result.cases() - taken, result.cases()));
    assertThat(quick(pairsInL1).norms(Norm.L2).run().verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void eachCrashIsShrunkAsItselfAndKeepsItsCase() {
    Solver picky =
        (instance, norm) -> {
          if (!isIn(InputFamily.DISJOINT_INTERVALS, instance)) {
            throw new IllegalArgumentException("only disjoint intervals: " + instance);
          }
          return CORNERS.solve(
              instance.subset(List.of(1 / Math.max(0, 4 - instance.size()))), norm);
        };
    Case four =
        Case.of(
            "four",
            Instance.of(
                Rectangle.of(6, 0, 11, 0),
                Rectangle.of(28, 0, 32, 0),
                Rectangle.of(68, 0, 72, 0),
                Rectangle.of(81, 0, 89, 0)));
    List<Counterexample> found =
        quick(picky)
            .cases(List.of(four, StoredCases.named("three-squares")))
            .run()
            .counterexamples();
    assertThat(found)
        .map(
            crash ->
                crash.instance().size()
                    + " "
                    + crash.violation().explanation().split(":")[1].strip())
        .containsExactly(
            "4 java.lang.ArithmeticException",
            "2 java.lang.IllegalArgumentException",
            "2 1 point for 2 rectangles.");
    assertThat(found.get(0).foundOn()).contains(four);
  }

  /** Is right in L1 on two rectangles, except where it is told otherwise. */
  private static Audit bareStep(BiFunction<Instance, Distance, Attempt> otherwise) {
    return Audit.of(
            new DecidingSolver() {
              @Override
              public Solution solve(Instance instance, Norm norm) {
                throw new AssertionError("a bare step was asked to solve");
              }

              @Override
              public Attempt place(Instance instance, Distance delta) {
                Optimum best = Oracle.standard().optimum(instance, Norm.L1);
                return Objects.requireNonNullElse(
                    otherwise.apply(instance, delta),
                    delta.compareTo(best.lower()) <= 0
                        ? Attempt.placed(best.points())
                        : Attempt.failed());
              }

              @Override
              public boolean usesPaperGrid() {
                return false;
              }
            })
        .decisionsOnly()
        .factor(Factor.parse("1"))
        .norms(Norm.L1)
        .inputs(inputs -> inputs.withSize(2, 2))
        .climbSteps(0)
        .shrinkTime(Duration.ZERO);
  }

  @Test
  void exactStepThatFailsFarFromTheOriginIsConvictedInAnyShard() {
    Instance far = StoredCases.named("past-64-bits").instance();
    Audit audit =
        bareStep((instance, delta) -> instance.equals(far) ? Attempt.failed() : null).tries(0);
    assertThat(IntStream.rangeClosed(1, 9).mapToObj(shard -> audit.shard(shard, 9).run().verdict()))
        .containsOnlyOnce(Verdict.VIOLATED);
  }

  @Test
  void stepThatDeclinesAllThatItCouldPlaceIsUndecided() {
    Audit audit =
        bareStep(
            (instance, delta) ->
                delta.compareTo(Oracle.standard().optimum(instance, Norm.L1).lower()) <= 0
                    ? Attempt.of(Solution.unsupported("too easy"))
                    : null);
    assertThat(audit.tries(20).run().verdict()).isEqualTo(Verdict.UNDECIDED);
  }
}
