package org.distrep.properties.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.Audit;
import org.distrep.properties.AuditResult;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ReportsTest {
  private static final String HOSTILE = "</title></pre><script>alert('x')</script>&\"\u0001%s";
  private static final Instance NAMED =
      new Instance(
          List.of(Rectangle.of(0, 0, 4, 2), Rectangle.of(0, 0, 4, 2)), List.of(HOSTILE, "b"));

  @TempDir Path folder;

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  @Test
  void namesAndSolverOutputStayText() throws Exception {
    Solver crashing =
        (instance, norm) -> {
          throw new IllegalStateException(HOSTILE);
        };
    Reports.write(
        folder, Audit.of(crashing).norms(Norm.L1).cases(List.of(Case.of(HOSTILE, NAMED))).run());
    assertThat(Files.readString(folder.resolve("index.html")))
        .doesNotContain("<script")
        .contains("&#60;script", "<svg", "Inputs covered");
    Document junit = parse(Files.readString(folder.resolve("junit.xml")));
    assertThat(junit.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(
            List.of(
                junit.getDocumentElement(),
                (Element) junit.getElementsByTagName("testcase").item(0)))
        .allMatch(element -> element.getAttribute("time").matches("\\d+\\.\\d{3}"));
    assertThat(Files.readString(folder.resolve("index.html")))
        .containsSubsequence("<table", "href=\"#counterexample-1\"", "id=\"counterexample-1\"");
    assertThat(junit.getElementsByTagName("failure").item(0).getTextContent())
        .contains("<script>alert('x')</script>&");
    assertThat(
            AuditResult.merge(List.of(folder.resolve("audit.json")))
                .counterexamples()
                .get(0)
                .instance()
                .names())
        .contains(HOSTILE);
  }

  @Test
  void farAndTinyInstanceFillsThePictureWithNorthUp() throws Exception {
    UnaryOperator<BigFraction> far =
        value -> value.multiply(Rationals.parse("1e-400")).add(Rationals.parse("1e400"));
    Instance instance = NAMED.map(far, far);
    Rectangle box = instance.get(0);
    List<Point> corners =
        List.of(Point.of(box.xmin(), box.ymin()), Point.of(box.xmax(), box.ymax()));
    Document svg = parse(Drawing.of(instance, Norm.L2, corners).toSvg());
    Element first = (Element) svg.getElementsByTagName("circle").item(0);
    Element second = (Element) svg.getElementsByTagName("circle").item(1);
    assertThat(
            List.of(
                first.getAttribute("cx"),
                first.getAttribute("cy"),
                second.getAttribute("cx"),
                second.getAttribute("cy")))
        .containsExactly("28.0", "308.0", "588.0", "28.0");
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
  }
}
