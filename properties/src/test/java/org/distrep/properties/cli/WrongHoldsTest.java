package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.io.AnswerFiles;
import org.distrep.corpus.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ways in which an audit could say "holds" without proof. The solvers are shell scripts. */
@DisabledOnOs(OS.WINDOWS)
class WrongHoldsTest {
  private static final String FAR = "0,0,1,1\n0,0,1,1\n1e12,0,1e12,0\n";
  private static final String TWO_SQUARES = "0,0,1,1\n0,0,1,1\n";

  @TempDir Path folder;

  static String always(String reply) {
    return "while read case; do echo '" + reply.replace('\'', '"') + "'; done";
  }

  private Run audit(String input, String reply, Object... options) {
    Stream<Object> usual =
        Stream.of(
            "audit",
            "-",
            "--solver",
            always(reply),
            "--shrink-time",
            "0s",
            "--counterexamples",
            folder);
    return Run.withInput(input, Stream.concat(usual, Arrays.stream(options)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[-900, 0], [900, 0] | 1",
        "[0, 0], [0.5, 0.5] | 1",
        "[0, 0], [0.999, 0.999] | 3",
        "[-0.001, -0.001], [0.999, 0.999] | 3",
        "[0, 0], [1, 1] | 0",
        "[-1e-13, 0], [0.9999999999999, 1] | 0"
      })
  void distantRectangleExcusesNothingButRounding(String points, int exit) {
    assertThat(audit(FAR, "{'points': [" + points + ", [1e12, 0]]}", "--factor", "1").exit())
        .isEqualTo(exit);
  }

  @Test
  void distanceIsThatOfThePointsMovedIntoTheirRectangles() {
    // The pair is 1 apart as written, but 0.9999 once the first point is inside.
    JsonNode audit =
        audit(
                "0,0,1,0\n0,0,1,0\n",
                "{'points': [[-0.0001, 0], [0.9999, 0]]}",
                "--norm",
                "l1",
                "--tolerance",
                "1e-3",
                "--json")
            .json(0);
    assertThat(audit.at("/rows/0/distance").asText()).isEqualTo("9999/10000");
  }

  @Test
  void hugeToleranceLeavesAPoorAnswerUndecided() {
    assertThat(
            audit(
                    TWO_SQUARES,
                    "{'points': [[0, 0], [0.9, 0.9]]}",
                    "--factor",
                    "1",
                    "--tolerance",
                    "0.5")
                .exit())
        .isEqualTo(3);
  }

  @Test
  void shardsOfOtherCasesAreRefused() throws IOException {
    Path easy = Files.writeString(folder.resolve("easy.csv"), "0,0,0,0\n5,5,5,5\n");
    Path hard = Files.writeString(folder.resolve("hard.csv"), TWO_SQUARES);
    Path first =
        Files.writeString(
            folder.resolve("1.json"),
            Run.of("audit", easy, hard, "--shard", "1/2", "--json").out());
    Path second =
        Files.writeString(
            folder.resolve("2.json"),
            Run.of("audit", hard, easy, "--shard", "2/2", "--json").out());
    Run merged = Run.of("merge", first, second);
    assertThat(merged.exit()).isEqualTo(2);
    assertThat(merged.err()).contains("2.json", "cases differ");
  }

  @ParameterizedTest
  @CsvSource({"l2, upperSquared, 1/4", "l2, upper, 1/2", "l1, upper, 1/2", "l1, upperSquared, 1/4"})
  void falseBoundInAFileIsReportedInEitherForm(String norm, String field, String value) {
    String file =
        "{'rectangles': [[0, 0, 1, 1], [0, 0, 1, 1]], 'known': [{'norm': '%s', '%s': '%s'}]}"
            .formatted(norm, field, value)
            .replace('\'', '"');
    Run run = audit(file, "{'points': [[0, 0], [0.5, 0]]}", "--norm", norm, "--factor", "1");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("is false: it is 1/2");
  }

  @ParameterizedTest
  @CsvSource({
    "--factor, 5, guarantee was judged on no case",
    "--factor, none, two valid points",
    "--claims, separation, separation was judged on no case"
  })
  void claimThatNoCaseBearsOnIsUndecided(String option, String value, String reason) {
    Run run = audit("0,0,1,1\n", "{'points': [[0, 0]]}", option, value);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains(reason);
  }

  @Test
  void claimThatWasLeftOutHidesNoFailure() throws IOException {
    Path fine = Files.writeString(folder.resolve("fine.csv"), "0,0,0,0\n5,5,5,5\n");
    Run run = audit(TWO_SQUARES, "{'points': [[0, 0], [5, 5]]}", fine, "--claims", "guarantee");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("as the claim inside would show");
  }

  @Test
  void nearMissNamesTheTolerance() {
    String reply = "{'points': [[0, 0], [8, 0]], 'delta': 8.000001}";
    assertThat(audit("0,0,8,0\n0,0,8,0\n", reply).out())
        .contains("separation is violated", "--tolerance");
    assertThat(audit("0,0,8,0\n0,0,8,0\n", reply, "--tolerance", "1e-6").exit()).isZero();
  }

  @Test
  void statedDeltaThatAloneConvictsIsToldFromThePoints() {
    assertThat(audit("0,0,4,0\n0,0,4,0\n", "{'points': [[0, 0], [2.2, 0]], 'delta': 0.5}").out())
        .contains("states δ = 1/2", "Its points reach 11/5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'delta': 20 | l1 | 1",
        "'delta': 9 | l1 | 0",
        "'deltaSquared': 82 | l2 | 1",
        "'delta': 'sqrt(82)' | l2 | 1",
        "'delta': 'sqrt(80)' | l2 | 0"
      },
      quoteCharacter = '`')
  void deltaOfAProtocolReplyIsChecked(String field, String norm, int exit) {
    String reply = ("{'points': [[0, 0], [9, 0]], " + field + "}").replace('\'', '"');
    assertThat(
            Run.withInput(reply, "check", "src/test/resources/faults/a.json", "-", "--norm", norm)
                .exit())
        .isEqualTo(exit);
  }

  @ParameterizedTest
  @CsvSource({
    "1x0, l1, o.csv, false",
    "1x0, l1, o.json, true",
    "2x0, l1, o.csv, true",
    "1x1, l2, o.geojson, true"
  })
  void keptDescribesThePointsAsWritten(String box, String norm, String name, boolean kept) {
    Path out = folder.resolve(name);
    JsonNode solved =
        Run.of(
                "solve",
                "src/test/resources/faults/four.csv",
                "--box",
                box,
                "--norm",
                norm,
                "--keep",
                "1/3",
                "--out",
                out,
                "--json")
            .json(kept ? 0 : 3);
    assertThat(solved.get("kept").asBoolean()).isEqualTo(kept);
    assertThat(solved.get("impossible").asBoolean()).isFalse();
    List<Point> written = AnswerFiles.read(out, Instance.of(), ReadOptions.detect()).points();
    assertThat(
            ClosestPair.of(written, Norm.parse(norm))
                .orElseThrow()
                .reaches(Distance.ofLength(Norm.parse(norm), BigFraction.of(1, 3))))
        .isEqualTo(kept);
  }

  /**
   * Four points on [0, 10] are best at 0, 10/3, 20/3 and 10; five on [0, 16], at multiples of 4.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 | 0, 3, 7, 10 | | 0",
        "10 | 0, 3, 7, 10 | 3 | 0",
        "10 | 0, 3, 7, 10 | 4 | 1",
        "10 | 0, 3, 7, 10 | 3.2 | 1",
        "10 | 0, 2, 7, 10 | | 1",
        "10 | 0, 3.1, 7, 10 | | 1",
        "10 | -1, 3, 7, 10 | | 1",
        "9.6 | 0, 3, 6, 10 | | 0",
        // Each pair alone could have been 4 apart, but not all at once.
        "16 | 0, 4, 7, 11, 16 | | 1"
      })
  void roundingIsForgivenAndNothingMore(String length, String xs, String delta, int exit) {
    String[] each = xs.split(", ");
    String reply =
        Arrays.stream(each)
                .map(x -> "[" + x + ", 0]")
                .collect(Collectors.joining(", ", "{'points': [", "]"))
            + (delta == null ? "}" : ", 'delta': " + delta + "}");
    String segments = ("0,0," + length + ",0\n").repeat(each.length);
    assertThat(audit(segments, reply, "--factor", "1").exit()).isEqualTo(1);
    Run run = audit(segments, reply, "--factor", "1", "--rounds-to", "1");
    assertThat(run.exit()).as(run.out()).isEqualTo(exit);
  }

  @Test
  void heuristicIsCalledValidWithItsZeros() {
    Run run =
        audit(
            TWO_SQUARES,
            "{'points': [[0, 0], [0, 0]]}",
            "--factor",
            "none",
            "--norm",
            "l1",
            "--report",
            folder);
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("Verdict: valid (seed 1); the solver reached 0 on 1 of 1");
    assertThat(folder.resolve("index.html")).content().contains(">valid<", "reached 0 on 1 of 1");
    assertThat(folder.resolve("audit.json")).content().contains("\"verdict\": \"holds\"");
  }

  @Test
  void programThatDiesAtStartUpIsNotStartedForEveryCase() throws IOException {
    Path starts = folder.resolve("starts");
    Run run =
        Run.of("audit", "--solver", "echo >> " + starts + "; exit 4", "--counterexamples", folder);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("dies at start-up").doesNotContain("flaky");
    assertThat(Files.readAllLines(starts)).hasSize(2);
  }

  @Test
  void pointsThatKeepLessThanThePapersDeltaAreValid() {
    String file = "src/test/resources/faults/four.csv";
    String solved = Run.of("solve", file, "--box", "10x10", "--keep", "1/10", "--json").out();
    assertThat(Run.withInput(solved, "check", file, "-", "--box", "10x10").exit()).isZero();
  }

  @Test
  void programThatHoldsALockAndRepliesWithAnErrorHasNotDiedAtStartUp() {
    String solver = "mkdir " + folder.resolve("lock") + " || exit 1; " + always("{'error': 'no'}");
    assertThat(
            Run.withInput(
                    TWO_SQUARES, "audit", "-", "--solver", solver, "--counterexamples", folder)
                .out())
        .contains("no-crash is violated in linf")
        .doesNotContain("start-up");
  }
}
