package org.distrep.corpus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.distrep.corpus.Answer;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which data frames, GIS and vision tools write rectangles and points. */
class ToolFormatsTest {
  private static final List<Rectangle> BOXES =
      List.of(Rectangle.of(1, 2, 5, 4), Rectangle.of(0, 3, 2, 9));
  private static final Pattern FLAG = Pattern.compile("--columns ('[^']*'|\\S+)");

  private final List<String> warnings = new ArrayList<>();
  private final ReadOptions options = ReadOptions.detect().withWarnings(warnings::add);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,bbox_min_x,bbox_min_y,bbox_max_x,bbox_max_y\na,1,2,5,4\nb,0,3,2,9",
        "name;LatMin;LatMax;LongMin;LongMax\na;2;4;1;5\nb;3;9;0;2",
        "place,westBoundLongitude,eastBoundLongitude,southBoundLatitude,northBoundLatitude\na,1,5,2,4\nb,0,2,3,9",
        "name,lat1,lon1,lat2,lon2\na,4,5,2,1\nb,3,0,9,2",
        "name,nw_lat,nw_lng,se_lat,se_lng\na,4,1,2,5\nb,9,0,3,2",
        "name,east_min,east_max,north_min,north_max\na,1,5,2,4\nb,0,2,3,9",
        "name,x_center,y_center,width,height\na,3,3,4,2\nb,1,6,2,6",
        "name,left_px,top_px,width_px,height_px\na,1,2,4,2\nb,0,3,2,6",
        "name,left,top,right,bottom\na,1,2,5,4\nb,0,3,2,9",
        "name,x_start,x_end,y_start,y_end\na,1,5,2,4\nb,0,2,3,9",
        "name,xmin,ymin,xmax,ymax,cx,cy,w,h,lat1,lat2\na,1,2,5,4,0,0,0,0,0,0\nb,0,3,2,9,0,0,0,0,0,0",
        "Sorted left to right\nname,xmin,ymin,xmax,ymax\na,1,2,5,4\nb,0,3,2,9",
        "# sorted left to right\na 1 2 5 4\nb 0 3 2 9",
        ",0,1,2,3,4\n0,a,1,2,5,4\n1,b,0,3,2,9",
        "0,1,2,3,4\na,1,2,5,4\nb,0,3,2,9",
        "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"a\",1,2,5,4\n\"b\",0,3,2,9",
        "Unnamed: 0,area,county,xmin,ymin,xmax,ymax\n0,8,a,1,2,5,4\n1,12,b,0,3,2,9",
        "\"town\" \"xmin\" \"ymin\" \"xmax\" \"ymax\"\n\"1\" \"a\" 1 2 5 4\n\"2\" \"b\" 0 3 2 9",
        "xmin\tymin\txmax\tymax\na\t1\t2\t5\t4\nb\t0\t3\t2\t9",
        "name,geom\na,\"SRID=4326;POLYGON Z ((1 2 0,5 2 0,5 4 0,1 2 0))\"\nc,POLYGON EMPTY\nb,\"MULTIPOINT ((0 3), (2 9))\"",
        "a\tBOX(1 2,5 4)\nb\tGEOMETRYCOLLECTION(POINT(0 3),LINESTRING(1 4,2 9))",
        "{\"a\": {\"x\": 1, \"y\": 2, \"w\": 4, \"h\": 2}, \"b\": [0, 3, 2, 9]}",
        "{\"name\": {\"0\": \"a\", \"1\": \"b\"}, \"xmin\": {\"0\": 1, \"1\": 0}, \"ymin\": {\"0\": 2, \"1\": 3}, \"xmax\": {\"0\": 5, \"1\": 2}, \"ymax\": {\"0\": 4, \"1\": 9}}",
        "{\"name\": \"a\", \"x1\": 1, \"y1\": 2, \"x2\": 5, \"y2\": 4}\n{\"name\": \"b\", \"x1\": 0, \"y1\": 3, \"x2\": 2, \"y2\": 9}",
        "{\"status\": \"OK\", \"results\": [{\"name\": \"a\", \"bounds\": {\"southwest\": {\"lat\": 2, \"lng\": 1}, \"northeast\": {\"lat\": 4, \"lng\": 5}}},"
            + "{\"name\": \"b\", \"bounds\": {\"southwest\": {\"lat\": 3, \"lng\": 0}, \"northeast\": {\"lat\": 9, \"lng\": 2}}}]}",
        "[{\"display_name\": \"a\", \"lat\": \"3\", \"lon\": \"3\", \"boundingbox\": [\"2\", \"4\", \"1\", \"5\"]}, {\"name\": \"b\", \"boundingbox\": [\"3\", \"9\", \"0\", \"2\"]}]",
        "\036{\"type\": \"Feature\", \"id\": \"a\", \"bbox\": [1, 2, 5, 4], \"geometry\": null}\n\036{\"type\": \"Feature\", \"id\": \"b\", \"geometry\": {\"type\": \"LineString\", \"coordinates\": [[0, 3], [2, 9]]}}"
      })
  void formGivesTheSameNamedRectangles(String text) {
    assertThat(read(text, options)).isEqualTo(new Instance(BOXES, List.of("a", "b")));
    assertThat(read(text.replace("\n", "\r\n"), options).rectangles()).isEqualTo(BOXES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x_center,y_center,box_width,box_height\n3,3,4,2\n1,6,2,6",
        "conf;box_width;box_height;x_center;y_center\n9;4;2;3;3\n8;2;6;1;6"
      })
  void adviceOnSizesWithAPrefixOfTheirOwnGivesTheRightRectangles(String text) {
    String columns = "xcenter=x_center,ycenter=y_center,width=box_width,height=box_height";
    assertThatThrownBy(() -> read(text, options)).hasMessageEndingWith("--columns " + columns);
    assertThat(read(text, options.withColumns(columns)).rectangles()).isEqualTo(BOXES);
  }

  @Test
  void listInOneCellIsNamedAsTheCause() {
    assertThatThrownBy(() -> read("name,bbox\na,\"[1.0, 2.0, 4.0, 2.0]\"", options))
        .hasMessageContaining("line 2: a cell holds a list of numbers");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1, 2, 5, 4]\n[0, 3, 2, 9]",
        "1 1 2 5 4\n2 0 3 2 9",
        "# these are xmin xmax ymin ymax in metres\n1 5 2 4\n0 2 3 9",
        "POLYGON ((1 2, 5 2, 5 4, 1 4, 1 2))\nLINESTRING (0 3, 2 9)"
      })
  void formWithoutNamesGivesTheSameRectangles(String text) {
    assertThat(read(text, options)).isEqualTo(Instance.of(BOXES));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n,a0,a1,b0,b1\na,1,5,2,4\nb,0,2,3,9",
        "n;Kante l;Kante u;Kante r;Kante o\na;1;2;5;4\nb;0;3;2;9",
        "# xa xb ya yb\n1 5 2 4\n0 2 3 9",
        "7,1,2,5,4\n7,0,3,2,9",
        "[{\"bbox\": [1, 2, 4, 2]}, {\"bbox\": [0, 3, 2, 6]}]",
        "{\"images\": [{\"id\": 1}], \"annotations\": [{\"bbox\": [1, 2, 5, 4]}, {\"bbox\": [0, 3, 2, 9]}]}",
        "xmin,xmax,unten,oben\n1,5,2,4\n0,2,3,9"
      })
  void refusalOffersAFlagThatReadsTheFile(String text) {
    assertThatThrownBy(() -> read(text, options))
        .isInstanceOf(InputException.class)
        .hasMessageNotContaining("with #")
        .satisfies(
            refusal ->
                assertThat(
                        FLAG.matcher(refusal.getMessage())
                            .results()
                            .map(flag -> flag.group(1).replace("'", "")))
                    .anySatisfy(
                        flag ->
                            assertThatCode(
                                    () ->
                                        assertThat(
                                                read(text, options.withColumns(flag)).rectangles())
                                            .isEqualTo(BOXES))
                                .doesNotThrowAnyException()));
  }

  @Test
  void lineThatMayBeAHeaderIsAnnouncedAndCanBeSettled() {
    String text = "0,1,2,3\n1,2,5,4\n0,3,2,9";
    assertThat(read(text, options).size()).isEqualTo(3);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("line 1", "--columns xmin=0,ymin=1,xmax=2,ymax=3");
    assertThat(read(text, options.withColumns("xmin=0,ymin=1,xmax=2,ymax=3")).rectangles())
        .isEqualTo(BOXES);
    read("# a,b,c,d\n1,2,5,4", options);
    assertThat(warnings).last().asString().contains("line 1 may be a header");
  }

  @Test
  void intervalsLieOnALineOrAtTheirOwnHeight() {
    assertThat(read("id,start,end\n7,1,5", options).rectangles())
        .containsExactly(Rectangle.of(1, 0, 5, 0));
    assertThat(read("xmin,xmax,y\n1,5,3", options).rectangles())
        .containsExactly(Rectangle.of(1, 3, 5, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lng\n3,4",
        "4 3",
        "[{\"x\": 4, \"y\": 3}]",
        "[[4, 3]]",
        "wkt\nPOINT (4 3)",
        "{\"points\": [[4, 3]]}",
        "{\"type\": \"Point\", \"coordinates\": [4, 3]}"
      })
  void pointBecomesABoxAndWithoutOneTheFlagIsNamed(String text) {
    assertThat(read(text, options.withBox(Size.parse("2x4"))).rectangles())
        .containsExactly(Rectangle.of(3, 1, 5, 5));
    try {
      read(text, options);
    } catch (InputException refusal) {
      warnings.add(refusal.getMessage());
    }
    assertThat(warnings).anyMatch(message -> message.contains("--box WxH"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "left,top,right,bottom/0,0,1,1/0,1,1,0 | other order",
        "1 0 0 1 1/2 0 0 1 1/2 0 0 1 1 | counted the rows",
        "wkt;n/POINT(0 0);a/POLYGON((0 0,1 1,1 0,0 0);b | never closed",
        "wkt;n/CIRCULARSTRING(0 0,1 1,2 0);a | curve",
        "xmin,ymin,xmax,ymax/1,0,2,3,4/5,0,6,7,8 | counted the rows",
        "<kml><Document><Placemark> | XML"
      })
  void doubtfulFileIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('/', '\n'), options)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,x,y/a,1,2/b,2,9/Total,3,11 | summary",
        "1,3/0,9/1,12 | total",
        "2 0.5/1 2/2 9 | count line"
      })
  void extraRowAmongPointsIsAReadingProblem(String text, String cause) {
    assertThatThrownBy(() -> answer(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void numberOfRectanglesTellsAPandasHeaderFromAPoint() {
    assertThat(answer("0,1\n1,2\n2,9").points()).containsExactly(Point.of(1, 2), Point.of(2, 9));
    assertThat(answer("0,1\n1,2").points()).containsExactly(Point.of(0, 1), Point.of(1, 2));
  }

  private Answer answer(String text) {
    return AnswerFiles.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        "in",
        Instance.of(BOXES),
        options);
  }

  private static Instance read(String text, ReadOptions options) {
    return TableReadingTest.read(text.getBytes(StandardCharsets.UTF_8), options);
  }
}
