package org.distrep.properties.internal.result;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.text.Phrases;

/** The statistics of δ* over the solver's distance, on some cases of one norm. */
public final class RatioProfile {
  private static final int LAST_OWN_SIZE = 8;
  private static final NavigableSet<Integer> SIZE_STEPS =
      new TreeSet<>(List.of(LAST_OWN_SIZE, 20, 50, 200, 1_000, 10_000, Integer.MAX_VALUE));

  private final String label;
  private final List<CaseRow> rows;

  private RatioProfile(String label, List<CaseRow> rows) {
    this.label = label;
    this.rows = rows;
  }

  /** Returns a profile for each norm in which any case was measured. */
  public static List<RatioProfile> byNorm(List<CaseRow> rows) {
    List<CaseRow> measured = rows.stream().filter(row -> row.measurement().isPresent()).toList();
    return new RatioProfile("", measured).split(CaseRow::norm, any -> "all");
  }

  public List<RatioProfile> byFamily() {
    return split(CaseRow::family, family -> family);
  }

  public List<RatioProfile> bySize() {
    return split(
        row ->
            row.size() <= LAST_OWN_SIZE
                ? row.size()
                : Objects.requireNonNull(SIZE_STEPS.ceiling(row.size())),
        RatioProfile::sizesUpTo);
  }

  public Norm norm() {
    return rows.get(0).norm();
  }

  public String label() {
    return label;
  }

  public long cases() {
    return rows.size();
  }

  /** Counts the cases where the solver reached 0 and δ* is above it. */
  public long zero() {
    return measurements()
        .filter(
            m -> Double.isInfinite(m.ratioAtLeast()) && (m.isOfMovement() || m.distance().isZero()))
        .count();
  }

  public double optimalShare() {
    return (double) measurements().filter(measured -> measured.isOptimal(norm())).count()
        / rows.size();
  }

  /** Returns a lower bound on the ratio below which a share of the cases lie. */
  public double atLeast(double share) {
    return quantile(measurements().mapToDouble(Measurement::ratioAtLeast), share);
  }

  /** Returns an upper bound on the same. */
  public double atMost(double share) {
    return quantile(measurements().mapToDouble(Measurement::ratioAtMost), share);
  }

  public Optional<Duration> medianTime() {
    double[] nanos =
        rows.stream()
            .flatMap(row -> row.time().stream())
            .mapToDouble(time -> (double) time.toNanos())
            .toArray();
    return nanos.length == 0
        ? Optional.empty()
        : Optional.of(Duration.ofNanos((long) quantile(Arrays.stream(nanos), 0.5)));
  }

  public Spread spread() {
    Spread spread = new Spread();
    measurements().forEach(measurement -> spread.add(measurement.ratioAtLeast(), 1));
    return spread;
  }

  /** Takes the value at that rank, or the mean of the two on either side of it. */
  public static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    double rank = share * sorted.length;
    int above = Math.min(sorted.length - 1, (int) Math.floor(rank));
    int below = Math.max(0, (int) Math.ceil(rank) - 1);
    return (sorted[below] + sorted[above]) / 2;
  }

  private Stream<Measurement> measurements() {
    return rows.stream().flatMap(row -> row.measurement().stream());
  }

  private <K extends Comparable<K>> List<RatioProfile> split(
      Function<CaseRow, K> key, Function<K, String> name) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(group -> new RatioProfile(name.apply(group.getKey()), group.getValue()))
        .toList();
  }

  private static String sizesUpTo(int most) {
    if (most <= LAST_OWN_SIZE) {
      return "n = " + most;
    }
    int fewest = Objects.requireNonNull(SIZE_STEPS.lower(most)) + 1;
    return most == Integer.MAX_VALUE ? "n ≥ " + fewest : "n = " + fewest + " to " + most;
  }

  /**
   * Returns a quantile of the root mean square movement over the least found, for an overlap
   * remover.
   */
  public Optional<Double> rootMeanSquare(double share) {
    return measurements()
        .findFirst()
        .filter(Measurement::isOfMovement)
        .map(
            any ->
                quantile(
                    measurements().mapToDouble(measured -> measured.rootMeanSquare().orElseThrow()),
                    share));
  }

  /** Says what the ratios are of. */
  public String subject() {
    return isOfMovement()
        ? "The greatest movement over the least possible"
        : "δ* over the distance of the solver's points";
  }

  public Optional<String> describeRootMeanSquare() {
    return rootMeanSquare(1)
        .map(
            worst ->
                "In %s, the root mean square movement over the best found: median %s, 90th percentile %s, worst %s."
                    .formatted(
                        norm().id(),
                        Phrases.ratio(rootMeanSquare(0.5).orElseThrow()),
                        Phrases.ratio(rootMeanSquare(0.9).orElseThrow()),
                        Phrases.ratio(worst)));
  }

  /** Tells whether the ratios are of an overlap remover's movement. */
  public boolean isOfMovement() {
    return measurements().findFirst().filter(Measurement::isOfMovement).isPresent();
  }
}
