package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Locator;
import org.distrep.approx.internal.scaled.Outline;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Surd;
import org.junit.jupiter.api.Test;

/** The solver on shapes, against optima that can be seen by eye and against exact containment. */
class ShapeApproximationTest {
  private static final Shape FRAME =
      polygon(path(0, 0, 10, 0, 10, 10, 0, 10), path(1, 1, 6, 1, 6, 9, 1, 9));

  private static List<Point> path(long... numbers) {
    return IntStream.range(0, numbers.length / 2)
        .mapToObj(k -> Point.of(numbers[2 * k], numbers[2 * k + 1]))
        .toList();
  }

  private static Shape polygon(List<Point> shell, List<Point> hole) {
    return Shape.of(List.of(List.of(shell, hole)), List.of());
  }

  private static Shape sites(long... numbers) {
    return Shape.of(List.of(), path(numbers).stream().map(List::of).toList());
  }

  private static Shape tangle(Random random) {
    List<Point> vertices = path(random.longs(2L * random.nextInt(1, 30), 0, 20).toArray());
    return switch (random.nextInt(4)) {
      case 0 -> Shape.of(List.of(), List.of(vertices));
      case 1 -> Shape.of(List.of(), vertices.stream().map(List::of).toList());
      default -> polygon(vertices, path(random.longs(6, 0, 20).toArray()));
    };
  }

  @Property(tries = 150, seed = "1")
  void pointsLieInTheirShapesAndReachTheirDistance(@ForAll Random random, @ForAll Norm norm) {
    Instance shapes =
        Instance.ofShapes(
            Stream.generate(() -> tangle(random)).limit(random.nextInt(2, 6)).toList());
    Approximation start = Approximation.of(shapes, norm);

    for (Approximation found : List.of(start, start.polished())) {
      assertThat(Answer.reaching(found.distance().orElseThrow(), found.points()).fault(shapes))
          .isEmpty();
      assertThat(found.upperBound().orElseThrow())
          .isGreaterThanOrEqualTo(found.distance().orElseThrow());
      assertThat(found.delta()).isEmpty();
    }
  }

  @Property(tries = 100, seed = "1")
  void theLocatorFindsWhatExactArithmeticDoes(@ForAll Random random) {
    Shape shape = tangle(random);
    ToDoubleFunction<Surd> value = part -> part.toFraction().doubleValue();
    Locator locator = new Locator(Outline.of(List.of(shape), value, value).get(0), 1);
    for (int k = 0; k < 30; k++) {
      double x = random.nextDouble(-2, 22);
      double y = random.nextDouble(-2, 22);
      Point nearest = shape.nearest(Point.of(BigFraction.from(x), BigFraction.from(y)), Norm.L2);

      assertThat(locator.nearestX(x, y)).isCloseTo(value.applyAsDouble(nearest.x()), within(1e-9));
      assertThat(locator.nearestY(x, y)).isCloseTo(value.applyAsDouble(nearest.y()), within(1e-9));
    }
  }

  /** The box's centre lies in the hole, and the frame is 4 wide on its right and 1 elsewhere. */
  @Test
  void aFreePointGoesWhereItsShapeIsWidest() {
    Point free = Approximation.of(Instance.ofShapes(List.of(FRAME)), Norm.L2).points().get(0);

    assertThat(free.x().toFraction().doubleValue()).isCloseTo(8, within(0.2));
    assertThat(Movement.centres(Instance.ofShapes(List.of(Shape.of(Rectangle.of(0, 0, 8, 2))))))
        .containsExactly(Point.of(4, 1));
  }

  @Test
  void threePointsInARightTriangleTakeItsCorners() {
    Instance three =
        Instance.ofShapes(Collections.nCopies(3, polygon(path(0, 0, 7, 0, 0, 7), List.of())));

    assertThat(Approximation.of(three, Norm.L2).polished().distance())
        .contains(Distance.ofLength(Norm.L2, BigFraction.of(7)));
  }

  @Test
  void finiteShapesAreMatchedToTheirPlaces() {
    Instance enough =
        Instance.ofShapes(List.of(sites(0, 0, 5, 0, 9, 0), sites(0, 0, 5, 0), sites(5, 0)));
    Approximation tooFew =
        Approximation.of(Instance.ofShapes(Collections.nCopies(3, sites(0, 0, 5, 0))), Norm.L1);

    assertThat(Approximation.of(enough, Norm.L1).points()).isEqualTo(path(9, 0, 0, 0, 5, 0));
    assertThat(tooFew.upperBound()).contains(Distance.zero(Norm.L1));
    assertThat(tooFew.ending()).isEqualTo(Approximation.Ending.COINCIDENT);
  }

  @Test
  void keptPointsStayInsideAndMoveLittle() {
    Instance two = Instance.ofShapes(List.of(FRAME, FRAME));
    Distance wanted = Distance.ofLength(Norm.L2, BigFraction.ONE);
    Separation kept = Separation.of(two, wanted);

    assertThat(Answer.reaching(wanted, kept.points()).fault(two)).isEmpty();
    assertThat(Movement.of(two, kept.points(), Norm.L2).greatest().doubleValue()).isLessThan(1.001);
  }

  @Test
  void theDecisionStepRefusesShapes() {
    assertThatThrownBy(() -> Placement.of(Instance.ofShapes(List.of(FRAME)), Norm.L1))
        .hasMessageContaining("no shapes");
  }
}
