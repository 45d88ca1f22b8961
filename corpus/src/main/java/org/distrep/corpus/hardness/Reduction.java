package org.distrep.corpus.hardness;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Surd;
import org.distrep.corpus.hardness.LadderGadgets.Measures;
import org.jspecify.annotations.Nullable;

/**
 * An instance whose optimum δ* equals a threshold if a formula is satisfiable, and is less if not.
 *
 * <p>Its rectangles are named for their gadgets: {@code x2} is the second variable's own segment,
 * {@code C1} the first clause's, and {@code C1 wire 3} part of the wire that enters that clause at
 * the bottom. The names of the other parts start with their variable, clause or wire.
 */
public final class Reduction {
  private final Formula formula;
  private final Board board;
  private final Instance instance;
  private final Distance threshold;
  private final @Nullable Distance unsatisfiableBound;

  private Reduction(
      Formula formula, Board board, Distance threshold, @Nullable Distance unsatisfiableBound) {
    this.formula = formula;
    this.board = board;
    this.instance = board.instance();
    this.threshold = threshold;
    this.unsatisfiableBound = unsatisfiableBound;
  }

  /**
   * Returns the reduction that shows approximation to be hard, with horizontal and vertical
   * segments and single points. δ* is 1, or else at most 2/3 in L1 and L∞, and 0.69324 in L2.
   *
   * @throws InputException if it would have more than a million segments
   */
  public static Reduction gap(Formula formula, Norm norm) {
    BigFraction bound = norm == Norm.L2 ? BigFraction.of(69_324, 100_000) : BigFraction.of(2, 3);
    return new Reduction(
        formula,
        new GapGadgets(new PlanarDrawing(formula), norm).build(),
        Distance.ofLength(norm, BigFraction.ONE),
        Distance.ofLength(norm, bound));
  }

  /**
   * Returns the reduction that shows the decision problem to be NP-hard for horizontal segments of
   * length 1. The threshold is 2 in L1, 13/5 in L2 and 1/2 in L∞.
   *
   * @throws InputException if it would have more than a million segments
   */
  public static Reduction unitSegments(Formula formula, Norm norm) {
    PlanarDrawing layout = new PlanarDrawing(formula);
    if (norm == Norm.LINF) {
      Distance half = new Distance(norm, BigFraction.of(1, 2));
      return new Reduction(formula, new LatticeGadgets(layout).build(), half, null);
    }
    Measures measures = norm == Norm.L1 ? Measures.L1 : Measures.L2;
    Distance period = Distance.ofLength(norm, BigFraction.of(measures.period(), measures.length()));
    return new Reduction(formula, new LadderGadgets(layout, measures).build(), period, null);
  }

  /** Returns the segments. */
  public Instance instance() {
    return instance;
  }

  /** Returns δ* for a satisfiable formula, which no unsatisfiable one reaches. */
  public Distance threshold() {
    return threshold;
  }

  /**
   * Returns the most that δ* can be if the formula is unsatisfiable. It is empty for unit segments,
   * where the paper claims only that δ* is then below the threshold.
   */
  public Optional<Distance> unsatisfiableBound() {
    return Optional.ofNullable(unsatisfiableBound);
  }

  /**
   * Returns points that reach the threshold.
   *
   * @param assignment the value of each variable, in order
   * @throws IllegalArgumentException if it does not satisfy the formula
   */
  public List<Point> points(List<Boolean> assignment) {
    if (!formula.isSatisfiedBy(assignment)) {
      throw new IllegalArgumentException("the assignment does not satisfy the formula");
    }
    return board.points(assignment);
  }

  /**
   * Reads an assignment from a point in each segment. It satisfies the formula if the points reach
   * the threshold, or exceed the bound for unsatisfiable formulas.
   *
   * @throws IllegalArgumentException if the number of points is wrong
   */
  public List<Boolean> decode(List<Point> points) {
    if (points.size() != instance.size()) {
      throw new IllegalArgumentException(
          points.size() + " points for " + instance.size() + " segments");
    }
    Surd axis = Surd.of(BigFraction.ZERO);
    return board.variablePieces().stream().map(i -> points.get(i).x().compareTo(axis) < 0).toList();
  }
}
