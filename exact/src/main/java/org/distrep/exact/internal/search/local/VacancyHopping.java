package org.distrep.exact.internal.search.local;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.ints.IntSet;
import org.distrep.exact.internal.search.ints.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Finds good points by basin hopping. Each cycle aims a little above the best distance so far. It
 * moves a point that overlaps others to a vacant spot, lets all settle, and keeps the result if the
 * {@link ShortfallPenalty} is not much worse. When that stalls, the points are tightened to a local
 * optimum of the distance itself.
 */
public final class VacancyHopping {
  /** Among more points than this, a hop lets only the nearest ones settle. */
  private static final int WINDOW = 128;

  private static final int PATIENCE = 60;
  private static final int VACANCY_TRIALS = 4;
  private static final int HOP_ITERATIONS = 120;
  private static final int TIGHTENING_ITERATIONS = 600;
  private static final int MULTIPLIER_ROUNDS = 12;
  private static final double GREATEST_AIM = 0.02;
  private static final double LEAST_AIM = 0.001;
  private static final double TOLERATED_RISE = 1.01;
  private static final double FRESH_STARTS = 0.5;

  /** Sets how many of a point's neighbours are scattered with it: most of them, on average. */
  private static final double SHAKE = 4;

  /** The share of the distance to which a local optimum is worked out. */
  private static final double PRECISION = 1e-9;

  private final Frame frame;
  private final Pairs pairs;
  private final double ceiling;
  private final SplittableRandom random;
  private final boolean[] pinned;
  private final double[] blame;
  private final double[] stress;
  private double[] best;
  private double record;

  // The cycle that is under way, if there is one.
  private @Nullable ShortfallPenalty whole;
  private double[] current;
  private double aim;
  private int stale;

  /** Prepares to look for points whose distance in the unit square is up to the ceiling. */
  public VacancyHopping(Frame frame, Pairs pairs, double ceiling, long seed) {
    this.frame = frame;
    this.pairs = pairs;
    this.ceiling = ceiling;
    random = new SplittableRandom(seed);
    pinned = new boolean[frame.size];
    blame = new double[frame.size];
    stress = new double[frame.size];
    best = scattered();
    current = best;
  }

  /** Returns the best points so far, in the unit square. */
  public double[] points() {
    return best.clone();
  }

  /** Returns the distance of the best points, up to the ceiling and among pairs not both pinned. */
  public double distance() {
    return record;
  }

  /** Returns the points that hold the best distance down, ascending. */
  public List<Integer> stressed() {
    double least = Arrays.stream(stress).max().orElseThrow() * 1e-4;
    return IntStream.range(0, frame.size).filter(point -> stress[point] > least).boxed().toList();
  }

  /** Puts some points in given places for good, and starts again around them. */
  public void pin(List<Integer> members, double[] places) {
    for (int k = 0; k < members.size(); k++) {
      pinned[members.get(k)] = true;
      System.arraycopy(places, 2 * k, best, 2 * members.get(k), 2);
    }
    Arrays.fill(blame, 0);
    record = 0;
    whole = null;
  }

  /** Takes points from elsewhere, if they beat the best so far. */
  public void offer(double[] points) {
    double reached = distanceOf(points);
    if (reached > record) {
      record = reached;
      best = points;
    }
  }

  /** Hops until the best distance grows or the budget is spent, and tells whether it grew. */
  public boolean run(Budget budget) {
    double before = record;
    while (record <= before * (1 + PRECISION) && record < ceiling && !budget.isSpent()) {
      if (record == 0) {
        tighten(best, budget);
        offer(record == 0 ? scattered() : best);
      } else if (whole == null) {
        beginCycle(budget);
      } else if (stale < PATIENCE && Arrays.stream(blame).sum() > aim * LEAST_AIM / 8) {
        hop(whole, budget);
      } else {
        whole = null;
        tighten(current, budget);
      }
    }
    return record > before;
  }

  private void beginCycle(Budget budget) {
    current =
        frame.size <= WINDOW && random.nextDouble() < FRESH_STARTS ? scattered() : best.clone();
    double boldness = random.nextDouble();
    aim = Math.min(ceiling, record * (1 + LEAST_AIM + GREATEST_AIM * boldness * boldness));
    ShortfallPenalty energy = new ShortfallPenalty(frame, pairs, movers(), aim);
    energy.load(current, aim);
    energy.minimise(2 * HOP_ITERATIONS, aim * 1e-6, Double.POSITIVE_INFINITY, budget);
    energy.store(current);
    energy.blame(blame);
    whole = energy;
    stale = 0;
  }

  private void hop(ShortfallPenalty all, Budget budget) {
    int point = culprit();
    ShortfallPenalty energy = all;
    if (frame.size > WINDOW) {
      budget.overdraw(WINDOW + frame.size / 256);
      energy = new ShortfallPenalty(frame, pairs, window(point), aim);
    }
    double before = energy.load(current, aim);
    double[] trial = current.clone();
    double shaken = random.nextDouble() * random.nextDouble() * SHAKE;
    for (int pair : pairs.around[point]) {
      int other = pairs.first[pair] + pairs.second[pair] - point;
      if (!pinned[other]
          && pairs.distance(pair, current) < 1.5 * aim
          && random.nextDouble() < shaken) {
        scatter(trial, other);
      }
    }
    moveToVacancy(trial, point);
    energy.load(trial, aim);
    double after = energy.minimise(HOP_ITERATIONS, aim * 1e-5, before * TOLERATED_RISE, budget);
    stale = after < before * 0.97 ? 0 : stale + 1;
    if (after < before * TOLERATED_RISE) {
      energy.store(current);
      energy.blame(blame);
    }
  }

  /** Draws a point with a chance in proportion to its overlap. */
  private int culprit() {
    double rest = random.nextDouble() * Arrays.stream(blame).sum();
    int chosen = 0;
    for (int point = 0; point < frame.size && rest >= 0; point++) {
      chosen = blame[point] > 0 ? point : chosen;
      rest -= blame[point];
    }
    return chosen;
  }

  private int[] window(int centre) {
    IntSet members = new IntSet();
    Ints queue = new Ints();
    members.add(centre);
    queue.add(centre);
    for (int k = 0; k < queue.size() && queue.size() < WINDOW / 2; k++) {
      for (int pair : pairs.around[queue.get(k)]) {
        int other = pairs.first[pair] + pairs.second[pair] - queue.get(k);
        if (!pinned[other] && pairs.distance(pair, current) < 1.5 * aim && members.add(other)) {
          queue.add(other);
        }
      }
    }
    return queue.toArray();
  }

  private void moveToVacancy(double[] points, int point) {
    double least = Double.POSITIVE_INFINITY;
    double[] spot = new double[2];
    for (int trial = 0; trial < VACANCY_TRIALS; trial++) {
      scatter(points, point);
      double overlap = 0;
      for (int pair : pairs.around[point]) {
        double shortfall = Math.max(0, pairs.needed(pair, aim) - pairs.distance(pair, points));
        overlap += shortfall * shortfall;
      }
      if (overlap < least) {
        least = overlap;
        System.arraycopy(points, 2 * point, spot, 0, 2);
      }
    }
    System.arraycopy(spot, 0, points, 2 * point, 2);
  }

  /**
   * Moves points to a local optimum of their distance, and keeps them if that is the best so far.
   */
  public void tighten(double[] start, Budget budget) {
    double limit = record == 0 ? ceiling : Math.min(ceiling, record * 1.2);
    ShortfallPenalty energy = new ShortfallPenalty(frame, pairs, movers(), limit * (1 + 1e-7));
    double[] points = start.clone();
    energy.load(points, record == 0 ? limit : record);
    energy.minimise(HOP_ITERATIONS, limit * 1e-5, Double.POSITIVE_INFINITY, budget);
    double pull = energy.distance();
    double error = 1;
    for (int round = -2;
        round < MULTIPLIER_ROUNDS && error > PRECISION * energy.distance();
        round++) {
      pull = round <= 0 ? Math.min(pull, energy.distance()) / 8 : pull;
      energy.pull(pull);
      double flat = Math.min(pull, error) * 1e-2;
      energy.minimise(TIGHTENING_ITERATIONS, flat, Double.POSITIVE_INFINITY, budget);
      error = round < 0 ? pull : energy.updateMultipliers();
      // Overlaps are left, so this distance is more than the points will reach in the end.
      if (energy.distance() + (round <= 0 ? 0 : error) < record * (1 + PRECISION)) {
        return;
      }
    }
    energy.store(points);
    Arrays.setAll(points, k -> Math.max(frame.low[k], Math.min(frame.high[k], points[k])));
    if (distanceOf(points) > record) {
      Arrays.fill(stress, 0);
      energy.blame(stress);
      offer(points);
    }
  }

  private int[] movers() {
    return IntStream.range(0, frame.size).filter(point -> !pinned[point]).toArray();
  }

  private double distanceOf(double[] points) {
    double least = ceiling;
    for (int pair = 0; pair < pairs.count; pair++) {
      if (!pinned[pairs.first[pair]] || !pinned[pairs.second[pair]]) {
        least = Math.min(least, pairs.distance(pair, points) / pairs.needed(pair, 1));
      }
    }
    return least;
  }

  private double[] scattered() {
    double[] points = new double[2 * frame.size];
    for (int point = 0; point < frame.size; point++) {
      if (pinned[point]) {
        System.arraycopy(best, 2 * point, points, 2 * point, 2);
      } else {
        scatter(points, point);
      }
    }
    return points;
  }

  /** Draws a place, often near an edge, but never on it: two points there would not push apart. */
  private void scatter(double[] points, int point) {
    for (int k = 2 * point; k < 2 * point + 2; k++) {
      double share = random.nextDouble(-0.2, 1.2);
      share = share < 0 ? -share / 100 : share > 1 ? 1 - (share - 1) / 100 : share;
      points[k] = frame.low[k] + share * (frame.high[k] - frame.low[k]);
    }
  }
}
