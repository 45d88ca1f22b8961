package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, their JSON fields and their exit codes, which are promised for good. */
class ContractTest {
  private static final String SEGMENTS = "0,2,2,2\n0,2,2,2\n";
  private static final String STATES = "../corpus/data/maps/new-england.csv";

  @TempDir Path folder;

  @Test
  void placeGivesOutcomeFlagsAndPoints() {
    JsonNode placed =
        Run.withInput(SEGMENTS, "place", "-", "--delta-squared", "8/9", "--json").json(0);
    assertThat(placed.get("outcome").asText()).isEqualTo("placed");
    assertThat(placed.get("big")).hasToString("[true,true]");
    assertThat(placed.get("critical").asBoolean()).isTrue();
    assertThat(placed.get("points")).hasSize(2);
    JsonNode refused =
        Run.withInput(SEGMENTS, "place", "-", "--norm", "l1", "--delta", "19/15", "--json").json(0);
    assertThat(refused.get("outcome").asText()).isEqualTo("no-matching");
    assertThat(refused.has("points")).isFalse();
  }

  @Test
  void distancesAreSquaredInL2Alone() {
    assertThat(
            Run.withInput(SEGMENTS, "solve", "-", "--json").json(0).get("distanceSquared").asText())
        .isEqualTo("4");
    assertThat(Run.withInput(SEGMENTS, "solve", "-", "--json").json(0).fieldNames())
        .toIterable()
        .contains("deltaSquared", "upperBoundSquared", "points");
    JsonNode exact = Run.withInput(SEGMENTS, "exact", "-", "--norm", "l1", "--json").json(0);
    assertThat(Stream.of("status", "lower", "upper").map(field -> exact.get(field).asText()))
        .containsExactly("optimal", "2", "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xmin,ymin,xmax,ymax\n", "0,0,1,1\n"})
  void fewerThanTwoRectanglesGiveNullDistances(String input) {
    assertThat(Run.withInput(input, "solve", "-", "--json").json(0).get("distanceSquared").isNull())
        .isTrue();
    assertThat(Run.withInput(input, "exact", "-", "--json").json(0).get("upperSquared").isNull())
        .isTrue();
    assertThat(Run.withInput(input, "solve", "-").out()).contains("no closest pair");
    assertThat(Run.withInput(input, "place", "-", "--delta", "1").out())
        .contains("no closest pair");
    assertThat(Run.withInput(input, "audit", "-").exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "geojson"})
  void checkReadsBackWhatSolveWrote(String extension) {
    Path points = folder.resolve("points." + extension);
    JsonNode solved = Run.of("solve", STATES, "--no-polish", "--out", points, "--json").json(0);
    JsonNode checked = Run.of("check", STATES, points, "--json").json(0);
    assertThat(checked.get("valid").asBoolean()).isTrue();
    assertThat(checked.get("distanceSquared")).isEqualTo(solved.get("distanceSquared"));
    assertThat(points).content().contains("Rhode Island");
  }

  @Test
  void checkRejectsBadPointsAndForeignProofs() throws IOException {
    Path proof = folder.resolve("proof");
    JsonNode exact =
        Run.of("exact", STATES, "--norm", "linf", "--certificate", proof, "--json").json(0);
    assertThat(Run.of("check", STATES, proof, "--json").json(0).get("upper"))
        .isEqualTo(exact.get("upper"));
    assertThat(
            Run.of("check", STATES, proof, "--norm", "l1", "--json")
                .json(1)
                .get("valid")
                .asBoolean())
        .isFalse();
    assertThat(Run.withInput(SEGMENTS, "check", "-", proof).exit()).isEqualTo(1);
    Path outside = Files.writeString(folder.resolve("p.csv"), "0,2\n3,2\n");
    assertThat(
            Run.withInput(SEGMENTS, "check", "-", outside, "--json").json(1).get("reason").asText())
        .contains("outside", "#2");
  }

  @Test
  void certificateMayComeFromAPipe() throws IOException {
    Path proof = folder.resolve("proof");
    Run.of("exact", STATES, "--norm", "linf", "--certificate", proof);
    assertThat(Run.withInput(Files.readString(proof), "check", STATES, "-").out())
        .startsWith("valid: the certificate");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'norm': 'l1', 'lower': '3'",
        "'norm': 'l2', 'distance': 3",
        "'distanceSquared': '5'"
      })
  void falseStatedDistanceIsRejected(String fields) throws IOException {
    Path answer =
        Files.writeString(
            folder.resolve("a.json"),
            ("{" + fields + ", 'points': [[0, 2], [2, 2]]}").replace('\'', '"'));
    assertThat(Run.withInput(SEGMENTS, "check", "-", answer).out())
        .startsWith("invalid")
        .contains("less than the stated");
  }

  @Test
  void timeLimitGivesBoundsAndExitThree() {
    JsonNode exact =
        Run.withInput("0,0,1,1\n".repeat(40), "exact", "-", "--time-limit", "100ms", "--json")
            .json(3);
    assertThat(exact.get("status").asText()).isEqualTo("bounded");
    assertThat(exact.get("points")).hasSize(40);
  }

  @Test
  void thresholdQueryAnswersBothWays() {
    assertThat(
            Run.withInput(SEGMENTS, "exact", "-", "--at-least", "2", "--json")
                .json(0)
                .get("answer")
                .asText())
        .isEqualTo("yes");
    assertThat(
            Run.withInput(SEGMENTS, "exact", "-", "--at-least", "2.001", "--json")
                .json(0)
                .get("answer")
                .asText())
        .isEqualTo("no");
  }

  @Test
  void violationIsSavedReplayedAndDrawn() {
    JsonNode audit =
        Run.of(
                "audit",
                "--factor",
                "2",
                "--norm",
                "l1",
                "--tries",
                "3",
                "--max-size",
                "3",
                "--seed",
                "9",
                "--report",
                folder,
                "--json")
            .json(1);
    assertThat(audit.get("verdict").asText()).isEqualTo("violated");
    assertThat(audit.get("seed").asLong()).isEqualTo(9);
    assertThat(audit.at("/claims/0").fieldNames())
        .toIterable()
        .contains("name", "norm", "held", "violated", "undecided");
    JsonNode found = audit.at("/counterexamples/0");
    assertThat(found.fieldNames())
        .toIterable()
        .contains("claim", "norm", "rectangles", "explanation", "file");
    String file = found.get("file").asText();
    assertThat(Run.of("replay", file).exit()).isEqualTo(1);
    assertThat(Run.of("replay", file, "--factor", "5").exit()).isZero();
    assertThat(Run.of("draw", file, "--delta", "1").out()).contains("Solver", "Better");
  }

  @Test
  void generatedInstanceCarriesItsAnswerIntoAnAudit() {
    assertThat(Run.of("generate").out()).contains("lattice", "unit-segments", "three-squares");
    assertThat(
            Run.of("generate", "lattice", "n=60", "--out", folder.resolve("planted.json")).exit())
        .isZero();
    assertThat(Run.of("audit", folder, "--norm", "l1", "--verbose").out())
        .containsPattern("known-answer +l1 +1 ")
        .contains("Verdict: holds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve missing.csv | missing.csv: cannot read: no such file",
        "solve - --norm l3 | not a norm",
        "solve - --out x.txt | must end in .csv",
        "solve - --out no/such/x.csv | no such folder",
        "solve " + STATES + " --out " + STATES + " | would be lost",
        "place - | --delta",
        "place - --delta 1,5 | not a finite number",
        "place - --delta 0 | positive",
        "exact - --time-limit 5 | not a duration",
        "exact - --engine magic | not an engine",
        "audit --factor 0.5 | below 1",
        "audit --factor sqrt(2) | l2 alone",
        "audit --shard 3/2 | no shard",
        "audit --tries -1 | cannot be negative",
        "generate nothing | no family",
        "replay " + STATES + " | new-england.csv: line 1",
        "frobnicate | frobnicate"
      })
  void badUsageIsExitTwoWithItsCause(String line, String cause) {
    Run run = Run.withInput(SEGMENTS, (Object[]) line.split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).doesNotContain("Exception");
  }

  @Test
  void badInputNamesItsLine() {
    assertThat(Run.withInput("0,0,1,1\n0,0,x,1\n", "solve", "-"))
        .isEqualTo(
            new Run(
                2,
                "",
                "distrep: standard input: line 2, column 3 (xmax): \"x\" is not a finite number\n"));
  }

  @Test
  void nameCannotControlTheTerminal() {
    assertThat(Run.withInput("a\u001b[2Jb,0,0,1,1\n", "solve", "-").out()).contains("a?[2Jb");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "audit",
        "replay",
        "merge",
        "compare",
        "solve",
        "place",
        "exact",
        "check",
        "generate",
        "draw"
      })
  void helpHasExamplesAndCompletionKnowsTheCommand(String command) {
    assertThat(Run.of(command, "--help").out()).contains("Examples:", "  distrep " + command + " ");
    assertThat(Run.of("completion").out()).contains("_distrep_" + command);
  }

  @Test
  void resultsDoNotDependOnTheLocale() {
    Supplier<List<Run>> runs =
        () ->
            Stream.of("solve", "audit", "draw")
                .map(command -> Run.of(command, STATES, "--norm", "LINF"))
                .toList();
    List<Run> usual = runs.get();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      assertThat(runs.get()).isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }
}
