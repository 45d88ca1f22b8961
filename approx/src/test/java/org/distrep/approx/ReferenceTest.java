package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceTest {
  static List<Reference> placements() {
    return Reference.read("placement.jsonl");
  }

  static List<Reference> optima() {
    return Reference.read("optima.jsonl");
  }

  @ParameterizedTest(name = "row {index}")
  @MethodSource("placements")
  void placementGivesTheReferenceAnswer(Reference reference) {
    Distance delta = reference.distance("delta");
    Decision decision = Placement.of(reference.instance(), reference.norm()).at(delta);

    assertThat(decision.outcome().getClass().getSimpleName())
        .isEqualToIgnoringCase(reference.row().get("outcome").asText().replace("-", ""));
    assertThat(decision.big())
        .isEqualTo(reference.row().get("big").valueStream().map(b -> b.asBoolean()).toList());
    assertThat(decision.critical()).isEqualTo(reference.row().get("critical").asBoolean());
    if (decision.outcome() instanceof Outcome.Placed placed) {
      Points.assertValid(reference.instance(), placed.points(), delta);
    }
  }

  @ParameterizedTest(name = "row {index}")
  @MethodSource("optima")
  void boundsEncloseTheKnownOptimumWithinTheFactor(Reference reference) {
    Approximation found = Approximation.of(reference.instance(), reference.norm());
    Distance delta = found.delta().orElseThrow();
    int factor = reference.norm() == Norm.L1 ? 5 : 6;

    assertThat(
            List.of(
                delta,
                found.distance().orElseThrow(),
                reference.distance("optimum"),
                found.upperBound().orElseThrow(),
                new Distance(delta.norm(), delta.measure().multiply(factor))))
        .isSorted();
    Points.assertValid(reference.instance(), found.points(), found.distance().orElseThrow());
  }
}
