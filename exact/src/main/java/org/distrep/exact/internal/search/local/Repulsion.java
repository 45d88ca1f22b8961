package org.distrep.exact.internal.search.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;

/**
 * A local search for points in L2: pairs that are too close push each other apart, and now and then
 * a point that stays crowded jumps elsewhere. Where it fails, the pairs that were too close for
 * longest show which rectangles to search exhaustively.
 */
public final class Repulsion {
  private static final int ROUNDS = 60;
  private static final int SWEEPS = 12;
  private static final int JUMP_TRIALS = 24;
  private static final int PAIRS_PER_STEP = 256;

  /** Pushes aim this far beyond the threshold, so that they pass it in a few sweeps. */
  private static final double AIM = 1.002;

  private static final double ROUNDING = 0x1p-40;

  private final Frame frame;
  private final Pairs pairs;
  private final double radius;
  private final double[] points;
  private final double[] blame;
  private final Map<Integer, Vector> held = new HashMap<>();
  private final boolean[] isHeld;
  private final SplittableRandom random = new SplittableRandom(0);

  public Repulsion(Frame frame, Pairs pairs, Threshold threshold) {
    this.frame = frame;
    this.pairs = pairs;
    radius = frame.unitLength(threshold.measure()) + ROUNDING;
    points = new double[2 * frame.size];
    Arrays.setAll(points, this::anywhere);
    blame = new double[pairs.count];
    Arrays.fill(blame, 1);
    isHeld = new boolean[frame.size];
  }

  /**
   * Searches for a while. Returns points whose distance is still to be checked, if it found any.
   */
  public Optional<Rounding> run(Budget budget) {
    long steps = 1 + (long) SWEEPS * pairs.count / PAIRS_PER_STEP;
    for (int round = 0; round < ROUNDS && budget.spend(steps); round++) {
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int pair = 0; pair < pairs.count; pair++) {
          push(pair);
        }
      }
      int[] crowded = IntStream.range(0, pairs.count).filter(this::isTooClose).toArray();
      if (crowded.length == 0) {
        return Optional.of(new Rounding(frame, pairs, points, Rounding.FINE, held));
      }
      for (int pair : crowded) {
        blame[pair]++;
        budget.spend(1);
        jump(random.nextBoolean() ? pairs.first[pair] : pairs.second[pair]);
      }
    }
    return Optional.empty();
  }

  /** Returns the points of the pairs most to blame, ascending. */
  public List<Integer> mostCrowded(int count) {
    double[] total = new double[frame.size];
    for (int pair = 0; pair < pairs.count; pair++) {
      total[pairs.first[pair]] += blame[pair] - 1;
      total[pairs.second[pair]] += blame[pair] - 1;
    }
    Comparator<Integer> byBlame = Comparator.comparingDouble(point -> -total[point]);
    return IntStream.range(0, frame.size).boxed().sorted(byBlame).limit(count).sorted().toList();
  }

  /** Takes points that meet the threshold among themselves, and holds those that only just do. */
  public void adopt(List<Integer> members, List<Vector> solution) {
    held.clear();
    double[] coordinates = frame.toUnit(solution);
    Map<Integer, Vector> adopted = new HashMap<>();
    for (int k = 0; k < members.size(); k++) {
      System.arraycopy(coordinates, 2 * k, points, 2 * members.get(k), 2);
      adopted.put(members.get(k), frame.toFrame(solution.get(k)));
    }
    for (int pair = 0; pair < pairs.count; pair++) {
      Vector first = adopted.get(pairs.first[pair]);
      Vector second = adopted.get(pairs.second[pair]);
      if (first != null && second != null && pairs.distance(pair, points) < radius * AIM) {
        held.put(pairs.first[pair], first);
        held.put(pairs.second[pair], second);
      }
    }
    for (int point = 0; point < frame.size; point++) {
      isHeld[point] = held.containsKey(point);
    }
  }

  private boolean isTooClose(int pair) {
    return pairs.distance(pair, points) < radius
        && !(isHeld[pairs.first[pair]] && isHeld[pairs.second[pair]]);
  }

  private void push(int pair) {
    double distance = pairs.distance(pair, points);
    if (distance < radius * AIM && distance > 0) {
      double share = 0.75 * (radius * AIM - distance) / distance;
      for (int axis = 0; axis < 2; axis++) {
        int a = 2 * pairs.first[pair] + axis;
        int b = 2 * pairs.second[pair] + axis;
        double step = share * (points[b] - points[a]);
        move(a, -step);
        move(b, step);
      }
    }
  }

  private void move(int k, double step) {
    if (!isHeld[k / 2]) {
      points[k] = Math.max(frame.low[k], Math.min(frame.high[k], points[k] + step));
    }
  }

  /** Moves a point to the best of some random spots, where pairs weigh as much as their blame. */
  private void jump(int point) {
    double least = overlap(point);
    for (int trial = 0; trial < JUMP_TRIALS && least > 0 && !isHeld[point]; trial++) {
      double x = points[2 * point];
      double y = points[2 * point + 1];
      points[2 * point] = anywhere(2 * point);
      points[2 * point + 1] = anywhere(2 * point + 1);
      double overlap = overlap(point);
      if (overlap < least) {
        least = overlap;
      } else {
        points[2 * point] = x;
        points[2 * point + 1] = y;
      }
    }
  }

  private double overlap(int point) {
    double sum = 0;
    for (int pair : pairs.around[point]) {
      sum += blame[pair] * Math.max(0, radius - pairs.distance(pair, points));
    }
    return sum;
  }

  /** Draws a coordinate, at an end of its range a third of the time. */
  private double anywhere(int k) {
    double share = Math.max(0, Math.min(1, random.nextDouble(-0.25, 1.25)));
    return frame.low[k] + share * (frame.high[k] - frame.low[k]);
  }
}
