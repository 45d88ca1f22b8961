package org.distrep.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class EvenFrameTest {
  @Test
  void evenInputIsUsedAsItStands() {
    Instance instance = Instance.of(Rectangle.of(8, 4, 16, 12), Rectangle.of(4, 4, 4, 4));
    assertThat(EvenFrame.of(instance).instance()).isEqualTo(instance);
    assertThat(EvenFrame.of(instance).extent()).isEqualTo(16);
  }

  @Test
  void otherInputGetsTheLeastScale() {
    Instance instance = Instance.of(Rectangle.of(-3, 1, 3, 4), Rectangle.of(0, 1, 6, 1));
    assertThat(EvenFrame.of(instance).instance())
        .isEqualTo(Instance.of(Rectangle.of(0, 0, 4, 2), Rectangle.of(2, 0, 6, 0)));
  }

  @Property(seed = "1", tries = 300)
  void cornersAndDistancesComeBack(@ForAll("instances") Instance instance, @ForAll Norm norm) {
    EvenFrame frame = EvenFrame.of(instance);
    for (int i = 0; i < instance.size(); i++) {
      Rectangle even = frame.instance().get(i);
      Rectangle given = instance.get(i);
      assertThat(even.coordinates())
          .allMatch(value -> value.signum() >= 0 && Rationals.isInteger(value.divide(2)));
      assertThat(frame.toUser(Point.of(even.xmin(), even.ymax())))
          .isEqualTo(Point.of(given.xmin(), given.ymax()));
      assertThat(frame.toFrame(norm.length(given.width(), given.height())))
          .isEqualTo(norm.length(even.width(), even.height()));
    }
  }

  @Test
  void thousandPrimeDenominatorsAreRefused() {
    List<Rectangle> rectangles =
        Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime)
            .limit(1000)
            .map(
                prime ->
                    new Rectangle(
                        BigFraction.ZERO,
                        BigFraction.ZERO,
                        BigFraction.of(BigInteger.ONE, prime),
                        BigFraction.ONE))
            .toList();
    assertThatThrownBy(() -> EvenFrame.of(Instance.of(rectangles)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("common denominator");
  }

  @Provide
  Arbitrary<Instance> instances() {
    Arbitrary<BigFraction> value =
        Combinators.combine(Arbitraries.integers().between(-50, 50), Arbitraries.of(1, -2, 3, 10))
            .as(BigFraction::of);
    return Combinators.combine(value, value, value, value)
        .as(Rectangle::spanning)
        .list()
        .ofMaxSize(5)
        .map(Instance::of);
  }
}
