package org.distrep.approx.internal.polish;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.distrep.approx.internal.energy.LocalOverlapEnergy;
import org.distrep.approx.internal.scaled.Intervals;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.approx.internal.scaled.Spacing;
import org.distrep.approx.internal.scaled.WorkBudget;

/**
 * Basin hopping on the {@link LocalOverlapEnergy}. A round aims a little beyond the record, and
 * lets crowded points jump and settle for as long as that lowers the energy. The values below did
 * best on the counties of US states and on points in a square.
 */
final class BasinHopping {
  /** A round aims this share beyond the record, or more. Small shares are the likelier. */
  private static final double LEAST_STRIDE = 0.001;

  private static final double MOST_STRIDE = 0.04;

  /** The share of rounds that start from random places, and not from the best ones. */
  private static final double CHANCE_OF_RESTART = 0.3;

  /** A hop only has to tell a better basin from a worse one, so its descent is short and rough. */
  private static final int STEPS_PER_HOP = 200;

  private static final double PRECISION = 0.003;

  /** A hop is kept unless it raises the energy of the points concerned by this share. */
  private static final double TOLERATED_RISE = 0.04;

  /** A hop is fruitless unless the energy falls to this share of the lowest so far. */
  private static final double FRUITFUL = 0.98;

  /** A round ends after so many fruitless hops for each point, up to a limit. */
  private static final int PATIENCE_PER_POINT = 4;

  private static final int MOST_PATIENCE = 120;

  /** Overlaps below this share of the target are left to the tightening. */
  private static final double NEGLIGIBLE_OVERLAP = 1e-5;

  /** A jump takes the roomiest of up to so many places. With more, all go to the same hole. */
  private static final int MOST_SAMPLES = 4;

  /** A jump shorter than this share of the target would roll back into its basin. */
  private static final double LEAST_JUMP = 1.0 / 3;

  /** Places are drawn this share of the target beyond the edges, where many optima lie. */
  private static final double EDGE_MARGIN = 0.4;

  /** Points that stand exactly in line would stay so, and are nudged by this share. */
  private static final double NUDGE = 1e-3;

  /** While all others stand still, a hop may add an overlap of this share of the target. */
  private static final double LOCAL_OVERLAP = 0.12;

  private static final double LOCAL_PRECISION = 0.03;

  /** A point that settles within this share of the target from where it was has rolled back. */
  private static final double SAME_BASIN = 0.2;

  /** One point alone seldom changes which are neighbours. */
  private static final double ODDS_OF_A_LONE_JUMP = 0.5;

  private static final int JUMPS_PER_NEIGHBOURS_JUMP = 3;
  private static final int SHARES_PER_STEP = 16;

  /** What it costs to list a point's neighbours afresh, after a jump and when that is undone. */
  private static final int STEPS_PER_JUMP = 30;

  private final ScaledInstance scaled;
  private final LocalOverlapEnergy energy;
  private final WorkBudget budget;
  private final SplittableRandom random;
  private double lowest;
  private int patienceLeft;

  BasinHopping(ScaledInstance scaled, LocalOverlapEnergy energy, WorkBudget budget, long seed) {
    this.scaled = scaled;
    this.energy = energy;
    this.budget = budget;
    random = new SplittableRandom(seed);
  }

  /** Starts a round from the best points or from random ones. */
  void beginRound(PointConfiguration.Snapshot best) {
    energy.load(best::x, best::y);
    double share = random.nextDouble();
    energy.aimAt(best.distance() * (1 + LEAST_STRIDE + MOST_STRIDE * share * share));
    energy.wakeAll();
    if (random.nextDouble() < CHANCE_OF_RESTART) {
      for (int point = 0; point < scaled.size(); point++) {
        jump(point, 1);
      }
    }
    energy.settle(STEPS_PER_HOP, PRECISION, Double.POSITIVE_INFINITY);
    energy.keep();
    noteLowest();
  }

  /** Tells whether the round is worth another hop. If not, its result is in the energy. */
  boolean isHopeful() {
    return patienceLeft > 0 && Math.sqrt(energy.total()) > NEGLIGIBLE_OVERLAP * energy.target();
  }

  /**
   * Lets some points jump. Most jumps are bad or roll back, which shows when only the points around
   * them have settled. For the others, all points settle.
   */
  void hop() {
    int[] jumpers = jumpers();
    double[] from = new double[2 * jumpers.length];
    for (int point : jumpers) {
      energy.wakeNeighbours(point);
    }
    for (int k = 0; k < jumpers.length; k++) {
      from[2 * k] = energy.x(jumpers[k]);
      from[2 * k + 1] = energy.y(jumpers[k]);
      jump(jumpers[k], 1 + random.nextInt(MOST_SAMPLES));
    }
    energy.confineTo(jumpers);
    double limit = Math.pow(LOCAL_OVERLAP * energy.target(), 2) + energy.energyBefore() / 2;
    boolean promising =
        energy.settle(STEPS_PER_HOP, LOCAL_PRECISION, limit) < limit && hasLeft(jumpers, from);
    energy.release();
    if (promising
        && energy.settle(STEPS_PER_HOP, PRECISION, TOLERATED_RISE * energy.total())
            < TOLERATED_RISE * energy.energyBefore()) {
      energy.keep();
    } else {
      energy.undo();
    }
    patienceLeft--;
    if (energy.total() < FRUITFUL * lowest) {
      noteLowest();
    }
  }

  private boolean hasLeft(int[] jumpers, double[] from) {
    for (int k = 0; k < jumpers.length; k++) {
      if (!isNear(
          jumpers[k],
          energy.x(jumpers[k]) - from[2 * k],
          energy.y(jumpers[k]) - from[2 * k + 1],
          SAME_BASIN)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNear(int point, double dx, double dy, double shareOfTarget) {
    return scaled.spacing().movesLess(point, dx, dy, shareOfTarget * energy.target());
  }

  /** Draws a crowded point or its neighbour, and mostly some of that one's neighbours too. */
  private int[] jumpers() {
    int point = crowdedPoint();
    int[] near = energy.neighboursOf(point);
    if (near.length > 0 && random.nextInt(JUMPS_PER_NEIGHBOURS_JUMP) == 0) {
      point = near[random.nextInt(near.length)];
      near = energy.neighboursOf(point);
    }
    double share = random.nextDouble(-ODDS_OF_A_LONE_JUMP, 1);
    return IntStream.concat(
            IntStream.of(point), IntStream.of(near).filter(any -> random.nextDouble() < share))
        .toArray();
  }

  private void noteLowest() {
    lowest = energy.total();
    patienceLeft = Math.min(MOST_PATIENCE, PATIENCE_PER_POINT * scaled.size());
  }

  /** Draws a point in proportion to its share of the energy. */
  private int crowdedPoint() {
    double left = random.nextDouble() * energy.total();
    int point = 0;
    for (; point < scaled.size() - 1 && left >= energy.share(point); point++) {
      left -= energy.share(point);
    }
    budget.spend(point / SHARES_PER_STEP);
    return point;
  }

  /** Moves a point to the roomiest of some random places. */
  private void jump(int point, int samples) {
    Spacing spacing = scaled.spacing();
    double least = Double.POSITIVE_INFINITY;
    double fromX = energy.x(point);
    double fromY = energy.y(point);
    double toX = fromX;
    double toY = fromY;

    for (int i = 0; i < samples; i++) {
      double x = sample(scaled.across(), point, energy.target() * spacing.own(point, 0));
      double y = sample(scaled.up(), point, energy.target() * spacing.own(point, 1));
      if (scaled.hasShapes()) {
        double drawnX = x;
        x = scaled.nearestX(point, drawnX, y);
        y = scaled.nearestY(point, drawnX, y);
      }

      boolean stays = isNear(point, x - fromX, y - fromY, LEAST_JUMP);
      double there = samples == 1 ? 0 : stays ? Double.MAX_VALUE : energy.energyAt(point, x, y);
      if (there < least) {
        least = there;
        toX = x;
        toY = y;
      }
    }
    energy.move(point, toX, toY);
    budget.spend(STEPS_PER_JUMP);
  }

  private double sample(Intervals side, int point, double size) {
    return side.sample(point, EDGE_MARGIN * Math.min(side.length(point) / 2, size), random)
        + random.nextDouble(-NUDGE, NUDGE) * size;
  }
}
