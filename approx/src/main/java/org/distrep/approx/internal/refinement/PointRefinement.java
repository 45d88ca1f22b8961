package org.distrep.approx.internal.refinement;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.centring.Centring;
import org.distrep.approx.internal.centring.Clearance;
import org.distrep.approx.internal.centring.Exchanges;
import org.distrep.approx.internal.centring.SpringRelaxation;
import org.distrep.approx.internal.polish.LocalSearch;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.Scaling;
import org.distrep.approx.internal.scaled.WorkBudget;
import org.distrep.approx.internal.shape.InnerPoints;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;

/**
 * Wins distance by local search, and then brings the points as near to their centres as that
 * distance allows. Both stages work in doubles, and each result is measured exactly and dropped if
 * it is worse.
 */
public final class PointRefinement {
  // Beyond this the search ends far from a local optimum, which an exact finish could not mend.
  private static final int MOST_TO_FINISH_EXACTLY = 5000;
  private static final double MOST_GAIN_OF_FINISH = 1.001;

  // Few items are parted several times, from further off their anchors, since they may end in other
  // orders.
  private static final int MOST_STARTS = 12;
  private static final int POINTS_OF_ALL_STARTS = 1200;
  private static final double FIRST_SCATTER = 1e-4;
  private static final double LATER_SCATTER = 0.3;
  private static final double NEARLY = 0.999;

  private final SpatialOrder order;
  private final Size unit;
  // The rectangles in their spatial order, measured in the least size.
  private final Instance instance;
  private final Norm norm;
  private final Scaling scaling;
  private final long centringSteps;

  /** Takes a positive distance of about the size that is wanted, and the effort of centring. */
  public PointRefinement(Instance given, Distance scale, long centringSteps) {
    this(given, List.of(), scale, centringSteps);
  }

  /**
   * Takes an anchor for each rectangle, to stand for its centre, or none. From anchors, movement is
   * weighed alike in x and y wherever the norm allows that.
   */
  public PointRefinement(Instance given, List<Point> anchors, Distance scale, long centringSteps) {
    order = new SpatialOrder(given);
    Size least = given.leastSize();
    BigFraction side = Rationals.min(least.width(), least.height());
    unit = anchors.isEmpty() || scale.norm() != Norm.LINF ? least : new Size(side, side);
    instance =
        unit.measure(given.subset(order.apply(IntStream.range(0, given.size()).boxed().toList())));
    norm = scale.norm();
    List<Point> homes = given.hasShapes() ? InnerPoints.of(given) : anchors;
    scaling =
        new Scaling(instance, homes.isEmpty() ? homes : unit.measure(order.apply(homes)), scale);
    this.centringSteps = centringSteps;
  }

  /** Returns points at least as far apart as the given ones, and as far as the search can find. */
  public MeasuredPoints maximise(
      MeasuredPoints given, Distance upperBound, WorkBudget budget, Consumer<Distance> progress) {
    MeasuredPoints start = ordered(given);
    PointConfiguration places = scaling.places(start.points());
    MeasuredPoints spread = spread(places, scaling.length(upperBound), budget, progress);
    MeasuredPoints best = spread.reaches(start.distance()) ? spread : start;
    return finish(best, best.distance());
  }

  /** Returns points that keep a distance with little movement, or failing that the best found. */
  public MeasuredPoints keep(
      MeasuredPoints first, Distance wanted, WorkBudget budget, Consumer<Distance> progress) {
    MeasuredPoints start = ordered(first);
    double length = scaling.length(wanted);
    PointConfiguration places = scaling.places(start.points());
    PointConfiguration.Snapshot given = places.snapshot(length);
    SpringRelaxation.spreadFromCentres(places, length, WorkBudget.ofSteps(Long.MAX_VALUE));
    if (places.snapshot(length).distance() < given.distance() / 2) {
      places.restore(given);
    }
    MeasuredPoints spread = spread(places, Clearance.safely(length).least(), budget, progress);
    MeasuredPoints best =
        spread.reaches(wanted) || spread.reaches(start.distance()) ? spread : start;
    return finish(best, best.reaches(wanted) ? wanted : best.distance());
  }

  /**
   * Returns points that keep a distance with little movement from their anchors, or failing that
   * the best found.
   */
  public MeasuredPoints part(Distance wanted, WorkBudget budget, Consumer<Distance> progress) {
    double length = scaling.length(wanted);
    PointConfiguration places =
        scaling.places(IntStream.range(0, instance.size()).mapToObj(scaling::home).toList());
    PointConfiguration.Snapshot best = places.snapshot(length);
    double least = Double.POSITIVE_INFINITY;
    int starts =
        Math.min(MOST_STARTS, Math.min(instance.size(), POINTS_OF_ALL_STARTS / instance.size()));
    for (int start = 0; start < Math.max(1, starts); start++) {
      SpringRelaxation.part(places, length, start == 0 ? FIRST_SCATTER : LATER_SCATTER, start);
      PointConfiguration.Snapshot found = places.snapshot(length);
      double cost = IntStream.range(0, instance.size()).mapToDouble(places::offCentre).sum();
      boolean clear = found.distance() > NEARLY * length;
      boolean wasClear = best.distance() > NEARLY * length;
      if (start == 0
          || ((clear && wasClear) ? cost < least * NEARLY : found.distance() > best.distance())) {
        best = found;
        least = cost;
      }
    }
    places.restore(best);
    List<Point> rough = scaling.points(places);
    MeasuredPoints spread =
        MeasuredPoints.reaching(instance, rough, wanted)
            .or(
                () ->
                    (norm.isSquared() ? Optional.<List<Point>>empty() : repair(rough, wanted))
                        .flatMap(points -> MeasuredPoints.reaching(instance, points, wanted)))
            .orElseGet(() -> spread(places, Clearance.safely(length).least(), budget, progress));
    return spread.distance().isZero()
        ? restored(spread)
        : finish(spread, spread.reaches(wanted) ? wanted : spread.distance());
  }

  /** Brings points near their centres, and keeps a positive distance that they reach. */
  public MeasuredPoints centre(MeasuredPoints given, Distance distance) {
    return finish(ordered(given), distance);
  }

  private MeasuredPoints restored(MeasuredPoints found) {
    return new MeasuredPoints(unit.restore(order.undo(found.points())), found.distance());
  }

  private MeasuredPoints ordered(MeasuredPoints given) {
    return new MeasuredPoints(unit.measure(order.apply(given.points())), given.distance());
  }

  /** Takes points in the spatial order, and returns them centred and in the user's order. */
  private MeasuredPoints finish(MeasuredPoints start, Distance distance) {
    double length = scaling.length(distance);
    boolean repairable =
        !norm.isSquared()
            && !instance.hasShapes()
            && instance.size() <= MOST_TO_FINISH_EXACTLY
            && start.isRational();
    Optional<MeasuredPoints> touching =
        repairable
            ? repair(approach(start, Clearance.touching(length)), distance)
                .flatMap(points -> sweep(points, distance))
            : Optional.empty();
    return touching
        .or(() -> sweep(approach(start, Clearance.safely(length)), distance))
        .or(() -> sweep(start.points(), distance))
        .map(this::restored)
        .orElseThrow();
  }

  private MeasuredPoints spread(
      PointConfiguration places, double ceiling, WorkBudget budget, Consumer<Distance> progress) {
    LocalSearch.improve(
        places,
        ceiling,
        budget,
        length -> progress.accept(Distance.ofLength(norm, scaling.toUser((long) length))));
    double length = Math.max(1, places.snapshot(ceiling).distance());
    Exchanges.makeAll(places, length);
    MeasuredPoints found = MeasuredPoints.of(instance, scaling.points(places), norm);
    if (instance.size() > MOST_TO_FINISH_EXACTLY) {
      return found;
    }
    double most = norm.isSquared() ? length + Scaling.MOST_ERROR : length * MOST_GAIN_OF_FINISH;
    return new ExactFinish(instance, found.points(), places, length)
        .solve(BigFraction.ZERO, scaling.toUser((long) most))
        .filter(points -> !instance.hasShapes() || Answer.of(points).fault(instance).isEmpty())
        .map(points -> MeasuredPoints.of(instance, points, norm))
        .filter(finished -> !found.reaches(finished.distance()))
        .orElse(found);
  }

  /** Returns the points after centring. Those that stay keep their exact coordinates. */
  private List<Point> approach(MeasuredPoints start, Clearance clearance) {
    PointConfiguration places = scaling.places(start.points());
    PointConfiguration.Snapshot before = places.snapshot(clearance.aim());
    Centring.run(places, clearance, WorkBudget.ofSteps(centringSteps));
    return IntStream.range(0, instance.size())
        .mapToObj(
            r -> places.hasMoved(r, before) ? scaling.point(places, r) : start.points().get(r))
        .toList();
  }

  /**
   * Parts touching points by the last units that they lack, if possible without moving a centred
   * one.
   */
  private Optional<List<Point>> repair(List<Point> points, Distance distance) {
    ExactFinish sides =
        new ExactFinish(instance, points, scaling.places(points), scaling.length(distance));
    Optional<List<Point>> unpinned = sides.solve(distance.measure(), distance.measure());
    IntStream.range(0, points.size())
        .filter(r -> points.get(r).equals(scaling.home(r)))
        .forEach(sides::pin);
    return sides.solve(distance.measure(), distance.measure()).or(() -> unpinned);
  }

  /** Centres what can be centred, and returns the result if it proves to keep the distance. */
  private Optional<MeasuredPoints> sweep(List<Point> points, Distance distance) {
    List<Point> swept = CentreSweep.run(instance, points, scaling, distance);
    return MeasuredPoints.reaching(instance, swept, distance);
  }
}
