package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Case;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.exact.Oracle;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The audit of items with sizes must catch the mistakes that are made with them. */
class SizedFaultsTest {
  static Stream<Fault> faults() {
    return Stream.of(
        Fault.inSolver(
            "the greater radius in place of the sum",
            Norm.L2,
            measuring((a, b) -> Rationals.max(a, b).divide(2), Size::height)),
        Fault.inSolver(
            "the lesser size in place of the mean",
            Norm.L1,
            measuring(Rationals::min, Size::height)),
        Fault.inSolver(
            "the width in place of the height",
            Norm.LINF,
            measuring((a, b) -> a.add(b).divide(2), Size::width)),
        Fault.inSolver(
            "the sizes are ignored",
            Norm.L1,
            (instance, norm) -> Solver.paper().solve(instance.withSizes(List.of()), norm)),
        Fault.inSolver(
            "a bare point is divided by",
            Norm.L2,
            (instance, norm) -> {
              instance.sizes().forEach(size -> size.width().reciprocal());
              return Solver.paper().solve(instance, norm);
            }),
        Fault.inOracle(
            "the oracle drops the sizes",
            Norm.L1,
            OracleFaults.onChanged(instance -> instance.withSizes(List.of()))),
        Fault.inOracle(
            "the oracle gives all the greatest size",
            Norm.LINF,
            OracleFaults.onChanged(
                instance ->
                    instance.withSizes(
                        Collections.nCopies(instance.size(), instance.greatestSize())))));
  }

  /**
   * Returns good points, and states their distance as a mistaken rule for a pair's sides has it.
   */
  private static Solver measuring(
      BinaryOperator<BigFraction> ofPair, Function<Size, BigFraction> height) {
    return (instance, norm) -> {
      List<Point> points = Approximation.of(instance, norm).points();
      List<Size> sizes = instance.sizes();
      List<Distance> all = new ArrayList<>();
      for (int j = 0; j < points.size(); j++) {
        for (int i = 0; i < j; i++) {
          Size unit =
              new Size(
                  ofPair.apply(sizes.get(i).width(), sizes.get(j).width()),
                  ofPair.apply(height.apply(sizes.get(i)), height.apply(sizes.get(j))));
          if (!unit.width().isZero()) {
            all.add(
                ClosestPair.of(unit.measure(List.of(points.get(i), points.get(j))), norm)
                    .orElseThrow()
                    .distance());
          }
        }
      }
      return all.isEmpty()
          ? Solution.of(points)
          : Solution.of(points).withDelta(Collections.min(all));
    };
  }

  private static Audit sized(Audit audit) {
    return audit
        .inputs(inputs -> inputs.inFamily(InputFamily.SIZED).withSize(2, 6))
        .tries(40)
        .climbSteps(0)
        .shrinkTime(Duration.ofMinutes(1));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void auditCatchesAndShrinks(Fault fault) {
    AuditResult result = sized(fault.audit()).run();

    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.counterexamples())
        .anyMatch(
            found ->
                found.instance().size() <= 3
                    && found.instance().greatestSize().width().intValue() <= 4);
  }

  @Test
  void soundSolversAreNotAccused() {
    Solver exact =
        (instance, norm) -> Solution.of(Oracle.standard().optimum(instance, norm).points());

    assertThat(
            sized(Audit.of(exact).norms(Norm.L1, Norm.LINF).factor(Factor.parse("1")))
                .climbSteps(40)
                .run()
                .verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(
            sized(Audit.of(measuring((a, b) -> a.add(b).divide(2), Size::height)))
                .climbSteps(40)
                .run()
                .verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void exactSolverOfTheWrongProblemBreaksTheFactorOne() {
    Solver unweighted =
        (instance, norm) ->
            Solution.of(Oracle.standard().optimum(instance.withSizes(List.of()), norm).points());

    assertThat(
            sized(Audit.of(unweighted).norms(Norm.L1).factor(Factor.parse("1")))
                .run()
                .counterexamples())
        .anyMatch(found -> found.claim().equals("guarantee") && found.instance().size() == 3);
  }

  /** A replay under the paper's bare factor would convict a solver that meets the one for sizes. */
  @Test
  void counterexampleCarriesTheFactorForItsSizes() {
    Solver corners =
        (instance, norm) ->
            Solution.of(
                instance.rectangles().stream().map(r -> Point.of(r.xmin(), r.ymin())).toList());
    Instance instance =
        Instance.of(Rectangle.of(0, 0, 1, 0), Rectangle.of(0, 0, 1, 0))
            .withSizes(List.of(Size.parse("1"), Size.parse("3")));

    assertThat(
            Audit.of(corners)
                .norms(Norm.L1)
                .cases(List.of(Case.of("twins", instance)))
                .shrinkTime(Duration.ZERO)
                .run()
                .counterexamples())
        .singleElement()
        .satisfies(found -> assertThat(found.factor()).hasToString("15"));
  }
}
