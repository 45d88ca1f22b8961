package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.cases.KnownCases;
import org.distrep.properties.internal.trial.Watchdog;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Measures the harness: it must catch realistic faults, and accuse nothing that is sound. */
class FaultDetectionTest {
  private static final int SMALL_ENOUGH = 5;
  private static final List<Case> FEWEST_STORED =
      KnownCases.stored(Inputs.standard().withSize(2, SMALL_ENOUGH));

  private static final Solver INDICES_IN_A_LONG =
      (instance, norm) -> {
        List<Point> points = Solver.paper().solve(instance, norm).points();
        return Solution.of(
            IntStream.range(0, points.size()).mapToObj(i -> points.get(i % Long.SIZE)).toList());
      };

  static Stream<Fault> faults() {
    return Stream.of(PlacementFaults.all(), SearchFaults.all(), OracleFaults.all())
        .flatMap(faults -> faults);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void auditCatchesAndShrinks(Fault fault) {
    // Narrow audits keep the usual build quick. Most faults fall to an early one.
    AuditResult result =
        Stream.concat(
                FEWEST_STORED.stream().map(stored -> small(fault).cases(List.of(stored))),
                Stream.of(
                    small(fault).tries(8).climbSteps(0),
                    small(fault).tries(50).climbSteps(0),
                    small(fault).tries(1).climbSteps(400),
                    small(fault)))
            .flatMap(audit -> caught(audit).stream())
            .findFirst()
            .orElseThrow(() -> new AssertionError("not caught: " + fault));
    assertThat(result.counterexamples())
        .anyMatch(FaultDetectionTest::isSmall)
        .noneMatch(Counterexample::isFlaky);
    if (fault.oracle() != Fault.SOUND_ORACLE) {
      assertThat(result.counterexamples())
          .as("a faulty oracle frames no solver")
          .noneMatch(found -> Set.of("guarantee", "failure-bound").contains(found.claim()));
    }
  }

  static Stream<Fault> faultsOfAnySize() {
    return Stream.concat(
        faults(), Stream.of(Fault.inSolver("indices in a long", Norm.LINF, INDICES_IN_A_LONG)));
  }

  /** The README's claim, with no setting changed. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("faultsOfAnySize")
  @EnabledIf("isDeep")
  void defaultAuditCatches(Fault fault) {
    assertThat(fault.audit().norms(Norm.values()).run().verdict()).isEqualTo(Verdict.VIOLATED);
  }

  static boolean isDeep() {
    return Depth.FACTOR > 1;
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void secondSoundSolverIsNotAccused(Norm norm) {
    Fault none = Fault.inSolver("none", norm, new TextbookSolver(new TextbookPlacement()));
    AuditResult result = small(none).tries(25 * Depth.FACTOR).climbSteps(0).run();
    assertThat(result.verdict()).as(result.toString()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void secondSoundOracleIsNotAccused() {
    Fault none =
        Fault.inOracle("none", Norm.LINF, new OracleFaults.Branching(4, Integer.MAX_VALUE));
    AuditResult result =
        none.audit()
            .inputs(inputs -> inputs.withSize(2, 4))
            .tries(40 * Depth.FACTOR)
            .climbSteps(0)
            .run();
    assertThat(result.verdict()).as(result.toString()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void faultOfScaleIsCaughtAndShrunkToWhereItStarts() {
    AuditResult result =
        Audit.of(INDICES_IN_A_LONG)
            .inputs(inputs -> inputs.withSize(2, 100))
            .norms(Norm.LINF)
            .tries(1)
            .climbSteps(0)
            .shrinkTime(Duration.ofMinutes(2))
            .run();
    assertThat(result.counterexamples())
        .anyMatch(found -> found.claim().equals("inside") && found.instance().size() == 65);
  }

  /** Shrinks briefly, and at length only if that was not enough, so load cannot fail the test. */
  private static Optional<AuditResult> caught(Audit audit) {
    AuditResult brief = audit.shrinkTime(Duration.ofMillis(500)).run();
    if (brief.verdict() != Verdict.VIOLATED) {
      return Optional.empty();
    }
    return Optional.of(
        brief.counterexamples().stream().anyMatch(FaultDetectionTest::isSmall)
            ? brief
            : audit.shrinkTime(Duration.ofMinutes(5)).run());
  }

  private static boolean isSmall(Counterexample found) {
    return found.instance().size() <= SMALL_ENOUGH;
  }

  private static Audit small(Fault fault) {
    return fault
        .audit()
        .inputs(inputs -> inputs.withSize(2, Watchdog.SMALL))
        .solverTimeout(Duration.ofMinutes(1));
  }
}
