package org.distrep.exact.internal.search.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimplexTest {
  private static final double CAP = 3;

  /** Points that reach a value and multipliers that bound it prove it between them. */
  @Test
  void pointsAndMultipliersAgreeOnTheValue() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int size = 2 + trial % 7;
      double[] min = random.ints(2 * size, 0, 4).mapToDouble(k -> k / 8.0).toArray();
      double[] max = Arrays.stream(min).map(low -> low + random.nextInt(5) / 8.0).toArray();
      List<Simplex.Row> rows = rows(random, size, 1 + random.nextInt(3 * size));

      Simplex program = new Simplex(rows, min, max, CAP);

      assertThat(value(rows, program.points())).isCloseTo(program.value(), within(1e-9));
      assertThat(bound(rows, program.multipliers(), min, max))
          .isCloseTo(program.value(), within(1e-9));
    }
  }

  @Test
  void noPlacesOnAFineGridDoBetterAndSomeNearlyAsWell() {
    Random random = new Random(2);
    double[] min = {0, 0, 0, 0};
    double[] max = {1, 0.5, 0.25, 1};
    for (int trial = 0; trial < 20; trial++) {
      List<Simplex.Row> rows = rows(random, 2, 3);
      double best = Double.NEGATIVE_INFINITY;
      for (int cell = 0; cell < 1 << 16; cell++) {
        int digits = cell;
        best =
            Math.max(
                best,
                value(
                    rows,
                    IntStream.range(0, 4)
                        .mapToDouble(k -> max[k] * (digits >> 4 * k & 15) / 15)
                        .toArray()));
      }

      assertThat(new Simplex(rows, min, max, CAP).value()).isBetween(best - 1e-9, best + 0.2);
    }
  }

  @Test
  void theCapHoldsWhereNoRowDoes() {
    Simplex program =
        new Simplex(
            List.of(new Simplex.Row(0, 1, 1, 0, 1, 0)),
            new double[4],
            new double[] {9, 9, 9, 9},
            CAP);

    assertThat(program.value()).isEqualTo(CAP);
    assertThat(program.multipliers()).containsExactly(0);
  }

  /** Normals at multiples of 30° make many ties. */
  private static List<Simplex.Row> rows(Random random, int size, int count) {
    List<Simplex.Row> rows = new ArrayList<>();
    while (rows.size() < count) {
      int first = random.nextInt(size);
      double angle = random.nextInt(12) * Math.PI / 6;
      rows.add(
          new Simplex.Row(
              first,
              (first + 1 + random.nextInt(size - 1)) % size,
              Math.cos(angle),
              Math.sin(angle),
              1 + random.nextInt(2),
              random.nextInt(3) / 16.0));
    }
    return rows;
  }

  private static double value(List<Simplex.Row> rows, double[] z) {
    double least = CAP;
    for (Simplex.Row row : rows) {
      double along =
          row.x() * (z[2 * row.second()] - z[2 * row.first()])
              + row.y() * (z[2 * row.second() + 1] - z[2 * row.first() + 1]);
      least = Math.min(least, (along - row.offset()) / row.factor());
    }
    return least;
  }

  private static double bound(
      List<Simplex.Row> rows, double[] multipliers, double[] min, double[] max) {
    double[] forces = new double[min.length];
    double sum = 0;
    double factor = 0;
    for (int r = 0; r < rows.size(); r++) {
      Simplex.Row row = rows.get(r);
      assertThat(multipliers[r]).isNotNegative();
      forces[2 * row.second()] += multipliers[r] * row.x();
      forces[2 * row.first()] -= multipliers[r] * row.x();
      forces[2 * row.second() + 1] += multipliers[r] * row.y();
      forces[2 * row.first() + 1] -= multipliers[r] * row.y();
      sum -= multipliers[r] * row.offset();
      factor += multipliers[r] * row.factor();
    }
    assertThat(factor).isCloseTo(1, within(1e-9));
    return sum
        + IntStream.range(0, min.length)
            .mapToDouble(k -> Math.max(forces[k] * min[k], forces[k] * max[k]))
            .sum();
  }
}
