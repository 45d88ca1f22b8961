package org.distrep.properties.internal.sweep;

import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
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
 * @param stretches runs of neighbouring events
 * @param probes single values: the δ that the search found, and δ* / f and below
 * @param complete whether nothing was left out for its cost
 */
public record SweepPlan(
    Instance sent,
    Optional<EvenFrame> frame,
    List<List<Distance>> stretches,
    List<Distance> probes,
    boolean complete) {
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
          even, Optional.of(frame), List.of(events.between(least, pastGreatest)), probes, true);
    }
    return new SweepPlan(
        even,
        Optional.of(frame),
        aims.stream().map(aim -> around(aim, events)).toList(),
        probes,
        false);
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
    return new SweepPlan(instance, Optional.empty(), List.of(), probes, true);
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
