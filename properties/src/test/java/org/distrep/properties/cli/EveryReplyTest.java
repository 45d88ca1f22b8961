package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.distrep.corpus.family.StoredCases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** No reply is passed over, and no summary says more than its rows. The solvers are in Python. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIf("hasPython")
class EveryReplyTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults");

  @TempDir Path folder;

  static boolean hasPython() throws IOException, InterruptedException {
    return new ProcessBuilder("sh", "-c", "command -v python3").start().waitFor() == 0;
  }

  private Run audit(String solver, String options, Object... more) {
    return Run.of(
        Stream.of(
                Stream.of("audit", "--norm", "l1", "--counterexamples", folder.resolve("new")),
                Stream.of("--solver", "python3 " + FAULTS + "/" + solver),
                Arrays.stream(options.split(" ")),
                Arrays.stream(more))
            .flatMap(words -> words)
            .toArray());
  }

  @Test
  void declineCoversThatRequestAloneAndIsCounted() {
    JsonNode audit =
        audit(
                "step.py",
                "--decides --factor 1 --shrink-time 0s --json",
                FAULTS.resolve("a.json"),
                FAULTS.resolve("b.json"))
            .json(1);
    assertThat(audit.at("/counterexamples/0/claim").asText()).isEqualTo("failure-bound");
    assertThat(audit.get("declinedRequests").asInt()).isPositive();
    assertThat(audit.get("declined").asInt()).isZero();
  }

  @Test
  void crashWhileTheWorstCaseIsShrunkIsAViolation() {
    Run run = audit("centre.py", "--factor none --max-size 3 --tries 20 --no-degenerate");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("no-crash is violated", "boom", "met in shrinking");
  }

  @Test
  void solverThatTakesUnderATenthIsUndecidedAndToldTheFlagsThatFit() {
    Run run = audit("pairs.py rarely", "--factor 1 --climb 0 --report", folder);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(folder.resolve("junit.xml")).content().contains("under a tenth");
    String flags = run.out().replaceFirst("(?s).*that it took: ([^\n]*).*", "$1");
    assertThat(audit("pairs.py rarely", "--factor 1 --tries 30 " + flags).out())
        .endsWith("Verdict: holds (seed 1)\n");
  }

  @Test
  void skippedCaseEntersNoRatioAndRowsAddUp() {
    String options = "--factor 1 --max-size 2 --tries 1 --climb 0 --decides";
    for (JsonNode claim : audit("pairs.py", options, "--json").json(0).get("claims")) {
      if (claim.hasNonNull("ratios")) {
        assertThat(claim.at("/ratios/worst").asDouble()).isLessThanOrEqualTo(1);
        assertThat(claim.at("/ratios/histogram").valueStream().mapToInt(JsonNode::asInt).sum())
            .isLessThanOrEqualTo(claim.get("held").asInt());
      }
    }
    assertThat(audit("pairs.py", options).out())
        .contains("Judged 10 cases", "9 certified, 1 skipped");
  }

  @Test
  void replyThatBreaksAClaimLosesAComparison() {
    String options =
        "--factor none --max-size 2 --range 0..9 --tries 5 --climb 0 --shrink-time 0s --name";
    audit("pairs.py", options, "honest", "--report", folder.resolve("a"));
    audit("pairs.py overstate", options, "liar", "--report", folder.resolve("b"));
    JsonNode compared =
        Run.of("compare", folder.resolve("a"), folder.resolve("b"), "--json").json(0);
    assertThat(compared.at("/audits/1/name").asText()).isEqualTo("liar");
    assertThat(compared.at("/audits/1/verdict").asText()).isEqualTo("violated");
    assertThat(compared.at("/audits/1/losses")).isEqualTo(compared.get("cases"));
    assertThat(compared.at("/audits/0/wins")).isEqualTo(compared.get("cases"));
  }

  @Test
  void solversThatCrashOnOneCaseBothLoseIt() throws IOException {
    Path twins = Files.writeString(folder.resolve("twins.csv"), "0,0,1,1\n0,0,1,1\n");
    Path one = Files.writeString(folder.resolve("one.csv"), "0,0,1,1\n");
    audit(
        "centre.py", "--factor none --shrink-time 0s", twins, one, "--report", folder.resolve("a"));
    Run run =
        Run.of("compare", folder.resolve("a"), folder.resolve("a/audit.json"), "--report", folder);
    assertThat(run.out())
        .contains("(violated)", "it breaks a claim, and no other does better", "Left out: 1 case")
        .doesNotContain("never loses");
  }

  @Test
  void acceptedFailureThatIsOnlyDeclinedIsNotGone() throws IOException {
    Path three = Files.writeString(folder.resolve("three.csv"), "0,0,2,2\n".repeat(3));
    audit("centre.py", "--factor 1 --shrink-time 0s", three);
    Path known = Files.move(folder.resolve("new"), folder.resolve("known"));
    assertThat(audit("pairs.py", "--factor 1", FAULTS.resolve("a.json"), "--accept", known).out())
        .contains("could not be judged: the solver declined")
        .doesNotContain("is gone");
  }

  @Test
  void bareDecisionStepIsNeverAskedToSolve() {
    Path log = folder.resolve("requests");
    Run run =
        Run.of(
            "audit",
            "--solver",
            "tee " + log + " | python3 " + FAULTS.resolve("pairs.py"),
            "--decides=only",
            "--factor",
            "1",
            "--norm",
            "l1",
            "--max-size",
            "2",
            "--tries",
            "20",
            "--json");
    int requests = run.json(0).get("requests").asInt();
    assertThat(log)
        .content()
        .satisfies(
            text ->
                assertThat(text.lines())
                    .hasSize(requests)
                    .allMatch(line -> line.contains("decide")));
  }

  @Test
  void noTriesRunsTheStoredCasesAlone() {
    JsonNode audit = audit("pairs.py", "--factor 2 --tries 0 --json").json(0);
    assertThat(audit.get("rows").findValuesAsText("name")).isSubsetOf(StoredCases.names());
  }
}
