package org.distrep.exact.internal.search.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.distrep.approx.internal.scaled.Locator;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * The region of each point, with the changes that led to it. A cap of a region is cut off if its
 * corners lie in the {@link DeadZone} of a neighbour. It is trimmed off if it holds none of the
 * point's shape.
 */
final class ActiveRegions {
  /** The length of the unit square's side on the lattice. */
  static final double SIDE = 0x1p40;

  /**
   * Lengths are taken this many lattice units short. That exceeds the checker's outward rounding of
   * two corners, which is 4 in L1, and of a corner and a vertex, which is 3√2, by far more than the
   * errors of doubles, which stay below 2^-8 of a unit.
   */
  static final int MARGIN = 6;

  /** A cut must be this deep, as a share of the perimeter, to be worth its consequences. */
  private static final double LEAST_DEPTH = 0.006;

  /** Leaves the other corners for splits. */
  private static final int MOST_CORNERS_TO_CUT = 16;

  private static final int NONE = -1;

  /**
   * One change of a region: a cut, a trim, or else a decision.
   *
   * @param cause the neighbour that caused the cut, the point itself for a trim, or a negative
   *     number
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

  /**
   * Two points whose regions are wholly too close, or twice a point whose region misses its shape.
   */
  record Clash(int first, int second) {}

  final Pairs pairs;

  private final Frame frame;
  private final DeadZone zone;
  private final List<Locator> locators;
  private final ShapeHull hull = new ShapeHull();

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
    this.frame = frame;
    locators = frame.outlines.stream().map(outline -> new Locator(outline, 1 / SIDE)).toList();
    zone = DeadZone.of(frame.spacing.metric());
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

  /** Returns a length on the lattice that a pair exceeds by the margin, if it differs only in x. */
  double across(int first, int second) {
    return distance * frame.spacing.width(first, second) - MARGIN;
  }

  /** The same in y. */
  double up(int first, int second) {
    return distance * frame.spacing.height(first, second) - MARGIN;
  }

  /**
   * Returns the x of the place that stands for a region: its middle, or the nearest to that in the
   * shape.
   */
  private double spotX(int point) {
    Region region = regions[point];
    return locators.isEmpty() || region.inShape
        ? region.middleX()
        : locators.get(point).nearestX(region.middleX(), region.middleY());
  }

  private double spotY(int point) {
    Region region = regions[point];
    return locators.isEmpty() || region.inShape
        ? region.middleY()
        : locators.get(point).nearestY(region.middleX(), region.middleY());
  }

  /** Tells whether a point's spot is too close to that of another. */
  boolean isCrowded(int point) {
    for (int pair : pairs.around[point]) {
      int other = pairs.first[pair] + pairs.second[pair] - point;
      if (!absent[other]
          && frame.spacing.areNearer(
              point,
              other,
              spotX(other) - spotX(point),
              spotY(other) - spotY(point),
              distance + MARGIN)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the spots of the points that are present, in the unit square. */
  double[] spots() {
    return IntStream.range(0, 2 * regions.length)
        .filter(k -> !absent[k / 2])
        .mapToDouble(k -> (k % 2 == 0 ? spotX(k / 2) : spotY(k / 2)) / SIDE)
        .toArray();
  }

  /** Leaves a point out of all cuts, or takes it back in. */
  void setAbsent(int point, boolean value) {
    absent[point] = value;
  }

  boolean isAbsent(int point) {
    return absent[point];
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

  /** Counts work on these regions that was done elsewhere. */
  void addWork(long corners) {
    work += corners;
  }

  /** Returns the corners visited since the last call. */
  long takeWork() {
    long taken = work + hull.takeWork();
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
    record(change, after);
    enqueue(change.point);
  }

  private void record(Change change, Region after) {
    regions[change.point] = after;
    lastChange[change.point] = changes.size();
    changes.add(change);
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

  /** Cuts and trims for a while, and returns any clash that this ends in. */
  @Nullable Clash propagate(long mostWork) {
    while (queueSize > 0 && work < mostWork) {
      int cause = pollSmallest();
      Clash clash = absent[cause] ? null : cutAround(cause);
      if (clash != null) {
        while (queueSize > 0) {
          queued[queue[--queueSize]] = false;
        }
        return clash;
      }
    }
    return null;
  }

  private @Nullable Clash cutAround(int cause) {
    if (!frame.outlines.isEmpty() && !regions[cause].inShape && !trim(cause)) {
      return new Clash(cause, cause);
    }
    work += pairs.around[cause].length;

    for (int pair : pairs.around[cause]) {
      int point = pairs.first[pair] + pairs.second[pair] - cause;
      if (!absent[point] && !narrow(point, cause)) {
        return new Clash(pairs.first[pair], pairs.second[pair]);
      }
    }
    return null;
  }

  /**
   * Trims a region towards the hull of its part of the shape, and tells whether there is such a
   * part.
   */
  private boolean trim(int point) {
    if (!hull.gather(frame.outlines.get(point), regions[point])) {
      return false;
    }
    regions[point].inShape = hull.coversRegion();
    double least = LEAST_DEPTH * regions[point].perimeter + 1;
    List<HalfPlane> supports = hull.supports(least / 2);
    double before = regions[point].perimeter;
    for (HalfPlane plane = deepest(supports, regions[point], least);
        plane != null;
        plane = deepest(supports, regions[point], least)) {
      Region region = regions[point];
      int cap = region.cornersBeyond(plane);
      if (cap == region.all() || region.size() - Integer.bitCount(cap) >= MOST_CORNERS_TO_CUT) {
        break;
      }
      record(
          new Change(
              point, region, lastChange[point], plane, point, region, lastChange[point], cap),
          region.clip(plane, cap));
    }
    if (regions[point].perimeter < before / 2) {
      // At this size finer details of the shape matter.
      enqueue(point);
    }
    return true;
  }

  private @Nullable HalfPlane deepest(List<HalfPlane> planes, Region region, double least) {
    HalfPlane best = null;
    double most = least;
    for (HalfPlane plane : planes) {
      double depth = (region.support(plane.a, plane.b) - plane.c) / plane.length();
      best = depth > most ? plane : best;
      most = Math.max(most, depth);
    }
    work += (long) planes.size() * region.size();
    return best;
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
  private boolean narrow(int point, int cause) {
    Region other = regions[cause];
    Region region = regions[point];
    double across = across(point, cause);
    double up = up(point, cause);
    if (region.right < other.right - across
        || region.left > other.left + across
        || region.top < other.top - up
        || region.bottom > other.bottom + up) {
      return true;
    }
    zone.aimAt(other, across, up);
    int dead = deadCorners(region);
    while (dead != 0 && dead != region.all() && cutACap(point, cause, dead)) {
      if (Integer.bitCount(region.runStarts(dead)) == 1) {
        return true;
      }
      region = regions[point];
      dead = deadCorners(region);
    }
    return dead != region.all();
  }

  /** Returns the dead corners, or none if some are alive and the others all too shallow to cut. */
  private int deadCorners(Region region) {
    int dead = 0;
    double deepest = 0;
    for (int k = 0; k < region.size(); k++) {
      double depth = zone.depth(region.x(k), region.y(k));
      dead |= depth > 0 ? 1 << k : 0;
      deepest = depth > deepest ? depth : deepest;
    }
    work += 2L * region.size();
    return deepest > LEAST_DEPTH * region.perimeter || dead == region.all() ? dead : 0;
  }

  private boolean cutACap(int point, int cause, int dead) {
    Region region = regions[point];
    Region other = regions[cause];
    for (int starts = region.runStarts(dead); starts != 0; starts &= starts - 1) {
      HalfPlane chord = chord(region, Integer.numberOfTrailingZeros(starts), dead);
      int cap = chord == null ? 0 : region.cornersBeyond(chord);
      if (chord != null
          && cap != 0
          && (cap & ~dead) == 0
          && region.size() - Integer.bitCount(cap) < MOST_CORNERS_TO_CUT) {
        // The chord is only a proposal. What makes the cut sound is this test of the exact cap.
        Region rest = region.clip(chord, cap);
        work += 8L * region.size();
        if (zone.depth(rest.x(0), rest.y(0)) > 0 && zone.depth(rest.x(1), rest.y(1)) > 0) {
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
  private @Nullable HalfPlane chord(Region region, int first, int dead) {
    int last = first;
    while ((dead >> region.next(last) & 1) != 0) {
      last = region.next(last);
    }
    int before = region.previous(first);
    int after = region.next(last);
    double back = deadShare(region, first, before);
    double on = deadShare(region, last, after);
    double fromX = region.x(first) + back * (region.x(before) - region.x(first));
    double fromY = region.y(first) + back * (region.y(before) - region.y(first));
    double toX = region.x(last) + on * (region.x(after) - region.x(last));
    double toY = region.y(last) + on * (region.y(after) - region.y(last));
    work += 3L * region.size();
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
  private double deadShare(Region region, int from, int to) {
    return zone.share(
        region.x(from),
        region.y(from),
        region.x(to) - region.x(from),
        region.y(to) - region.y(from));
  }
}
