package org.distrep.exact.internal.search.local;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.distrep.corpus.Norm;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Lengths;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;

/**
 * The sum of the squares by which pairs fall short of a distance and points leave their rectangles.
 * Only some points move, and the others are obstacles. The variables are the coordinates of those
 * that move, and then the distance.
 *
 * <p>With a pull, the distance grows against the overlaps. Shifting each term by its last violation
 * is then the augmented Lagrangian method, which ends in a local optimum without overlap.
 */
final class ShortfallPenalty implements QuasiNewtonDescent.Objective {
  private static final int WORK_PER_STEP = 1600;
  private static final int WORK_PER_VARIABLE = 8;
  private static final int CHECKED_EVERY = 8;
  private static final double NEVER_ZERO = 1e-100;

  /** The points that move, and then the obstacles near them. */
  private final int[] points;

  private final Norm norm;
  private final int moving;
  private final int[] first;
  private final int[] second;
  private final double[] share;
  private final double[] min;
  private final double[] max;
  private final double[] place;
  private final double[] force;
  private final double[] pairShift;
  private final double[] boundShift;
  private final double[] variables;
  private double pull;
  private double base;

  /**
   * Prepares to move some points.
   *
   * @param limit the greatest distance that will be asked for
   */
  ShortfallPenalty(Frame frame, Pairs pairs, int[] movers, double limit) {

    norm = frame.norm;
    moving = 2 * movers.length;
    Map<Integer, Integer> local = new LinkedHashMap<>();
    Arrays.stream(movers).forEach(point -> local.put(point, 2 * local.size()));
    int[] near =
        Arrays.stream(movers)
            .flatMap(point -> Arrays.stream(pairs.around[point]))
            .distinct()
            .filter(pair -> pairs.gap(frame, pair) < pairs.needed(pair, limit))
            .toArray();
    first = new int[near.length];
    second = new int[near.length];
    Arrays.setAll(first, k -> local.computeIfAbsent(pairs.first[near[k]], key -> 2 * local.size()));
    Arrays.setAll(
        second, k -> local.computeIfAbsent(pairs.second[near[k]], key -> 2 * local.size()));
    share = Arrays.stream(near).mapToDouble(pair -> pairs.needed(pair, 1)).toArray();
    points = local.keySet().stream().mapToInt(Integer::intValue).toArray();
    min = new double[moving + 1];
    max = new double[moving + 1];
    Arrays.setAll(min, k -> k == moving ? 0 : frame.low[2 * points[k / 2] + k % 2]);
    Arrays.setAll(max, k -> k == moving ? limit : frame.high[2 * points[k / 2] + k % 2]);
    place = new double[2 * points.length];
    force = new double[place.length];
    pairShift = new double[near.length];
    boundShift = new double[moving + 1];
    variables = new double[moving + 1];
  }

  /** Takes the coordinates of all points of the frame and a distance, and returns the energy. */
  double load(double[] coordinates, double distance) {
    Arrays.setAll(place, k -> coordinates[2 * points[k / 2] + k % 2]);
    System.arraycopy(place, 0, variables, 0, moving);
    variables[moving] = distance;
    base = distance;
    pull = 0;
    Arrays.fill(pairShift, 0);
    Arrays.fill(boundShift, 0);
    return evaluate(variables, new double[variables.length]);
  }

  /** Copies out the points that move. They may lie a little outside their rectangles. */
  void store(double[] coordinates) {
    for (int k = 0; k < moving; k++) {
      coordinates[2 * points[k / 2] + k % 2] = variables[k];
    }
  }

  double distance() {
    return variables[moving];
  }

  /** Lets the distance vary, with a reward for each unit of it. */
  void pull(double reward) {
    pull = reward;
  }

  /**
   * Goes downhill, and returns the energy there.
   *
   * @param flat a gradient at which to stop
   * @param wanted an energy; the descent is given up once it is too slow to get there
   */
  double minimise(int iterations, double flat, double wanted, Budget budget) {
    QuasiNewtonDescent descent = new QuasiNewtonDescent(this, variables);
    long cost =
        1 + CHECKED_EVERY * (first.length + (long) WORK_PER_VARIABLE * moving) / WORK_PER_STEP;
    boolean going = true;
    for (int done = 0; going && done < iterations && budget.overdraw(cost); done += CHECKED_EVERY) {
      double before = descent.value();
      for (int k = 0; going && k < CHECKED_EVERY; k++) {
        going = descent.step();
      }
      going &=
          descent.gradientLength() > flat
              && descent.value() - 3 * (before - descent.value()) < wanted;
    }
    return descent.value();
  }

  @Override
  public double evaluate(double[] x, double[] gradient) {
    System.arraycopy(x, 0, place, 0, moving);
    Arrays.fill(force, 0);
    double energy = 0;
    double stress = 0;
    for (int pair = 0; pair < first.length; pair++) {
      double dx = place[second[pair]] - place[first[pair]];
      double dy = place[second[pair] + 1] - place[first[pair] + 1];
      double needed = x[moving] * share[pair] + pairShift[pair];
      double squared = dx * dx + dy * dy;
      if (squared < 2 * needed * needed && (norm != Norm.L2 || squared < needed * needed)) {
        double overlap =
            norm == Norm.L2
                ? pushRadially(pair, dx, dy, needed)
                : pushAcrossSide(pair, dx, dy, needed);
        energy += overlap * overlap;
        stress += 2 * overlap * share[pair];
      }
    }
    for (int k = 0; k <= moving; k++) {
      double outside = outside(x[k] + boundShift[k], k);
      energy += 2 * outside * outside;
      gradient[k] = 4 * outside + (k < moving ? force[k] : stress - pull);
    }
    gradient[moving] = pull == 0 ? 0 : gradient[moving];
    return energy - pull * (x[moving] - base);
  }

  /** Adds a pair's part of the gradient, and returns its overlap. */
  private double pushRadially(int pair, double dx, double dy, double needed) {
    double length = Math.sqrt(dx * dx + dy * dy);
    double factor = 2 * (needed - length) / (length + NEVER_ZERO);
    push(pair, factor * dx, factor * dy);
    return needed - length;
  }

  private double pushAcrossSide(int pair, double dx, double dy, double needed) {
    double overlap = needed - Lengths.of(norm, Math.abs(dx), Math.abs(dy));
    if (overlap <= 0) {
      return 0;
    }
    boolean wide = Math.abs(dx) >= Math.abs(dy);
    push(
        pair,
        norm == Norm.L1 || wide ? Math.copySign(2 * overlap, dx) : 0,
        norm == Norm.L1 || !wide ? Math.copySign(2 * overlap, dy) : 0);
    return overlap;
  }

  private void push(int pair, double x, double y) {
    force[first[pair]] += x;
    force[first[pair] + 1] += y;
    force[second[pair]] -= x;
    force[second[pair] + 1] -= y;
  }

  private double outside(double value, int k) {
    return value < min[k] ? value - min[k] : value > max[k] ? value - max[k] : 0;
  }

  private double overlap(int pair) {
    double dx = place[second[pair]] - place[first[pair]];
    double dy = place[second[pair] + 1] - place[first[pair] + 1];
    return Math.max(
        0,
        distance() * share[pair] + pairShift[pair] - Lengths.of(norm, Math.abs(dx), Math.abs(dy)));
  }

  /** Shifts each term by its violation, and returns the greatest change of a shift. */
  double updateMultipliers() {
    System.arraycopy(variables, 0, place, 0, moving);
    double change = 0;
    for (int pair = 0; pair < first.length; pair++) {
      double shift = overlap(pair);
      change = Math.max(change, Math.abs(shift - pairShift[pair]));
      pairShift[pair] = shift;
    }
    for (int k = 0; k <= moving; k++) {
      double shift = outside(variables[k] + boundShift[k], k);
      change = Math.max(change, Math.abs(shift - boundShift[k]));
      boundShift[k] = shift;
    }
    return change;
  }

  /** Sets, for each point that moves, the sum of the overlaps that it takes part in. */
  void blame(double[] byPoint) {
    System.arraycopy(variables, 0, place, 0, moving);
    Arrays.fill(force, 0);
    for (int pair = 0; pair < first.length; pair++) {
      double overlap = overlap(pair);
      force[first[pair]] += overlap;
      force[second[pair]] += overlap;
    }
    for (int k = 0; k < moving; k += 2) {
      byPoint[points[k / 2]] = force[k];
    }
  }
}
