package org.distrep.exact.internal.search.polygon;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.sides.OctagonSystem;
import org.distrep.corpus.Size;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.frame.Symmetry;
import org.distrep.exact.internal.search.ints.IntSet;
import org.distrep.exact.internal.search.ints.Ints;
import org.distrep.exact.internal.search.learning.CaseClause;
import org.distrep.exact.internal.search.learning.CaseSearch;
import org.distrep.exact.internal.search.proof.Inequality;
import org.distrep.exact.internal.search.proof.ProofWriter;
import org.jspecify.annotations.Nullable;

/**
 * The search in L1 and L∞, where case {@code 4p + s} says that pair {@code p} is apart across side
 * {@code s} of the ball.
 *
 * <p>It works in a {@link WholeScale}, where each conflict is a true one, rounded or not. Each
 * placement is worked out afresh in fractions, which may turn up a conflict that rounding hid.
 */
public final class PolygonSearch extends CaseSearch {
  private final Polygon polygon;
  private final LongestPaths paths;

  /** For a case that lies half in a needless quadrant, the term that keeps it out of it. */
  private final int[] guard;

  /** For each case that was ruled out: the term that had no room, and the two bounds why. */
  private final int[] obstacle;

  /** For each node: the terms whose room its bound limits, each followed by the other such node. */
  private final int[][] termsAt;

  /** The nodes whose bounds have changed since cases were last ruled out. */
  private final IntSet raised = new IntSet();

  private final IntSet distinct = new IntSet();
  private final Ints terms = new Ints();
  private final PlainSums sums;

  private boolean branchesOnEveryPair;

  public PolygonSearch(Frame frame, Pairs pairs, Threshold threshold) {
    super(frame, pairs, threshold);
    polygon = new Polygon(frame.spacing.metric());
    sums = new PlainSums(derivations, this::sizeAcross);
    paths = new LongestPaths(polygon, frame.size, this::noteBound);

    guard = new int[4 * pairs.count];
    obstacle = new int[12 * pairs.count];

    for (int pair = 0; pair < pairs.count; pair++) {
      split(pair);
    }
    termsAt = new int[4 * frame.size][];
    Arrays.setAll(termsAt, this::termsAt);
    scaleToThreshold();
  }

  private int[] termsAt(int node) {
    terms.clear();
    for (int pair : pairs.around[node / 4]) {
      for (int aCase = 4 * pair; aCase < 4 * pair + 4; aCase++) {
        if (!dropped[aCase]) {
          listIfLimitedBy(node, Inequality.CHORD.of(aCase));
          listIfLimitedBy(node, guard[aCase]);
        }
      }
    }
    return terms.toArray();
  }

  private void listIfLimitedBy(int node, int term) {
    if (term != NONE && (tailOf(term) == node || (headOf(term) ^ 2) == node)) {
      terms.add(term);
      terms.add(tailOf(term) + (headOf(term) ^ 2) - node);
    }
  }

  private void split(int pair) {
    boolean[] needless = new boolean[4];
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      needless[quadrant] =
          Symmetry.isNeedless(frame, pairs.first[pair], pairs.second[pair], quadrant);
    }
    terms.clear();
    for (int side = 0; side < 4; side++) {
      int aCase = 4 * pair + side;
      boolean start = needless[polygon.firstQuadrant(side)];
      dropped[aCase] = start && needless[side];
      guard[aCase] =
          start == needless[side] ? NONE : (start ? Inequality.FROM : Inequality.TO).of(aCase);
      if (!dropped[aCase]) {
        terms.add(aCase);
      }
    }
    cover(NONE, terms.toArray());
  }

  private void scaleToThreshold() {
    paths.reset(polygon, new WholeScale(frame, pairs, threshold));
    IntStream.range(0, termsAt.length).forEach(raised::add);
  }

  @Override
  public CaseSearch raisedTo(Threshold higher) {
    restartAt(higher);
    scaleToThreshold();
    return this;
  }

  @Override
  public @Nullable CaseClause assume(int aCase) {
    remember(aCase);
    terms.clear();
    boolean possible =
        add(Inequality.CHORD.of(aCase)) && (guard[aCase] == NONE || add(guard[aCase]));
    return possible ? null : contradiction();
  }

  private boolean add(int term) {
    return paths.add(tailOf(term), headOf(term), term, terms);
  }

  private int tailOf(int term) {
    return 4 * pairs.first[Inequality.caseOf(term) / 4] + normalOf(term);
  }

  private int headOf(int term) {
    return 4 * pairs.second[Inequality.caseOf(term) / 4] + normalOf(term);
  }

  private static int normalOf(int term) {
    return (Inequality.caseOf(term) + Inequality.quarterTurnsOf(term)) & 3;
  }

  /**
   * A certificate measures a difference in the pair's size, so this multiplier gives the plain one.
   */
  private BigFraction sizeAcross(int term) {
    int pair = Inequality.caseOf(term) / 4;
    Size size = frame.pairSize(pairs.first[pair], pairs.second[pair]);
    return normalOf(term) % 2 == 0 ? size.width() : size.height();
  }

  private void noteBound(int node) {
    noteMove(node / 4);
    raised.add(node);
  }

  @Override
  public void ruleOutCases() {
    long[] low = paths.low;
    while (!raised.isEmpty()) {
      int node = raised.pop();
      int[] rivals = termsAt[node];
      long bound = low[node];
      countVisits(rivals.length / 4);
      for (int k = 0; k < rivals.length; k += 2) {
        int term = rivals[k];
        if (bound + paths.weightOf(term) + low[rivals[k + 1]] > 0
            && trail.isOpen(Inequality.caseOf(term))) {
          ruleOutBy(term);
        }
      }
    }
  }

  private void ruleOutBy(int term) {
    int aCase = Inequality.caseOf(term);
    obstacle[3 * aCase] = term;
    obstacle[3 * aCase + 1] = paths.entryOf(tailOf(term));
    obstacle[3 * aCase + 2] = paths.entryOf(headOf(term) ^ 2);
    trail.ruleOut(aCase);
  }

  @Override
  public CaseClause explain(int aCase) {
    terms.clear();
    paths.explainTerm(obstacle[3 * aCase + 1], obstacle[3 * aCase + 2], obstacle[3 * aCase], terms);
    return contradiction();
  }

  /** Returns the clause against the listed terms, whose plain sum cannot hold. */
  private CaseClause contradiction() {
    distinct.clear();
    for (int k = 0; k < terms.size(); k++) {
      distinct.add(Inequality.caseOf(terms.get(k)));
    }
    return CaseClause.against(distinct.toArray(), recording ? sums.of(terms.toArray()) : null);
  }

  @Override
  protected void forgetSteps() {
    sums.clear();
  }

  @Override
  public void openLevel() {
    paths.openLevel();
  }

  @Override
  public void backtrack(int level) {
    paths.backtrack(level);
    raised.clear();
  }

  @Override
  protected boolean needsBranch(int pair) {
    return branchesOnEveryPair
        ? heldCase(pair) == NONE
        : Math.max(excess(pair, 0), excess(pair, 1)) < 0;
  }

  private long excess(int pair, int side) {
    return Math.abs(separation(pair, side)) - 2 * paths.length(pair, side);
  }

  /** Returns twice the distance along a normal between the midpoints of a pair's ranges. */
  private long separation(int pair, int side) {
    int tail = 4 * pairs.first[pair] + side;
    int head = 4 * pairs.second[pair] + side;
    return paths.low[head] - paths.low[head ^ 2] - (paths.low[tail] - paths.low[tail ^ 2]);
  }

  @Override
  protected int branch(int pair) {

    int best = NONE;
    long mostRoom = Long.MIN_VALUE;
    for (int aCase = 4 * pair; aCase < 4 * pair + 4; aCase++) {
      int term = Inequality.CHORD.of(aCase);
      long room = paths.room(tailOf(term), headOf(term), term);
      if (trail.isOpen(aCase) && !dropped[aCase] && room > mostRoom) {
        best = aCase;
        mostRoom = room;
      }
    }
    return best;
  }

  @Override
  protected void examine(Budget budget) {
    SideOptimum.of(
            frame,
            pairs,
            pair -> branchesOnEveryPair ? heldCase(pair) % 4 : widestSide(pair),
            budget)
        .ifPresent(this::accept);
  }

  private void accept(SideOptimum best) {
    List<OctagonSystem.Separation> cycle = best.obstacle(threshold);
    if (cycle.isEmpty()) {
      conclude(best.placement());
    } else if (branchesOnEveryPair) {
      terms.clear();
      cycle.forEach(
          one ->
              terms.add(Inequality.CHORD.of(4 * pairs.of(one.first(), one.second()) + one.side())));
      reject(contradiction());
    } else {
      // Rounding misled the guess. Only sides that were decided can be learned from.
      branchesOnEveryPair = true;
      moveAll();
    }
  }

  private int widestSide(int pair) {
    int axis = excess(pair, 0) >= excess(pair, 1) ? 0 : 1;
    return separation(pair, axis) >= 0 ? axis : axis + 2;
  }

  @Override
  protected int pairOf(int aCase) {
    return aCase / 4;
  }

  @Override
  protected ProofWriter.CaseCone coneOf(int aCase) {
    int side = aCase % 4;
    BigFraction radius = threshold.measure();
    Vector middle = polygon.middle(side, radius);
    return new ProofWriter.CaseCone(
        pairs.first[aCase / 4],
        pairs.second[aCase / 4],
        guard[aCase] == Inequality.FROM.of(aCase) ? middle : polygon.corner(side, radius),
        guard[aCase] == Inequality.TO.of(aCase) ? middle : polygon.corner(side + 1, radius));
  }
}
