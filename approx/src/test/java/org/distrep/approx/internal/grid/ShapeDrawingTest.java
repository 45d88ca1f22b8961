package org.distrep.approx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Placement;
import org.distrep.approx.PlainGrid;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;

class ShapeDrawingTest {
  @Test
  void drawsThePlusesThatTouchTheBoundingBox() {
    Instance instance = Instance.of(Rectangle.of(40, 28, 40, 28), Rectangle.of(42, 30, 42, 30));

    assertThat(shapes(instance, Norm.L1, 2, 2))
        .containsExactlyInAnyOrder(
            List.of(Rectangle.of(39, 28, 41, 28), Rectangle.of(40, 27, 40, 29)),
            List.of(Rectangle.of(41, 30, 43, 30), Rectangle.of(42, 29, 42, 31)));
    assertThatThrownBy(() -> shapes(instance, Norm.L1, 2, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("more than 1 blocker shapes");
  }

  @Test
  void drawsAnEllInTheUsersCoordinates() {
    assertThat(shapes(Instance.of(Rectangle.of(-5, 1, -4, 2)), Norm.LINF, 3, 9))
        .containsExactly(List.of(Rectangle.of(-5, 1, -2, 1), Rectangle.of(-5, 1, -5, 4)));
  }

  @Test
  void roundsAnIrrationalGridFinelyEvenFarFromTheOrigin() {
    long far = 1L << 60;
    Rectangle box = Rectangle.of(far, far, far + 4, far + 4);
    Distance delta = new Distance(Norm.L2, BigFraction.ONE);
    List<BigFraction> exactSquares =
        new PlainGrid(delta, 0)
            .touching(box)
            .map(shape -> BigFraction.of(shape.i().pow(2)).divide(2))
            .sorted()
            .toList();

    List<BigFraction> drawn =
        shapes(Instance.of(box), Norm.L2, 1, 99).stream()
            .map(arms -> arms.get(1).xmin())
            .sorted()
            .toList();

    assertThat(drawn).hasSameSizeAs(exactSquares);
    for (int i = 0; i < drawn.size(); i++) {
      BigFraction x = drawn.get(i);
      assertThat(exactSquares.get(i))
          .isBetween(x.pow(2), x.add(BigFraction.of(1, 1_000_000)).pow(2));
    }
  }

  @Test
  void refusesAVastGridAtOnceAndDrawsNothingForNoRectangles() {
    BigFraction vast = BigFraction.of(2).pow(90);
    Instance instance = Instance.of(new Rectangle(BigFraction.ZERO, BigFraction.ZERO, vast, vast));

    assertThatThrownBy(() -> shapes(instance, Norm.L1, 1, 1000)).isInstanceOf(InputException.class);
    assertThat(shapes(Instance.of(), Norm.L1, 1, 0)).isEmpty();
  }

  private static List<List<Rectangle>> shapes(Instance instance, Norm norm, int delta, int most) {
    return Placement.of(instance, norm)
        .blockerShapes(Distance.ofLength(norm, BigFraction.of(delta)), most);
  }
}
