package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;
import org.distrep.properties.cli.internal.solving.SolveBaseline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where {@code exact} starts from. */
class ExactStartTest {
  /** Five points in this square are at most √18 apart: at the corners and in the middle. */
  private static final String SQUARES = "xmin,ymin,xmax,ymax\n" + "0,0,6,6\n".repeat(5);

  private static final String BEST = "x,y\n3,3\n0,0\n6,0\n6,6\n0,6\n";

  @TempDir Path folder;
  private Path squares;

  @BeforeEach
  void writeSquares() throws IOException {
    squares = Files.writeString(folder.resolve("squares.csv"), SQUARES);
  }

  @Test
  void givenPointsAreTheLowerBoundWithNoTimeToSearch() {
    JsonNode json =
        Run.withInput(BEST, "exact", squares, "--start", "-", "--time-limit", "1ms", "--json")
            .json(3);
    assertThat(Rationals.parse(json.get("lowerSquared").asText())).isEqualTo(BigFraction.of(18));
    assertThat(json.get("lowerFrom").asText()).isEqualTo("native");
  }

  @Test
  void startingPointsAreInTheFilesCoordinatesWhateverTheLabel() {
    JsonNode json =
        Run.withInput(
                BEST,
                "exact",
                squares,
                "--label",
                "2x3",
                "--start",
                "-",
                "--at-least",
                "3/2",
                "--norm",
                "linf",
                "--time-limit",
                "1ms",
                "--json")
            .json(0);
    assertThat(json.get("answer").asText()).isEqualTo("yes");
    assertThat(json.get("points").get(0)).hasToString("[\"3\",\"3\"]");
  }

  @Test
  void aCertificateIsAStartToo() {
    Path proof = folder.resolve("proof");
    Run.of("exact", squares, "--certificate", proof, "--threads", 1, "--json").json(0);
    JsonNode json =
        Run.of(
                "exact",
                squares,
                "--start",
                proof,
                "--at-least-squared",
                18,
                "--time-limit",
                "1ms",
                "--json")
            .json(0);
    assertThat(json.get("answer").asText()).isEqualTo("yes");
  }

  @Test
  void aPointOutsideItsRectangleIsBadInput() throws IOException {
    Path points = Files.writeString(folder.resolve("points.csv"), BEST.replace("6,6", "6,7"));
    Run run = Run.of("exact", squares, "--start", points);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(points + ": the point (6, 7) lies outside rectangle #4");
  }

  @Test
  void senselessOptionsAreBadInput() {
    assertThat(Run.of("exact", squares, "--threads", 0).err()).contains("--threads must be from 1");
    assertThat(Run.withInput(SQUARES, "exact", "-", "--start", "-").err())
        .contains("cannot both come from standard input");
  }

  @Test
  void solveMakesUpForAnEngineThatHadNoTime() {
    Instance many = Instance.of(Collections.nCopies(100, Rectangle.of(0, 0, 1, 1)));
    Optimum none = Oracle.standard().withStepLimit(0).optimum(many, Norm.LINF);
    SolveBaseline baseline = new SolveBaseline(many, Norm.LINF);
    Approximation solved = baseline.await(Duration.ofMinutes(1)).orElseThrow();
    Optimum merged = baseline.tighten(none, BigFraction.ONE);
    assertThat(merged.lower())
        .isEqualTo(solved.distance().orElseThrow())
        .isGreaterThan(none.lower());
    assertThat(merged.upper())
        .isEqualTo(solved.upperBound().orElseThrow())
        .isLessThan(none.upper());
    assertThat(List.copyOf(merged.points())).isEqualTo(solved.points());
    assertThat(merged.core()).hasSize(100);
  }
}
