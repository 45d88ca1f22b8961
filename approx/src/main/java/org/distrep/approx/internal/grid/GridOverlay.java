package org.distrep.approx.internal.grid;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.collection.CompressedAxis;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Surd;
import org.jspecify.annotations.Nullable;

/** The rectangles laid over the grid of one δ, in half-steps. The grid itself is never built. */
public final class GridOverlay {
  // No small rectangle owns more shapes than this, and no big one takes more than one.
  private static final int MOST_OWNED = 5;

  private final EvenRectangles boxes;
  private final NormRules rules;
  private final Distance delta;
  private final GridLocator locator;
  private final CompressedAxis across;
  private final CompressedAxis up;

  // By low side, the positions of the edges before any cut. Only a grid that is not coarse has
  // them.
  private final Map<Coordinate, BigInteger[]> uncut = new EnumMap<>(Coordinate.class);

  public GridOverlay(EvenRectangles boxes, NormRules rules, Distance delta) {
    this(boxes, rules, delta, List.of());
  }

  /** Takes overlays of the same rectangles at other values of δ, only to save work. */
  public GridOverlay(
      EvenRectangles boxes, NormRules rules, Distance delta, List<GridOverlay> earlier) {
    this.boxes = boxes;
    this.rules = rules;
    this.delta = delta;
    locator = new GridLocator(boxes, rules.pitchSquared(delta));
    across = locate(Coordinate.LEFT, Coordinate.RIGHT, earlier);
    up = locate(Coordinate.BOTTOM, Coordinate.TOP, earlier);
  }

  public EvenRectangles boxes() {
    return boxes;
  }

  public Blocker blocker() {
    return rules.blocker();
  }

  public Distance delta() {
    return delta;
  }

  public Surd pitch() {
    return locator.pitch();
  }

  /** Returns the positions of a rectangle's edges. */
  public Window rectangle(int r, Perturbation perturbation) {
    return new Window(
        perturbed(across.low(r), perturbation),
        perturbed(up.low(r), perturbation),
        perturbed(across.high(r), perturbation),
        perturbed(up.high(r), perturbation));
  }

  /** Returns about how many shapes touch the bounding box of all rectangles. */
  public double roughShapeCount() {
    double site = (double) blocker().anchor(1);
    return (across.span() / site + 1) * (up.span() / site + 1) / blocker().period();
  }

  /**
   * Tells whether all rectangles lie along one horizontal or vertical line of the grid, or between
   * two.
   */
  public boolean isOneLine() {
    return across.span() == 0 || up.span() == 0;
  }

  /** Tells whether every edge has the same position in both. */
  public boolean hasSameEdges(GridOverlay other) {
    return across.hasSameEdges(other.across) && up.hasSameEdges(other.up);
  }

  /** Returns the position of a small rectangle's centre. */
  public Blocker.Centre centre(int r, Perturbation perturbation) {
    // No cut of an axis runs through a small rectangle, so its centre moved as its corner did.
    long movedX = across.low(r) - locator.position(Coordinate.LEFT, r);
    long movedY = up.low(r) - locator.position(Coordinate.BOTTOM, r);
    return new Blocker.Centre(
        movedX + position(Coordinate.CENTRE_X, r, perturbation),
        movedY + position(Coordinate.CENTRE_Y, r, perturbation),
        movedX + movedY + position(Coordinate.CENTRE_SUM, r, perturbation),
        movedX - movedY + position(Coordinate.CENTRE_DIFFERENCE, r, perturbation));
  }

  /** Tells whether the centres of two rectangles are less than δ, or δ + ε, apart. */
  public boolean centresAreClose(int r, int s, Perturbation perturbation) {
    int order =
        rules
            .norm()
            .length(difference(Coordinate.CENTRE_X, r, s), difference(Coordinate.CENTRE_Y, r, s))
            .compareTo(delta);
    return order < 0 || (order == 0 && perturbation == Perturbation.ABOVE);
  }

  private BigFraction difference(Coordinate coordinate, int r, int s) {
    return BigFraction.of(boxes.exact(coordinate, r).subtract(boxes.exact(coordinate, s)));
  }

  /** Tells whether any comparison made so far could come out otherwise at δ + ε. */
  public boolean mayBeAtEvent() {
    return locator.metGridLine() || Rationals.isInteger(delta.measure());
  }

  public Point centrePoint(int r) {
    return new Point(exact(Coordinate.CENTRE_X, r), exact(Coordinate.CENTRE_Y, r));
  }

  /** Returns the point of a rectangle nearest to the anchor of a shape that touches it. */
  public Point pointOn(Site shape, int r, Surd pitch) {
    return new Point(
        clamp(across, shape.column(), r, Coordinate.LEFT, Coordinate.RIGHT, pitch),
        clamp(up, shape.row(), r, Coordinate.BOTTOM, Coordinate.TOP, pitch));
  }

  private Surd clamp(
      CompressedAxis axis, long site, int r, Coordinate low, Coordinate high, Surd pitch) {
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

  private long position(Coordinate coordinate, int r, Perturbation perturbation) {
    long position = locator.position(coordinate, r);
    return perturbation == Perturbation.NONE
        ? position
        : perturbation.move(position, boxes.exact(coordinate, r).signum());
  }

  private static long perturbed(long edge, Perturbation perturbation) {
    return perturbation.move(edge, Long.signum(edge));
  }

  private CompressedAxis locate(Coordinate low, Coordinate high, List<GridOverlay> earlier) {
    if (!locator.isCoarse()) {
      return locateInBigNumbers(low, high, earlier);
    }
    long[] edges = new long[2 * boxes.size()];
    for (int r = 0; r < boxes.size(); r++) {
      edges[2 * r] = locator.position(low, r);
      edges[2 * r + 1] = locator.position(high, r);
    }
    return CompressedAxis.whole(edges);
  }

  /**
   * Positions are monotone in δ, so an edge that has the same one at a lesser and at a greater δ
   * has it here too. Late in a search that is true of nearly all.
   */
  private CompressedAxis locateInBigNumbers(
      Coordinate low, Coordinate high, List<GridOverlay> earlier) {
    BigInteger[] before = uncutBeside(-1, low, earlier);
    BigInteger[] after = uncutBeside(1, low, earlier);
    BigInteger[] edges = new BigInteger[2 * boxes.size()];
    for (int e = 0; e < edges.length; e++) {
      edges[e] =
          before != null && after != null && before[e].equals(after[e])
              ? before[e]
              : locator.position(boxes.edge(low, high, e));
    }
    uncut.put(low, edges);
    for (GridOverlay other : earlier) {
      if (Arrays.equals(edges, other.uncut.get(low))) {
        return low == Coordinate.LEFT ? other.across : other.up;
      }
    }
    long room = (boxes.size() + 1L) * MOST_OWNED * Blocker.SPACING;
    return CompressedAxis.shortened(edges, boxes.edgeOrder(low, high), room, Blocker.REPEAT);
  }

  /** Returns the uncut edges of an overlay at a lesser (−1) or greater (1) δ, if there is one. */
  private BigInteger @Nullable [] uncutBeside(int side, Coordinate low, List<GridOverlay> earlier) {
    for (GridOverlay other : earlier) {
      if (Integer.signum(other.delta.compareTo(delta)) == side) {
        return other.uncut.get(low);
      }
    }
    return null;
  }
}
