package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.distrep.corpus.Rationals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Items that move from their anchors, from the file to the picture. */
class MovementCommandsTest {
  private static final String TWINS = "name,x,y,w,h\nAsh,0,0,6,2\nBirch,0,0,6,2\n";
  private static final String SIZES = " --sizes width=w,height=h --keep 1";

  @TempDir Path folder;

  private static Run run(String input, String command) {
    return Run.withInput(input, (Object[]) command.split(" "));
  }

  @Test
  void exactGivesLengthsAndCheckConfirmsThem() {
    Path proof = folder.resolve("proof");
    JsonNode found = run(TWINS, "exact - --json --along x --certificate " + proof + SIZES).json(0);

    assertThat(found.get("status").asText()).isEqualTo("optimal");
    assertThat(found.get("movement")).hasToString("{\"lower\":\"3\",\"upper\":\"3\"}");
    assertThat(run(TWINS, "check - " + proof + " --along x" + SIZES).exit()).isZero();
    assertThat(run(TWINS, "check - " + proof + SIZES).exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--along y", "--box 0x40"})
  void equalLabelsOnALineKeepTheirOrderAndMoveLeast(String freedom) {
    JsonNode solved =
        run("x,y\n0,0.2\n0,9\n0,0\n0,0.7\n", "solve - --json --label 4x1 --keep 1 " + freedom)
            .json(0);

    // The three in conflict stand 1 apart about their mean, 0.3.
    assertThat(solved.get("points"))
        .map(point -> Rationals.parse(point.get(1).asText()).doubleValue())
        .containsExactly(0.3, 9.0, -0.7, 1.3);
  }

  @Test
  void ownRectanglesThatAreClearStay() {
    JsonNode solved =
        run(
                "x,y,w,h\n0,0,300,20\n0,100,30,20\n50,100,30,20\n",
                "solve - --json --sizes own --keep 1")
            .json(0);

    assertThat(solved.at("/movement/moved").asInt()).isZero();
    assertThat(solved.at("/points/0/0").asInt()).isEqualTo(150);
  }

  @Test
  void checkFindsALabelOnAnAnchor() throws IOException {
    Path points = Files.writeString(folder.resolve("points.csv"), "x,y\n0,0.5\n0,-1.5\n");

    assertThat(run(TWINS, "check - " + points + SIZES).exit()).isZero();
    assertThat(run(TWINS, "check - " + points + " --avoid-anchors" + SIZES).toString())
        .contains("exit=1", "the anchor of");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,0,11,3", "0,0,5,9"})
  void frameThatIsTooSmallIsProvedImpossible(String frame) {
    assertThat(
            run(TWINS, "solve - --json --within " + frame + SIZES)
                .json(3)
                .get("impossible")
                .asBoolean())
        .isTrue();
    assertThat(
            run(TWINS, "exact - --json --within " + frame + SIZES).json(0).get("status").asText())
        .isEqualTo("impossible");
  }

  @ParameterizedTest
  @CsvSource({"dpd, 1.01", "ngk10_4, 1.01", "unix, 1.01", "mode, 0.8"})
  void graphsMoveNoMoreThanWithWebCola(String graph, double share) throws IOException {
    Path data = Path.of("../corpus/data/reference");
    double theirs =
        Files.readAllLines(data.resolve("graphs-webcola.csv")).stream()
            .filter(line -> line.startsWith(graph + ","))
            .mapToDouble(line -> Double.parseDouble(line.split(",")[4]))
            .sum();
    JsonNode solved =
        run("", "solve " + data.resolve("graphs/" + graph + ".csv") + " --json" + SIZES).json(0);

    assertThat(solved.at("/movement/rootMeanSquare").asDouble()).isBetween(1.0, share * theirs);
  }

  @Test
  void unlikeAxesAreScaledApartAndMarked() {
    Run drawn =
        run("name,x,y\nAlder,120000,3.1\nDamson,180000,4.4\n", "draw - --label 20000x0.3 --keep 1");

    assertThat(drawn.out())
        .contains("The axes differ in scale", ">140000<", ">Damson<")
        .doesNotContainPattern("font-size=\"0[.\"]");
  }

  @Test
  void auditShrinksSavesReplaysAndCompares() throws IOException {
    Path stay =
        Files.writeString(
            folder.resolve("stay.sh"),
            "while read -r line; do echo '{\"points\": [[0, 0], [0, 0]]}'; done\n");
    Object[] small = {
      "audit",
      "--separates",
      "--json",
      "--norm",
      "linf",
      "--tries",
      10,
      "--max-size",
      2,
      "--counterexamples",
      folder
    };
    Run ours = Run.of(small);
    Run theirs =
        Run.of(Stream.concat(Stream.of(small), Stream.of("--solver", "sh " + stay)).toArray());

    assertThat(ours.json(0).at("/profiles/0/rootMeanSquare/worst").asDouble()).isBetween(1.0, 1.01);
    JsonNode found = theirs.json(1).at("/counterexamples/0");
    assertThat(found.get("claim").asText()).isEqualTo("no-overlap");
    assertThat(Run.of("replay", found.get("file").asText(), "--solver", "sh " + stay).exit())
        .isEqualTo(1);
    JsonNode compared =
        Run.of(
                "compare",
                Files.writeString(folder.resolve("a.json"), ours.out()),
                Files.writeString(folder.resolve("b.json"), theirs.out()),
                "--json")
            .json(0);
    assertThat(compared.at("/audits/0/wins").asInt()).isPositive();
    assertThat(compared.at("/audits/1/wins").asInt()).isZero();
  }

  @Test
  void checkAndDrawTakeTheNormThatTheAnswerStates() {
    String heap = "x,y\n1,1\n1,1\n1,1\n";
    Path points = folder.resolve("points.json");
    Path proof = folder.resolve("proof");
    run(heap, "exact - --keep 1 --norm l1 --out " + points + " --certificate " + proof);

    assertThat(Stream.of("check - " + points, "check - " + proof, "draw - " + proof))
        .allMatch(command -> run(heap, command + " --keep 1").exit() == 0);
    assertThat(run(heap, "check - " + points + " --keep 1 --norm l2").exit()).isEqualTo(1);
    assertThat(
            run(heap, "exact - --keep 1/3 --norm l1 --out " + folder.resolve("points.csv")).err())
        .contains("fall just short of 1/3");
  }
}
