package org.distrep.approx.internal.polish;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.distrep.approx.internal.collection.Worklist;
import org.distrep.approx.internal.scaled.Intervals;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.PointGrid;
import org.distrep.approx.internal.scaled.Spacing;

/**
 * Tries to bring an arrangement to a target distance. Only points that have a neighbour too near do
 * any work: each pushes its neighbours away, and one that stays jammed jumps to a roomier place.
 */
final class Separator {
  private static final long SEED = 2021;
  private static final int PUSHES_PER_JUMP = 6;
  private static final int SAMPLES_PER_JUMP = 4;
  private static final double IMPATIENCE_GROWTH = 2.5;
  // Pushing half as far again makes long chains of tight pairs settle sooner.
  private static final double OVERSHOOT = 0.5;
  // A pair that meets its walls at a glancing angle would otherwise be thrown far.
  private static final double LEAST_MOBILITY = 0.25;

  private final PointConfiguration points;
  private final PointGrid grid;
  private final Spacing spacing;
  private final Intervals across;
  private final Intervals up;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final Worklist unsettled;
  private final double[] impatience;
  private double enough;
  private double target;
  private long steps;

  Separator(PointConfiguration points) {
    this.points = points;
    grid = points.grid();
    spacing = points.scaled().spacing();
    across = points.scaled().across();
    up = points.scaled().up();
    unsettled = new Worklist(points.scaled().size());
    impatience = new double[points.scaled().size()];
  }

  /** Returns how many neighbourhoods have been examined in all. */
  long steps() {
    return steps;
  }

  /**
   * Aims at the target until all distances are at least {@code enough}, which is less, or the steps
   * reach a limit. Tells whether they are.
   */
  boolean separate(double enough, double target, long stepLimit, boolean mayJump) {
    this.enough = enough;
    this.target = target;
    grid.setReach(target);
    Arrays.fill(impatience, 1);
    IntStream.range(0, impatience.length).forEach(unsettled::add);
    while (!unsettled.isEmpty() && steps < stepLimit) {
      int point = unsettled.remove();
      if (pushNeighbours(point) && mayJump && random.nextInt(PUSHES_PER_JUMP) == 0) {
        considerJump(point);
      }
    }
    return unsettled.isEmpty();
  }

  /** Tells whether any neighbour was too near. */
  private boolean pushNeighbours(int point) {
    steps += grid.effort(point);
    boolean crowded = false;
    for (int i = grid.findNear(point, points.x(point), points.y(point)) - 1; i >= 0; i--) {
      int other = grid.found(i);
      if (other != point && points.distance(point, other) < enough) {
        pushApart(point, other);
        unsettled.add(other);
        unsettled.add(point);
        crowded = true;
      }
    }
    return crowded;
  }

  /** Projects a pair onto its constraint. What one point cannot do for a wall, the other does. */
  private void pushApart(int p, int q) {
    Metric metric = spacing.metric();
    double width = spacing.width(p, q);
    double height = spacing.height(p, q);
    double dx = offZero(points.x(p) - points.x(q)) / width;
    double dy = offZero(points.y(p) - points.y(q)) / height;
    double length = metric.length(dx, dy);
    double slopeX = metric.slope(dx, dy, length) / width;
    double slopeY = metric.slope(dy, dx, length) / height;
    double px = across.unlessBlocked(p, points.x(p), slopeX);
    double py = up.unlessBlocked(p, points.y(p), slopeY);
    double qx = across.unlessBlocked(q, points.x(q), -slopeX);
    double qy = up.unlessBlocked(q, points.y(q), -slopeY);
    double mobility =
        Math.max(px * px + py * py + qx * qx + qy * qy, LEAST_MOBILITY / (width * height));
    double push = (target + OVERSHOOT * (enough - length) - length) / mobility;
    points.move(p, points.x(p) + push * px, points.y(p) + push * py);
    points.move(q, points.x(q) + push * qx, points.y(q) + push * qy);
  }

  /** Gives points in one row or column a side to move to. */
  private double offZero(double difference) {
    return difference != 0 ? difference : random.nextDouble() - 0.5;
  }

  /**
   * Jumps to the roomiest of some random places. The longer it has waited, the worse it accepts.
   */
  private void considerJump(int point) {
    double x = points.x(point);
    double y = points.y(point);
    double least = (overlap(point, x, y) + (target - enough)) * impatience[point];
    impatience[point] *= IMPATIENCE_GROWTH;
    for (int sample = 0; sample < SAMPLES_PER_JUMP && least > 0; sample++) {
      boolean nearby = sample % 3 == 0;
      double wantedX = sample(across, point, x, target * spacing.own(point, 0), nearby);
      double wantedY = sample(up, point, y, target * spacing.own(point, 1), nearby);
      double sampleX = points.scaled().nearestX(point, wantedX, wantedY);
      double sampleY = points.scaled().nearestY(point, wantedX, wantedY);
      if (!spacing.movesLess(
          point, sampleX - points.x(point), sampleY - points.y(point), target / 4)) {
        double overlap = overlap(point, sampleX, sampleY);
        if (overlap < least) {
          least = overlap;
          points.move(point, sampleX, sampleY);
          impatience[point] = 1;
        }
      }
    }
  }

  private double sample(Intervals side, int point, double from, double size, boolean nearby) {
    return nearby
        ? from + random.nextDouble(-1.5, 1.5) * size
        : side.sample(point, Math.min(side.length(point), size) / 2, random);
  }

  /** Sums how far a point at this place would fall short of the target. */
  private double overlap(int point, double x, double y) {
    steps += grid.effort(point);
    double sum = 0;
    for (int i = grid.findNear(point, x, y) - 1; i >= 0; i--) {
      if (grid.found(i) != point) {
        sum += Math.max(0, target - points.distance(point, x, y, grid.found(i)));
      }
    }
    return sum;
  }
}
