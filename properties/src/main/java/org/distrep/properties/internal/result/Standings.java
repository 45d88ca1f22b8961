package org.distrep.properties.internal.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.outcome.Status;

/** Several solvers on the same cases, each held against the best of them. */
public final class Standings {
  /** One case, with a row for each solver. */
  public record Contest(List<CaseRow> rows) {
    /** Returns the row with the greatest distance, if any has valid points. */
    public Optional<CaseRow> best() {
      return rows.stream()
          .filter(row -> row.measurement().isPresent())
          .max(Comparator.comparing(row -> row.measurement().orElseThrow().distance()));
    }

    /** Returns the best distance over a solver's own, which is infinite if it has none. */
    public double ratio(int solver) {
      return rows.get(solver)
          .measurement()
          .flatMap(
              own ->
                  best()
                      .flatMap(CaseRow::measurement)
                      .map(top -> RatioCounts.ratio(top.distance(), own.distance())))
          .orElse(Double.POSITIVE_INFINITY);
    }

    boolean isAmongBest(int solver) {
      return ratio(solver) <= Measurement.TIE;
    }

    long leaders() {
      return IntStream.range(0, rows.size()).filter(this::isAmongBest).count();
    }
  }

  private final List<Contest> contests;

  private Standings(List<Contest> contests) {
    this.contests = contests;
  }

  /** Keeps the cases that every solver took. One on which it gave no valid points is a loss. */
  public static Standings of(List<List<CaseRow>> audits) {
    List<Map<List<Object>, CaseRow>> indexed = audits.stream().map(Standings::index).toList();
    return new Standings(
        indexed.get(0).keySet().stream()
            .filter(key -> indexed.stream().allMatch(rows -> rows.containsKey(key)))
            .map(
                key ->
                    new Contest(
                        indexed.stream()
                            .map(rows -> Objects.requireNonNull(rows.get(key)))
                            .toList()))
            .toList());
  }

  /** Returns the standings in each norm that has a case. */
  public Map<Norm, Standings> byNorm() {
    return contests.stream()
        .collect(
            Collectors.groupingBy(
                contest -> contest.rows.get(0).norm(),
                TreeMap::new,
                Collectors.collectingAndThen(Collectors.toList(), Standings::new)));
  }

  public long cases() {
    return contests.size();
  }

  public long wins(int solver) {
    return contests.stream()
        .filter(contest -> contest.isAmongBest(solver) && contest.leaders() == 1)
        .count();
  }

  public long ties(int solver) {
    return contests.stream()
        .filter(contest -> contest.isAmongBest(solver) && contest.leaders() > 1)
        .count();
  }

  public long losses(int solver) {
    return cases() - wins(solver) - ties(solver);
  }

  /** Returns a solver's ratios to the best, in rising order. */
  public double[] ratios(int solver) {
    return contests.stream().mapToDouble(contest -> contest.ratio(solver)).sorted().toArray();
  }

  /**
   * Returns Dolan and Moré's ρ(τ): the share of cases on which a solver is within τ of the best.
   */
  public double shareWithin(int solver, double tau) {
    return (double)
            Arrays.stream(ratios(solver)).filter(ratio -> ratio <= tau * Measurement.TIE).count()
        / cases();
  }

  /** Returns the case that a solver loses by most, and the smallest of those. */
  public Optional<Contest> greatestLoss(int solver) {
    return contests.stream()
        .filter(contest -> !contest.isAmongBest(solver) && contest.best().isPresent())
        .max(
            Comparator.<Contest>comparingDouble(contest -> contest.ratio(solver))
                .thenComparing(contest -> -contest.rows.get(solver).size()));
  }

  /** A case is known by its rectangles, and by how often the same ones came before. */
  private static Map<List<Object>, CaseRow> index(List<CaseRow> rows) {
    Map<List<Object>, Integer> seen = new HashMap<>();
    Map<List<Object>, CaseRow> indexed = new LinkedHashMap<>();
    for (CaseRow row : rows) {
      int repeat = seen.merge(List.of(row.id(), row.norm()), 1, Integer::sum);
      if (row.status() != Status.SKIPPED && row.size() >= 2) {
        indexed.put(List.of(row.id(), row.norm(), repeat), row);
      }
    }
    return indexed;
  }
}
