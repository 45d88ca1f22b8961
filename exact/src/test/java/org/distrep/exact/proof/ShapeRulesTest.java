package org.distrep.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Shape;
import org.distrep.exact.Depth;
import org.distrep.exact.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The rules for shapes and for regions in each norm, on either side of their boundaries. */
@AddLifecycleHook(Depth.class)
class ShapeRulesTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "rules-shapes.csv", delimiter = '|')
  void aProofGetsItsVerdict(
      String fact, String shapes, String bound, String steps, String verdict) {
    Instance instance = Reference.shapes(shapes.split(";"));
    String points =
        instance.shapes().stream()
            .map(shape -> shape.paths().get(0).get(0))
            .map(p -> "point " + p.x() + " " + p.y() + "\n")
            .collect(Collectors.joining());
    String text =
        "distrep-certificate 3\nuses shapes\n%s\nnorm %s\nlower 0\nupper %s\n%s%s\nend\n"
            .formatted(
                Certificates.instanceLine(instance),
                bound.split(" ")[0],
                bound.split(" ")[1],
                points,
                steps.replace("; ", "\n"));

    assertThat(Certificates.verdict(instance, text).replaceFirst("^line \\d+: ", ""))
        .isEqualTo(verdict);
  }

  @Test
  void aProofIsForItsOwnShapes() {
    Instance shapes = Reference.shapes("LINESTRING (0 0, 4 4)", "POINT (4 0)");
    Instance others = Reference.shapes("LINESTRING (0 4, 4 0)", "POINT (4 0)");
    String proof = Certificates.of(shapes, Norm.L2);

    assertThat(Certificates.verdict(shapes, proof)).isEqualTo("valid");
    assertThat(Certificates.verdict(shapes.withShapes(List.of()), proof))
        .endsWith("which takes --shapes");
    assertThat(Certificates.verdict(shapes, Certificates.of(shapes.withShapes(List.of()), Norm.L2)))
        .endsWith("not for shapes");
    assertThat(Certificates.verdict(others, proof)).endsWith("is for another instance");
    assertThat(Certificates.verdict(shapes, proof.replaceFirst("point .*", "point 0 4")))
        .endsWith("outside its shape");
  }

  /** Vertices have thirds and the lattice is coarse, so rounding matters all the time. */
  @Property(tries = 2000)
  void aPolygonThatMissesAShapeHoldsNoneOfIt(@ForAll Random random) throws IOException {
    List<Point> path =
        Stream.generate(
                () ->
                    Point.of(
                        BigFraction.of(random.nextInt(60), 3),
                        BigFraction.of(random.nextInt(60), 3)))
            .limit(random.nextInt(1, 9))
            .toList();
    Shape shape =
        random.nextBoolean()
            ? Shape.of(List.of(List.of(path)), List.of())
            : Shape.of(List.of(), List.of(path));
    Instance instance = Instance.ofShapes(List.of(shape));
    Lattice lattice =
        new Lattice(
            instance,
            Distance.zero(Norm.L2),
            new CertificateReader(new ByteArrayInputStream(Certificates.bytes("0 0 1")), 99));
    int left = random.nextInt(18);
    int bottom = random.nextInt(18);
    int a = random.nextInt(1, 4);
    int b = random.nextInt(-3, 4);
    LatticePolygon.Edge edge = new LatticePolygon.Edge(a, b, a * (left + 2L) + b * (bottom + 2L));
    if (lattice
        .shape(0)
        .misses(LatticePolygon.box(left, bottom, left + 4, bottom + 4).clip(edge))) {
      for (int k = 0; k < 13 * 13; k++) {
        Point place =
            Point.of(BigFraction.of(k % 13, 3).add(left), BigFraction.of(k / 13, 3).add(bottom));
        boolean inPolygon = a * (k % 13 - 6) + b * (k / 13 - 6) <= 0;
        assertThat(inPolygon && shape.contains(place)).as("%s in %s", place, shape).isFalse();
      }
    }
  }
}
