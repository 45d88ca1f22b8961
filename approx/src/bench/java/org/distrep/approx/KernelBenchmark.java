package org.distrep.approx;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.distrep.approx.internal.grid.Blocker;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.approx.internal.grid.GridOverlay;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.approx.internal.grid.Perturbation;
import org.distrep.approx.internal.grid.ShapeSet;
import org.distrep.approx.internal.placement.PlacementRun;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The solver's inner loops, in nanoseconds per rectangle, at the δ where the L2 search ends. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.RECTANGLES)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
  static final int RECTANGLES = 10_000;

  @Param({"SCATTERED", "OVERLAPPING", "COPIES", "CROSSING"})
  public String workload;

  private EvenRectangles boxes;
  private Distance delta;
  private GridOverlay overlay;

  @Setup
  public void search() {
    Instance instance = Workload.valueOf(workload).instance(RECTANGLES, 1_000_000);
    boxes = new EvenRectangles(EvenFrame.of(instance));
    delta = Approximation.of(instance, Norm.L2).delta().orElseThrow();
    overlay = new GridOverlay(boxes, NormRules.L2, delta);
  }

  @Benchmark
  public Object locateEdges() {
    return new GridOverlay(boxes, NormRules.L2, delta);
  }

  @Benchmark
  public Object claimAShapeEach() {
    ShapeSet taken = new ShapeSet(Blocker.PLUS, 0);
    for (int r = 0; r < RECTANGLES; r++) {
      taken.claim(overlay.rectangle(r, Perturbation.NONE));
    }
    return taken;
  }

  @Benchmark
  public Object decideFromNothing() {
    return PlacementRun.at(overlay, List.of());
  }
}
