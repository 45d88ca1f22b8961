package org.distrep.approx.internal.energy;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.distrep.approx.internal.scaled.Intervals;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.PointGrid;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Points that repel each other up to a target distance. Their energy is the sum of the squares of
 * each pair's shortfall and of each point's trespass beyond its rectangle.
 *
 * <p>A <em>trial</em> changes some points and lets them settle, and is then kept or undone. Only
 * the points that it <em>wakes</em>, by a chain of overlaps, are looked at, so its cost does not
 * grow with the instance.
 */
public final class LocalOverlapEnergy {
  private static final int ASLEEP = Integer.MAX_VALUE;
  private static final int ALL = Integer.MAX_VALUE;
  private static final double WALL_STIFFNESS = 2;
  private static final int STEPS_BETWEEN_CHECKS = 4;
  // A descent is given up if this many more falls like its latest would not be enough.
  private static final int PATIENCE = 3;
  // Only a large item among small ones has so many.
  private static final int MANY_NEIGHBOURS = 32;
  private static final double NEGLIGIBLE = 1e-3;

  private final ScaledInstance scaled;
  private final Spacing spacing;
  private final Intervals across;
  private final Intervals up;
  private final WorkBudget budget;
  private final NeighbourLists neighbours;
  private final Lbfgs descent;
  private final double[] xs;
  private final double[] ys;

  // Each point's share of the energy, as it was when the latest trial was kept.
  private final double[] shares;
  private double total;
  private double target;
  private double spring;

  // The points that are awake, in the order in which they woke, and what the trial knows of them.
  private final int[] awake;
  private final int[] rank;
  private final double[] variables;
  private final double[] before;
  private final double[] trialShares;
  private int count;
  // How many of the first to wake may move.
  private int free = ALL;
  private double energyBefore;
  private double energy;
  private double force;

  public LocalOverlapEnergy(ScaledInstance scaled, WorkBudget budget) {
    int n = scaled.size();
    this.scaled = scaled;
    spacing = scaled.spacing();
    across = scaled.across();
    up = scaled.up();
    this.budget = budget;
    neighbours = new NeighbourLists(scaled);
    xs = new double[n];
    ys = new double[n];
    shares = new double[n];
    awake = new int[n];
    rank = new int[n];
    Arrays.fill(rank, ASLEEP);
    variables = new double[2 * n];
    before = new double[2 * n];
    trialShares = new double[n];
    descent =
        new Lbfgs(
            new Lbfgs.Objective() {
              @Override
              public int dimension() {
                return 2 * Math.min(count, free);
              }

              @Override
              public double evaluate(double[] x, double[] gradient) {
                return measure(gradient);
              }
            },
            variables);
  }

  public double x(int point) {
    return xs[point];
  }

  public double y(int point) {
    return ys[point];
  }

  public double total() {
    return total;
  }

  public double share(int point) {
    return shares[point];
  }

  public double target() {
    return target;
  }

  /** Takes a place for each point. A target must be set next. */
  public void load(IntToDoubleFunction x, IntToDoubleFunction y) {
    Arrays.setAll(xs, x);
    Arrays.setAll(ys, y);
  }

  /** Moves a configuration's points to these places, or as near as their rectangles allow. */
  public void store(PointConfiguration points) {
    for (int point = 0; point < xs.length; point++) {
      points.move(point, xs[point], ys[point]);
    }
    budget.spend(2L * xs.length);
  }

  /** Sets the target between trials. The shares are zero until a trial of all points is kept. */
  public void aimAt(double distance) {
    target = distance;
    neighbours.cover(xs, ys, distance);
    Arrays.fill(shares, 0);
    total = 0;
    budget.spend(xs.length);
  }

  /** Ties each point to its rectangle's centre, by a spring of this stiffness. */
  public void setSpring(double stiffness) {
    spring = stiffness;
  }

  /** Wakes a point and those that overlap it. The rest of their chain wakes as they settle. */
  public void wake(int point) {
    enlist(point);
    wakeOverlapping(point);
  }

  private void wakeOverlapping(int p) {
    for (int k = neighbours.count(p) - 1; k >= 0; k--) {
      int q = neighbours.of(p)[k];
      if (rank[q] == ASLEEP && spacing.areNearer(p, q, xs[p] - xs[q], ys[p] - ys[q], target)) {
        enlist(q);
      }
    }
    budget.spend(1);
  }

  /** Lets only the points near some others settle, with those now awake, until {@link #release}. */
  public void confineTo(int[] centres) {
    for (int point : centres) {
      wakeNeighbours(point);
    }
    free = count;
    // These stand still, but their shares will have changed.
    for (int i = 0; i < free; i++) {
      wake(awake[i]);
    }
  }

  /** Wakes a point and all that are near it. */
  public void wakeNeighbours(int point) {
    enlist(point);
    for (int k = neighbours.count(point) - 1; k >= 0; k--) {
      enlist(neighbours.of(point)[k]);
    }
  }

  /** Lets every point settle again. */
  public void release() {
    free = ALL;
  }

  /** Wakes the points that have any energy. */
  public void wakeStressed() {
    for (int p = 0; p < xs.length; p++) {
      wakeOverlapping(p);
      if (!scaled.admits(p, xs[p], ys[p])) {
        enlist(p);
      }
    }
  }

  public void wakeAll() {
    IntStream.range(0, xs.length).forEach(this::enlist);
  }

  /** Moves a point that is awake. All that a trial moves must be woken before the first moves. */
  public void move(int point, double x, double y) {
    variables[2 * rank[point]] = x;
    variables[2 * rank[point] + 1] = y;
    xs[point] = x;
    ys[point] = y;
    neighbours.follow(point, x, y);
  }

  public int awakeCount() {
    return count;
  }

  public int awake(int index) {
    return awake[index];
  }

  /** Returns the energy that the points now awake had before the trial. */
  public double energyBefore() {
    return energyBefore;
  }

  /**
   * Descends until the energy falls by less than a share of itself, or too slowly to come within a
   * limit on its rise. Returns by how much the trial has raised it.
   */
  public double settle(int mostSteps, double precision, double mostRise) {
    descent.start();
    double checked = descent.value();
    for (int step = 1; step <= mostSteps && !budget.isSpent() && descent.step(); step++) {
      if (step % STEPS_BETWEEN_CHECKS == 0) {
        double fall = checked - descent.value();
        checked = descent.value();
        if (fall < precision * energy
            || energy < NEGLIGIBLE
            || checked - PATIENCE * fall > mostRise) {
          break;
        }
      }
    }
    return descent.value();
  }

  /**
   * Estimates the distance that the settled points could keep. Near a local optimum d the energy
   * grows as (target − d)², so this is one step of Newton's method on its root.
   */
  public double estimate() {
    return force == 0 ? target : target - energy / force;
  }

  public void keep() {
    for (int i = 0; i < count; i++) {
      total += trialShares[i] - shares[awake[i]];
      shares[awake[i]] = trialShares[i];
    }
    endTrial();
  }

  public void undo() {
    for (int i = 0; i < count; i++) {
      move(awake[i], before[2 * i], before[2 * i + 1]);
    }
    endTrial();
  }

  /** Returns the energy that a point would add at a place. */
  public double energyAt(int point, double x, double y) {
    PointGrid grid = neighbours.grid();
    double sum = 0;
    for (int i = grid.findNear(point, x, y) - 1; i >= 0; i--) {
      int other = grid.found(i);
      double shortfall = target - spacing.distance(point, other, x - xs[other], y - ys[other]);
      sum += other != point && shortfall > 0 ? shortfall * shortfall : 0;
    }
    budget.spend(1L + grid.effort(point));
    return sum;
  }

  /** Returns the points near one, as a copy. */
  public int[] neighboursOf(int point) {
    return Arrays.copyOf(neighbours.of(point), neighbours.count(point));
  }

  private void enlist(int point) {
    if (rank[point] != ASLEEP) {
      return;
    }
    rank[point] = count;
    awake[count] = point;
    variables[2 * count] = xs[point];
    variables[2 * count + 1] = ys[point];
    before[2 * count] = xs[point];
    before[2 * count + 1] = ys[point];
    count++;
    double dx = xs[point] - across.centre(point);
    double dy = ys[point] - up.centre(point);
    energyBefore += shares[point] + spring * (dx * dx + dy * dy);
  }

  private void endTrial() {
    while (count > 0) {
      rank[awake[--count]] = ASLEEP;
    }
    energyBefore = 0;
    release();
  }

  /** Returns the rise in energy since the trial began, which waking a point leaves as it is. */
  private double measure(double[] gradient) {
    for (int i = 0; i < count && i < free; i++) {
      move(awake[i], variables[2 * i], variables[2 * i + 1]);
      clear(i, gradient);
    }
    energy = 0;
    force = 0;
    for (int i = 0; i < count && i < free; i++) {
      repel(i, gradient);
      confine(i, gradient);
      energy += trialShares[i];
    }
    budget.spend(Math.min(count, free) + 2L);
    return energy - energyBefore;
  }

  private void clear(int i, double[] gradient) {
    gradient[2 * i] = 0;
    gradient[2 * i + 1] = 0;
    trialShares[i] = 0;
  }

  private void repel(int i, double[] gradient) {
    int p = awake[i];
    Metric metric = spacing.metric();
    int[] near = neighbours.of(p);
    budget.spend(neighbours.count(p) / MANY_NEIGHBOURS);
    for (int k = neighbours.count(p) - 1; k >= 0; k--) {
      int q = near[k];
      if (rank[q] < i || !spacing.areNearer(p, q, xs[p] - xs[q], ys[p] - ys[q], target)) {
        continue;
      }
      double width = spacing.width(p, q);
      double height = spacing.height(p, q);
      double dx = (xs[p] - xs[q]) / width;
      double dy = (ys[p] - ys[q]) / height;
      double stiffness = width * height;
      if (metric == Metric.LINF) {
        boolean sideways =
            partsSideways(p, q, (target - Math.abs(dx)) * width, (target - Math.abs(dy)) * height);
        stiffness = sideways ? width * width : height * height;
        dx = sideways ? dx + Double.MIN_NORMAL : 0;
        dy = sideways ? 0 : dy + Double.MIN_NORMAL;
      }
      double length = metric.length(dx, dy);

      if (rank[q] == ASLEEP && free == ALL) {
        enlist(q);
        clear(count - 1, gradient);
      }
      // A point that stands still takes no push, and leaves its share to the other.
      int j = rank[q] < free ? rank[q] : i;
      double shortfall = target - length;
      // Points that coincide have no direction between them, so they are given one.
      double pushX =
          2 * shortfall * stiffness / width * (length == 0 ? 1 : metric.slope(dx, dy, length));
      double pushY =
          2 * shortfall * stiffness / height * (length == 0 ? 1 : metric.slope(dy, dx, length));
      gradient[2 * i] -= pushX;
      gradient[2 * i + 1] -= pushY;
      if (j != i) {
        gradient[2 * j] += pushX;
        gradient[2 * j + 1] += pushY;
      }
      // The energy is thus that of the overlap's depth, and every pair is as stiff as any other.
      double weighted = shortfall * stiffness;
      trialShares[i] += weighted * shortfall / 2;
      trialShares[j] += weighted * shortfall / 2;
      force += weighted;
    }
  }

  /** Boxes part the shorter way, unless neither can move that way. */
  private boolean partsSideways(int p, int q, double depthInX, double depthInY) {
    return depthInX <= depthInY
        ? across.length(p) + across.length(q) > 0 || up.length(p) + up.length(q) == 0
        : up.length(p) + up.length(q) == 0;
  }

  private void confine(int i, double[] gradient) {
    int p = awake[i];
    double outX = xs[p] - scaled.nearestX(p, xs[p], ys[p]);
    double outY = ys[p] - scaled.nearestY(p, xs[p], ys[p]);
    gradient[2 * i] += 2 * WALL_STIFFNESS * outX;
    gradient[2 * i + 1] += 2 * WALL_STIFFNESS * outY;
    trialShares[i] += WALL_STIFFNESS * (outX * outX + outY * outY);
    if (spring > 0) {
      double dx = xs[p] - across.centre(p);
      double dy = ys[p] - up.centre(p);
      gradient[2 * i] += 2 * spring * dx;
      gradient[2 * i + 1] += 2 * spring * dy;
      trialShares[i] += spring * (dx * dx + dy * dy);
    }
  }
}
