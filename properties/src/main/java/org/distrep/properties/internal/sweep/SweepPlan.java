package org.distrep.properties.internal.sweep;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.properties.internal.evidence.Effort;

/**
 * Where to try a decision step, in the paper's coordinates.
 *
 * @param stretches runs of neighbouring events
 * @param probes single values: the δ that the search found, and δ* / f and below
 * @param complete whether one stretch covers all of [1/n, 2D]
 */
public record SweepPlan(
    Instance even, List<List<Distance>> stretches, List<Distance> probes, boolean complete) {
  private static final int WINDOW_EVENTS = 16;
  private static final BigFraction WIDEST_WINDOW = BigFraction.of(1, 2);
  private static final List<BigFraction> BELOW_EDGE =
      Stream.of("1", "0.999999999", "3/4", "1/2", "1/1000").map(Rationals::parse).toList();

  /** Sweeps every event if the effort allows, and else those near two values in user's units. */
  public static SweepPlan of(
      EvenFrame frame,
      Norm norm,
      Optional<Distance> found,
      Optional<Distance> edge,
      Effort effort) {
    Instance even = frame.instance();
    Events events = new Events(frame, norm);
    List<Distance> aims = positiveInFrame(frame, Stream.concat(found.stream(), edge.stream()));
    List<Distance> probes =
        positiveInFrame(
            frame,
            Stream.concat(
                found.stream(), edge.stream().flatMap(e -> BELOW_EDGE.stream().map(e::times))));
    Distance least = Distance.ofLength(norm, BigFraction.of(1, even.size()));
    Distance pastGreatest =
        Distance.ofLength(norm, BigFraction.of(frame.extent()).multiply(2).add(1));
    long affordable = effort.sweptEvents / (1L + even.size() / 8);
    if (events.countAbove(least).compareTo(BigInteger.valueOf(affordable)) <= 0) {
      return new SweepPlan(even, List.of(events.between(least, pastGreatest)), probes, true);
    }
    return new SweepPlan(
        even, aims.stream().map(aim -> around(aim, events)).toList(), probes, false);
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
