package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Measures the harness: it must catch realistic faults, and accuse nothing that is sound. */
class FaultDetectionTest {
  private static final int SMALL_ENOUGH = 5;

  static Stream<Fault> faults() {
    return Stream.of(PlacementFaults.all(), SearchFaults.all(), OracleFaults.all())
        .flatMap(faults -> faults);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void defaultBudgetCatchesAndShrinks(Fault fault) {
    // Each stage's cases are among those of a default audit. Most faults fall to the first.
    AuditResult result =
        Stream.of(
                small(fault).tries(8).climbSteps(0),
                small(fault).tries(50).climbSteps(0),
                small(fault).tries(1).climbSteps(400),
                small(fault))
            .map(Audit::run)
            .filter(run -> run.verdict() == Verdict.VIOLATED)
            .findFirst()
            .orElseThrow(() -> new AssertionError("not caught: " + fault));
    assertThat(result.counterexamples())
        .anyMatch(found -> found.instance().size() <= SMALL_ENOUGH)
        .noneMatch(Counterexample::isFlaky);
    if (fault.referee() != OracleReferee.INSTANCE) {
      assertThat(result.counterexamples())
          .as("a faulty oracle frames no solver")
          .noneMatch(found -> Set.of("guarantee", "failure-bound").contains(found.claim()));
    }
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
    Solver byteIndices =
        (instance, norm) -> {
          List<Point> points = Solver.paper().solve(instance, norm).points();
          return Solution.of(
              IntStream.range(0, points.size()).mapToObj(i -> points.get(i & 0xFF)).toList());
        };
    AuditResult result =
        Audit.of(byteIndices)
            .norms(Norm.LINF)
            .tries(1)
            .climbSteps(0)
            .shrinkTime(Duration.ofMinutes(2))
            .run();
    assertThat(result.counterexamples())
        .anyMatch(found -> found.claim().equals("inside") && found.instance().size() == 257);
  }

  private static Audit small(Fault fault) {
    return fault
        .audit()
        .inputs(inputs -> inputs.withSize(2, Watchdog.SMALL))
        .solverTimeout(Duration.ofMinutes(1))
        .shrinkTime(Duration.ofSeconds(2));
  }
}
