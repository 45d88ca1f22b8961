package org.distrep.approx;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Surd;
import org.jspecify.annotations.Nullable;

/** The rectangles laid over the grid of one δ, in half-steps. The grid itself is never built. */
final class Overlay {
  // No small rectangle owns more shapes than this, and no big one takes more than one.
  private static final int MOST_OWNED = 5;

  private final Boxes boxes;
  private final NormRules rules;
  private final Distance delta;
  private final Ruler ruler;
  private final Axis across;
  private final Axis up;
  private final BigInteger wholeMeasure;
  // By low side, the positions of the edges before any cut. Only a grid that is not coarse has
  // them.
  private final Map<Coordinate, BigInteger[]> uncut = new EnumMap<>(Coordinate.class);

  Overlay(Boxes boxes, NormRules rules, Distance delta) {
    this(boxes, rules, delta, List.of());
  }

  /** Takes overlays of the same rectangles at other values of δ, only to save work. */
  Overlay(Boxes boxes, NormRules rules, Distance delta, List<Overlay> earlier) {
    this.boxes = boxes;
    this.rules = rules;
    this.delta = delta;
    ruler = new Ruler(boxes, rules.pitchSquared(delta));
    across = locate(Coordinate.LEFT, Coordinate.RIGHT, earlier);
    up = locate(Coordinate.BOTTOM, Coordinate.TOP, earlier);
    wholeMeasure = Rationals.floor(delta.measure());
  }

  Boxes boxes() {
    return boxes;
  }

  Blocker blocker() {
    return rules.blocker();
  }

  Distance delta() {
    return delta;
  }

  Surd pitch() {
    return ruler.pitch();
  }

  /** Returns the positions of a rectangle's edges. */
  Window rectangle(int r, Nudge nudge) {
    return new Window(
        nudged(across.low(r), nudge),
        nudged(up.low(r), nudge),
        nudged(across.high(r), nudge),
        nudged(up.high(r), nudge));
  }

  /** Returns about how many shapes touch the bounding box of all rectangles. */
  double roughShapeCount() {
    double site = (double) blocker().anchor(1);
    return (across.span() / site + 1) * (up.span() / site + 1) / blocker().period();
  }

  /** Tells whether every edge has the same position in both. */
  boolean hasSameEdges(Overlay other) {
    return across.hasSameEdges(other.across) && up.hasSameEdges(other.up);
  }

  /** Returns the position of a small rectangle's centre. */
  Blocker.Centre centre(int r, Nudge nudge) {
    // No cut of an axis runs through a small rectangle, so its centre moved as its corner did.
    long movedX = across.low(r) - ruler.position(Coordinate.LEFT, r);
    long movedY = up.low(r) - ruler.position(Coordinate.BOTTOM, r);
    return new Blocker.Centre(
        movedX + position(Coordinate.CENTRE_X, r, nudge),
        movedY + position(Coordinate.CENTRE_Y, r, nudge),
        movedX + movedY + position(Coordinate.CENTRE_SUM, r, nudge),
        movedX - movedY + position(Coordinate.CENTRE_DIFFERENCE, r, nudge));
  }

  /** Tells whether the centres of two rectangles are less than δ, or δ + ε, apart. */
  boolean centresAreClose(int r, int s, Nudge nudge) {
    BigInteger measure =
        rules.measure(
            boxes.exact(Coordinate.CENTRE_X, r).subtract(boxes.exact(Coordinate.CENTRE_X, s)),
            boxes.exact(Coordinate.CENTRE_Y, r).subtract(boxes.exact(Coordinate.CENTRE_Y, s)));
    int order = measure.compareTo(wholeMeasure);
    return order == 0 ? nudge == Nudge.ABOVE || !Rationals.isInteger(delta.measure()) : order < 0;
  }

  /** Tells whether any comparison made so far could come out otherwise at δ + ε. */
  boolean mayBeAtEvent() {
    return ruler.metGridLine() || Rationals.isInteger(delta.measure());
  }

  Point centrePoint(int r) {
    return new Point(exact(Coordinate.CENTRE_X, r), exact(Coordinate.CENTRE_Y, r));
  }

  /** Returns the point of a rectangle nearest to the anchor of a shape that touches it. */
  Point pointOn(Site shape, int r, Surd pitch) {
    return new Point(
        clamp(across, shape.column(), r, Coordinate.LEFT, Coordinate.RIGHT, pitch),
        clamp(up, shape.row(), r, Coordinate.BOTTOM, Coordinate.TOP, pitch));
  }

  private Surd clamp(Axis axis, long site, int r, Coordinate low, Coordinate high, Surd pitch) {
    long anchor = blocker().anchor(site);
    if (anchor <= axis.low(r)) {
      return exact(low, r);
    }
    if (anchor >= axis.high(r)) {
      return exact(high, r);
    }
    return pitch.multiply(BigFraction.of(axis.restore(anchor).shiftRight(1)));
  }

  private Surd exact(Coordinate coordinate, int r) {
    return Surd.of(BigFraction.of(boxes.exact(coordinate, r)));
  }

  private long position(Coordinate coordinate, int r, Nudge nudge) {
    long position = ruler.position(coordinate, r);
    return nudge == Nudge.NONE
        ? position
        : nudge.move(position, boxes.exact(coordinate, r).signum());
  }

  private static long nudged(long edge, Nudge nudge) {
    return nudge.move(edge, Long.signum(edge));
  }

  private Axis locate(Coordinate low, Coordinate high, List<Overlay> earlier) {
    if (!ruler.isCoarse()) {
      return locateInBigNumbers(low, high, earlier);
    }
    long[] edges = new long[2 * boxes.size()];
    for (int r = 0; r < boxes.size(); r++) {
      edges[2 * r] = ruler.position(low, r);
      edges[2 * r + 1] = ruler.position(high, r);
    }
    return Axis.whole(edges);
  }

  /**
   * Positions are monotone in δ, so an edge that has the same one at a lesser and at a greater δ
   * has it here too. Late in a search that is true of nearly all.
   */
  private Axis locateInBigNumbers(Coordinate low, Coordinate high, List<Overlay> earlier) {
    BigInteger[] before = uncutBeside(-1, low, earlier);
    BigInteger[] after = uncutBeside(1, low, earlier);
    BigInteger[] edges = new BigInteger[2 * boxes.size()];
    for (int e = 0; e < edges.length; e++) {
      edges[e] =
          before != null && after != null && before[e].equals(after[e])
              ? before[e]
              : ruler.position(boxes.edge(low, high, e));
    }
    uncut.put(low, edges);
    for (Overlay other : earlier) {
      if (Arrays.equals(edges, other.uncut.get(low))) {
        return low == Coordinate.LEFT ? other.across : other.up;
      }
    }
    long room = (boxes.size() + 1L) * MOST_OWNED * Blocker.SPACING;
    return Axis.shortened(edges, boxes.edgeOrder(low, high), room, Blocker.REPEAT);
  }

  /** Returns the uncut edges of an overlay at a lesser (−1) or greater (1) δ, if there is one. */
  private BigInteger @Nullable [] uncutBeside(int side, Coordinate low, List<Overlay> earlier) {
    for (Overlay other : earlier) {
      if (Integer.signum(other.delta.compareTo(delta)) == side) {
        return other.uncut.get(low);
      }
    }
    return null;
  }
}
