package org.distrep.exact;

import com.google.ortools.Loader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.distrep.corpus.Norm;

/** Times the native engine and its peers on the crowded reference instances. */
final class DenseRace {
  /** A run that is shorter than this is repeated, and its median time counts. */
  private static final double REPEAT_MILLIS = 500;

  private final Duration limit;
  private final Oracle oracle;
  private final Map<Norm, List<Double>> speedUps = new EnumMap<>(Norm.class);
  private int lost;

  DenseRace(Duration limit) {
    this.limit = limit;
    oracle = Oracle.standard().withThreads(1).withTimeLimit(limit);
  }

  void run() {
    Loader.loadNativeLibraries();
    List<Reference.Row> rows = Reference.dense();
    for (Peer peer : Peer.values()) {
      peer.maximise(new Disjunctions(rows.get(0).instance(), Norm.L1), limit);
    }
    for (Reference.Row row : rows) {
      time(() -> oracle.withStepLimit(50_000).optimum(row.instance(), row.norm()) != null);
    }
    System.out.println(
        "\n| family | n | norm | δ* | native | CP-SAT | SCIP | HiGHS | Z3 | ratio |");
    System.out.println("|---|--:|---|--:|--:|--:|--:|--:|--:|--:|");
    rows.forEach(this::race);
    speedUps.forEach(
        (norm, ratios) ->
            OracleBenchmark.print(
                "%s: %.0f times the best peer of each row, as a geometric mean of %d rows",
                norm.id(),
                Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow()),
                ratios.size()));
    OracleBenchmark.print("rows that a peer closes and the native engine does not: %d", lost);
  }

  private void race(Reference.Row row) {
    AtomicReference<Optimum> found = new AtomicReference<>();
    Timing own =
        time(
            () -> {
              found.set(oracle.optimum(row.instance(), row.norm()));
              return found.get().status() == Optimum.Status.OPTIMAL;
            });
    Optimum optimum = found.get();
    List<Timing> peers =
        Stream.of(Peer.values()).map(peer -> time(() -> closes(peer, row, optimum))).toList();
    boolean anyCloses = peers.stream().anyMatch(Timing::closed);
    lost += anyCloses && !own.closed ? 1 : 0;
    // An open run counts with the time that it had, which understates a win.
    double best = peers.stream().mapToDouble(Timing::millis).min().orElseThrow();
    double ratio = own.closed || anyCloses ? best / own.millis : 1;
    speedUps.computeIfAbsent(row.norm(), norm -> new ArrayList<>()).add(ratio);
    OracleBenchmark.print(
        "| %s | %d | %s | %s | %s | %s | %,.0f |",
        row.note(),
        row.instance().size(),
        row.norm().id(),
        own.closed ? optimum.lower() : optimum.lower() + " to " + optimum.upper(),
        own,
        peers.stream().map(Timing::toString).collect(Collectors.joining(" | ")),
        ratio);
  }

  private boolean closes(Peer peer, Reference.Row row, Optimum optimum) {
    OptionalDouble value = peer.maximise(new Disjunctions(row.instance(), row.norm()), limit);
    if (value.isPresent() && !peer.agrees(value.getAsDouble(), optimum)) {
      throw new AssertionError(peer + " finds " + value + " against " + optimum);
    }
    return value.isPresent();
  }

  private static Timing time(Supplier<Boolean> run) {
    List<Double> times = new ArrayList<>();
    for (double total = 0; total < REPEAT_MILLIS; total += times.get(times.size() - 1)) {
      double start = OracleBenchmark.processorSeconds();
      boolean closed = run.get();
      times.add((OracleBenchmark.processorSeconds() - start) * 1000);
      if (!closed) {
        return new Timing(false, times.get(times.size() - 1));
      }
    }
    Collections.sort(times);
    return new Timing(true, times.get(times.size() / 2));
  }

  private record Timing(boolean closed, double millis) {
    @Override
    public String toString() {
      return closed ? String.format(Locale.ROOT, millis < 10 ? "%.2f" : "%,.0f", millis) : "open";
    }
  }
}
