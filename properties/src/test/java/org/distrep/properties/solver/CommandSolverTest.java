package org.distrep.properties.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.Audit;
import org.distrep.properties.AuditResult;
import org.distrep.properties.Ruling;
import org.distrep.properties.Tally;
import org.distrep.properties.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Untidy programs, as shell scripts. */
@DisabledOnOs(OS.WINDOWS)
class CommandSolverTest {
  private static final Case SEGMENTS =
      Case.of("segments", Instance.of(Rectangle.of(0, 0, 4, 0), Rectangle.of(0, 0, 4, 0)));
  private static final String REPLY = "echo '{\"points\": [[0, 0], [\"4\", 0]], \"delta\": 4}'";

  @TempDir Path folder;

  private static AuditResult audit(String command, Duration timeout) {
    try (CommandSolver solver = CommandSolver.of(command)) {
      return Audit.of(solver)
          .cases(Collections.nCopies(2, SEGMENTS))
          .solverTimeout(timeout)
          .shrinkTime(Duration.ZERO)
          .run();
    }
  }

  private static AuditResult audit(String command) {
    return audit(command, Duration.ofSeconds(30));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while read case; do REPLY; done",
        "read case; REPLY",
        "while read case; do echo thinking; echo '{\"log\": 1}'; echo oh >&2; REPLY; echo done; done",
        "while read case; do yes noise | head -c 3000000; echo; yes | head -c 3000000 >&2; REPLY; done",
        "read case; printf '%s' \"$(REPLY)\""
      })
  void untidyButRightProgramPasses(String script) {
    AuditResult result = audit(script.replace("REPLY", REPLY));
    assertThat(result.verdict()).as(result.toString()).isEqualTo(Verdict.HOLDS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "read case; echo index out of range >&2; exit 3 | no-crash | index out of range",
        "read case; kill -9 $$ | no-crash | exit code 137",
        "read case; echo 'points: 0 0 4 0' | well-formed | points: 0 0 4 0",
        "read case; echo '{\"points\": [[0, 0]]}' | well-formed | 1 point for 2",
        "read case; echo '{\"points\": [[0, 0], [NaN, 0]]}' | well-formed | not a finite number",
        "read case; echo '{\"points\": [[0, 0], [4,' | well-formed | bad JSON",
        "read case; echo '{\"error\": \"no idea\"}' | no-crash | no idea",
        "read case; echo '{\"points\": [[0, 0], [\"4.0000000000001\", 0]]}' | inside | outside",
        "read case; echo '{\"points\": [[0, 0], [4, 0]], \"delta\": 5}' | separation | states"
      })
  void eachKindOfFailureIsAFindingOfItsOwn(String script, String claim, String explanation) {
    assertThat(audit(script).counterexamples())
        .hasSize(3)
        .allSatisfy(
            found -> {
              assertThat(found.claim()).isEqualTo(claim);
              assertThat(found.violation().explanation()).contains(explanation);
            });
  }

  @Test
  void programThatNeverRepliesIsNotRestartedForEveryCase() {
    try (CommandSolver solver = CommandSolver.of("read case; exit 1")) {
      AuditResult result =
          Audit.of(solver)
              .norms(Norm.L1)
              .cases(Collections.nCopies(50, SEGMENTS))
              .shrinkTime(Duration.ZERO)
              .run();
      assertThat(result.tallies().get(0))
          .extracting(Tally::claim, Tally::violated, Tally::undecided)
          .containsExactly("no-crash", 30L, 20L);
    }
  }

  @Test
  void programIsStartedOnceAndKeptAlive() throws IOException {
    Path log = folder.resolve("log");
    audit(
        "echo start >> '"
            + log
            + "'; while read -r case; do echo \"$case\" >> '"
            + log
            + "'; "
            + REPLY
            + "; done");
    assertThat(Files.readAllLines(log))
        .hasSize(7)
        .startsWith("start", "{\"norm\": \"l1\", \"rectangles\": [[0, 0, 4, 0], [0, 0, 4, 0]]}");
  }

  @Test
  void hangIsAFindingAndLeavesNoProcess() throws Exception {
    Path pids = folder.resolve("pids");
    AuditResult result =
        audit(
            "echo stuck >&2; sleep 600 & echo $! >> '" + pids + "'; wait", Duration.ofMillis(300));
    assertThat(result.counterexamples())
        .singleElement()
        .satisfies(
            found ->
                assertThat(found.toString())
                    .contains("no-hang", "stuck", "--solver-timeout", "It was waiting"));
    assertThat(Files.readAllLines(pids))
        .isNotEmpty()
        .allSatisfy(pid -> assertThat(isRunning(pid)).isFalse());
  }

  @Test
  void programThatIsComputingIsToldFromOneThatWaits() {
    assertThat(
            audit("while :; do :; done", Duration.ofMillis(100))
                .counterexamples()
                .get(0)
                .toString())
        .contains("--solver-timeout", "It was still computing")
        .doesNotContain("flush");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "no-such-program-at-all",
        "/dev/null",
        "sh no-such-script.sh",
        "echo 'unclosed",
        " "
      })
  void commandThatCannotStartIsBadUsage(String command) {
    assertThatThrownBy(() -> audit(command))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot start");
  }

  @Test
  void crashOnTheSecondRequestIsNotTakenForAnOrderlyExit() {
    AuditResult result = audit("read case; " + REPLY + "; read case; echo stale state >&2; exit 1");
    assertThat(result.counterexamples())
        .isNotEmpty()
        .allSatisfy(found -> assertThat(found.toString()).contains("no-crash", "stale state"));
  }

  @Test
  void deltaInL2MayBeALengthItsRootOrItsSquare() throws IOException {
    for (String field :
        List.of("\"delta\": 3", "\"delta\": \"sqrt(9)\"", "\"deltaSquared\": \"9\"")) {
      assertThat(Protocol.reply("{\"points\": [], " + field + "}", Norm.L2).delta())
          .contains(new Distance(Norm.L2, BigFraction.of(9)));
    }
  }

  @Test
  void roundedDeltaExcusesNothingInExactPoints() {
    long far = 1L << 40;
    Instance given =
        Instance.of(
            Rectangle.of(0, 0, 1, 1), Rectangle.of(0, 0, 1, 1), Rectangle.of(far, 0, far, 0));
    String reply =
        new JsonObject()
            .put("points", List.of(Point.of(0, 0), Point.of(0, 0), Point.of(far, 0)))
            .put("delta", 1)
            .toString();
    assertThat(
            Audit.of((instance, norm) -> Protocol.reply(reply, norm))
                .check(given, Norm.L1)
                .get("separation"))
        .isInstanceOf(Ruling.Violated.class);
  }

  @Test
  void requestHoldsNumbersWhereDecimalsAreExact() {
    Instance instance =
        Instance.of(
            new Rectangle(
                BigFraction.of(-1, 3), BigFraction.of(1, 10), BigFraction.ONE, BigFraction.of(2)));
    assertThat(Protocol.request(instance, Norm.LINF))
        .isEqualTo("{\"norm\": \"linf\", \"rectangles\": [[\"-1/3\", 0.1, 1, 2]]}\n");
  }

  /** A killed process that nobody has reaped is still listed, but has no command. */
  private static boolean isRunning(String pid) throws InterruptedException {
    BooleanSupplier running =
        () ->
            ProcessHandle.of(Long.parseLong(pid))
                .flatMap(process -> process.info().command())
                .isPresent();
    for (int wait = 0; wait < 100 && running.getAsBoolean(); wait++) {
      Thread.sleep(50);
    }
    return running.getAsBoolean();
  }
}
