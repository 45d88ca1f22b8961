package org.distrep.approx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Cases;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;

class GridLocatorTest {
  @Test
  void bothFiltersTellTheSideOfALineHoweverCloseItIs() {
    Random random = new Random(11);
    for (int i = 0; i < 3000 * Cases.DEPTH; i++) {
      BigInteger value = positive(120, random).shiftLeft(1);
      BigInteger line = positive(70, random);
      int side = random.nextInt(3) - 1;
      // The line misses the value by a quarter of a step, or by far less, or not at all.
      BigFraction miss = BigFraction.of(2).pow(-2 - random.nextInt(70)).multiply(side);
      BigFraction pitch = BigFraction.of(value).divide(miss.add(line));
      BigFraction y = BigFraction.of(value);
      Rectangle point = new Rectangle(BigFraction.ZERO, y, BigFraction.ZERO, y);
      GridLocator locator =
          new GridLocator(new EvenRectangles(EvenFrame.of(Instance.of(point))), pitch.pow(2));
      BigInteger expected = line.shiftLeft(1).add(BigInteger.valueOf(side));

      assertThat(locator.position(Coordinate.LEFT, 0)).isZero();
      assertThat(locator.metGridLine()).isFalse();
      assertThat(locator.position(value)).isEqualTo(expected);
      assertThat(locator.position(Coordinate.TOP, 0)).isEqualTo(expected.longValue());
      assertThat(locator.position(Coordinate.CENTRE_DIFFERENCE, 0))
          .isEqualTo(-expected.longValue());
      assertThat(locator.metGridLine()).isEqualTo(side == 0);
    }
  }

  private static BigInteger positive(int mostBits, Random random) {
    return new BigInteger(random.nextInt(mostBits), random).add(BigInteger.ONE);
  }
}
