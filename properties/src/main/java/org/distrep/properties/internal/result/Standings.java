package org.distrep.properties.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
          .filter(row -> scored(row).isPresent())
          .max(
              Comparator.comparing(
                  row -> row.measurement().orElseThrow(), Measurement::compareQuality));
    }

    /** Returns the best distance over a solver's own, which is infinite if it has none. */
    public double ratio(int solver) {
      return scored(rows.get(solver))
          .flatMap(own -> best().flatMap(CaseRow::measurement).map(own::behind))
          .orElse(Double.POSITIVE_INFINITY);
    }

    /** A reply that breaks a claim scores nothing, however far apart its points are. */
    private static Optional<Measurement> scored(CaseRow row) {
      return row.measurement().filter(any -> row.status() != Status.VIOLATED);
    }

    boolean isAmongBest(int solver) {
      return ratio(solver) <= Measurement.EQUAL;
    }

    long leaders() {
      return IntStream.range(0, rows.size()).filter(this::isAmongBest).count();
    }
  }

  /** Why a case is left out. */
  public enum Omission {
    /** As when the guided search took each solver to a case of its own. */
    NOT_IN_EVERY_AUDIT("not in every audit"),
    DECLINED("declined by a solver"),
    /** There is no pair, doubles cannot resolve the case, or no points were asked for. */
    NOT_MEASURED("with no distance to measure");

    public final String phrase;

    Omission(String phrase) {
      this.phrase = phrase;
    }
  }

  private final List<Contest> contests;

  private final Map<Omission, Long> leftOut;

  private Standings(List<Contest> contests, Map<Omission, Long> leftOut) {
    this.contests = contests;
    this.leftOut = leftOut;
  }

  /** Keeps the cases that every solver took. One on which it broke a claim is a loss. */
  public static Standings of(List<List<CaseRow>> audits) {
    Map<List<Object>, List<CaseRow>> byCase = new LinkedHashMap<>();
    for (List<CaseRow> audit : audits) {
      // A case is known by its rectangles, and by how often the same ones came before.
      Map<List<Object>, Integer> seen = new HashMap<>();
      for (CaseRow row : audit) {
        int repeat = seen.merge(List.of(row.id(), row.norm()), 1, Integer::sum);
        byCase
            .computeIfAbsent(List.of(row.id(), row.norm(), repeat), any -> new ArrayList<>())
            .add(row);
      }
    }
    List<Contest> contests = new ArrayList<>();
    Map<Omission, Long> leftOut = new EnumMap<>(Omission.class);
    for (List<CaseRow> rows : byCase.values()) {
      omission(rows, audits.size())
          .ifPresentOrElse(
              why -> leftOut.merge(why, 1L, Long::sum), () -> contests.add(new Contest(rows)));
    }
    return new Standings(contests, leftOut);
  }

  /** Returns how many cases were left out, for each reason that applies to any. */
  public Map<Omission, Long> leftOut() {
    return leftOut;
  }

  /** Returns the standings in each norm that has a case. */
  public Map<Norm, Standings> byNorm() {
    return contests.stream()
        .collect(
            Collectors.groupingBy(
                contest -> contest.rows.get(0).norm(),
                TreeMap::new,
                Collectors.collectingAndThen(
                    Collectors.toList(), part -> new Standings(part, Map.of()))));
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
            Arrays.stream(ratios(solver)).filter(ratio -> ratio <= tau * Measurement.EQUAL).count()
        / cases();
  }

  /** Returns the case that a solver loses by most, and the smallest of those. */
  public Optional<Contest> greatestLoss(int solver) {
    return contests.stream()
        .filter(contest -> !contest.isAmongBest(solver))
        .max(
            Comparator.<Contest>comparingDouble(contest -> contest.ratio(solver))
                .thenComparing(contest -> -contest.rows.get(solver).size()));
  }

  private static Optional<Omission> omission(List<CaseRow> rows, int audits) {
    if (rows.size() < audits) {
      return Optional.of(Omission.NOT_IN_EVERY_AUDIT);
    }
    return rows.stream()
        .filter(
            row ->
                row.size() < 2
                    || (row.measurement().isEmpty() && row.status().compareTo(Status.HOLDS) <= 0))
        .map(row -> row.declined() ? Omission.DECLINED : Omission.NOT_MEASURED)
        .min(Comparator.naturalOrder());
  }
}
