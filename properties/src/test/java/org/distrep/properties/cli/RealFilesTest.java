package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files as people have them, from the command line to the file that they join on their own keys.
 */
class RealFilesTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");
  private static final String COCO = "--columns x=bbox.0,y=bbox.1,width=bbox.2,height=bbox.3";

  @TempDir Path folder;

  private static Run run(String command, String file, String options, Object... more) {
    return Run.of(
        Stream.of(
                Stream.of(command, INPUTS.resolve(file)),
                Arrays.stream(options.split(" ")),
                Arrays.stream(more))
            .flatMap(words -> words)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date-line.geojson | --antimeridian shift | 5",
        "date-line-7844.geojson | --antimeridian shift | 5",
        "wide.geojson | | 101",
        "wide.geojson | --antimeridian shift | 101",
        "metres.csv | | 110",
        "yolo-classes-0-1.txt | --columns cx=2,cy=3,w=4,h=5 | 11/20",
        "keyed-name-and-box.json | | 6",
        "two-images.json | " + COCO + " --where image_id=2 | 13",
        "null-value.json | --columns x=power,y=economy --box 4x4 --skip-missing | 5"
      })
  void optimumIsTheOneWorkedOutByHand(String file, String options, String optimum) {
    String flags = "--norm linf --json" + (options == null ? "" : " " + options);
    assertThat(run("exact", file, flags).json(0).get("lower").asText()).isEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date-line-7844.geojson | --json | 2 | shift if it runs from 177 east to -178, plane if it spans all from -180 to 180",
        "wide.geojson | --json | 0 | taken as a straight line",
        "two-images.json | "
            + COCO
            + " | 0 | 2 images or pages, and are all solved together; to choose one, give --where image_id=1",
        "two-images.json | " + COCO + " --where image_id=3 | 2 | no entry has image_id=3",
        "yolo-classes-0-1.txt | --json | 2 | --columns cx=2,cy=3,w=4,h=5",
        "yolo-repeated-class.txt | --json | 2 | --columns cx=2,cy=3,w=4,h=5",
        "headerless-wrong-hint.csv | --box 1x1 | 2 | --columns x=COLUMN,y=COLUMN",
        "null-value.json | --columns x=power,y=economy --box 4x4 | 2 | the economy of b is null; give --skip-missing",
        "null-in-first-entry.json | --json | 2 | the xmin of a is null",
        "null-in-first-entry.json | --skip-missing | 0 | 1 of 2 entries lack a coordinate, such as #1 (a)",
        "esri-rings.json | --json | 2 | Esri JSON, which is not read: convert it with ogr2ogr",
        "fenced.json | --json | 2 | Markdown fence",
        "wkt-extra-nesting.csv | --json | 2 | malformed well-known text"
      })
  void messageNamesTheRealCause(String file, String options, int exit, String message) {
    Run run = run("solve", file, options);
    assertThat(run.err()).contains(file, message);
    assertThat(run.exit()).isEqualTo(exit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "repeated-name-column.csv | --json | name,x,y,column1,REGION_NAME,TOWN_NAME | Corby,.*,3,North,Corby",
        "anchors-names-lost.json | --box 1x1 --keep 0.1 | x,y,region,town | .*,South,Brill",
        "keyed-name-and-box.json | --json | name,x,y,key | Brill,.*,BB",
        "points-with-depth.geojson | --box 1x1 --keep 0.1 | name,x,y,z | b,12,20,3",
        "ocr-quote.tsv | --json | name,x,y,level,page_num,block_num,par_num,line_num,word_num,conf,text | end,.*,6,94.5,end"
      })
  void otherFieldsFollowThePoints(String file, String options, String header, String last)
      throws IOException {
    Path out = folder.resolve("o.csv");
    assertThat(run("solve", file, options, "--out", out).exit()).isZero();
    List<String> lines = Files.readAllLines(out);
    assertThat(lines.get(0)).isEqualTo(header);
    assertThat(lines.get(lines.size() - 1)).matches(last);
    assertThat(run("check", file, options.replace(" --keep 0.1", ""), out).exit()).isZero();
  }

  @Test
  void thirdCoordinateStaysInGeoJson() {
    Path out = folder.resolve("o.geojson");
    run("solve", "points-with-depth.geojson", "--box 1x1 --keep 0.1 --out", out);
    assertThat(out).content().contains("[10, 20, 26.5]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"o.csv", "o.json", "o.geojson"})
  void shiftedLongitudesAreWrappedAndReadBack(String name) {
    Path out = folder.resolve(name);
    String options = "--norm linf --antimeridian shift --json";
    JsonNode exact = run("exact", "date-line.geojson", options, "--out", out).json(0);
    assertThat(exact.at("/points/1/0").asText()).isEqualTo("-178");
    assertThat(out).content().contains("-178").doesNotContain("182");
    assertThat(run("check", "date-line.geojson", options, out).json(0).get("distance").asText())
        .isEqualTo("5");
  }
}
