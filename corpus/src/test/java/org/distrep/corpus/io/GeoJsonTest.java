package org.distrep.corpus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.geo.Crs;
import org.distrep.corpus.internal.geo.Wkt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    assertThat(warnings).last().asString().contains("latitude -56", "43.5% shorter");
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

  /** The units are those of the EPSG registry: 4087 and 4978 are in metres, and 4807 in grads. */
  @ParameterizedTest
  @CsvSource({
    "EPSG:4326, DEGREES",
    "urn:ogc:def:crs:EPSG::7844, DEGREES",
    "urn:ogc:def:crs:EPSG:6.6:6668, DEGREES",
    "EPSG:5498, DEGREES",
    "urn:ogc:def:crs:OGC:1.3:CRS84, DEGREES",
    "http://www.opengis.net/def/crs/EPSG/0/4087, OTHER",
    "EPSG:4978, OTHER",
    "EPSG:4807, OTHER",
    "EPSG:102003, OTHER",
    "EPSG:1, UNKNOWN",
    "my own 4326, UNKNOWN"
  })
  void unitsComeFromTheRegistry(String name, Crs.Units units) {
    assertThat(Crs.named(name).units()).isEqualTo(units);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON (0 0,1 0,1 1,0 0)",
        "POLYGON ((0 0,1 0,1 1,0 1))",
        "POLYGON ((0 0,1 0,1 1,0 0) (0 0,1 0,1 1,0 0))",
        "MULTIPOLYGON ((0 0,1 0,1 1,0 0))",
        "LINESTRING (0 0,,1 1)",
        "LINESTRING (0 0,1 1 2 2)",
        "LINESTRING (0 0)",
        "POINT (0 0,1 1)",
        "POINT Z (0 0)",
        "POINT ()",
        "POINT (0 0) POINT (1 1)",
        "GEOMETRYCOLLECTION ((0 0))"
      })
  void malformedWellKnownTextIsRefused(String text) {
    assertThatThrownBy(() -> Wkt.parse(text)).hasMessageStartingWith("malformed");
  }

  @Test
  void shapesInTwoSystemsAreRefused() {
    byte[] text =
        "wkt\nSRID=4326;POINT(1 2)\nSRID=3857;POINT(1 2)".getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> TableReadingTest.read(text, options))
        .hasMessageContainingAll("line 3", "EPSG:3857", "EPSG:4326");
  }

  /** Turning the globe changes nothing, as long as the boxes leave a gap to cut it at. */
  @Property(seed = "2021", tries = 100)
  void oneCutKeepsAllBoxesWhereTheyAreToEachOther(@ForAll @IntRange(max = 359) int turn) {
    List<Rectangle> boxes =
        List.of(
            Rectangle.of(0, 0, 20, 1), Rectangle.of(15, 0, 17, 1), Rectangle.of(100, 0, 200, 1));
    String rows =
        boxes.stream()
            .map(
                box ->
                    "\n%s,0,%s,1"
                        .formatted(
                            (box.xmin().intValue() + turn) % 360 - 180,
                            (box.xmax().intValue() + turn) % 360 - 180))
            .collect(Collectors.joining());
    Instance read =
        TableReadingTest.read(
            ("west,south,east,north" + rows).getBytes(StandardCharsets.UTF_8),
            options.withAntimeridian(Antimeridian.SHIFT));
    assertThat(read.map(x -> x.subtract(read.get(0).xmin()), y -> y).rectangles()).isEqualTo(boxes);
  }
}
