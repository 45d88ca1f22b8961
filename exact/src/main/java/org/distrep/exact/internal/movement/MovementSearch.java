package org.distrep.exact.internal.movement;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Clamping;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;
import org.distrep.corpus.Surd;
import org.distrep.exact.internal.engine.Bisection;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.ExactSolver;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.ExhaustiveSearch;

/**
 * Bisects the limit on the movement. In L1 and L∞, points that suffice are first moved as little as
 * their sides allow, and the limit just below is then tried, since that is usually the last.
 */
public record MovementSearch(
    Anchors anchors,
    MovementBracket bracket,
    ExactSolver solver,
    boolean wantsProof,
    Budget budget) {
  private static final long FIRST_STEPS = 20_000;
  private static final int STEPS_PER_ITEM = 50;
  private static final int FEW = 100;
  private static final int PROBES = 8;
  private static final int OPEN_PROBES = 2;

  /** Beyond this, the dozens of linear programs cost more than they save. */
  private static final int MOST_TIGHTENED = 400;

  /**
   * A certificate proves δ* ≤ y, so δ* &lt; Q takes a y that is short of Q by 2 to minus one of
   * these.
   */
  private static final List<Integer> MARGIN_BITS = List.of(28, 40, 80, 320, 1280);

  private enum Outcome {
    MOVED,
    OUT_OF_STEPS,
    STUCK
  }

  /** Narrows the bracket until it is closed, the budget is spent or no more can be done. */
  public void run() {
    if (!bracket.offer(anchors.points()) && bracket.upper().isPresent()) {
      tighten();
    }
    long steps = FIRST_STEPS + (long) STEPS_PER_ITEM * anchors.items().size();
    if (anchors.items().size() > FEW) {
      gallop(steps);
    }
    while (goesOn()) {
      Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
      boolean framed = bracket.upper().isEmpty() && anchors.frame().isPresent();
      if (framed || (bracket.upper().isPresent() && !anchors.kept().norm().isSquared())) {
        outcomes.add(probe(bracket.closingLimit(), steps));
      }
      approach(true, steps, outcomes);
      approach(false, steps, outcomes);
      if (goesOn()) {
        outcomes.add(probe(bracket.closingLimit(), steps));
      }
      if (outcomes.equals(Set.of(Outcome.STUCK))) {
        return;
      }
      steps = outcomes.contains(Outcome.OUT_OF_STEPS) ? Budget.doubled(steps) : steps;
    }
  }

  /** On many items, a limit far too small is refuted at once, and one in the middle never is. */
  private void gallop(long steps) {
    Size least = anchors.items().leastSize();
    BigFraction limit =
        Surd.sqrt(anchors.kept().squared())
            .roundDown(anchors.kept().measure().getDenominator().bitLength())
            .multiply(Rationals.min(least.width(), least.height()))
            .divide(4);
    while (goesOn()
        && limit.compareTo(bracket.ceiling()) < 0
        && probe(limit, steps) == Outcome.MOVED) {
      limit = limit.multiply(2);
    }
  }

  private boolean goesOn() {
    return !bracket.isClosed() && !budget.isSpent();
  }

  /** Decisions are hardest near the optimum, so an open one is followed by one nearer a bound. */
  private void approach(boolean fromBelow, long steps, Set<Outcome> outcomes) {
    BigFraction low = bracket.refuted();
    BigFraction high = bracket.ceiling();
    for (int probes = 0, open = 0;
        probes < PROBES && open < OPEN_PROBES && low.compareTo(high) < 0 && goesOn();
        probes++) {
      BigFraction middle = Bisection.middle(low, high);
      Outcome outcome = probe(middle, steps);
      outcomes.add(outcome);
      open += outcome == Outcome.MOVED ? 0 : 1;
      low = Rationals.max(outcome == Outcome.MOVED || fromBelow ? low : middle, bracket.refuted());
      high =
          Rationals.min(outcome == Outcome.MOVED || !fromBelow ? high : middle, bracket.ceiling());
    }
  }

  private Outcome probe(BigFraction limit, long steps) {
    Optional<Instance> boxes = anchors.boxes(limit);
    if (boxes.isEmpty()) {
      bracket.record(new MovementBracket.Shortfall(limit, Optional.empty()));
      return Outcome.MOVED;
    }
    if (!boxes.get().hasPair()) {
      return take(
          Clamping.of(
                  boxes.get(),
                  Answer.of(anchors.inBoxes(anchors.points())),
                  Norm.LINF,
                  BigFraction.ZERO)
              .answer()
              .points());
    }
    Budget slice = budget.slice(steps);
    Finding finding = decide(boxes.get(), anchors.kept().measure(), false, slice);
    for (int k = 0;
        wantsProof
            && k < MARGIN_BITS.size()
            && (k == 0 ? finding instanceof Refutation : finding instanceof LowerBound);
        k++) {
      slice = budget.slice(Budget.doubled(steps));
      finding =
          decide(
              boxes.get(),
              anchors
                  .kept()
                  .measure()
                  .multiply(BigFraction.ONE.subtract(BigFraction.of(2).pow(-MARGIN_BITS.get(k)))),
              true,
              slice);
    }
    if (finding instanceof Refutation refutation && refutation.isProved()) {
      bracket.record(new MovementBracket.Shortfall(limit, Optional.of(refutation)));
      Optional.ofNullable(refutation.proof())
          .ifPresent(proof -> budget.reserve(proof.writingNanos()));
      return Outcome.MOVED;
    }
    return finding instanceof LowerBound found
        ? take(pointsOf(found))
        : slice.isSpent() ? Outcome.OUT_OF_STEPS : Outcome.STUCK;
  }

  private Finding decide(Instance boxes, BigFraction measure, boolean proved, Budget slice) {
    Problem problem = Problem.of(boxes, anchors.kept().norm(), proved);
    solver.admit(problem);
    return problem
        .coincidence()
        .map(Finding.class::cast)
        .orElseGet(() -> solver.decide(problem, Threshold.atLeast(measure), slice));
  }

  private Outcome take(List<Point> inBoxes) {
    if (!bracket.offer(inBoxes.subList(0, anchors.items().size()))) {
      return Outcome.STUCK;
    }
    tighten();
    return Outcome.MOVED;
  }

  /**
   * Finds the least limit for the best points' sides: by bisection, until only one fraction is left
   * that it can be.
   */
  private void tighten() {
    if (anchors.kept().norm().isSquared()
        || anchors.items().size() > MOST_TIGHTENED
        || bracket.isClosed()) {
      return;
    }
    List<Vector> sides =
        anchors.inBoxes(bracket.points()).stream()
            .map(point -> new Vector(point.x().toFraction(), point.y().toFraction()))
            .toList();
    BigFraction low = bracket.refuted();
    BigFraction unit = anchors.resolutionAt(BigFraction.ZERO);
    while (!budget.isSpent() && keepsSides(sides, bracket.closingLimit())) {
      BigFraction middle = Bisection.middle(low, bracket.ceiling());
      low = keepsSides(sides, middle) ? low : middle;
      keepsSides(
          sides,
          Bisection.simplestBetween(low.divide(unit), bracket.ceiling().divide(unit))
              .multiply(unit));
    }
  }

  private boolean keepsSides(List<Vector> sides, BigFraction limit) {
    return limit.signum() >= 0
        && anchors
                .boxes(limit)
                .filter(Instance::hasPair)
                .map(
                    boxes ->
                        new ExhaustiveSearch(Problem.of(boxes, anchors.kept().norm(), false))
                            .keepingSides(sides, anchors.kept().measure(), budget))
                .orElse(Finding.OPEN)
            instanceof LowerBound found
        && found.measure().compareTo(anchors.kept().measure()) >= 0
        && bracket.offer(pointsOf(found).subList(0, anchors.items().size()));
  }

  private static List<Point> pointsOf(LowerBound found) {
    return found.points().stream().map(point -> Point.of(point.x(), point.y())).toList();
  }
}
