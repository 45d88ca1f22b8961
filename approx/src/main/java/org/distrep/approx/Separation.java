package org.distrep.approx;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.refinement.MeasuredPoints;
import org.distrep.approx.internal.refinement.OrderedLine;
import org.distrep.approx.internal.refinement.PointRefinement;
import org.distrep.approx.internal.shape.InnerPoints;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Clamping;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Size;

/**
 * Points that were asked to keep a given distance, and to move from their centres no more than that
 * needs.
 */
public final class Separation {
  /** Whether the distance is kept. */
  public enum Status {
    /** The points keep it, as was confirmed exactly. */
    KEPT,
    /** No points can keep it, since it is above a proved bound on δ*. */
    IMPOSSIBLE,
    /** The search did not reach it, and nothing proves that it cannot be reached. */
    NOT_FOUND
  }

  private final List<Point> points;
  private final Optional<Distance> distance;
  private final Status status;

  Separation(List<Point> points, Optional<Distance> distance, Status status) {
    this.points = points;
    this.distance = distance;
    this.status = status;
  }

  /**
   * Moves the points from their centres until they are a distance apart, in its norm.
   *
   * @throws InputException if the instance passes the limits of {@link EvenFrame#of}
   */
  public static Separation of(Instance instance, Distance wanted) {
    return Approximation.of(instance, wanted.norm()).keeping(wanted, PolishOptions.standard());
  }

  /**
   * Moves items from their anchors until they keep their distance, with a low sum of squared
   * movements.
   */
  public static Separation of(Anchors anchors, PolishOptions options) {
    Distance wanted = anchors.kept();
    List<Point> homes = anchors.inBoxes(anchors.points());
    Optional<Instance> room = anchors.boxes(anchors.enough());
    if (room.isEmpty() || anchors.fault(anchors.points()).isEmpty()) {
      return new Separation(
          anchors.points(),
          ClosestPair.of(anchors.items(), anchors.points(), wanted.norm())
              .map(ClosestPair::distance),
          room.isEmpty() ? Status.IMPOSSIBLE : Status.KEPT);
    }
    Instance boxes = room.get();
    if (!boxes.hasPair()) {
      return new Separation(
          Clamping.of(boxes, Answer.of(homes), wanted.norm(), BigFraction.ZERO)
              .answer()
              .points()
              .subList(0, anchors.items().size()),
          Optional.empty(),
          Status.KEPT);
    }
    MeasuredPoints found =
        new PointRefinement(boxes, homes, wanted, options.centringSteps(boxes.size()))
            .part(wanted, options.searchBudget(boxes), options.progress());
    return of(OrderedLine.orBetter(found, boxes, homes, wanted), anchors.items().size(), wanted);
  }

  /** Takes the first so many points, which are those of the items. */
  static Separation of(MeasuredPoints found, int items, Distance wanted) {
    return new Separation(
        List.copyOf(found.points().subList(0, items)),
        Optional.of(found.distance()),
        found.reaches(wanted) ? Status.KEPT : Status.NOT_FOUND);
  }

  /**
   * Places equal labels so that they do not overlap. The points are the labels' centres, in the
   * instance's coordinates, and the distance is the share of their size at which they fit.
   *
   * @throws InputException if the instance passes the limits of {@link EvenFrame#of}
   */
  public static Separation ofLabels(Instance instance, Size label) {
    Separation found = of(label.measure(instance), new Distance(Norm.LINF, BigFraction.ONE));
    return new Separation(label.restore(found.points), found.distance, found.status);
  }

  /**
   * Brings points from elsewhere, such as the oracle, as near to their centres as a distance
   * allows.
   *
   * @throws IllegalArgumentException unless they lie in their rectangles and reach that distance
   */
  public static Separation from(Instance instance, List<Point> points, Distance kept) {
    Optional<String> fault = Answer.reaching(kept, points).fault(instance);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    return atCentres(instance, kept)
        .orElseGet(
            () -> {
              MeasuredPoints near =
                  new PointRefinement(
                          instance, kept, PolishOptions.standard().centringSteps(instance.size()))
                      .centre(new MeasuredPoints(points, kept), kept);
              return new Separation(near.points(), Optional.of(near.distance()), Status.KEPT);
            });
  }

  /**
   * Brings points from elsewhere nearer their anchors, and moves none further than the farthest
   * was.
   *
   * @throws IllegalArgumentException unless they solve the problem
   */
  public static Separation from(Anchors anchors, List<Point> points) {
    anchors
        .fault(points)
        .ifPresent(
            fault -> {
              throw new IllegalArgumentException(fault);
            });
    Instance boxes = anchors.boxes(anchors.movementTo(points)).orElseThrow();
    Distance kept = anchors.kept();
    return boxes.hasPair()
        ? of(
            new PointRefinement(
                    boxes,
                    anchors.inBoxes(anchors.points()),
                    kept,
                    PolishOptions.standard().centringSteps(boxes.size()))
                .centre(new MeasuredPoints(anchors.inBoxes(points), kept), kept),
            points.size(),
            kept)
        : new Separation(points, Optional.empty(), Status.KEPT);
  }

  /** Returns the centres, if they keep the distance as they are. */
  static Optional<Separation> atCentres(Instance instance, Distance wanted) {
    List<Point> centres = InnerPoints.of(instance);
    Optional<Distance> distance =
        ClosestPair.of(instance, centres, wanted.norm()).map(ClosestPair::distance);
    return distance.stream().allMatch(reached -> reached.compareTo(wanted) >= 0)
        ? Optional.of(new Separation(centres, distance, Status.KEPT))
        : Optional.empty();
  }

  /** Returns a point in each rectangle. If the distance is not kept, they are the best found. */
  public List<Point> points() {
    return points;
  }

  /** Returns the distance of the closest two points; empty for fewer than two rectangles. */
  public Optional<Distance> distance() {
    return distance;
  }

  /** Returns whether the distance is kept, and if not, whether it could be. */
  public Status status() {
    return status;
  }
}
