package org.distrep.approx.internal.scaled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.distrep.corpus.Size;
import org.junit.jupiter.api.Test;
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
    PointGrid grid = new PointGrid(xs, ys, Spacing.of(Metric.L2, List.of()), REACH);

    for (int i = 0; i < 500; i++) {
      double x = random.nextDouble(1000);
      double y = random.nextDouble(1000);
      grid.move(random.nextInt(n), x, y);
      List<Integer> found =
          IntStream.range(0, grid.findNear(0, x, y)).mapToObj(grid::found).toList();

      assertThat(found).doesNotHaveDuplicates().hasSizeLessThan(24);
      assertThat(found)
          .containsAll(
              IntStream.range(0, n)
                  .filter(p -> Math.max(Math.abs(xs[p] - x), Math.abs(ys[p] - y)) < REACH)
                  .boxed()
                  .toList());
    }
  }

  @Test
  void findsJustTheItemsWithinReachOfEachSize() {
    Random random = new Random(7);
    int n = 600;
    double[] xs = random.doubles(n, -500, 1000).toArray();
    double[] ys = random.doubles(n, 0, 1000).toArray();
    List<String> kinds = List.of("1", "1", "2", "3x1", "1x40", "17x5", "1000", "0");
    List<Size> sizes =
        random.ints(n, 0, kinds.size()).mapToObj(kinds::get).map(Size::parse).toList();
    Spacing spacing = Spacing.of(Metric.LINF, sizes);
    PointGrid grid = new PointGrid(xs, ys, spacing, 10);

    for (int point = 0; point < n; point++) {
      int p = point;
      grid.move(random.nextInt(n), random.nextDouble(1000), random.nextDouble(1000));

      assertThat(
              IntStream.range(0, grid.findNear(p, xs[p], ys[p]))
                  .map(grid::found)
                  .sorted()
                  .toArray())
          .isEqualTo(
              IntStream.range(0, n)
                  .filter(q -> spacing.distance(p, q, xs[p] - xs[q], ys[p] - ys[q]) <= 10)
                  .toArray());
    }
  }
}
