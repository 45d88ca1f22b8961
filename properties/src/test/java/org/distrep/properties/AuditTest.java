package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;
import org.distrep.corpus.family.Family;
import org.distrep.corpus.io.WholeFile;
import org.distrep.exact.Reach;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.evidence.Bounds;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.internal.outcome.Basis;
import org.distrep.properties.internal.trial.Watchdog;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
  static final Solver CENTRES =
      (instance, norm) ->
          Solution.of(instance.rectangles().stream().map(Rectangle::centre).toList());

  private static final Instance TWO_SEGMENTS =
      Instance.of(Rectangle.of(0, 0, 12, 0), Rectangle.of(0, 0, 12, 0));

  @TempDir Path folder;

  static Tally tally(AuditResult result, String claim) {
    return result.tallies().stream()
        .filter(tally -> tally.claim().equals(claim))
        .findFirst()
        .orElseThrow();
  }

  private static Audit quick(Solver solver) {
    return Audit.of(solver)
        .norms(Norm.L1)
        .tries(20)
        .climbSteps(40)
        .inputs(inputs -> inputs.withSize(2, 5));
  }

  private static Ruling ruling(String claim, Solution solution, Norm norm, String factor) {
    return Audit.of((instance, any) -> solution)
        .factor(Factor.parse(factor))
        .check(TWO_SEGMENTS, norm)
        .get(claim);
  }

  private static Solution apart(String distance) {
    return Solution.of(List.of(Point.of(0, 0), new Point(Surd.parse(distance), Surd.parse("0"))));
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void guaranteeIsMetOnItsEdgeAndBrokenAHairBelow(Norm norm) {
    assertThat(ruling("guarantee", apart("2"), norm, "6")).isEqualTo(new Ruling.Holds(""));
    assertThat(ruling("guarantee", apart("1." + "9".repeat(60)), norm, "6"))
        .isInstanceOf(Ruling.Violated.class);
  }

  @Test
  void irrationalDistanceTooCloseToCallIsUndecided() {
    String justBelowFour = "3." + "9".repeat(60);
    assertThat(ruling("guarantee", apart("sqrt(" + justBelowFour + ")"), Norm.L1, "6"))
        .isInstanceOf(Ruling.Undecided.class);
    assertThat(ruling("guarantee", apart("sqrt(3.99)"), Norm.L1, "6"))
        .isInstanceOf(Ruling.Violated.class);
  }

  @Test
  void guaranteeIsAboutTheStatedDeltaNotThePoints() {
    Solution modest = apart("12").withDelta(new Distance(Norm.L1, BigFraction.ONE));
    assertThat(ruling("guarantee", modest, Norm.L1, "6")).isInstanceOf(Ruling.Violated.class);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void roundingIsForgivenInDoublesAlone(Norm norm) {
    assertThat(ruling("inside", apart("12.000000000001"), norm, "1"))
        .isInstanceOf(Ruling.Violated.class);
    assertThat(
            ruling(
                "inside", Solution.ofDoubles(new double[][] {{0, 0}, {12 + 1e-12, 0}}), norm, "1"))
        .isInstanceOf(Ruling.Holds.class);
    assertThat(
            ruling(
                "inside", Solution.ofDoubles(new double[][] {{0, 0}, {12 + 1e-7, 0}}), norm, "1"))
        .isInstanceOf(Ruling.Violated.class);
    assertThat(
            ruling(
                "guarantee",
                Solution.ofDoubles(new double[][] {{0, 0}, {12 - 1e-12, 0}}),
                norm,
                "1"))
        .isInstanceOf(Ruling.Holds.class);
    assertThat(
            ruling(
                "guarantee",
                Solution.ofDoubles(new double[][] {{0, 0}, {12 - 1e-6, 0}}),
                norm,
                "1"))
        .isInstanceOf(Ruling.Violated.class);
  }

  @Test
  void distantOriginAcquitsNobody() {
    Solver oneCorner =
        (instance, norm) -> {
          double[] corner = {
            instance.get(0).xmin().doubleValue(), instance.get(0).ymin().doubleValue()
          };
          return Solution.ofDoubles(
              Collections.nCopies(instance.size(), corner).toArray(double[][]::new));
        };
    long far = 1_700_000_000_000L;
    assertThat(quick(oneCorner).inputs(usual -> usual.withRange(far, far + 1000)).run().verdict())
        .isEqualTo(Verdict.UNDECIDED);
    // Doubles resolve these, although a billionth of each is longer than a side.
    assertThat(
            quick(oneCorner)
                .inputs(usual -> usual.withRange(far / 1000, far / 1000 + 15))
                .run()
                .verdict())
        .isEqualTo(Verdict.VIOLATED);
    List<Case> given = List.of(Case.of("", TWO_SEGMENTS.map(x -> x.add(far), y -> y)));
    assertThat(tally(quick(oneCorner).cases(given).run(), "guarantee").violated()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 13})
  void soundSolverInDoublesIsNotAccused(int digitsPrinted) {
    UnaryOperator<Surd> print =
        value ->
            Surd.of(
                Rationals.of(
                    Rationals.round(value.roundDown(200), new MathContext(digitsPrinted))));
    Solver rounded =
        (instance, norm) ->
            SoundnessTest.rounded(
                Solver.paper().solve(instance, norm).points().stream()
                    .map(point -> new Point(print.apply(point.x()), print.apply(point.y())))
                    .toList());
    AuditResult result = quick(rounded).norms(Norm.values()).tries(100).run();
    assertThat(result.verdict()).as(result.toString()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void auditOfNoCasesIsUndecided() {
    assertThat(quick(CENTRES).cases(List.of(Case.of("", TWO_SEGMENTS))).shard(2, 2).run().verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void oracleThatCannotTellLeavesTheClaimUndecided() {
    OptimumOracle stumped =
        new OptimumOracle() {
          @Override
          public Bounds bounds(Instance instance, Norm norm, long steps) {
            return new Bounds(
                Distance.zero(norm),
                new Distance(norm, BigFraction.of(99)),
                List.of(),
                List.of(),
                false,
                Basis.PLAIN);
          }

          @Override
          public ThresholdAnswer reaches(
              Instance instance, Distance x, boolean strictly, long steps) {
            return new ThresholdAnswer(new Reach.Unknown(), Basis.PLAIN);
          }
        };
    AuditResult result =
        new Fault("", Norm.L1, CENTRES, stumped)
            .audit()
            .cases(List.of(Case.of("", TWO_SEGMENTS)))
            .run();
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void falseKnownAnswerAcquitsNobody() {
    Distance zero = Distance.zero(Norm.L1);
    Case forged =
        new Case(
            "",
            "",
            TWO_SEGMENTS,
            List.of(new KnownOptimum(zero, Optional.of(zero), List.of(), List.of(0, 1))));
    assertThat(quick(CENTRES).cases(List.of(forged)).run().verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(tally(quick(Solver.paper()).cases(List.of(forged)).run(), "known-answer").violated())
        .isEqualTo(1);
  }

  @Test
  void largeFileShrinksToTwoTinyRectanglesWithBetterPoints() {
    AuditResult result =
        quick(CENTRES)
            .cases(List.of(Family.LATTICE.build(Map.of("n", "3000"), 5)))
            .shrinkTime(Duration.ofMinutes(2))
            .run();
    Counterexample found = result.counterexamples().get(0);
    assertThat(result.counterexamples()).hasSize(1);
    assertThat(found.instance().rectangles())
        .hasSize(2)
        .flatMap(Rectangle::coordinates)
        .allMatch(value -> value.intValue() <= 2);
    assertThat(
            Answer.reaching(
                    new Distance(Norm.L1, BigFraction.ONE), found.violation().betterPoints())
                .fault(found.instance()))
        .isEmpty();
  }

  @Test
  void shrinkingKeepsToTheInputsThatTheSolverSupports() {
    Inputs supported = Inputs.standard().withSize(3, 5).withRange(10, 90).withoutDegenerate();
    assertThat(quick(CENTRES).inputs(usual -> supported).run().counterexamples())
        .singleElement()
        .matches(found -> supported.admits(found.instance()));
  }

  @Test
  void auditGoesOnAndReportsEachKindOnce() {
    Solver untidy =
        (instance, norm) -> {
          if (instance.size() == 4) {
            throw new ArithmeticException("four");
          }
          return instance.size() == 5 ? Solution.of(List.of()) : CENTRES.solve(instance, norm);
        };
    assertThat(quick(untidy).run().counterexamples())
        .map(found -> found.claim() + " " + found.instance().size())
        .containsExactly("no-crash 4", "well-formed 5", "guarantee 2");
  }

  @Test
  void failureThatComesAndGoesIsCalledFlaky() {
    AtomicInteger calls = new AtomicInteger();
    Solver moody =
        (instance, norm) ->
            (calls.incrementAndGet() % 2 == 0 ? CENTRES : Solver.paper()).solve(instance, norm);
    assertThat(quick(moody).run().counterexamples()).isNotEmpty().allMatch(Counterexample::isFlaky);
  }

  @Test
  void slowReplyThatDoesNotRecurIsNoHang() {
    AtomicBoolean first = new AtomicBoolean(true);
    Solver slowOnce =
        (instance, norm) -> {
          Thread.sleep(first.getAndSet(false) ? 60_000 : 0);
          return apart("12");
        };
    assertThat(
            quick(slowOnce)
                .solverTimeout(Duration.ofSeconds(1))
                .cases(List.of(Case.of("", TWO_SEGMENTS)))
                .run()
                .verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void slownessOnALargeInstanceIsUndecided() {
    Solver exponential =
        (instance, norm) -> {
          Thread.sleep(instance.size() > Watchdog.SMALL ? 60_000 : 0);
          return Solver.paper().solve(instance, norm);
        };
    Case large = Family.LATTICE.build(Map.of("n", "10"), 1);
    assertThat(
            quick(exponential)
                .solverTimeout(Duration.ofSeconds(1))
                .cases(List.of(large))
                .run()
                .verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void casesThatTheTimeLimitCutsOffAreUndecided() {
    Tally tally = tally(quick(Solver.paper()).timeLimit(Duration.ZERO).run(), "guarantee");
    assertThat(tally.held()).isZero();
    assertThat(tally.undecided()).isGreaterThan(20);
  }

  @Test
  void seedDecidesTheCasesAndSavedFailuresComeFirst() {
    List<Instance> once = seenBy(audit -> audit.seed(7));
    assertThat(seenBy(audit -> audit.seed(7).threads(1))).isEqualTo(once);
    assertThat(seenBy(audit -> audit.seed(8))).isNotEqualTo(once);
    Counterexample saved = quick(CENTRES).savedFailures(folder).run().counterexamples().get(0);
    assertThat(seenBy(audit -> audit.seed(7).savedFailures(folder)))
        .first()
        .isEqualTo(saved.instance());
  }

  @Test
  void threadsAndShardsDoNotChangeTheResult() {
    List<Path> shards =
        IntStream.rangeClosed(1, 3).mapToObj(i -> folder.resolve(i + ".json")).toList();
    for (int i = 0; i < 3; i++) {
      WholeFile.write(
          shards.get(i), quick(Solver.paper()).threads(4).shard(i + 1, 3).run().toJson()::writeTo);
    }
    assertThat(AuditResult.merge(shards).toJson())
        .hasToString(quick(Solver.paper()).threads(1).run().toJson().toString());
    assertThatThrownBy(() -> AuditResult.merge(shards.subList(0, 2)))
        .hasMessageContaining("3/3 is missing");
    assertThatThrownBy(() -> AuditResult.merge(List.of(shards.get(0), shards.get(0))))
        .hasMessageContaining("twice");
    WholeFile.write(
        shards.get(2), quick(Solver.paper()).seed(2).shard(3, 3).run().toJson()::writeTo);
    assertThatThrownBy(() -> AuditResult.merge(shards)).hasMessageContaining("differ");
  }

  @Test
  void suiteFailsWithTheCounterexample() {
    SolverSuite suite =
        new SolverSuite() {
          @Override
          public Solution solve(Instance instance, Norm norm) throws Exception {
            return CENTRES.solve(instance, norm);
          }

          @Override
          public Audit configure(Audit audit) {
            return quick(this);
          }
        };
    assertThatThrownBy(suite::everyClaimHolds)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("guarantee is violated", "seed 1");
  }

  private static List<Instance> seenBy(UnaryOperator<Audit> setting) {
    List<Instance> seen = new ArrayList<>();
    Solver recording =
        (instance, norm) -> {
          seen.add(instance);
          return Solver.paper().solve(instance, norm);
        };
    setting.apply(quick(recording)).run();
    return seen;
  }

  @Test
  void shrinkingStartsFromShortNumbersWhereThoseFailToo() {
    BigFraction far = BigFraction.of(2).pow(64);
    Instance few =
        Instance.of(Rectangle.of(0, 0, 1, 1), Rectangle.of(0, 0, 1, 1)).map(far::add, far::add);
    Instance plain = Instance.of(Collections.nCopies(3, Rectangle.of(0, 0, 1, 1)));
    Solver failsOnThese =
        (instance, norm) ->
            instance.equals(few) || instance.equals(plain)
                ? null
                : Solver.paper().solve(instance, norm);
    AuditResult result =
        Audit.of(failsOnThese)
            .norms(Norm.L1)
            .cases(List.of(Case.of("few", few), Case.of("plain", plain)))
            .run();
    assertThat(result.counterexamples())
        .singleElement()
        .matches(found -> found.instance().equals(plain));
  }
}
