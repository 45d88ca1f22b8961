package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solving for use, checking within a tolerance, and the files of other tools. */
class PointCommandsTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");
  private static final Path SQUARES = INPUTS.resolve("five-squares.csv");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "advice-before.csv",
        "advice-followed.csv",
        "centre-size.csv",
        "comment-in-words.csv",
        "comment-unknown-order.txt",
        "features.geojsonl",
        "geocoder.json",
        "keyed-by-name.json",
        "left-top-size.tsv",
        "longmin.csv",
        "min-long.csv",
        "r-index-then-name.csv",
        "r-write-table.txt",
        "reference.csv",
        "screen-edges.csv",
        "sw-ne.csv",
        "wkt.csv"
      })
  void fileOfAnotherToolHasTheOptimumFive(String file) {
    assertThat(
            Run.of("exact", INPUTS.resolve(file), "--norm", "linf", "--json")
                .json(0)
                .get("lower")
                .asText())
        .isEqualTo("5");
  }

  @ParameterizedTest
  @CsvSource({
    "pandas-default-header.csv, 0, may be the header",
    "three-d.csv, 0, 'zmin, zmax are ignored'",
    "intervals.csv, 0, δ* = 3",
    "bbox-objects.json, 2, a corner and a size",
    "topology.json, 2, TopoJSON is not read",
    "boxes.xml, 2, XML is not read"
  })
  void unusualFileIsExplained(String file, int exit, String message) {
    assertSays(Run.of("exact", INPUTS.resolve(file), "--norm", "linf"), exit, message);
  }

  @ParameterizedTest
  @CsvSource({
    "pandas.csv, 0, sqrt(1/2)",
    "numbered.txt, 0, sqrt(1/2)",
    "x1-x2.csv, 0, sqrt(1/2)",
    "count-line.txt, 2, count line",
    "overlapping-radii.csv, 0, r is ignored",
    "float-noise.txt, 1, --tolerance",
    "false-claim.json, 1, less than the stated"
  })
  void pointsOfAnotherToolAreChecked(String file, int exit, String message) {
    assertSays(Run.of("check", SQUARES, INPUTS.resolve("points-" + file)), exit, message);
  }

  @Test
  void toleranceClampsPointsAndLowersAClaim() {
    Path noisy = INPUTS.resolve("points-float-noise.txt");
    JsonNode clamped =
        Run.of("check", SQUARES, noisy, "--tolerance", "2e-16", "--norm", "l1", "--json").json(0);
    assertThat(List.of("distance", "clamped", "greatestMove"))
        .map(field -> clamped.get(field).asText())
        .containsExactly("1", "1", "1/5000000000000000");
    assertSays(
        Run.of("check", SQUARES, noisy, "--tolerance", "1.9e-16"), 1, "more than the tolerance");
    Path claim = INPUTS.resolve("points-false-claim.json");
    assertThat(Run.of("check", SQUARES, claim, "--tolerance", "0.0429").exit()).isZero();
    assertThat(Run.of("check", SQUARES, claim, "--tolerance", "0.0428").exit()).isEqualTo(1);
  }

  @Test
  void distanceJustBelowTwoIsNotShownAsTwo() throws IOException {
    Path boxes = Files.writeString(folder.resolve("b.csv"), "0,0,2,0\n0,0,2,0");
    assertSays(
        Run.withInput(
            "a,b\n0,0\n1.9999999999999998,0", "check", boxes, "-", "--point-columns", "x=a,y=b"),
        0,
        "(1.999999999)");
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0, false", "0.71, 3, true", "2, 3, true"})
  void keepSaysWhetherTheDistanceIsKeptOrImpossible(String wanted, int exit, boolean impossible) {
    JsonNode result = Run.of("solve", SQUARES, "--keep", wanted, "--json").json(exit);
    assertThat(result.get("kept").asBoolean()).isEqualTo(exit == 0);
    assertThat(result.get("impossible").asBoolean()).isEqualTo(impossible);
    assertThat(result.get("points")).hasSize(5);
    assertThat(result.get("movement").get("greatest").asDouble()).isBetween(0.25, 0.7072);
  }

  /** Two labels of 8 by 3 fit in a room of 6 by 1 at 6/8 of their size. */
  @Test
  void labelsAreSolvedProvedAndCheckedInOneUnit() throws IOException {
    Path towns = Files.writeString(folder.resolve("towns.csv"), "name,x,y\n<a>,10,20\nb,10,20");
    Path points = folder.resolve("points.json");
    Path proof = folder.resolve("proof.txt");
    for (Run run :
        List.of(
            labelled("solve", towns, "--out", points),
            labelled("exact", towns, "--certificate", proof),
            labelled("check", towns, points),
            labelled("check", towns, proof))) {
      assertSays(run, 0, "fit at 75% of their size.");
    }
    assertThat(
            labelled("exact", towns, "--json")
                .json(0)
                .get("points")
                .valueStream()
                .map(point -> point.get(0).asText()))
        .containsExactlyInAnyOrder("7", "13");
    assertSays(Run.of("check", towns, points, "--box", "6x1"), 2, "--label 8x3");
    assertSays(labelled("draw", towns, proof), 0, ">&#60;a&#62;</text>");
  }

  @Test
  void geoJsonKeepsItsCrsIdsAndProperties() throws IOException {
    String text =
        """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "id": 7, "properties": {"area": 1.50, "tags": ["a", null]},
           "geometry": {"type": "LineString", "coordinates": [[-170, 0], [170, 0]]}}],
         "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::27700"}}}""";
    Path out = folder.resolve("out.geojson");
    assertThat(Run.withInput(text, "solve", "-", "--out", out).err()).isEmpty();
    JsonNode given = new ObjectMapper().readTree(text);
    JsonNode written = new ObjectMapper().readTree(out.toFile());
    assertThat(List.of("/crs", "/features/0/id", "/features/0/properties"))
        .allSatisfy(path -> assertThat(written.at(path)).isEqualTo(given.at(path)));
  }

  @Test
  void pictureInTheReadmeIsWhatItsCommandsDraw() throws IOException {
    Path points = folder.resolve("labels.json");
    String states = "examples/eastern-states.csv";
    Run.of("solve", states, "--box", "10x7", "--label", "4.2x1.1", "--keep", "1", "--out", points);
    assertThat(
            Run.of("draw", states, points, "--box", "10x7", "--label", "4.2x1.1", "--before").out())
        .isEqualToNormalizingNewlines(Files.readString(Path.of("../docs/img/labels.svg")));
  }

  private static Run labelled(Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of(arguments), Stream.of("--box", "6x1", "--label", "8x3")).toArray());
  }

  private static void assertSays(Run run, int exit, String message) {
    assertThat(run.exit()).as(run.toString()).isEqualTo(exit);
    assertThat(run.out() + run.err()).contains(message);
  }
}
