package org.distrep.exact.internal.search.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * The region of each point, with the changes that led to it. A place is <em>dead</em> if it is too
 * close to every corner of a neighbour's region, and so to the neighbour wherever it is. Dead
 * places form a convex set, so a cap of a region is dead if its corners are.
 */
final class ActiveRegions {
  /** The length of the unit square's side on the lattice. */
  static final double SIDE = 0x1p40;

  /**
   * Lengths are taken this many lattice units short. That exceeds the checker's outward rounding of
   * two corners, 2√2, by far more than the errors of doubles, which stay below 2^-8 of a unit.
   */
  static final int MARGIN = 4;

  /** A cut must be this deep, as a share of the perimeter, to be worth its consequences. */
  private static final double LEAST_DEPTH = 0.006;

  /** Leaves the other corners for splits. */
  private static final int MOST_CORNERS_TO_CUT = 16;

  private static final int NONE = -1;

  /**
   * One change of a region: a cut, or else a decision.
   *
   * @param cause the neighbour that caused the cut, or a negative number
   * @param causeRegion that neighbour's region then
   * @param causeChange the change that had led to that region, or a negative number
   * @param capCorners the corners that the cut removed
   */
  record Change(
      int point,
      Region before,
      int changeBefore,
      HalfPlane plane,
      int cause,
      Region causeRegion,
      int causeChange,
      int capCorners) {}

  final Pairs pairs;

  private final Region[] regions;
  private final boolean[] absent;
  private final int[] lastChange;
  private final List<Change> changes = new ArrayList<>();
  private final int[] queue;
  private final boolean[] queued;
  private int queueSize;
  private double distance;
  private long work;

  ActiveRegions(Frame frame, Pairs pairs) {
    this.pairs = pairs;
    regions = new Region[frame.size];
    Arrays.setAll(regions, point -> rectangle(frame, point));
    absent = new boolean[frame.size];
    lastChange = new int[frame.size];
    Arrays.fill(lastChange, NONE);
    queue = new int[frame.size];
    queued = new boolean[frame.size];
  }

  /** Rounds outward, and leaves every region an inside. */
  private static Region rectangle(Frame frame, int point) {
    int shift = HalfPlane.COORDINATE_BITS - frame.bits;
    return Region.box(
        frame.min[2 * point].shiftLeft(shift).longValue(),
        frame.min[2 * point + 1].shiftLeft(shift).longValue(),
        frame.max[2 * point].shiftLeft(shift).longValue() + 1,
        frame.max[2 * point + 1].shiftLeft(shift).longValue() + 1);
  }

  int size() {
    return regions.length;
  }

  Region get(int point) {
    return regions[point];
  }

  /** Asks for a distance in the unit square, no less than before. What was cut stays dead. */
  void require(double unitDistance) {
    distance = unitDistance * SIDE;
    for (int point = 0; point < regions.length; point++) {
      enqueue(point);
    }
  }

  /** Returns a length on the lattice that a pair's distance exceeds by the margin. */
  double radius(int pair) {
    return pairs.needed(pair, distance) - MARGIN;
  }

  /** Leaves a point out of all cuts, or takes it back in. */
  void setAbsent(int point, boolean value) {
    absent[point] = value;
  }

  int changeCount() {
    return changes.size();
  }

  Change change(int index) {
    return changes.get(index);
  }

  /** Returns the index of the change that led to a point's region, or a negative number. */
  int lastChange(int point) {
    return lastChange[point];
  }

  /** Returns the corners visited since the last call. */
  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  /** Supposes that a point lies in a smaller region. */
  void decide(int point, Region region) {
    apply(
        new Change(
            point, regions[point], lastChange[point], region.edges[0], NONE, region, NONE, 0),
        region);
  }

  /** Lets the neighbours of a point that was absent cut it. */
  void revisitNeighbours(int point) {
    for (int pair : pairs.around[point]) {
      enqueue(pairs.first[pair] + pairs.second[pair] - point);
    }
  }

  private void apply(Change change, Region after) {
    regions[change.point] = after;
    lastChange[change.point] = changes.size();
    changes.add(change);
    enqueue(change.point);
  }

  /** Takes back the last change, and returns it. */
  Change undo() {
    Change change = changes.remove(changes.size() - 1);
    regions[change.point] = change.before;
    lastChange[change.point] = change.changeBefore;
    return change;
  }

  private void enqueue(int point) {
    if (!queued[point] && !absent[point]) {
      queued[point] = true;
      queue[queueSize++] = point;
    }
  }

  /** Tells whether no region has changed since its neighbours were last cut. */
  boolean isSettled() {
    return queueSize == 0;
  }

  /** Cuts for a while. Returns a pair whose regions are wholly too close, or a negative number. */
  int propagate(long mostWork) {
    while (queueSize > 0 && work < mostWork) {
      int cause = pollSmallest();
      for (int pair : pairs.around[cause]) {
        int point = pairs.first[pair] + pairs.second[pair] - cause;
        if (!absent[point] && !absent[cause] && !narrow(point, cause, radius(pair))) {
          while (queueSize > 0) {
            queued[queue[--queueSize]] = false;
          }
          return pair;
        }
      }
      work += pairs.around[cause].length;
    }
    return NONE;
  }

  /** The smallest region kills the most, which saves the cuts that it would overtake. */
  private int pollSmallest() {
    int best = queueSize - 1;
    for (int k = Math.max(0, queueSize - 64); k < queueSize; k++) {
      if (regions[queue[k]].perimeter < regions[queue[best]].perimeter) {
        best = k;
      }
    }
    int point = queue[best];
    queue[best] = queue[--queueSize];
    queued[point] = false;
    return point;
  }

  /** Cuts the dead caps off a region, and tells whether any of it is left. */
  private boolean narrow(int point, int cause, double radius) {
    Region other = regions[cause];
    Region region = regions[point];
    if (region.right < other.right - radius
        || region.left > other.left + radius
        || region.top < other.top - radius
        || region.bottom > other.bottom + radius) {
      return true;
    }
    int dead = deadCorners(region, other, radius);
    while (dead != 0 && dead != region.all() && cutACap(point, cause, dead, radius)) {
      if (Integer.bitCount(region.runStarts(dead)) == 1) {
        return true;
      }
      region = regions[point];
      dead = deadCorners(region, other, radius);
    }
    return dead != region.all();
  }

  /** Returns the dead corners, or none if some are alive and the others all too shallow to cut. */
  private int deadCorners(Region region, Region other, double radius) {
    int dead = 0;
    double deepest = radius * radius;
    double middleX = other.middleX();
    double middleY = other.middleY();
    for (int k = 0; k < region.size(); k++) {
      double dx = region.x(k) - middleX;
      double dy = region.y(k) - middleY;
      if (dx * dx + dy * dy < radius * radius) {
        double farthest = other.farthestSquared(region.x(k), region.y(k));
        dead |= farthest < radius * radius ? 1 << k : 0;
        deepest = farthest < deepest ? farthest : deepest;
      }
    }
    work += 2L * region.size();
    double shallow = radius - LEAST_DEPTH * region.perimeter;
    return deepest < shallow * shallow || dead == region.all() ? dead : 0;
  }

  private boolean cutACap(int point, int cause, int dead, double radius) {
    Region region = regions[point];
    Region other = regions[cause];
    for (int starts = region.runStarts(dead); starts != 0; starts &= starts - 1) {
      HalfPlane chord = chord(region, Integer.numberOfTrailingZeros(starts), dead, other, radius);
      int cap = chord == null ? 0 : region.cornersBeyond(chord);
      if (chord != null
          && cap != 0
          && (cap & ~dead) == 0
          && region.size() - Integer.bitCount(cap) < MOST_CORNERS_TO_CUT) {
        // The chord is only a proposal. What makes the cut sound is this test of the exact cap.
        Region rest = region.clip(chord, cap);
        work += 8L * region.size();
        if (other.farthestSquared(rest.x(0), rest.y(0)) < radius * radius
            && other.farthestSquared(rest.x(1), rest.y(1)) < radius * radius) {
          apply(
              new Change(
                  point, region, lastChange[point], chord, cause, other, lastChange[cause], cap),
              rest);
          return true;
        }
      }
    }
    return false;
  }

  /** Proposes the line between the two ends of a run of dead corners, unless it cuts too little. */
  private @Nullable HalfPlane chord(
      Region region, int first, int dead, Region other, double radius) {
    int last = first;
    while ((dead >> region.next(last) & 1) != 0) {
      last = region.next(last);
    }
    int before = region.previous(first);
    int after = region.next(last);
    double back = deadShare(region, first, before, other, radius - 1);
    double on = deadShare(region, last, after, other, radius - 1);
    double fromX = region.x(first) + back * (region.x(before) - region.x(first));
    double fromY = region.y(first) + back * (region.y(before) - region.y(first));
    double toX = region.x(last) + on * (region.x(after) - region.x(last));
    double toY = region.y(last) + on * (region.y(after) - region.y(last));
    work += 3L * other.size();
    if (Math.abs(toX - fromX) + Math.abs(toY - fromY) < 1) {
      return null;
    }
    double scale = HalfPlane.normalScale(toY - fromY, fromX - toX);
    double a = Math.rint((toY - fromY) * scale);
    double b = Math.rint((fromX - toX) * scale);
    double c = Math.max(a * fromX + b * fromY, a * toX + b * toY) + MARGIN;
    double least = LEAST_DEPTH * region.perimeter + 1;
    double depth = region.support(a, b) - c;
    return depth > 0 && depth * depth > least * least * (a * a + b * b)
        ? new HalfPlane((int) a, (int) b, (long) c)
        : null;
  }

  /** Returns how much of the edge from a dead corner to a live one is dead. */
  private static double deadShare(Region region, int from, int to, Region other, double radius) {
    double dx = region.x(to) - region.x(from);
    double dy = region.y(to) - region.y(from);
    double length = dx * dx + dy * dy;
    double share = 1;
    for (int k = 0; k < other.size(); k++) {
      double x = region.x(from) - other.x(k);
      double y = region.y(from) - other.y(k);
      double slope = x * dx + y * dy;
      double excess = x * x + y * y - radius * radius;
      if (excess + share * (2 * slope + share * length) > 0) {
        share = excess >= 0 ? 0 : (Math.sqrt(slope * slope - length * excess) - slope) / length;
      }
    }
    return share;
  }
}
