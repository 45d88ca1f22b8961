package org.distrep.corpus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names, the fields that are carried through, and the warnings about all that is not. */
class OtherFieldsTest {
  private static final String CORNERS = "xmin,ymin,xmax,ymax";

  private final List<String> warnings = new ArrayList<>();
  private ReadOptions options = ReadOptions.detect().withWarnings(warnings::add);

  @TempDir Path folder;

  private SourceFile read(String text) {
    byte[] bytes = text.replace('/', '\n').replace('`', '"').getBytes(StandardCharsets.UTF_8);
    return SourceFile.read(new ByteArrayInputStream(bytes), "in", options);
  }

  private String written(String text, String name) throws IOException {
    SourceFile source = read(text);
    Instance instance = source.stored().instance();
    List<Point> centres = instance.rectangles().stream().map(Rectangle::centre).toList();
    AnswerFiles.write(folder.resolve(name), source, centres, Norm.L1);
    assertThat(AnswerFiles.read(folder.resolve(name), instance, options).points())
        .isEqualTo(centres);
    return Files.readString(folder.resolve(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "status,ref | pending,a | pending,b | pending,c | a b c",
        "state_name,county_name | x,a | x,b | y,c | a b c",
        "label,id | cat,7 | cat,8 | cat,9 | 7 8 9",
        "name,town | x,a | x,b | x,c | a b c",
        "name,town | x,a | x,b | ,c | a b c",
        "label,note | x, | x,b | x, | x x x",
        "name,id | a,7 | a,8 | b,9 | a a b",
        "kind,area | x,7 | x,8 | x,9 | x x x"
      })
  void namesComeFromTheLikeliestColumnWhoseValuesDiffer(
      String header, String a, String b, String c, String names) {
    String rows =
        Stream.of(a, b, c).map(row -> "/" + row + ",0,0,1,1").collect(Collectors.joining());
    assertThat(read(header + "," + CORNERS + rows).stored().instance().names())
        .containsExactly(names.split(" "));
  }

  @Test
  void carriedFieldsStayTextAndNeverHideThePoints() throws IOException {
    String text =
        "name,fips,"
            + CORNERS
            + ",X,lon,lat,=note/a,01001,0,0,2,2,-5,9,9,=1+1/b,1,4,4,6,6,2.5,8,8,";
    assertThat(written(text, "o.csv"))
        .isEqualTo(
            "name,x,y,fips,X_2,lon,lat,'=note\na,1,1,01001,-5,9,9,'=1+1\nb,5,5,1,2.5,8,8,\n");
    assertThat(written(text, "o.geojson"))
        .contains("\"fips\": \"01001\"", "\"fips\": \"1\"", "\"X\": -5");
  }

  @Test
  void namesThatMostlyDifferAreKept() {
    String rows =
        "/Portland,Maine,0,0,1,1/Portland,Oregon,0,0,1,1/Austin,Texas,0,0,1,1/Reno,Nevada,0,0,1,1";

    assertThat(read("city,state_name," + CORNERS + rows).stored().instance().names())
        .doesNotContain("Maine");
  }

  @Test
  void carriedFieldsKeepTheirMeaning() throws IOException {
    assertThat(written(CORNERS + ",/0,0,2,2,k1/0,0,4,4,k2", "o.csv"))
        .isEqualTo("x,y,column5\n1,1,k1\n2,2,k2\n");
    assertThat(written("xmin;ymin;xmax;ymax;people;code/0;0;4,5;4;1.234;1E5", "o.geojson"))
        .contains("\"people\": \"1.234\"", "\"code\": \"1E5\"");
    assertThat(
            written(
                "name," + CORNERS + ",address,centre/a,0,0,4,4,`High St/Aston`,`51.5,-0.1`",
                "o.csv"))
        .contains("51.5,-0.1");
  }

  @Test
  void shiftNamesTheShapesThatItTakesTheShortWayRound() {
    options = options.withAntimeridian(Antimeridian.SHIFT);

    read("name\twkt/band\tPOLYGON((-160 0,160 0,160 1,-160 1,-160 0))");

    assertThat(warnings)
        .anyMatch(warning -> warning.contains("(band): each is taken the short way"));
  }

  @Test
  void skippingEveryEntryIsRefused() {
    options = options.skippingMissing();

    assertThatThrownBy(() -> read(CORNERS + "/0,0,1,NA")).hasMessageContaining("leaves none");
  }

  @Test
  void systemOfWellKnownTextGoesIntoGeoJson() throws IOException {
    assertThat(written("name\twkt/a\tSRID=3857;POINT(1 2)", "o.geojson")).contains("EPSG:3857");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name," + CORNERS + "/a,0,,1,1/b,0,0,2,2",
        "name," + CORNERS + "/b,0,0,2,2/a,0,NA,1,1",
        "name," + CORNERS + "/b,0,0,2,2/a,0,0",
        "a,NA,0,1,1/b,0,0,2,2",
        "{`rectangles`: [[0, null, 1, 1], [0, 0, 2, 2]], `names`: [`a`, `b`]}",
        "[{`name`: `b`, `xmin`: 0, `ymin`: 0, `xmax`: 2, `ymax`: 2}, {`name`: `a`, `xmin`: 0, `xmax`: 1}]",
        "{`a`: null, `b`: [0, 0, 2, 2], `c`: [NaN, 0, 1, 1]}",
        "{`type`: `Feature`, `geometry`: {`type`: `Point`, `coordinates`: [null, 1]}}/{`type`: `Feature`, `id`: `b`, `bbox`: [0, 0, 2, 2], `geometry`: null}"
      })
  void entryThatLacksACoordinateIsRefusedOrPassedOver(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("--skip-missing");
    options = options.skippingMissing();
    assertThat(read(text).stored().instance())
        .isEqualTo(new Instance(List.of(Rectangle.of(0, 0, 2, 2)), List.of("b")));
    assertThat(warnings).anyMatch(warning -> warning.contains("lack a coordinate"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0,1,1/# 0,0,2,2/0,0,3,3 | passed over: 1, from line 2",
        CORNERS + "/0,0,1,1/" + CORNERS + " | passed over: 1, from line 3",
        CORNERS + ",cx,cy,w,h/0,0,1,1,5,5,2,2 | other columns give rectangles too",
        CORNERS + ",geom/0,0,1,1,POINT(1 2) | the shapes in column 5 are not read",
        "{`rectangles`: [[0, 0, 1, 1]], `more`: [[0, 0, 2, 2]]} | the entries under more",
        "wkt/POINT Z (1 2 3) | third coordinate",
        "cat 0.2 0.2 0.3 0.3/dog 0.4 0.4 0.5 0.5 | as in YOLO",
        "west,south,east,north/178,0,179,1/-179,0,-178,1/-1,0,1,1 | both sides of the antimeridian",
        "wkt/SRID=99999;POINT(1 2) | EPSG:99999 is not known",
        "west,south,east,north/178,0,179,1/-179,0,-178,1 | both sides of the antimeridian"
      })
  void whatIsPassedOverIsWarnedOf(String text, String warning) {
    read(text);
    assertThat(warnings).anyMatch(given -> given.contains(warning));
  }

  @Test
  void keyedEntriesPastTheLimitAreRefusedBeforeAnyIsRead() {
    assertThatThrownBy(() -> read("{" + "`,`:0,".repeat(2_000_000) + "`,`:0}"))
        .hasMessageContaining("limit of 2000000 entries");
  }
}
