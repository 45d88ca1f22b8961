package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.distrep.approx.Movement;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Shape;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The audit of shapes must catch the mistakes that are made with them. */
class ShapeFaultsTest {
  static Stream<Fault> faults() {
    return Stream.of(
        Fault.inSolver(
            "the boxes are solved in place of the shapes",
            Norm.L2,
            solving(shape -> Shape.of(shape.bounds()))),
        Fault.inSolver(
            "holes are ignored",
            Norm.L1,
            solving(
                shape ->
                    Shape.of(
                        shape.polygons().stream().map(rings -> rings.subList(0, 1)).toList(),
                        shape.lines()))),
        Fault.inOracle(
            "the oracle drops the shapes",
            Norm.L2,
            OracleFaults.onChanged(instance -> instance.withShapes(List.of()))),
        Fault.inOracle(
            "the oracle keeps to the vertices",
            Norm.LINF,
            OracleFaults.onChanged(
                instance ->
                    instance.withShapes(
                        instance.shapes().stream()
                            .map(
                                shape ->
                                    Shape.of(
                                        List.of(),
                                        shape.paths().stream()
                                            .flatMap(List::stream)
                                            .map(List::of)
                                            .toList()))
                            .toList()))));
  }

  /** Puts each point on the centre of a mistaken shape. */
  private static Solver solving(UnaryOperator<Shape> mistake) {
    return (instance, norm) ->
        Solution.of(
            Movement.centres(
                instance.withShapes(instance.shapes().stream().map(mistake).toList())));
  }

  private static Audit shaped(Audit audit) {
    return audit
        .inputs(inputs -> inputs.inFamily(InputFamily.SHAPES).withSize(2, 5))
        .tries(25)
        .climbSteps(0)
        .shrinkTime(Duration.ofSeconds(2));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void auditCatchesAndShrinks(Fault fault) {
    AuditResult result = shaped(fault.audit()).run();

    assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(result.counterexamples()).allMatch(found -> found.instance().hasShapes());
  }

  @Test
  void aFactorIsTriedOnlyIfItIsStated() {
    Audit centres = shaped(Audit.of(solving(shape -> shape)).norms(Norm.L1));

    assertThat(centres.run().hasFactor()).isFalse();
    assertThat(centres.factor(Factor.parse("100")).run().counterexamples())
        .singleElement()
        .matches(found -> found.claim().equals("guarantee") && found.instance().size() == 2);
  }
}
