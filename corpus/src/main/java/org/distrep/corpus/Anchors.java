package org.distrep.corpus;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Items that are to move from their anchors, as little as they can, until they keep a distance. An
 * item's movement is the greater of |Δx| and |Δy|.
 *
 * @param items the anchors, as rectangles that are single points, with any names and sizes
 * @param kept the distance to keep; with sizes, 1 means that no items overlap
 * @param along the only axis along which items may move, if there is one
 * @param frame a rectangle that must hold each whole item, as large as it is at the kept distance
 * @param avoided whether items must keep clear of all anchors, as of bare points
 */
public record Anchors(
    Instance items,
    Distance kept,
    Optional<Axis> along,
    Optional<Rectangle> frame,
    boolean avoided) {
  private static final Size BARE = new Size(BigFraction.ZERO, BigFraction.ZERO);

  /** Refuses, with {@link InputException}, what is no such problem. */
  public Anchors {
    items.requireMeasurable(kept.norm());
    if (kept.isZero() || !items.rectangles().stream().allMatch(Rectangle::isPoint)) {
      throw new InputException("anchors are single points, and the distance to keep is positive");
    }
    items = items.withShapes(List.of());
    if (frame.isPresent() && !Surd.sqrt(kept.squared()).isRational()) {
      throw new InputException("within a frame, the distance to keep must be rational");
    }
  }

  /** Returns the problem in which items may move anywhere. */
  public static Anchors of(Instance items, Distance kept) {
    return new Anchors(items, kept, Optional.empty(), Optional.empty(), false);
  }

  /** Returns the anchors. */
  public List<Point> points() {
    return items.rectangles().stream()
        .map(anchor -> Point.of(anchor.xmin(), anchor.ymin()))
        .toList();
  }

  /**
   * Returns where each item may lie if none moves further than a limit, or nothing if one then has
   * no place in the frame. Anchors that are avoided follow the items, as bare points. The limit
   * suffices just when these boxes have δ* ≥ {@link #kept}.
   */
  public Optional<Instance> boxes(BigFraction limit) {
    List<Rectangle> boxes = new ArrayList<>();
    BigFraction half =
        frame.isPresent() ? Surd.sqrt(kept.squared()).toFraction().divide(2) : BigFraction.ZERO;
    for (int i = 0; i < items.size(); i++) {
      BigFraction[] edges = new BigFraction[4];
      Size size = items.pairSize(i, i);
      for (int axis = 0; axis < 2; axis++) {
        BigFraction anchor = items.get(i).coordinates().get(axis);
        BigFraction reach =
            along.equals(Optional.of(axis == 0 ? Axis.Y : Axis.X)) ? BigFraction.ZERO : limit;
        edges[axis] = anchor.subtract(reach);
        edges[axis + 2] = anchor.add(reach);
        if (frame.isPresent()) {
          BigFraction margin = half.multiply(axis == 0 ? size.width() : size.height());
          edges[axis] = Rationals.max(edges[axis], frame.get().coordinates().get(axis).add(margin));
          edges[axis + 2] =
              Rationals.min(
                  edges[axis + 2], frame.get().coordinates().get(axis + 2).subtract(margin));
        }
        if (edges[axis].compareTo(edges[axis + 2]) > 0) {
          return Optional.empty();
        }
      }
      boxes.add(new Rectangle(edges[0], edges[1], edges[2], edges[3]));
    }
    return Optional.of(avoided ? withBareAnchors(boxes) : items.withRectangles(boxes));
  }

  /** Returns a point for each of the {@link #boxes}, given one for each item. */
  public List<Point> inBoxes(List<Point> points) {
    return avoided ? Stream.concat(points.stream(), points().stream()).toList() : points;
  }

  /**
   * Returns a movement that suffices if any does: to the frame's far side, or to a row beyond all
   * anchors.
   */
  public BigFraction enough() {
    Rectangle all = frame.map(items.boundingBox()::union).orElseGet(items::boundingBox);
    Size greatest = items.greatestSize();
    Surd length = Surd.sqrt(kept.squared());
    int bits = kept.measure().getDenominator().bitLength();
    BigFraction pitch =
        Rationals.max(greatest.width(), greatest.height())
            .multiply(
                length.isRational() ? length.toFraction() : length.roundDown(bits).multiply(2));
    return Rationals.max(all.width(), all.height())
        .add(pitch.multiply(frame.isPresent() ? 0 : items.size()));
  }

  /** Returns the greatest movement to a point for each item. An irrational one is rounded up. */
  public BigFraction movementTo(List<Point> points) {
    List<Point> anchors = points();
    return IntStream.range(0, items.size())
        .filter(i -> !points.get(i).equals(anchors.get(i)))
        .mapToObj(
            i ->
                ClosestPair.of(List.of(points.get(i), anchors.get(i)), Norm.LINF)
                    .orElseThrow()
                    .distanceRoundedUp()
                    .measure())
        .reduce(BigFraction.ZERO, Rationals::max);
  }

  /**
   * Decides exactly whether some points solve the problem, and returns the reason if they do not.
   */
  public Optional<String> fault(List<Point> points) {
    if (points.size() != items.size()) {
      return Optional.of(points.size() + " points for " + items.size() + " anchors");
    }
    Optional<Instance> room = boxes(Rationals.max(enough(), movementTo(points)));
    if (room.isEmpty()) {
      return Optional.of("the frame has no place for one of the items");
    }
    for (int i = 0; i < points.size(); i++) {
      if (!room.get().get(i).contains(points.get(i))) {
        return Optional.of(
            "the item %s at %s %s"
                .formatted(
                    items.label(i),
                    points.get(i),
                    keepsToItsLine(i, points.get(i))
                        ? "is not within the frame"
                        : "may move only along " + along.orElseThrow().id()));
      }
    }
    return ClosestPair.of(room.get(), inBoxes(points), kept.norm())
        .filter(pair -> !pair.reaches(kept))
        .map(
            pair ->
                "%s and %s are %s apart, less than %s"
                    .formatted(
                        items.label(pair.first()),
                        (pair.second() < items.size() ? "" : "the anchor of ")
                            + items.label(pair.second() % items.size()),
                        pair.distance(),
                        kept));
  }

  /**
   * Returns a distance below a movement within which the least movement cannot lie, in L1 and L∞.
   * It is 0 in L2.
   *
   * <p>Let all anchors, edges of the frame and half sizes at the kept distance be multiples of 1/D.
   * The least movement makes a cycle of constraints tight, and so is c/(kD), where k counts the
   * movement's part in that cycle. Two fractions with denominators k and q are equal or 1/(kq)
   * apart.
   */
  public BigFraction resolutionAt(BigFraction movement) {
    if (kept.norm().isSquared()) {
      return BigFraction.ZERO;
    }
    BigInteger parts = denominator();
    return BigFraction.of(
        BigInteger.ONE,
        parts.multiply(movement.multiply(parts).getDenominator().abs()).multiply(longestCycle()));
  }

  /**
   * In L∞ a cycle has two ends. In L1 it meets up to 4n edges of boxes, each of which counts twice,
   * weighed by the items' shape.
   */
  private BigInteger longestCycle() {
    if (kept.norm() == Norm.LINF) {
      return BigInteger.TWO;
    }
    BigFraction shape = items.greatestSize().width().divide(items.greatestSize().height());
    return shape
        .getNumerator()
        .abs()
        .max(shape.getDenominator().abs())
        .multiply(BigInteger.valueOf(8L * items.size()));
  }

  private boolean keepsToItsLine(int item, Point point) {
    Point anchor = items.get(item).centre();
    return along
        .map(axis -> axis == Axis.X ? point.y().equals(anchor.y()) : point.x().equals(anchor.x()))
        .orElse(true);
  }

  private BigInteger denominator() {
    Stream<BigFraction> halves =
        IntStream.range(0, items.size())
            .mapToObj(i -> items.pairSize(i, i))
            .flatMap(size -> Stream.of(size.width(), size.height()))
            .map(kept.measure().divide(2)::multiply);
    return Stream.concat(
            halves,
            Stream.concat(items.rectangles().stream(), frame.stream())
                .flatMap(r -> r.coordinates().stream()))
        .map(value -> value.getDenominator().abs())
        .distinct()
        .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
  }

  private Instance withBareAnchors(List<Rectangle> boxes) {
    int n = items.size();
    return new Instance(
        Stream.concat(boxes.stream(), items.rectangles().stream()).toList(),
        Stream.concat(items.names().stream(), items.names().stream()).toList(),
        IntStream.range(0, 2 * n).mapToObj(i -> i < n ? items.pairSize(i, i) : BARE).toList());
  }
}
