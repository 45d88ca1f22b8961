package org.distrep.exact.internal.counting;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.corpus.Surd;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Proof;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;

/**
 * Tries to decide a threshold by matching the rectangles to a grid. Its cells are shaped like the
 * least item to refute, and like the greatest to place.
 */
public final class Pigeonhole {
  private static final int INDEX_BITS = 30;

  /** Up to this many rectangles, a grid is laid from each corner and not only from one. */
  private static final int ALL_CORNERS = 100;

  /** The rounding of an irrational side, and the margin that a threshold needs if it is not met. */
  private static final BigFraction MARGIN = BigFraction.of(1_000_000_001, 1_000_000_000);

  private final Problem problem;
  private final Rectangle bounds;
  private final Size least;
  private final Size greatest;

  public Pigeonhole(Problem problem) {
    this.problem = problem;
    Instance instance = problem.instance();
    bounds = instance.boundingBox();
    List<Integer> solid =
        IntStream.range(0, problem.size()).filter(i -> !instance.isBare(i)).boxed().toList();
    least = instance.subset(solid).leastSize();
    greatest = instance.greatestSize();
  }

  /**
   * Decides a positive threshold if a grid does, and leaves it open if not. It places no points in
   * shapes.
   */
  public Finding decide(Threshold threshold, Budget budget) {
    Finding refuted = refute(threshold, budget);
    return refuted instanceof Finding.Open && !problem.instance().hasShapes()
        ? fromEachCorner(corner -> place(threshold, corner, budget))
        : refuted;
  }

  /** Refutes a positive threshold if a grid does, and leaves it open if not. */
  public Finding refute(Threshold threshold, Budget budget) {
    return fromEachCorner(corner -> refute(threshold, corner, budget));
  }

  private Finding fromEachCorner(IntFunction<Finding> attempt) {
    Finding finding = attempt.apply(0);
    for (int corner = 1; corner < 4 && problem.size() <= ALL_CORNERS; corner++) {
      finding = finding instanceof Finding.Open ? attempt.apply(corner) : finding;
    }
    return finding;
  }

  /** Cells that cannot hold two points refute the threshold if some rectangles meet too few. */
  private Finding refute(Threshold threshold, int corner, Budget budget) {
    BigFraction diameter =
        threshold.strict() ? threshold.measure() : threshold.measure().divide(MARGIN);
    BigFraction unitDiameter = new Vector(BigFraction.ONE, BigFraction.ONE).measure(problem.norm());
    CellGrid grid =
        new CellGrid(corner, length(diameter.divide(unitDiameter), RoundingMode.DOWN), least);
    Map<Integer, CellMatching.Block> blocks = grid.blocks(false, budget);
    List<Integer> crowd = new CellMatching(blocks).run(budget);
    if (crowd == null || crowd.isEmpty()) {
      return Finding.OPEN;
    }
    List<Integer> core = crowd.stream().map(problem.indices()::get).toList();
    return new Refutation(threshold.measure(), core, true, out -> grid.writeProof(out, core));
  }

  /** The corners of cells as wide as the threshold reach it, if each rectangle can have one. */
  private Finding place(Threshold threshold, int corner, Budget budget) {
    BigFraction measure =
        threshold.strict() ? threshold.measure().multiply(MARGIN) : threshold.measure();
    CellGrid grid = new CellGrid(corner, length(measure, RoundingMode.UP), greatest);
    Map<Integer, CellMatching.Block> blocks = grid.blocks(true, budget);
    CellMatching matching = new CellMatching(blocks);
    if (blocks.size() < problem.size() || !List.of().equals(matching.run(budget))) {
      return Finding.OPEN;
    }
    return new LowerBound(
        IntStream.range(0, problem.size()).mapToObj(matching::cellOf).map(grid::corner).toList(),
        measure);
  }

  private BigFraction length(BigFraction measure, RoundingMode direction) {
    if (!problem.norm().isSquared()) {
      return measure;
    }
    Surd root = Surd.sqrt(measure);
    if (root.isRational()) {
      return root.toFraction();
    }
    BigDecimal rough = Rationals.round(measure, MathContext.DECIMAL128).sqrt(new MathContext(12));
    return Rationals.of(
        direction == RoundingMode.UP ? rough.add(rough.ulp()) : rough.subtract(rough.ulp()));
  }

  /** Cells that spread inward from a corner of the bounding box. */
  private final class CellGrid {
    private final Vector origin;
    private final Vector step;

    CellGrid(int corner, BigFraction side, Size size) {
      boolean left = corner % 2 == 0;
      boolean bottom = corner < 2;
      origin =
          new Vector(left ? bounds.xmin() : bounds.xmax(), bottom ? bounds.ymin() : bounds.ymax());
      step = new Vector(left ? side : side.negate(), bottom ? side : side.negate()).times(size);
    }

    /**
     * Returns the corners that each rectangle holds, or the cells that it meets. Leaves out those
     * that hold none or reach too far, and the rest once the budget is spent.
     */
    Map<Integer, CellMatching.Block> blocks(boolean corners, Budget budget) {
      Map<Integer, CellMatching.Block> blocks = new LinkedHashMap<>();
      for (int index = 0; index < problem.size() && budget.spend(1); index++) {
        Rectangle r = problem.rectangles().get(index);
        int[] x = range(r.xmin(), r.xmax(), origin.x(), step.x(), corners);
        int[] y = range(r.ymin(), r.ymax(), origin.y(), step.y(), corners);
        if (x[1] > 0 && y[1] > 0 && (corners || !problem.instance().isBare(index))) {
          blocks.put(index, new CellMatching.Block(new CellMatching.Cell(x[0], y[0]), x[1], y[1]));
        }
      }
      return blocks;
    }

    /** Returns the first index and the count. A line between two cells belongs to the earlier. */
    private static int[] range(
        BigFraction min, BigFraction max, BigFraction start, BigFraction step, boolean corners) {
      BigFraction near = (step.signum() > 0 ? min : max).subtract(start).divide(step);
      BigFraction far = (step.signum() > 0 ? max : min).subtract(start).divide(step);
      BigInteger first = corners ? ceiling(near) : ceiling(near).max(BigInteger.ONE);
      BigInteger last = corners ? Rationals.floor(far) : ceiling(far).max(BigInteger.ONE);
      return last.bitLength() > INDEX_BITS
          ? new int[2]
          : new int[] {first.intValue(), last.intValue() - first.intValue() + 1};
    }

    private static BigInteger ceiling(BigFraction value) {
      return Rationals.floor(value.negate()).negate();
    }

    Vector corner(CellMatching.Cell cell) {
      return new Vector(
          origin.x().add(step.x().multiply(cell.column())),
          origin.y().add(step.y().multiply(cell.row())));
    }

    void writeProof(Writer out, List<Integer> core) throws IOException {
      out.write("grid 1");
      for (BigFraction number : List.of(origin.x(), origin.y(), step.x(), step.y())) {
        out.write(" " + Proof.text(number));
      }
      for (int index : core) {
        out.write(" " + (index + 1));
      }
      out.write("\n");
    }
  }
}
