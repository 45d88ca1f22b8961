package org.distrep.corpus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReadingTest {
  private static final Instance EXPECTED =
      Instance.of(
          new Rectangle(
              BigFraction.of(-3, 2), BigFraction.ZERO, BigFraction.of(4), BigFraction.of(1, 10)),
          Rectangle.of(2, 1, 1200, 6));

  static Instance read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8), ReadOptions.detect());
  }

  static Instance read(byte[] bytes, ReadOptions options) {
    return InstanceFiles.read(new ByteArrayInputStream(bytes), "in", options).instance();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xmin,ymin,xmax,ymax\n-1.5,0,4,0.1\n2,1,1200,6\n",
        "-1.5,0,4,0.1\r2,1,1200,6",
        "\r\n  -3/2   0 4 1e-1\r\n\r\n2\t1 1.2E3 +6\r\n",
        "xmin;ymin;xmax;ymax\n−1,5;0;4;0,1\n2;1;1.200;6\n;;;\n",
        "sep=;\nxmin;ymin;xmax;ymax\n-1,5;0;4;0,1\n2;1;1 200;6",
        "xmin,ymin,xmax,ymax\n\"-1,5\",0,4,\"0,1\"\n2,1,1200,6",
        "xmin,ymin,xmax,ymax,\n-1.5,0,4,0.1,\n2,1,\"1,200\",6,",
        "Boxes of 2026\n\n# it's \"raw\nY_Max (m)\tminute\tXMIN\tx max\tYmin\n0.1\ta\t-1.5\t4\t0\n6\tb\t2\t1200\t1",
        "# xmin xmax ymin ymax\n-1.5,4,0,0.1\n# 9,9,9,9\n2,1200,1,6",
        "minx|miny|maxx|maxy\n-1.5|0|4|0.1\nminx|miny|maxx|maxy\n2|1|1200|6",
        "# format: x,y,w,h\n-1.5,0,5.5,0.1\n2,1,1198,5",
        "x1,y1,x2,y2\n4,0,-1.5,0.1\n1200,6,2,1",
        "left,top,right,bottom\n-1.5,0.1,4,0\n2,6,1200,1",
        "west,south,east,north\n-1.5,0,4,0.1\n2,1,1200,6",
        "x,y,width,height\n-1.5,0,5.5,0.1\n2,1,1198,5",
        "xmin,ymin,xmax,ymax,x,y,width,height\n-1.5,0,4,0.1,9,9,9,9\n2,1,１２００,6,9,9,9,9",
        "{\"rectangles\": [[\"-3/2\", 0, 4, 0.1], [2, 1, 1.2e3, 6]]}",
        "[{\"x\": -1.5, \"y\": 0, \"width\": 5.5, \"height\": 0.1}, [2, 1, 1200, 6],]"
      })
  void ordinaryFileReadsLikeACleanOne(String text) {
    assertThat(read(text)).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void encodingIsDetected(String encoding, boolean marked) {
    String text = (marked ? "\uFEFF" : "") + "name,xmin,ymin,xmax,ymax\nSão Tomé,–1,0,1,1\n";
    Instance instance = read(text.getBytes(Charset.forName(encoding)), ReadOptions.detect());
    assertThat(instance)
        .isEqualTo(new Instance(List.of(Rectangle.of(-1, 0, 1, 1)), List.of("São Tomé")));
  }

  @Test
  void guessedEncodingIsAnnouncedAndCanBeCorrected() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "Київ,0,0,1,1".getBytes(cyrillic);
    List<String> warnings = new ArrayList<>();
    read(bytes, ReadOptions.detect().withWarnings(warnings::add));
    assertThat(warnings).singleElement().asString().startsWith("in: ").contains("--encoding");
    assertThat(read(bytes, ReadOptions.detect().withEncoding(cyrillic)).names())
        .containsExactly("Київ");
  }

  @Test
  void strayByteDoesNotSpoilTheOtherNames() {
    byte[] bytes = "Côte d’Ivoire,0,0,1,1\n?x,0,0,1,1".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 10] = (byte) 0xE9;
    assertThat(read(bytes, ReadOptions.detect()).names()).first().isEqualTo("Côte d’Ivoire");
  }

  @Test
  void namesKeepTheirSpacesQuotesAndLineBreaks() {
    assertThat(read("New Hampshire 0 0 1 1\n\"Route 66\" 0 0 1 1").names())
        .containsExactly("New Hampshire", "Route 66");
    assertThat(
            read("xmin,ymin,xmax,ymax,Label\n0,0,1,1,\"a,\n\"\"b\"\"\"\n0,0,1,1,5\" disk\n0,0,1,1")
                .names())
        .containsExactly("a,\n\"b\"", "5\" disk", "");
  }

  @ParameterizedTest
  @MethodSource({"refusals", "nearMisreads", "notTables"})
  void badOrAmbiguousFileIsRefusedWithPlaceAndCause(String text, String place, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in: " + place)
        .hasMessageContaining(cause);
  }

  static Stream<Arguments> refusals() {
    String header = "xmin,ymin,xmax,ymax\n";
    return Stream.of(
        Arguments.of(header + "0,0,1,1\n\n0,NaN,1,1", "line 4, column 2", "not a finite number"),
        Arguments.of("0,0,-Infinity,1\n0,0,1,1", "line 1, column 3", "not a finite number"),
        Arguments.of(header + "0,,1,1", "line 2, column 2", "missing"),
        Arguments.of(header + "0,0,1", "line 2, column 4", "missing"),
        Arguments.of("xmin,ymin,xmax,ymax,area\n0,1,1,50", "line 2", "one is missing"),
        Arguments.of(header + "0,5,1,1", "line 2, column 2", "ymin 5 is above ymax 1"),
        Arguments.of(header + "0,0,1,5,2,5", "line 2", "6 cells"),
        Arguments.of(header + "0,0,1e999999999,1", "line 2, column 3", "exponent"),
        Arguments.of(header + "0,0,1," + "9".repeat(3000), "line 2, column 4", "limit"),
        Arguments.of(header + "0,0,1," + "9".repeat(16_000_001), "line 2", "limit"),
        Arguments.of(header + "0,0,1,\"1\n0,0,1,1", "line 2", "never closed"),
        Arguments.of("0,0,1\n0,0,1,1", "line 1", "looks like a row"),
        Arguments.of("a,b,c,d\n0,0,1,1", "line 1", "--columns xmin=a,ymin=b,xmax=c,ymax=d"),
        Arguments.of("7,0,0,1,1", "line 1", "expected a header"),
        Arguments.of("0;0;1.234;1", "line 1, column 3", "--decimal"),
        Arguments.of("0\t0\t1,234\t1", "line 1, column 3", "--decimal"),
        Arguments.of("0;0;1,5;1\n0;0;1.5;1", "line 2, column 3", "different decimal marks"),
        Arguments.of("x,y,w,h\n0,0,-1,1", "line 2, column 3", "negative"),
        Arguments.of(
            "name,west,south,east,north\nFiji,177,-20,-178,-16",
            "line 2, column 2 (west of Fiji)",
            "antimeridian"),
        Arguments.of("name," + header + "#1 Store,0,0,1,1", "line 2", "comment or a row"),
        Arguments.of("name," + header + "a,0,0,1,1\nTotal,0,0,1,1", "line 3", "summary"),
        Arguments.of("xmin,xmin,ymin,xmax,ymax\n0,0,0,1,1", "line 1", "two columns"),
        Arguments.of("x1,y1,x2,y2," + header, "line 1", "keep one set"),
        Arguments.of("", "it is", "empty"));
  }

  static Stream<Arguments> nearMisreads() {
    String header = "xmin,ymin,xmax,ymax\n";
    return Stream.of(
        Arguments.of(header + "#N/A,#N/A,#N/A,#N/A", "line 2, column 1", "not a finite number"),
        Arguments.of("name," + header + "#12,0,0,1,1,", "line 2", "comment or a row"),
        Arguments.of("#1,0,0,1,1\nb,2,2,3,3", "line 1", "comment or a row"),
        Arguments.of("# xa xb ya yb\n0 1 5 6", "line 1", "not understood"),
        Arguments.of("x1,y1,x2,y2,note\n1,200,0,1300,5,", "line 2", "6 cells"),
        Arguments.of("x1,y1,x2,y2,note\n2,2,3,3,\"\n4,4,5,5,\"", "line 2", "quote astray"));
  }

  static Stream<Arguments> notTables() {
    return Stream.of(
        Arguments.of("PK\3\4", "it is", "workbook"),
        Arguments.of(
            "{\"rectangles\": [\n[0, 0, NaN, 1]]}", "line 2, column 8", "not a finite number"),
        Arguments.of("{\"rectangles\": [[0, 0, 1]]}", "line 1, column 17", "not 3 values"),
        Arguments.of(
            "{\"rectangles\": [[0, 0, \"1,5\", 1]]}", "line 1, column 24", "not a finite number"),
        Arguments.of("{\"rectangles\": [[0, 0, 1, 1]", "line 1", "bad JSON"),
        Arguments.of("{\"rectangles\": [], \"rectangles\": []}", "line 1", "Duplicate"),
        Arguments.of("{\"rectangles\": []}\n{\"rectangles\": []}", "line 2", "more text"),
        Arguments.of("[".repeat(100_000), "line 1", "nesting"),
        Arguments.of(
            "{\"format\": \"distrep-instance\", \"version\": 3, \"rectangles\": []}",
            "line 1",
            "later distrep"),
        Arguments.of(
            "{\"rectangles\": [[0,0,1,1]], \"known\": [{\"norm\": \"l1\", \"core\": [0, 0]}]}",
            "line 1",
            "different indices"));
  }

  @Test
  void decimalMarkCanBeGiven() {
    byte[] bytes = "0;0;1.234;1".getBytes(StandardCharsets.UTF_8);
    assertThat(read(bytes, ReadOptions.detect().withDecimalMark(DecimalMark.COMMA)).get(0).xmax())
        .isEqualTo(BigFraction.of(1234));
    assertThat(read(bytes, ReadOptions.detect().withDecimalMark(DecimalMark.POINT)).get(0).xmax())
        .isEqualTo(BigFraction.of(1234, 1000));
  }

  @Test
  void headerAloneIsNoRectangles() {
    assertThat(read("name,xmin,ymin,xmax,ymax\n").size()).isZero();
  }

  @Test
  void tooManyRectanglesAreRefused() {
    assertThatThrownBy(() -> read("0,0,1,1\n".repeat(Limits.RECTANGLES + 1)))
        .hasMessageContaining("limit of 2000000");
    assertThatThrownBy(() -> read("[" + "[0,0,1,1],".repeat(Limits.RECTANGLES + 1) + "]"))
        .hasMessageContaining("limit of 2000000");
  }
}
