package org.distrep.exact.internal.search.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Frames;
import org.distrep.exact.internal.search.frame.Pairs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionsTest {
  private static final Rectangle SQUARE = Rectangle.of(0, 0, 1, 1);

  private static boolean contains(Region region, double x, double y) {
    return Arrays.stream(region.edges).allMatch(edge -> edge.a * x + edge.b * y <= edge.c);
  }

  private static Finding search(List<Rectangle> rectangles, double length, Budget budget) {
    Frame frame = Frames.of(Norm.L2, rectangles);
    Threshold goal = frame.inFrame(Threshold.atLeast(BigFraction.from(length * length)));
    return new RegionSearch(
            frame,
            Pairs.within(frame, goal.measure(), budget),
            goal,
            new BranchingScores(frame.size))
        .run(budget);
  }

  private static long stepsToRefute(List<Rectangle> rectangles, double length) {
    Budget budget = Budget.of(300_000, Long.MAX_VALUE, 1);
    assertThat(search(rectangles, length, budget)).isInstanceOf(Refutation.class);
    return 300_000 - budget.stepsLeft();
  }

  @Test
  void aSpoolGivesBackWhatWasKeptLastFirstEvenFromDisk() {
    Spool spool = new Spool();
    LongStream.range(0, 700_000).forEach(spool::push);
    spool.truncate(200_000);
    LongStream.range(200_000, 600_001).forEach(value -> spool.push(-value));

    assertThat(spool.size()).isEqualTo(600_001);
    assertThat(
            LongStream.iterate(600_000, value -> value >= 0, value -> value - 1)
                .allMatch(value -> spool.pop() == (value < 200_000 ? value : -value)))
        .isTrue();
  }

  @Test
  void aClippedRegionHoldsJustTheLatticePointsOnTheInnerSideOfEveryLine() {
    Random random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      Region region = Region.box(0, 0, 12, 9);
      List<HalfPlane> planes = new ArrayList<>(List.of(region.edges));
      for (int cut = 0; cut < 6; cut++) {
        HalfPlane plane =
            new HalfPlane(random.nextInt(-3, 4), random.nextInt(-3, 4), random.nextInt(-20, 40));
        int beyond = region.cornersBeyond(plane);
        if (beyond != 0 && beyond != region.all()) {
          region = region.clip(plane, beyond);
          planes.add(plane);
        }
      }

      for (int place = 0; place < 13 * 10; place++) {
        int x = place % 13;
        int y = place / 13;
        boolean inside = planes.stream().allMatch(plane -> plane.a * x + plane.b * y <= plane.c);
        assertThat(contains(region, x, y)).isEqualTo(inside);
        assertThat(
                !inside
                    || region.farthestSquared(5, 20)
                        >= Math.pow(x - 5, 2) + Math.pow(y - 20, 2) - 1e-9)
            .isTrue();
      }
      for (int k = 0; k < region.size(); k++) {
        double x = region.x(k);
        double y = region.y(k);
        assertThat(planes).allMatch(plane -> plane.excess(x, y) < 1e-9);
        assertThat(region.edges[k].excess(x, y)).isCloseTo(0, within(1e-9));
        assertThat(region.edges[region.previous(k)].excess(x, y)).isCloseTo(0, within(1e-9));
      }
    }
  }

  @Test
  void cutsKeepEveryPlacementThatReachesTheDistanceAndCanBeUndone() {
    Random random = new Random(8);
    int cuts = 0;
    for (int trial = 0; trial < 60; trial++) {
      Frame frame = Frames.of(Norm.L2, Stream.generate(() -> box(random)).limit(4).toList());
      Pairs pairs = Frames.allPairs(frame);
      List<double[]> best =
          Stream.generate(() -> place(frame, random))
              .limit(1000)
              .sorted(Comparator.comparingDouble(z -> -pairs.leastDistance(z)))
              .limit(5)
              .toList();
      ActiveRegions regions = new ActiveRegions(frame, pairs);
      List<Region> before = IntStream.range(0, 4).mapToObj(regions::get).toList();

      regions.require(pairs.leastDistance(best.get(4)));

      assertThat(regions.propagate(Long.MAX_VALUE)).isNull();
      for (int p = 0; p < 4; p++) {
        for (double[] z : best) {
          assertThat(
                  contains(
                      regions.get(p),
                      z[2 * p] * ActiveRegions.SIDE,
                      z[2 * p + 1] * ActiveRegions.SIDE))
              .isTrue();
        }
      }
      for (; regions.changeCount() > 0; cuts++) {
        regions.undo();
      }
      assertThat(IntStream.range(0, 4).mapToObj(regions::get)).containsExactlyElementsOf(before);
    }
    assertThat(cuts).isGreaterThan(100);
  }

  /** The optima are those of Schaer, Meir and Graham. */
  @ParameterizedTest
  @CsvSource({
    "3, 1.0352761804",
    "5, 0.7071067812",
    "6, 0.6009252126",
    "7, 0.5358983849",
    "8, 0.5176380902"
  })
  void squaresAreRefutedJustAboveTheirOptimumAndNeverBelow(int count, double optimum) {
    List<Rectangle> squares = Collections.nCopies(count, SQUARE);

    assertThat(stepsToRefute(squares, optimum * 1.0001)).isLessThan(20_000);
    assertThat(search(squares, optimum * 0.999, Frames.unlimited()))
        .isNotInstanceOf(Refutation.class);
  }

  /**
   * The loose crowds are larger, and so are split first. Without jumps each would multiply the
   * work.
   */
  @Test
  void crowdsThatHaveNoPartInARefutationAreJumpedOver() {
    List<Rectangle> rectangles = new ArrayList<>();
    for (int k = 0; k < 5; k++) {
      rectangles.add(Rectangle.of(0, 0, 1000 + k, 1000 - k));
    }
    long alone = stepsToRefute(rectangles, 780);
    for (int k = 0; k < 24; k++) {
      rectangles.add(Rectangle.of(5000 + k / 3 * 5000, 0, 8000 + k / 3 * 5000 + k, 3000));
    }

    assertThat(stepsToRefute(rectangles, 780)).isLessThan(4 * alone);
    assertThat(((Refutation) search(rectangles, 780, Frames.unlimited())).core())
        .containsExactly(0, 1, 2, 3, 4);
  }

  /** Each takes about 6,000 steps, and 40,000 or more if poor first splits are never given up. */
  @ParameterizedTest
  @CsvSource({"california, 0.653", "kansas, 0.478", "wisconsin, 0.489"})
  void aMapIsRefutedWithinItsUsualWork(String state, double length) {
    Instance counties =
        InstanceFiles.read(Path.of("../corpus/data/reference/states", state + ".csv"));

    assertThat(stepsToRefute(counties.rectangles(), length)).isLessThan(18_000);
  }

  private static Rectangle box(Random random) {
    int x = random.nextInt(6);
    int y = random.nextInt(6);
    return Rectangle.of(x, y, x + random.nextInt(1, 6), y + random.nextInt(6));
  }

  private static double[] place(Frame frame, Random random) {
    return IntStream.range(0, 2 * frame.size)
        .mapToDouble(k -> frame.low[k] + (frame.high[k] - frame.low[k]) * random.nextInt(4) / 3)
        .toArray();
  }
}
