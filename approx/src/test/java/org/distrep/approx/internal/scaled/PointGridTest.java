package org.distrep.approx.internal.scaled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointGridTest {
  private static final double REACH = 30;

  @ParameterizedTest
  @ValueSource(ints = {5, 25, 400})
  void findsEveryPointWithinReachOnceAndFewOthersWhilePointsMove(int n) {
    Random random = new Random(n);
    double[] xs = random.doubles(n, 0, 1000).toArray();
    double[] ys = random.doubles(n, 0, 1000).toArray();
    PointGrid grid = new PointGrid(xs, ys, REACH);

    for (int i = 0; i < 500; i++) {
      double x = random.nextDouble(1000);
      double y = random.nextDouble(1000);
      grid.move(random.nextInt(n), x, y);
      List<Integer> found = IntStream.range(0, grid.findNear(x, y)).mapToObj(grid::found).toList();

      assertThat(found).doesNotHaveDuplicates().hasSizeLessThan(24);
      assertThat(found)
          .containsAll(
              IntStream.range(0, n)
                  .filter(p -> Math.max(Math.abs(xs[p] - x), Math.abs(ys[p] - y)) < REACH)
                  .boxed()
                  .toList());
    }
  }
}
