package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Size;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;
import org.junit.jupiter.api.Test;

/** The oracle on shapes, against Z3, against enumeration, and against itself on rectangles. */
@AddLifecycleHook(Depth.class)
class ShapeOracleTest {
  private static final Oracle ORACLE = Oracle.standard().withStepLimit(3_000_000);

  private static Optimum certified(Instance instance, Norm norm) throws IOException {
    StringWriter text = new StringWriter();
    Optimum optimum = ORACLE.certify(instance, norm, text);
    assertThat(
            CertificateChecker.check(
                instance,
                new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.US_ASCII)),
                List.of(norm)))
        .as("%s in %s", instance, norm)
        .isEqualTo(new CheckResult.Valid(optimum.lower(), optimum.upper(), optimum.points()));
    assertThat(optimum.status())
        .as("%s in %s", instance, norm)
        .isNotEqualTo(Optimum.Status.BOUNDED);
    return optimum;
  }

  private static List<Point> vertices(Random random, int count) {
    return Stream.generate(() -> Point.of(random.nextInt(9), random.nextInt(9)))
        .limit(count)
        .toList();
  }

  private static Instance perhapsSized(Instance instance, Random random, Norm norm) {
    return random.nextInt(3) > 0
        ? instance
        : instance.withSizes(
            Stream.generate(() -> random.nextInt(1, 4))
                .map(
                    side ->
                        Size.parse(
                            side + "x" + (norm == Norm.LINF ? random.nextInt(1, 4) : 2 * side)))
                .limit(instance.size())
                .toList());
  }

  @Test
  void everyOptimumOfZ3IsEnclosed() throws IOException {
    for (Reference.Row row : Reference.shapeOptima()) {
      assertThat(Reference.encloses(certified(row.instance(), row.norm()), row.note()))
          .as(row.toString())
          .isTrue();
    }
  }

  @Property(tries = 60)
  void finiteShapesAgreeWithEnumeration(@ForAll Random random, @ForAll Norm norm)
      throws IOException {
    List<List<Point>> sites =
        Stream.generate(() -> vertices(random, random.nextInt(1, 4))).limit(4).toList();
    Instance instance =
        perhapsSized(
            Instance.ofShapes(
                sites.stream()
                    .map(some -> Shape.of(List.of(), some.stream().map(List::of).toList()))
                    .toList()),
            random,
            norm);
    Distance best =
        IntStream.range(0, 81)
            .mapToObj(
                code ->
                    IntStream.range(0, 4)
                        .mapToObj(
                            i ->
                                sites
                                    .get(i)
                                    .get(code / (int) Math.pow(3, i) % 3 % sites.get(i).size()))
                        .toList())
            .map(points -> ClosestPair.of(instance, points, norm).orElseThrow().distance())
            .max(Comparator.naturalOrder())
            .orElseThrow();
    Optimum optimum = certified(instance, norm);

    assertThat(best).isBetween(optimum.lower(), optimum.upper());
  }

  /** Turned by 45°, L∞ becomes L1, and a rectangle a polygon whose box is no help. */
  @Property(tries = 40)
  void turnedRectanglesHaveTheOptimumOfUprightOnes(@ForAll Random random) throws IOException {
    Instance upright =
        Instance.of(
            Stream.generate(() -> Shape.of(List.of(), List.of(vertices(random, 2))).bounds())
                .limit(random.nextInt(2, 6))
                .toList());
    Instance turned =
        Instance.ofShapes(
            upright.rectangles().stream()
                .map(
                    box ->
                        Shape.of(box)
                            .map(
                                p ->
                                    new Point(
                                        p.x().add(p.y().toFraction()),
                                        p.x().add(p.y().toFraction().negate()))))
                .toList());
    Optimum optimum = certified(turned, Norm.L1);

    assertThat(ORACLE.optimum(upright, Norm.LINF).lower().measure().multiply(2))
        .isBetween(optimum.lower().measure(), optimum.upper().measure());
  }

  @Property(tries = 60)
  void tangledShapesAreEnclosedAndNoSolverBeatsThem(@ForAll Random random, @ForAll Norm norm)
      throws IOException {
    Instance instance =
        perhapsSized(
            Instance.ofShapes(
                Stream.generate(() -> vertices(random, random.nextInt(2, 8)))
                    .map(
                        path ->
                            random.nextInt(3) == 0
                                ? Shape.of(List.of(), List.of(path))
                                : Shape.of(List.of(List.of(path)), List.of()))
                    .flatMap(shape -> Collections.nCopies(random.nextInt(1, 4), shape).stream())
                    .limit(random.nextInt(2, 6))
                    .toList()),
            random,
            norm);

    assertThat(certified(instance, norm).upper())
        .isGreaterThanOrEqualTo(
            Approximation.of(instance, norm).polished().distance().orElseThrow());
  }

  @Test
  void aStateIsClosedAtWhatASeparateSearchReached() throws IOException {
    Optimum optimum = certified(Reference.shapedMap("vermont"), Norm.L2);

    assertThat(optimum.lower().decimal().doubleValue())
        .isCloseTo(Reference.reachedInShapes().get("vermont").doubleValue(), within(1e-6));
  }

  @Test
  void thresholdsAreDecidedOnEitherSideOfTheOptimum() {
    // The corners are 4 apart, where the box would allow 4.14.
    String triangle = "POLYGON ((0 0, 4 0, 0 4, 0 0))";
    Instance three = Reference.shapes(triangle, triangle, triangle);

    assertThat(ORACLE.atLeast(three, Distance.ofLength(Norm.L2, BigFraction.of(4))))
        .isInstanceOf(Reach.Yes.class);
    assertThat(ORACLE.atLeast(three, Distance.ofLength(Norm.L2, Rationals.parse("4.001"))))
        .isInstanceOf(Reach.No.class);
    assertThatThrownBy(() -> ORACLE.withEngine(Engine.CP_SAT).optimum(three, Norm.L1))
        .hasMessageContaining("no shapes");
  }
}
