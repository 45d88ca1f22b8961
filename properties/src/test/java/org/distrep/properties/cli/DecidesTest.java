package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.Audit;
import org.distrep.properties.Factor;
import org.distrep.properties.Verdict;
import org.distrep.properties.solver.Attempt;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Decision steps in other programs, on two copies of a segment, where δ* is 3. */
@DisabledOnOs(OS.WINDOWS)
class DecidesTest {
  private static final String SEGMENTS = "0,0,3,0\n0,0,3,0\n";
  private static final String ENDS = "echo '{\"points\": [[0, 0], [\"3\", 0]]}'";

  @TempDir Path folder;

  private static String deciding(String step) {
    return "while read -r line; do case $line in *decide*) "
        + step
        + ";; *) "
        + ENDS
        + ";; esac; done";
  }

  private Run audit(String solver, String flag) {
    return Run.withInput(
        SEGMENTS,
        "audit",
        flag,
        "-",
        "--norm",
        "l1",
        "--solver",
        solver,
        "--shrink-time",
        "0s",
        "--counterexamples",
        folder,
        "--json");
  }

  @Test
  void programIsAskedToDecideOnlyWithTheFlag() {
    assertThat(audit(deciding("exit 1"), "--verbose").exit()).isZero();
    assertThat(
            audit(deciding("exit 1"), "--decides")
                .json(1)
                .at("/counterexamples/0/explanation")
                .asText())
        .contains("crashed at δ = ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "echo '{\"placed\": false}' | failure-bound",
        "echo '{\"points\": [[0, 0], [3.0, 0]]}' | placement-valid",
        "echo '{\"points\": [[0, 0]]}' | placement-valid",
        "echo '{\"placed\": true}' | well-formed",
        "echo '{\"error\": \"infeasible\"}' | no-crash"
      })
  void faultyStepBreaksItsOwnClaim(String step, String claim) {
    assertThat(audit(deciding(step), "--decides").json(1).findValuesAsText("claim"))
        .containsExactly(claim);
  }

  @Test
  void stepThatDeclinesEverythingIsUndecided() {
    assertThat(audit(deciding("echo '{\"unsupported\": \"no\"}'"), "--decides").exit())
        .isEqualTo(3);
  }

  @Test
  void counterexampleShowsTheRectanglesThatWereSentAndReplays() {
    String solver =
        deciding("echo '{\"placed\": false, \"critical\": true}'")
            .replace(ENDS, "echo '{\"points\": [[\"0\", \"0\"], [\"2\", \"0\"]]}'");
    JsonNode found = audit(solver, "--decides=paper").json(1).get("counterexamples");
    assertThat(found.findValuesAsText("claim"))
        .containsExactly("failure-bound", "closure", "critical-bits");
    for (JsonNode each : found) {
      assertThat(each.get("rectangles")).hasToString("[[0,0,2,0],[0,0,2,0]]");
      assertThat(each.at("/foundOn/rectangles")).hasToString("[[0,0,3,0],[0,0,3,0]]");
      String file = each.get("file").asText();
      assertThat(Run.of("replay", file, "--solver", solver, "--decides=paper").out())
          .contains(each.get("explanation").asText());
      assertThat(Run.of("replay", file, "--solver", solver).exit()).isEqualTo(2);
    }
    assertThat(found.at("/0/betterPoints").toString()).contains("[\"2\",\"0\"]");
  }

  @Test
  void stepInDoublesMayFailAtTheOptimumItself() {
    DecidingSolver cautious =
        new DecidingSolver() {
          @Override
          public Solution solve(Instance instance, Norm norm) {
            return Solution.ofDoubles(new double[][] {{0, 0}, {3, 0}});
          }

          @Override
          public Attempt place(Instance instance, Distance delta) {
            return delta.decimal().doubleValue() < 3 - 1e-12
                ? Attempt.of(solve(instance, delta.norm()))
                : Attempt.failed();
          }

          @Override
          public boolean usesPaperGrid() {
            return false;
          }
        };
    Audit audit =
        Audit.of(cautious)
            .factor(Factor.parse("1"))
            .shrinkTime(Duration.ZERO)
            .cases(
                List.of(
                    Case.of("", Instance.of(Rectangle.of(0, 0, 3, 0), Rectangle.of(0, 0, 3, 0)))));
    assertThat(audit.run().verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(audit.tolerance(BigFraction.ZERO).run().verdict()).isEqualTo(Verdict.VIOLATED);
  }
}
