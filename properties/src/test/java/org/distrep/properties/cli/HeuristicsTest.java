package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Profiles, comparisons and accepted failures, with solvers whose ratios are known by hand. */
@DisabledOnOs(OS.WINDOWS)
class HeuristicsTest {
  @TempDir Path folder;
  private Path cases;

  /** Two copies of a segment from 0 to each length, where δ* is the length in every norm. */
  @BeforeEach
  void writeSegments() throws IOException {
    cases = Files.createDirectory(folder.resolve("cases"));
    for (int length : List.of(2, 3, 4, 6, 8)) {
      Files.writeString(cases.resolve(length + ".csv"), ("0,0," + length + ",0\n").repeat(2));
    }
  }

  private static String apart(int distance) {
    return WrongHoldsTest.always("{'points': [[0, 0], [" + distance + ", 0]]}");
  }

  private Run audit(String solver, Object... options) {
    Stream<Object> usual =
        Stream.of(
            "audit",
            cases,
            "--norm",
            "l1",
            "--solver",
            solver,
            "--counterexamples",
            folder.resolve("saved"),
            // These solvers know one reply, which a shrunk case would not hold.
            "--shrink-time",
            "0s");
    return Run.of(Stream.concat(usual, Arrays.stream(options)).toArray());
  }

  private Path profiled(int distance) throws IOException {
    return Files.writeString(
        folder.resolve(distance + ".json"),
        audit(apart(distance), "--factor", "none", "--json").out());
  }

  @Test
  void profileHasTheRatiosWorkedOutByHand() {
    JsonNode audit = audit(apart(2), "--factor", "none", "--json", "--report", folder).json(0);
    assertThat(audit.get("rows").findValues("ratio"))
        .map(JsonNode::asDouble)
        .containsExactly(1.0, 1.5, 2.0, 3.0, 4.0);
    assertThat(
            Stream.of("cases", "zero", "median", "p90", "worst", "worstAtMost", "optimal")
                .map(field -> audit.at("/profiles/0/" + field).asDouble()))
        .containsExactly(5.0, 0.0, 2.0, 4.0, 4.0, 4.0, 0.2);
    assertThat(audit.at("/profiles/0/worstCase/foundOn/name").asText()).endsWith("8.csv");
    assertThat(audit.at("/profiles/0/seconds").asDouble()).isPositive();
    assertThat(folder.resolve("index.html")).content().contains("The worst case in l1", "Better");
    assertThat(Run.of("merge", folder.resolve("audit.json"), "--json").json(0)).isEqualTo(audit);
  }

  @Test
  void solverThatReachesZeroHasAnInfiniteRatioInEveryAudit() {
    JsonNode audit = audit(apart(0), "--json").json(1);
    assertThat(audit.at("/profiles/0/zero").asInt()).isEqualTo(5);
    assertThat(audit.at("/profiles/0/worst").asText()).isEqualTo("inf");
    assertThat(audit(apart(0)).out()).contains("guarantee: ∞ of 5");
  }

  @Test
  void spreadDoesNotFollowALargeFactor() {
    JsonNode spread =
        audit(apart(2), "--factor", "1000", "--json").json(0).at("/claims/5/ratios/spread/cases");
    assertThat(spread).filteredOn(count -> count.asInt() == 1).hasSize(5);
  }

  @Test
  void comparisonCountsWinsAndDrawsTheGreatestLoss() throws IOException {
    // The points 3 apart are outside the shortest segments, which is a loss too.
    JsonNode compared =
        Run.of("compare", profiled(2), profiled(3), "--json", "--report", folder).json(0);
    assertThat(compared.get("audits"))
        .map(
            audit ->
                audit.get("wins")
                    + " "
                    + audit.get("losses")
                    + " "
                    + audit.at("/greatestLoss/behindBest").asText()
                    + " "
                    + audit.at("/profile/4/share"))
        .containsExactly("1 4 1.5 1", "4 1 inf 0.8");
    assertThat(folder.resolve("index.html"))
        .content()
        .contains("Performance profile", "loses most", "<circle");
  }

  @Test
  void auditsOfOtherCasesAreNotCompared() throws IOException {
    Path first = profiled(1);
    Files.delete(cases.resolve("8.csv"));
    Run run = Run.of("compare", first, profiled(2));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("cases differ");
  }

  @Test
  void acceptedFailureIsExcusedUntilItIsGoneAndANewOneIsNot() throws IOException {
    assertThat(audit(apart(1)).exit()).isEqualTo(1);
    Path known = Files.move(folder.resolve("saved"), folder.resolve("known"));
    Run excused = audit(apart(1), "--accept", known);
    assertThat(excused.exit()).isZero();
    assertThat(excused.out()).contains("not counting 2 accepted violations");
    String crashesOnEight =
        "while read case; do case $case in *8*) exit 1;; esac; echo '{\"points\": [[0, 0], [1, 0]]}'; done";
    assertThat(audit(crashesOnEight, "--accept", known, "--json").json(1).findValuesAsText("claim"))
        .containsExactly("no-crash");
    Run mended = audit(apart(2), "--accept", known);
    assertThat(mended.exit()).isZero();
    assertThat(mended.out()).contains("is gone");
  }

  @Test
  void newFailureIsNeverSavedAmongTheAcceptedOnes() throws IOException {
    Path saved = Files.createDirectory(folder.resolve("saved"));
    assertThat(audit(apart(1), "--accept", saved).exit()).isEqualTo(1);
    assertThat(saved).isEmptyDirectory();
  }
}
