package org.distrep.approx.internal.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CompressedAxisTest {
  private static final int ROOM = 100;
  private static final int PERIOD = 24;

  @Test
  void keepsShortGapsAndCutsLongOnesToTheRoomByWholePeriods() {
    CompressedAxis axis = shortened(edges(1123, 123, 1247, 1123));

    assertThat(axis.high(0)).isEqualTo(123);
    assertThat(axis.low(0)).isEqualTo(123 + 1000 - 37 * PERIOD).isEqualTo(axis.high(1));
    assertThat(axis.low(1) - axis.low(0)).isEqualTo(ROOM);
  }

  @Test
  void placesWithinHalfTheRoomOfAnEdgeMoveWithIt() {
    Random random = new Random(8);
    BigInteger[] edges = new BigInteger[40];
    Arrays.setAll(edges, i -> new BigInteger(1 + random.nextInt(90), random));
    CompressedAxis axis = shortened(edges);

    for (int e = 0; e < edges.length; e++) {
      long edge = e % 2 == 0 ? axis.low(e / 2) : axis.high(e / 2);
      for (int offset = -ROOM / 2; offset < ROOM / 2; offset++) {
        BigInteger real = edges[e].add(BigInteger.valueOf(offset));
        assertThat(axis.restore(edge + offset)).isEqualTo(real);
        assertThat(axis.shorten(real)).isEqualTo(edge + offset);
      }
    }
  }

  @Test
  void aPlaceThatWasCutOutGoesToTheCut() {
    CompressedAxis axis = shortened(edges(0, 1_000_000));

    assertThat(axis.shorten(BigInteger.valueOf(500_000))).isEqualTo(ROOM / 2);
  }

  private static CompressedAxis shortened(BigInteger[] edges) {
    return CompressedAxis.shortened(edges, IndexSort.ascending(edges), ROOM, PERIOD);
  }

  private static BigInteger[] edges(long... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }
}
