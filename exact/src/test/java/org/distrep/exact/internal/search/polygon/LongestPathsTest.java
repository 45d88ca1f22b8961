package org.distrep.exact.internal.search.polygon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Frames;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.ints.Ints;
import org.distrep.exact.internal.search.proof.Inequality;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * All numbers are multiples of 4, so that constraints which can be met are met in whole numbers.
 */
class LongestPathsTest {
  private static final int POINTS = 3;
  private static final int DISTANCE = 4;

  /** The case 4k + s says that pair k's second point lies beyond side s of the first one's ball. */
  private static boolean holds(Polygon polygon, Pairs pairs, int aCase, int[] z) {
    int i = pairs.first[aCase / 4];
    int j = pairs.second[aCase / 4];

    return polygon.metric().normalX(aCase) * (z[2 * j] - z[2 * i])
            + polygon.metric().normalY(aCase) * (z[2 * j + 1] - z[2 * i + 1])
        >= DISTANCE;
  }

  @ParameterizedTest
  @EnumSource(names = {"L1", "LINF"})
  void acceptsJustWhatSomePlacesMeetAndNamesWhatTheyCannot(Norm norm) {
    Random random = new Random(3);
    int refusals = 0;
    for (int trial = 0; trial < 60; trial++) {
      Frame frame = Frames.of(norm, Stream.generate(() -> box(random)).limit(POINTS).toList());
      Polygon polygon = new Polygon(Metric.of(norm));
      LongestPaths paths = new LongestPaths(polygon, POINTS, node -> {});
      Pairs pairs =
          Pairs.within(frame, BigFraction.of(1000), Budget.of(Long.MAX_VALUE, Long.MAX_VALUE, 1));
      paths.reset(
          polygon, new WholeScale(frame, pairs, Threshold.atLeast(BigFraction.of(DISTANCE))));
      List<int[]> all = places(frame);
      List<int[]> left = all;
      for (int level = 0, turn = 0; turn < 8; turn++) {
        int aCase = random.nextInt(4 * pairs.count);
        int i = pairs.first[aCase / 4];
        int j = pairs.second[aCase / 4];
        long[] before = paths.low.clone();
        Ints terms = new Ints();
        paths.openLevel();

        boolean added =
            paths.add(4 * i + aCase % 4, 4 * j + aCase % 4, Inequality.CHORD.of(aCase), terms);

        List<int[]> fewer = left.stream().filter(z -> holds(polygon, pairs, aCase, z)).toList();
        assertThat(added).isEqualTo(!fewer.isEmpty());
        if (added) {
          left = fewer;
          level++;
          assertMidpointsAreAmong(left, paths, norm);
        } else {
          refusals++;
          assertThat(all)
              .noneMatch(
                  z ->
                      IntStream.of(terms.toArray())
                          .allMatch(term -> holds(polygon, pairs, Inequality.caseOf(term), z)));
          paths.backtrack(level);
          assertThat(paths.low).isEqualTo(before);
        }
      }
    }
    assertThat(refusals).isBetween(100, 400);
  }

  private static void assertMidpointsAreAmong(List<int[]> valid, LongestPaths paths, Norm norm) {
    int[] middle = new int[2 * POINTS];
    for (int p = 0; p < POINTS; p++) {
      double u = (paths.low[4 * p] - paths.low[4 * p + 2]) / 2.0;
      double v = (paths.low[4 * p + 1] - paths.low[4 * p + 3]) / 2.0;
      middle[2 * p] = (int) Metric.of(norm).x(u, v);
      middle[2 * p + 1] = (int) Metric.of(norm).y(u, v);
    }
    assertThat(valid.stream().anyMatch(z -> Arrays.equals(z, middle))).isTrue();
  }

  private static Rectangle box(Random random) {
    int x = 4 * random.nextInt(2);
    int y = 4 * random.nextInt(2);
    return Rectangle.of(x, y, x + 4, y + (random.nextInt(4) == 0 ? 0 : 4));
  }

  private static List<int[]> places(Frame frame) {
    Stream<int[]> places = Stream.of(new int[0]);
    for (int k = 0; k < 2 * POINTS; k++) {
      int min = frame.min[k].intValue();
      int max = frame.max[k].intValue();
      places =
          places.flatMap(
              z ->
                  IntStream.rangeClosed(min, max)
                      .mapToObj(
                          next -> IntStream.concat(IntStream.of(z), IntStream.of(next)).toArray()));
    }
    return places.toList();
  }
}
