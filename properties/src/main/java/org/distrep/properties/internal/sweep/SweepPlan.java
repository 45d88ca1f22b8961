package org.distrep.properties.internal.sweep;

import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;

/**
 * Where to try a decision step.
 *
 * @param sent the rectangles that the step is given, in whose units the values are
 * @param frame the way from the case to those rectangles, if the step uses the paper's grid
 * @param stretches runs of neighbouring events, with a value between each two
 * @param probes single values: the δ that the search found, and δ* / f and below
 * @param extent how much of the range those values cover
 */
public record SweepPlan(
    Instance sent,
    Optional<EvenFrame> frame,
    List<List<Distance>> stretches,
    List<Distance> probes,
    Extent extent) {
  /** How much a plan tries. */
  public enum Extent {
    /** All that can tell one outcome from another. */
    COMPLETE,
    /** What its cost allows. */
    PARTIAL,
    /** Rising values, as far as the first at which the step places nothing. */
    TO_FIRST_FAILURE
  }

  // The value inside a gap lies near its left end, where a failure says the most about the factor.
  private static final BigInteger PARTS = BigInteger.valueOf(1024);
  private static final int WINDOW_EVENTS = 16;
  private static final BigFraction WIDEST_WINDOW = BigFraction.of(1, 2);
  private static final List<BigFraction> BELOW_EDGE =
      Stream.of("1", "0.999999999", "3/4", "1/2", "1/1000").map(Rationals::parse).toList();
  private static final List<BigFraction> AROUND_OPTIMUM =
      Stream.of(
              "0.25", "0.4", "0.5", "0.6", "0.75", "0.9", "0.99", "1", "1.01", "1.1", "1.5", "2",
              "10")
          .map(Rationals::parse)
          .toList();
  private static final MathContext SHORT = new MathContext(12, RoundingMode.DOWN);

  /** Sweeps every event if the effort allows, and else those near two values in user's units. */
  public static SweepPlan ofEvents(
      EvenFrame frame, Norm norm, Optional<Distance> found, Distance edge, int mostEvents) {
    Instance even = frame.instance();
    Events events = new Events(frame, norm);
    Distance least = Distance.ofLength(norm, BigFraction.of(1, even.size()));
    List<Distance> positive =
        positiveInFrame(frame, Stream.concat(found.stream(), Stream.of(edge)));
    List<Distance> aims = positive.isEmpty() ? List.of(least) : positive;
    List<Distance> probes =
        positiveInFrame(frame, Stream.concat(found.stream(), BELOW_EDGE.stream().map(edge::times)));
    Distance pastGreatest =
        Distance.ofLength(norm, BigFraction.of(frame.extent()).multiply(2).add(1));
    long affordable = mostEvents / (1L + even.size() / 8);
    if (events.countAbove(least).compareTo(BigInteger.valueOf(affordable)) <= 0) {
      return new SweepPlan(
          even,
          Optional.of(frame),
          List.of(withGaps(events.between(least, pastGreatest))),
          probes,
          Extent.COMPLETE);
    }
    return new SweepPlan(
        even,
        Optional.of(frame),
        aims.stream().map(aim -> withGaps(around(aim, events))).toList(),
        probes,
        Extent.PARTIAL);
  }

  /**
   * For a step with no grid: a ladder from far below δ* / f to far above δ*, in short decimals so
   * that a program in doubles can read them.
   */
  public static SweepPlan ofLadder(
      Instance instance, Optional<Distance> found, Distance best, Distance edge) {
    Distance unit = best.isZero() ? new Distance(best.norm(), BigFraction.ONE) : best;
    List<Distance> probes =
        Stream.of(
                BELOW_EDGE.stream().map(edge::times),
                AROUND_OPTIMUM.stream().map(unit::times),
                found.stream())
            .flatMap(values -> values)
            .filter(value -> !value.isZero())
            .map(
                value ->
                    new Distance(
                        value.norm(), Rationals.of(Rationals.round(value.measure(), SHORT))))
            .distinct()
            .sorted()
            .toList();
    return new SweepPlan(instance, Optional.empty(), List.of(), probes, Extent.COMPLETE);
  }

  /**
   * Seeks the least critical value in a range of the case's units, by a value just above each
   * event. It tries nothing where the events are too many.
   */
  public static SweepPlan ofScan(EvenFrame frame, Distance low, Distance high, int mostEvents) {
    Events events = new Events(frame, low.norm());
    Distance from = frame.toFrame(low);
    List<Distance> rising =
        from.isZero() || events.countAbove(from).compareTo(BigInteger.valueOf(mostEvents)) > 0
            ? List.of()
            : events.between(from, frame.toFrame(high));
    List<Distance> probes =
        IntStream.range(1, rising.size())
            .mapToObj(i -> justAbove(rising.get(i - 1), rising.get(i)))
            .toList();
    return new SweepPlan(
        frame.instance(), Optional.of(frame), List.of(), probes, Extent.TO_FIRST_FAILURE);
  }

  /** Returns this plan with one more value, which is tried first. */
  public SweepPlan startingAt(Distance delta) {
    return new SweepPlan(
        sent, frame, stretches, Stream.concat(Stream.of(delta), probes.stream()).toList(), extent);
  }

  /** Returns the values, in the order in which they are tried. */
  public List<Distance> values() {
    return Stream.concat(probes.stream(), stretches.stream().flatMap(List::stream)).toList();
  }

  /** Takes a distance from the units that the step sees to those of the case. */
  public Distance toCase(Distance distance) {
    return frame.map(even -> even.toUser(distance)).orElse(distance);
  }

  /** Takes points of the case to the rectangles that the step sees. */
  public List<Point> toSent(List<Point> points) {
    if (frame.isEmpty()) {
      return points;
    }
    Point origin = frame.get().toUser(Point.of(0, 0));
    BigFraction scale = frame.get().toFrame(new Distance(Norm.L1, BigFraction.ONE)).measure();
    return points.stream()
        .map(
            p ->
                new Point(
                    p.x().add(origin.x().toFraction().negate()).multiply(scale),
                    p.y().add(origin.y().toFraction().negate()).multiply(scale)))
        .toList();
  }

  private static List<Distance> withGaps(List<Distance> events) {
    List<Distance> values = new ArrayList<>();
    for (Distance event : events) {
      if (!values.isEmpty()) {
        values.add(justAbove(values.get(values.size() - 1), event));
      }
      values.add(event);
    }
    return values;
  }

  private static Distance justAbove(Distance event, Distance next) {
    BigInteger low = event.measure().getNumerator().multiply(next.measure().getDenominator());
    BigInteger high = next.measure().getNumerator().multiply(event.measure().getDenominator());
    BigInteger common = event.measure().getDenominator().multiply(next.measure().getDenominator());
    return new Distance(
        event.norm(),
        BigFraction.of(low.multiply(PARTS).add(high).subtract(low), common.multiply(PARTS)));
  }

  /** Events lie evenly in 1/δ, so a relative width w around δ holds about w times those above. */
  private static List<Distance> around(Distance aim, Events events) {
    BigFraction half =
        Rationals.min(
            WIDEST_WINDOW,
            BigFraction.of(BigInteger.valueOf(WINDOW_EVENTS / 2), events.countAbove(aim)));
    List<Distance> near =
        events.between(aim.times(BigFraction.ONE.subtract(half)), aim.times(half.add(1)));
    // Distances between centres can crowd a window, whatever its width.
    int middle = (int) near.stream().filter(event -> event.compareTo(aim) < 0).count();
    return near.subList(
        Math.max(0, middle - WINDOW_EVENTS), Math.min(near.size(), middle + WINDOW_EVENTS));
  }

  private static List<Distance> positiveInFrame(EvenFrame frame, Stream<Distance> values) {
    return values.filter(value -> !value.isZero()).map(frame::toFrame).toList();
  }
}
