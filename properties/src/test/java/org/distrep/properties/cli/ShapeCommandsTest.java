package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.distrep.corpus.Rationals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes, from the file to the picture. */
class ShapeCommandsTest {
  /** The centre of Ell's box lies outside it. Rail is a line on which no third is a decimal. */
  private static final String SHAPES =
      """
      name,wkt
      Ell,"POLYGON ((0 0, 9 0, 9 1, 1 1, 1 9, 0 9, 0 0))"
      <Rail>,"LINESTRING (100 0, 103 7)"
      """;

  private static final Path VERMONT = Path.of("../corpus/data/reference/shapes/vermont.geojson");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void withoutTheFlagTheWarningNamesThePointsOutside() {
    assertThat(Run.withInput(SHAPES, "solve", "-", "--keep", "1").err())
        .contains("1 of 2 points lies outside its shape, which --shapes prevents: #1 (Ell)");
    assertThat(Run.withInput(SHAPES, "solve", "-", "--keep", "1", "--shapes").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"points.csv", "points.geojson", "points.json"})
  void writtenPointsStayInside(String name) throws IOException {
    Path shapes = file("shapes.csv", SHAPES);
    Path points = folder.resolve(name);
    for (String command : List.of("solve", "exact")) {
      assertThat(Run.of(command, shapes, "--shapes", "--count", 4, "--out", points).exit())
          .isZero();

      JsonNode checked =
          Run.of("check", shapes, points, "--shapes", "--count", 4, "--json").json(0);
      // Four points on the rail are a third of sqrt(58) apart.
      assertThat(Rationals.parse(checked.get("distanceSquared").asText()).doubleValue())
          .isCloseTo(58.0 / 9, within(1e-4));
    }
  }

  /** Each looks like a full box or a whole segment, and is not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "wkt\n\"POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0, 0 4, 4 4, 4 0, 0 0))\"\n",
        "{\"type\": \"GeometryCollection\", \"geometries\": [{\"type\": \"MultiPoint\", \"coordinates\": [[0, 2], [4, 2]]}]}"
      })
  void aShapeIsNotMistakenForItsBox(String text) throws IOException {
    assertThat(
            Run.of("check", file("shape.txt", text), file("middle.csv", "x,y\n2,2\n"), "--shapes")
                .out())
        .contains("outside shape");
  }

  @Test
  void aStatedBoxThatIsRoundedDoesNotTearAShapeAtTheAntimeridian() throws IOException {
    Path fiji =
        file(
            "fiji.geojson",
            """
      {"type": "Feature", "bbox": [177.5, -19, -178, -16], "geometry": {"type": "MultiPolygon", "coordinates":
        [[[[177.46, -18], [180, -19], [180, -16], [177.46, -18]]], [[[-180, -19], [-178, -17], [-180, -16], [-180, -19]]]]}}""");

    assertThat(
            Run.of(
                    "exact",
                    fiji,
                    "--shapes",
                    "--antimeridian",
                    "shift",
                    "--count",
                    2,
                    "--norm",
                    "linf",
                    "--json")
                .json(0)
                .get("lower")
                .asText())
        .isEqualTo("227/50");
  }

  @Test
  void solveSaysThatThereIsNoFactor() {
    JsonNode solved = Run.withInput(SHAPES, "solve", "-", "--shapes", "--json").json(0);

    assertThat(solved.get("factor").isNull() && solved.get("deltaSquared").isNull()).isTrue();
    assertThat(Run.withInput(SHAPES, "solve", "-", "--shapes").out())
        .contains("does not carry over to shapes");
  }

  @Test
  void theToleranceMovesAPointToItsShape() throws IOException {
    Path shapes = file("shapes.csv", SHAPES);
    Path points = file("points.csv", "x,y\n1.25,5\n100,0\n");

    assertThat(Run.of("check", shapes, points).exit()).isZero();
    assertThat(Run.of("check", shapes, points, "--shapes").out())
        .contains("outside shape #1 (Ell)");
    assertThat(Run.of("check", shapes, points, "--shapes", "--tolerance", "0.24").exit()).isOne();
    assertThat(
            Run.of("check", shapes, points, "--shapes", "--tolerance", "0.25", "--json")
                .json(0)
                .get("distanceSquared")
                .asText())
        .isEqualTo("9826");
  }

  @Test
  void aMapIsCertifiedAndDrawn() {
    Path proof = folder.resolve("proof.txt");

    assertThat(
            Run.of("exact", VERMONT, "--shapes", "--norm", "linf", "--certificate", proof).exit())
        .isZero();
    assertThat(Run.of("check", VERMONT, proof, "--shapes").exit()).isZero();
    assertThat(Run.of("check", VERMONT, proof).out()).contains("which takes --shapes");
    assertThat(Run.of("draw", VERMONT, proof, "--shapes").out())
        .contains("evenodd", ">Windsor</text>");
    assertThat(Run.withInput(SHAPES, "draw", "-", "--shapes").out())
        .contains("&#60;Rail&#62;")
        .doesNotContain("<Rail>");
  }

  @Test
  void labelsKeepToTheirShapes() {
    Path points = folder.resolve("labels.json");

    assertThat(
            Run.of(
                    "solve",
                    VERMONT,
                    "--shapes",
                    "--sizes",
                    "text=0.05x0.1",
                    "--keep",
                    1,
                    "--out",
                    points)
                .exit())
        .isZero();
    assertThat(
            Run.of("check", VERMONT, points, "--shapes", "--sizes", "text=0.05x0.1", "--keep", 1)
                .exit())
        .isZero();
  }

  @Test
  void aProgramIsSentShapesAndItsFailureIsReplayed() throws IOException {
    Path log = folder.resolve("requests");
    String solver =
        "while read -r line; do echo \"$line\" >> '"
            + log
            + "'; echo '{\"points\": [[-1, -1], [-1, -1]]}'; done";
    JsonNode result =
        Run.of(
                "audit",
                "--family",
                "shapes",
                "--solver",
                solver,
                "--norm",
                "l1",
                "--max-size",
                2,
                "--tries",
                2,
                "--climb",
                0,
                "--counterexamples",
                folder.resolve("saved"),
                "--json")
            .json(1);
    Path saved = Path.of(result.get("counterexamples").get(0).get("file").asText());

    assertThat(Files.readAllLines(log))
        .allMatch(line -> line.matches(".*\"rectangles\".*\"shapes\": ?\\[\\{\"type\".*"));
    assertThat(Files.readString(saved)).containsPattern("\"version\": ?2");
    assertThat(Run.of("replay", saved, "--solver", solver).out())
        .contains("outside shape #1", "POINT (0 0)");
  }
}
