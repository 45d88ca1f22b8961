package org.distrep.exact.internal.search.disc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.ints.IntSet;
import org.distrep.exact.internal.search.ints.Ints;
import org.jspecify.annotations.Nullable;

/**
 * The box in the unit square that each point can still be in, narrowed by the cones that hold.
 * Nodes are numbered as in {@link LongestPaths} for L∞: x, y, −x and −y of each point.
 *
 * <p>If a difference lies in a quadrant and outside the disc, then a limit on one of its parts is a
 * least value for the other. Every number here is below 4 in size, so a few roundings stay below
 * {@link #SLACK}, by which each derived bound is widened.
 */
final class NarrowedBoxes {
  private static final double SLACK = 0x1p-49;
  private static final double LEAST_GAIN = 0x1p-44;

  /** Cuts short a cycle of cones that would narrow each other by tiny amounts for long. */
  private static final int REVISIONS_PER_POINT = 64;

  /** A bound that a node has had: the rectangle's own, or one that a cone drew from its causes. */
  record Bound(
      int node,
      double value,
      int index,
      @Nullable Bound before,
      @Nullable Cone cone,
      List<Bound> causes) {}

  private final Bound[] latest;
  private final double[] low;
  private final List<Bound> history = new ArrayList<>();
  private final List<List<Cone>> conesAt = new ArrayList<>();
  private final List<Cone> assumed = new ArrayList<>();
  private final Ints marks = new Ints();
  private final IntSet stale = new IntSet();
  private final IntConsumer onMove;
  private final double radius;
  private final double leastShare;

  /**
   * Starts from the rectangles.
   *
   * @param radius a length that every pair exceeds
   * @param leastShare the part of a box's width below which narrowing is not worth recording
   */
  NarrowedBoxes(Frame frame, double radius, double leastShare, IntConsumer onMove) {
    this.radius = radius;
    this.leastShare = leastShare;
    this.onMove = onMove;
    low = new double[4 * frame.size];
    latest = new Bound[low.length];
    for (int node = 0; node < low.length; node++) {
      int k = node / 4 * 2 + node % 2;
      low[node] = node % 4 < 2 ? frame.low[k] : -frame.high[k];
      latest[node] = new Bound(node, low[node], -1, null, null, List.of());
    }
    for (int point = 0; point < frame.size; point++) {
      conesAt.add(new ArrayList<>());
    }
  }

  /** Returns the node that bounds a coordinate from below. */
  static int nodeOf(int coordinate) {
    return coordinate / 2 * 4 + coordinate % 2;
  }

  double min(int coordinate) {
    return low[nodeOf(coordinate)];
  }

  double max(int coordinate) {
    return -low[nodeOf(coordinate) ^ 2];
  }

  double middle(int coordinate) {
    return (min(coordinate) + max(coordinate)) / 2;
  }

  Bound bound(int node) {
    return latest[node];
  }

  /** Returns the cones that hold, oldest first. */
  List<Cone> assumed() {
    return assumed;
  }

  /** Adds a cone and narrows the boxes. Returns a cone that holds but has become impossible. */
  @Nullable Cone assume(Cone cone) {
    assumed.add(cone);
    conesAt.get(cone.first).add(cone);
    conesAt.get(cone.second).add(cone);
    return revise(cone) ? settle() : cone;
  }

  /** Shrinks a coordinate to about one value, without a reason, and tells whether that can be. */
  boolean pin(int coordinate, double value, double tolerance) {
    raise(nodeOf(coordinate), value - tolerance, null, List.of());
    raise(nodeOf(coordinate) ^ 2, -value - tolerance, null, List.of());
    return settle() == null;
  }

  private @Nullable Cone settle() {
    for (int left = REVISIONS_PER_POINT * conesAt.size(); left > 0 && !stale.isEmpty(); left--) {
      for (Cone cone : conesAt.get(stale.pop())) {
        if (!revise(cone)) {
          return cone;
        }
      }
    }
    return null;
  }

  private boolean revise(Cone cone) {
    if (isImpossible(cone)) {
      return false;
    }
    push(cone, cone.quadrant, (cone.quadrant + 1) & 3, cone.arc.to.along());
    push(cone, (cone.quadrant + 1) & 3, cone.quadrant, cone.arc.from.across());
    return true;
  }

  /** Keeps the pair apart in one direction, by what the cone or the lack of room demands. */
  private void push(Cone cone, int direction, int other, double byCone) {
    double room = room(cone, other);
    double byRoom = room < radius ? Math.sqrt(Math.max(0, (radius - room) * (radius + room))) : 0;
    double least = cone.size * Math.max(byCone, byRoom) - SLACK;
    for (int mirror = 0; mirror <= 2; mirror += 2) {
      int tail = 4 * (mirror == 0 ? cone.first : cone.second) + (direction ^ mirror);
      int head = 4 * (mirror == 0 ? cone.second : cone.first) + (direction ^ mirror);
      double gain = low[tail] + least - low[head];
      if (gain > LEAST_GAIN - leastShare * (low[head] + low[head ^ 2])) {
        List<Bound> causes =
            byRoom > byCone
                ? List.of(latest[tail], rear(cone, other), front(cone, other))
                : List.of(latest[tail]);
        raise(head, low[tail] + least, cone, causes);
      }
    }
  }

  private void raise(int node, double value, @Nullable Cone cone, List<Bound> causes) {
    if (value > low[node]) {
      latest[node] = new Bound(node, value, history.size(), latest[node], cone, causes);
      history.add(latest[node]);
      low[node] = value;
      stale.add(node / 4);
      onMove.accept(node / 4);
    }
  }

  /**
   * Returns a little more than the most by which the second point can lead in a direction, in the
   * pair's size.
   */
  private double room(Cone cone, int direction) {
    return (SLACK - low[4 * cone.first + direction] - low[4 * cone.second + (direction ^ 2)])
        / cone.size;
  }

  private Bound rear(Cone cone, int direction) {
    return latest[4 * cone.first + direction];
  }

  private Bound front(Cone cone, int direction) {
    return latest[4 * cone.second + (direction ^ 2)];
  }

  boolean isImpossible(Cone cone) {
    return isTooTight(cone, room(cone, cone.quadrant), room(cone, (cone.quadrant + 1) & 3));
  }

  private boolean isTooTight(Cone cone, double along, double across) {
    return along < cone.arc.to.along()
        || across < cone.arc.from.across()
        || along * along + across * across < radius * radius;
  }

  /** Returns the four bounds that limit the room of a cone: two along, then two across. */
  Bound[] limits(Cone cone) {
    int across = (cone.quadrant + 1) & 3;
    return new Bound[] {
      rear(cone, cone.quadrant), front(cone, cone.quadrant), rear(cone, across), front(cone, across)
    };
  }

  /** Replaces limits that make a cone impossible by the earliest ones that still do. */
  void weaken(Cone cone, Bound[] limits) {
    for (int k = 0; k < limits.length; k++) {
      for (Bound before = limits[k].before; before != null; before = before.before) {
        Bound kept = limits[k];
        limits[k] = before;
        double along = (SLACK - limits[0].value - limits[1].value) / cone.size;
        if (!isTooTight(cone, along, (SLACK - limits[2].value - limits[3].value) / cone.size)) {
          limits[k] = kept;
          break;
        }
      }
    }
  }

  /** Returns the number of levels that were open before this one. */
  int openLevel() {
    marks.add(history.size());
    marks.add(assumed.size());
    return marks.size() / 2 - 1;
  }

  void backtrack(int level) {
    while (history.size() > marks.get(2 * level)) {
      Bound before = Objects.requireNonNull(history.remove(history.size() - 1).before);
      latest[before.node] = before;
      low[before.node] = before.value;
      onMove.accept(before.node / 4);
    }
    while (assumed.size() > marks.get(2 * level + 1)) {
      Cone cone = assumed.remove(assumed.size() - 1);
      conesAt.get(cone.first).remove(conesAt.get(cone.first).size() - 1);
      conesAt.get(cone.second).remove(conesAt.get(cone.second).size() - 1);
      onMove.accept(cone.first);
    }
    marks.truncate(2 * level);
    stale.clear();
  }
}
