package org.distrep.approx;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.approx.internal.search.DeltaSearch;
import org.distrep.approx.internal.search.Probe;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prints the speed tables of docs/solver.md. Its argument lists the parts to run. */
public final class SolverBenchmark {
  private static final long EXTENT = 1_000_000;
  private static final long VAST_EXTENT = 1_000_000_000_000_000_000L;
  private static final int BASELINE_PATIENCE = 120;

  private SolverBenchmark() {}

  public static void main(String[] args) throws InterruptedException, RunnerException {
    for (Workload workload : Workload.values()) {
      for (Norm norm : Norm.values()) {
        Approximation.of(workload.instance(3000, EXTENT), norm).polished();
        Approximation.of(workload.shifted(500, EXTENT, VAST_EXTENT), norm);
      }
    }
    for (String part : args[0].split(",")) {
      switch (part) {
        case "scale" -> scale();
        case "memory" -> memory();
        case "plain" -> plain();
        case "million" -> million();
        case "kernels" -> new Runner(new OptionsBuilder().include("KernelBenchmark").build()).run();
        default -> throw new IllegalArgumentException("no benchmark is called " + part);
      }
    }
  }

  private static void scale() {
    header(
        "input",
        "norm",
        "10,000 (s)",
        "100,000 (s)",
        "growth",
        "scaled to 10^18",
        "shifted by 10^18",
        "polish / search");
    for (Workload workload : Workload.values()) {
      for (Norm norm : norms(workload)) {
        Instance instance = workload.instance(10_000, EXTENT);
        double small = meanSeconds(instance, norm, 4);
        double vast = meanSeconds(workload.instance(10_000, VAST_EXTENT), norm, 2);
        double shifted = meanSeconds(workload.shifted(10_000, EXTENT, VAST_EXTENT), norm, 1);
        double polish = seconds(Approximation.of(instance, norm)::polished);
        Instance tenfold = workload.instance(100_000, EXTENT);
        double large = seconds(() -> Approximation.of(tenfold, norm));
        row(
            "%s | %s | %.2f | %.1f | %.1f | %.1f | %.1f | %.1f",
            name(workload),
            norm.id(),
            small,
            large,
            large / small,
            vast / small,
            shifted / small,
            polish / small);
      }
    }
  }

  private static void memory() throws InterruptedException {
    header("input", "10,000 (MB)", "100,000 (MB)", "growth");
    for (Workload workload : Workload.values()) {
      double small = peakMegabytes(workload, 10_000);
      double large = peakMegabytes(workload, 100_000);
      row("%s | %.1f | %.0f | %.1f", name(workload), small, large, large / small);
    }
  }

  private static void plain() {
    header("input", "norm", "solver (ms)", "plain (s)", "ratio");
    for (Workload workload : Workload.values()) {
      for (Norm norm : norms(workload)) {
        Instance instance = workload.instance(2000, EXTENT);
        double fast = meanSeconds(instance, norm, 10);
        Impatient probe =
            new Impatient(PlainPlacement.probe(instance, norm), BASELINE_PATIENCE * fast);
        double plain = seconds(() -> probe.search(instance, norm));
        String stopped = probe.gaveUp ? "> " : "";
        row(
            "%s | %s | %.0f | %s%.1f | %s%.0f",
            name(workload), norm.id(), 1000 * fast, stopped, plain, stopped, plain / fast);
      }
    }
  }

  private static void million() {
    header("norm", "a million scattered boxes (s)");
    Instance instance = Workload.SCATTERED.instance(1_000_000, 100 * EXTENT);
    for (Norm norm : Norm.values()) {
      row("%s | %.0f", norm.id(), seconds(() -> Approximation.of(instance, norm)));
    }
  }

  /** Abandons a search at the first call after its time is up. */
  private static final class Impatient implements Probe {
    private final Probe probe;
    private final double deadline;
    private boolean gaveUp;

    Impatient(Probe probe, double seconds) {
      this.probe = probe;
      deadline = now() + seconds;
    }

    void search(Instance instance, Norm norm) {
      DeltaSearch.run(new EvenRectangles(EvenFrame.of(instance)), NormRules.of(norm), this);
    }

    @Override
    public boolean succeeds(BigFraction measure) {
      gaveUp |= now() > deadline;
      return gaveUp || probe.succeeds(measure);
    }

    @Override
    public boolean wasCritical() {
      gaveUp |= now() > deadline;
      return gaveUp || probe.wasCritical();
    }
  }

  /** Samples the live heap, input included, by collecting again and again during a run in L2. */
  private static double peakMegabytes(Workload workload, int n) throws InterruptedException {
    long before = liveBytes();
    Instance instance = workload.instance(n, EXTENT);
    Thread run = new Thread(() -> Approximation.of(instance, Norm.L2));
    run.start();
    long peak = 0;
    while (run.isAlive()) {
      peak = Math.max(peak, liveBytes());
      run.join(n / 250);
    }
    return (peak - before) / 1e6;
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private static double meanSeconds(Instance instance, Norm norm, int runs) {
    return seconds(() -> IntStream.range(0, runs).forEach(run -> Approximation.of(instance, norm)))
        / runs;
  }

  /** The two families that were added to show the matching at its worst run in one norm. */
  private static List<Norm> norms(Workload workload) {
    return workload == Workload.MARKERS || workload == Workload.COLLINEAR
        ? List.of(Norm.L2)
        : List.of(Norm.values());
  }

  private static double seconds(Runnable work) {
    double start = now();
    work.run();
    return now() - start;
  }

  /** Processor time, the collector's included, which other work on the machine disturbs least. */
  private static double now() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static String name(Workload workload) {
    return workload.name().toLowerCase(Locale.ROOT);
  }

  private static void header(String... columns) {
    System.out.println();
    row("%s", String.join(" | ", columns));
    System.out.println("|" + "---|".repeat(columns.length));
  }

  private static void row(String format, Object... cells) {
    System.out.printf(Locale.ROOT, "| " + format + " |%n", cells);
  }
}
