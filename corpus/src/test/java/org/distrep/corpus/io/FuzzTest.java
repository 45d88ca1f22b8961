package org.distrep.corpus.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;

/** Any bytes give a value or a refusal that names the file. Anything else fails the property. */
class FuzzTest {
  private static final Instance ONE = Instance.of(Rectangle.of(0, 0, 1, 1));
  private static final List<String> SAMPLES =
      List.of(
          "Title\nname,xmin,ymin,xmax,ymax\n\"a,\nb\",-1.5,0,4,1/3\nc,2,1,1e3,6\n",
          "# x y w h\n0;0;1,5;1.200\n",
          "New York 0 0 1 1\n",
          "WKT,name\n\"MULTIPOLYGON (((0 0,4 0,4 2,0 0)),EMPTY)\",a\nPOINT Z (1 2 3),b\n",
          "\"sw_lat\" \"sw_lng\" \"ne_lat\" \"ne_lng\"\n\"a\" 0 177 2 -178\n",
          ",0,1\n0,0,0\n1,1,0\n",
          "# boxes as x, y, w, h\n1 0 0 1 1\n2 0 0 1 1\n",
          "{\"a\":[0,0,1,1],\"b\":{\"boundingbox\":[\"0\",\"1\",\"0\",\"1\"]}}",
          "{\"x\":[0,1],\"y\":{\"0\":0,\"1\":1},\"w\":[1,1],\"h\":[1,1]}",
          "{\"type\":\"Point\",\"crs\":{},\"coordinates\":[0,0]}\n[0,0,1,1]\n{\"bbox\":[0,0,1,1]}",
          "name\tx\ty\na\t1/2+sqrt(8/9)\t0.5\n",
          "{\"format\":\"distrep-instance\",\"version\":1,\"rectangles\":[[0,0,1,1],{\"x1\":0,\"y1\":0,\"x2\":1,\"y2\":1}],\"names\":[\"a\",\"b\"],"
              + "\"known\":[{\"norm\":\"l2\",\"lowerSquared\":\"1\",\"core\":[0,1],\"points\":[[0,0],[1,1]]}]}",
          "{\"norm\":\"l1\",\"distance\":\"1\",\"points\":[[\"1-sqrt(2)\",0]]}",
          "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"id\":1,\"bbox\":[0,0,1,1],\"properties\":{\"name\":\"a\"},"
              + "\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0],[1,1],[0,1],[0,0]]]}}]}");
  private static final List<String> PIECES =
      List.of(
          "", "", "", ",", ";", "\t", " ", "\"", "\n", "\r", "#", "-", ".", "0", "9", "/", "e9",
          "[", "]", "[]", "{}", "null", "true", "sqrt(", "(", ")", "\0", "é", "'");
  private static final Pattern TOKEN = Pattern.compile("\"\\w+\"|\\w+|.", Pattern.DOTALL);

  @Property(seed = "1", tries = 500)
  void randomBytesAreReadOrRefused(@ForAll byte[] bytes) {
    outcomeOf(bytes);
  }

  @Property(seed = "1", tries = 6000)
  void damagedFilesAreReadOrRefused(@ForAll("damaged") String text) {
    Statistics.collect(outcomeOf(text.getBytes(StandardCharsets.UTF_8)));
    Statistics.coverage(
        coverage -> {
          coverage.check("read").percentage(share -> share > 5);
          coverage.check("refused").percentage(share -> share > 5);
        });
  }

  @Provide
  Arbitrary<String> damaged() {
    Arbitrary<Tuple.Tuple2<Integer, String>> edit =
        Combinators.combine(Arbitraries.integers().between(0, 100_000), Arbitraries.of(PIECES))
            .as(Tuple::of);
    return Combinators.combine(Arbitraries.of(SAMPLES), edit.list().ofMinSize(1).ofMaxSize(3))
        .as(
            (sample, edits) -> {
              List<String> tokens =
                  new ArrayList<>(
                      TOKEN.matcher(sample).results().map(token -> token.group()).toList());
              edits.forEach(change -> tokens.set(change.get1() % tokens.size(), change.get2()));
              return String.join("", tokens);
            });
  }

  private static String outcomeOf(byte[] bytes) {
    boolean instance =
        accepts(
            () -> InstanceFiles.read(new ByteArrayInputStream(bytes), "in", ReadOptions.detect()));
    boolean answer =
        accepts(
            () ->
                AnswerFiles.read(new ByteArrayInputStream(bytes), "in", ONE, ReadOptions.detect()));
    ReadOptions settled = ReadOptions.detect().withAntimeridian(Antimeridian.SHIFT);
    ReadOptions options =
        List.of(
                settled.withBox(Size.parse("1")),
                settled.withColumns("x=2,y=3,w=1,h=4,name=name"),
                settled.withColumns("wkt=1"))
            .get(bytes.length % 3);
    boolean other =
        accepts(() -> InstanceFiles.read(new ByteArrayInputStream(bytes), "in", options));
    return instance || answer || other ? "read" : "refused";
  }

  private static boolean accepts(Runnable reader) {
    try {
      reader.run();
      return true;
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("in: ").hasMessageNotContaining("Exception");
      return false;
    }
  }
}
