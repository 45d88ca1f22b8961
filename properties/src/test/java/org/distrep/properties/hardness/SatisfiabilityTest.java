package org.distrep.properties.hardness;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Norm;
import org.distrep.corpus.hardness.Formula;
import org.distrep.corpus.hardness.Reduction;
import org.distrep.exact.Reach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole reductions: the oracle on the segments must agree with CP-SAT on the formula. */
class SatisfiabilityTest {
  private static final int DEPTH = Integer.getInteger("distrep.depth", 1);

  @BeforeAll
  static void loadCpSat() {
    Loader.loadNativeLibraries();
  }

  static Stream<Arguments> formulas() {
    List<Formula> formulas = new ArrayList<>();
    formulas.add(Formula.of(1, List.of(List.of(1), List.of(-1))));
    formulas.add(Formula.of(3, List.of(List.of(1, 2, 3), List.of(-1), List.of(-2), List.of(-3))));
    formulas.add(Formula.of(3, List.of(List.of(-1, -2, -3), List.of(1), List.of(3))));
    // Three variables of which no two may agree.
    formulas.add(
        Formula.of(
            3,
            List.of(
                List.of(1, 2),
                List.of(2, 3),
                List.of(1, 3),
                List.of(-1, -2),
                List.of(-2, -3),
                List.of(-1, -3))));
    IntStream.range(0, 2 * DEPTH).forEach(seed -> formulas.add(Formula.random(3, 4, seed)));
    return formulas.stream().flatMap(f -> Stream.of(Norm.values()).map(n -> Arguments.of(f, n)));
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void pointsBeyondTheGapExistExactlyForASatisfiableFormulaAndSatisfyIt(
      Formula formula, Norm norm) {
    Reduction reduction = Reduction.gap(formula, norm);

    assertAgrees(
        formula,
        reduction,
        Gadget.ORACLE.exceeds(reduction.instance(), reduction.unsatisfiableBound().orElseThrow()));
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void unitSegmentsReachTheThresholdExactlyForASatisfiableFormula(Formula formula, Norm norm) {
    Reduction reduction = Reduction.unitSegments(formula, norm);

    assertAgrees(
        formula, reduction, Gadget.ORACLE.atLeast(reduction.instance(), reduction.threshold()));
  }

  @Test
  void theBuiltInSearchAgreesWithCpSatOnLargeFormulas() {
    List<Boolean> verdicts = new ArrayList<>();
    for (int seed = 0; seed < 40 * DEPTH; seed++) {
      Formula formula = Formula.random(300, 100 + 10 * (seed % 40), seed);
      verdicts.add(isSatisfiable(formula));
      assertThat(formula.satisfyingAssignment().isPresent()).isEqualTo(verdicts.get(seed));
    }
    assertThat(verdicts).contains(true, false);
  }

  private static void assertAgrees(Formula formula, Reduction reduction, Reach answer) {
    assertThat(answer).isInstanceOf(isSatisfiable(formula) ? Reach.Yes.class : Reach.No.class);
    if (answer instanceof Reach.Yes yes) {
      assertThat(formula.isSatisfiedBy(reduction.decode(yes.points()))).isTrue();
    }
  }

  private static boolean isSatisfiable(Formula formula) {
    CpModel model = new CpModel();
    List<Literal> variables =
        Stream.<Literal>generate(() -> model.newBoolVar("")).limit(formula.variables()).toList();
    for (List<Integer> clause : formula.clauses()) {
      model.addBoolOr(
          clause.stream()
              .map(x -> x > 0 ? variables.get(x - 1) : variables.get(-x - 1).not())
              .toList());
    }
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1);
    CpSolverStatus status = solver.solve(model);
    assertThat(status).isIn(CpSolverStatus.OPTIMAL, CpSolverStatus.INFEASIBLE);
    return status == CpSolverStatus.OPTIMAL;
  }
}
