package org.distrep.corpus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonTest {
  private final List<String> warnings = new ArrayList<>();

  private ReadOptions options = ReadOptions.detect();

  private Instance read(String members) {
    String text =
        "{'type': 'FeatureCollection', 'features': [{'type': 'Feature', 'properties': {'NAME': 'Fiji'}, "
            + members
            + "}]}";
    return TableReadingTest.read(
        text.replace('\'', '"').getBytes(StandardCharsets.UTF_8),
        options.withWarnings(warnings::add));
  }

  private static String geometry(String type, String coordinates) {
    return "'geometry': {'type': '" + type + "', 'coordinates': " + coordinates + "}";
  }

  @Test
  void realShapesGiveTheBoxesThatWereComputedApart() {
    Instance shapes =
        InstanceFiles.read(
                Path.of("data/maps/south-america.geojson"),
                ReadOptions.detect().withWarnings(warnings::add))
            .instance();
    assertThat(shapes).isEqualTo(InstanceFiles.read(Path.of("data/maps/south-america.csv")));
    assertThat(warnings).last().asString().contains("latitude -22", "7.0% shorter");
    assertThat(warnings)
        .hasSize(2)
        .first()
        .asString()
        .contains("12 of 12", "Argentina", "may lie outside");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Polygon | [[[0,0],[2,0],[4,0],[4,2],[0,2],[0,0]]] | false",
        "Polygon | [[[0,0],[4,0],[4,2],[0,0]]] | true",
        "Polygon | [[[0,0],[4,0],[4,2],[0,2],[0,0]],[[1,1],[2,1],[2,1.5],[1,1]]] | true",
        "LineString | [[0,0],[4,0],[4,2],[0,2],[0,0]] | true",
        "MultiPoint | [[0,0,9],[4,2,9]] | true"
      })
  void onlyAFilledRectangleGoesWithoutWarning(String type, String coordinates, boolean warned) {
    assertThat(read(geometry(type, coordinates)))
        .isEqualTo(new Instance(List.of(Rectangle.of(0, 0, 4, 2)), List.of("Fiji")));
    assertThat(warnings)
        .filteredOn(warning -> warning.contains("not rectangles"))
        .hasSize(warned ? 1 : 0);
  }

  @Test
  void shapeAcrossTheAntimeridianIsRefusedByName() {
    for (String members :
        List.of(
            geometry("Polygon", "[[[177,0],[-178,0],[-178,1],[177,1],[177,0]]]"),
            geometry(
                "MultiPolygon",
                "[[[[177,0],[180,0],[180,1],[177,0]]],[[[-180,0],[-178,0],[-180,1],[-180,0]]]]"),
            geometry("MultiPoint", "[[177,0],[180.00000000000006,0],[-180,1]]"),
            "'bbox': [177,0,-178,1], 'geometry': null")) {
      assertThatThrownBy(() -> read(members)).hasMessageContainingAll("Fiji", "antimeridian");
    }
  }

  @Test
  void wideRectangleIsAcceptedWithItsBbox() {
    String wide =
        "'bbox': [-100,0,100,1], "
            + geometry("Polygon", "[[[-100,0],[100,0],[100,1],[-100,1],[-100,0]]]");
    assertThat(read(wide).get(0)).isEqualTo(Rectangle.of(-100, 0, 100, 1));
  }

  @Test
  void pointWithAnExtentStandsForTheExtent() {
    assertThat(read("'bbox': [0,0,4,4], " + geometry("Point", "[2,2]")).get(0))
        .isEqualTo(Rectangle.of(0, 0, 4, 4));
  }

  @Test
  void featureWithoutGeometryIsPassedOverByName() {
    assertThat(read("'geometry': null").size()).isZero();
    assertThat(warnings).singleElement().asString().contains("Fiji", "passed over");
  }

  @Test
  void shapeCutAtTheAntimeridianCanBeShiftedSkippedOrTakenAsItStands() {
    String wide =
        geometry(
            "MultiPolygon",
            "[[[[10,0],[180,0],[180,1],[10,0]]],[[[-180,0],[-100,0],[-180,1],[-180,0]]]]");
    assertThatThrownBy(() -> read(wide)).hasMessageContainingAll("Fiji", "--antimeridian shift");
    options = options.withAntimeridian(Antimeridian.SHIFT);
    assertThat(read(wide).get(0)).isEqualTo(Rectangle.of(10, 0, 260, 1));
    assertThat(read("'bbox': [177,0,-178,1], 'geometry': null").get(0))
        .isEqualTo(Rectangle.of(177, 0, 182, 1));
    options = options.withAntimeridian(Antimeridian.PLANE);
    assertThat(read(wide).get(0)).isEqualTo(Rectangle.of(-180, 0, 180, 1));
    options = options.withAntimeridian(Antimeridian.SKIP);
    assertThat(read(wide).size()).isZero();
  }

  @Test
  void capAroundAPoleCrossesNothing() {
    assertThat(
            read(geometry(
                    "MultiPolygon",
                    "[[[[-180,-90],[-180,-70],[-60,-65],[60,-66],[180,-70],[180,-90],[-180,-90]]],[[[0,-61],[1,-61],[1,-60],[0,-61]]]]"))
                .get(0))
        .isEqualTo(Rectangle.of(-180, -90, 180, -60));
  }
}
