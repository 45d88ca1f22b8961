package org.distrep.approx.internal.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairTableTest {
  @Test
  void keepsTheLatestValueOfEveryKeyAsItGrows() {
    PairTable table = new PairTable(0);
    for (int i = 1; i <= 60_000; i++) {
      table.put(i % 200 - 100, i / 200 % 150, i);
    }

    assertThat(
            IntStream.rangeClosed(30_001, 60_000)
                .allMatch(i -> table.get(i % 200 - 100, i / 200 % 150) == i))
        .isTrue();
    assertThat(table.get(100, 0)).isZero();
  }

  /** Random numbers would fill 63 in 100 slots. */
  @ParameterizedTest
  @ValueSource(ints = {0, 5, 20, 32, 50})
  void theHashSpreadsALatticeOfAnyPitch(int shift) {
    assertThat(
            IntStream.range(0, 4096)
                .map(i -> PairTable.hash((long) (i / 64) << shift, (long) (i % 64) << shift, 12))
                .distinct()
                .count())
        .isGreaterThan(2300);
  }
}
