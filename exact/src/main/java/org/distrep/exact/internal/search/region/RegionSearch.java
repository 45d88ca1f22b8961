package org.distrep.exact.internal.search.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.local.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search over active regions. It jumps back past a decision that the refutation below
 * did not use.
 */
final class RegionSearch implements Refuter {
  /** The least distance in the unit square that the lattice resolves well enough. */
  private static final double LEAST_DISTANCE = 0x1p-20;

  /** Keeps the checker within its limit on the corners that it holds. */
  private static final int MOST_CHANGES = 1 << 18;

  private static final int WORK_PER_STEP = 400;
  private static final int LONGEST_PROPAGATION = 1 << 20;
  private static final int RESTART_GROWTH = 2;
  private static final int FIRST_RESTART_NODES = 100;

  /** The share of a tree that must be done for each period of review. */
  private static final double LEAST_PROGRESS = 0.01;

  private final Frame frame;

  private final ActiveRegions regions;
  private BranchingScores scores;

  /** How the cases are dealt to several jobs, if they are. */
  private @Nullable Dealing dealing;

  private final RegionLog log;
  private final RegionProgram program;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Decision> path = new ArrayList<>();
  private Threshold threshold;
  private @Nullable Finding end;

  /** Whether the search is at a node too close to the threshold to decide. */
  private boolean stalled;

  /** The first split on the path that is still in its first half, and so can be restarted. */
  private @Nullable Split outermost;

  private long nodes;
  private long restartNodes = FIRST_RESTART_NODES;
  private double[] guess = {};
  private int guessDepth;

  /** A member of a tiling. The slots are filled in order, before any split. */
  private record Slot(Tiles tiles, int rank) {
    int point() {
      return tiles.members().get(rank);
    }
  }

  /** Starts a search for a threshold in the frame, within the reach of the pairs. */
  RegionSearch(Frame frame, Pairs pairs, Threshold threshold, BranchingScores scores) {
    this(
        frame, pairs, threshold, scores, regions -> new RegionLog(frame, Tiles.of(frame, regions)));
    for (Tiles tiles : log.tilings) {
      for (int rank = 0; rank < tiles.members().size(); rank++) {
        slots.add(new Slot(tiles, rank));
        regions.setAbsent(tiles.members().get(rank), true);
      }
    }
  }

  /**
   * Starts a search among some of the points, given as bits, whose steps follow others in a log.
   */
  RegionSearch(
      Frame frame,
      Pairs pairs,
      Threshold threshold,
      BranchingScores scores,
      long present,
      RegionLog log) {
    this(frame, pairs, threshold, scores, any -> log);
    IntStream.range(0, frame.size)
        .forEach(point -> regions.setAbsent(point, (present >> point & 1) == 0));
  }

  private RegionSearch(
      Frame frame,
      Pairs pairs,
      Threshold threshold,
      BranchingScores scores,
      Function<ActiveRegions, RegionLog> logOf) {
    this.frame = frame;
    this.threshold = threshold;
    this.scores = scores;
    regions = new ActiveRegions(frame, pairs);
    regions.require(frame.unitLength(threshold.measure()));
    program = new RegionProgram(regions, frame.spacing.metric());
    log = logOf.apply(regions);
    end = frame.unitLength(threshold.measure()) < LEAST_DISTANCE ? Finding.OPEN : null;
  }

  /** Refutes only some of the cases at a depth, and leaves the others to other jobs. */
  void deal(Dealing how) {
    dealing = how;
  }

  @Override
  public void raiseTo(Threshold higher) {
    threshold = higher;
    stalled = false;
    regions.require(frame.unitLength(higher.measure()));
  }

  @Override
  public boolean hasEnded() {
    return end != null || stalled;
  }

  @Override
  public Optional<double[]> takeGuess() {
    Optional<double[]> taken = guessDepth == 0 ? Optional.empty() : Optional.of(guess);
    guessDepth = 0;
    return taken;
  }

  @Override
  public Finding run(Budget budget) {
    boolean wasStalled = stalled;
    Finding finding = advance(budget);
    // Points that just miss the threshold may still be the best so far.
    return stalled && !wasStalled ? Rounding.best(frame, regions.pairs, guess) : finding;
  }

  /** Searches until there is a refutation, a node that cannot be split, or no budget. */
  Finding advance(Budget budget) {
    while (!hasEnded() && budget.spend(takeSteps())) {
      ActiveRegions.Clash clash = regions.propagate(LONGEST_PROPAGATION);
      if (clash != null) {
        log.clash(clash.first(), clash.second());
        blame(clash.first());
        blame(clash.second());
        scores.age();
        backtrack(budget);
      } else if (regions.changeCount() > MOST_CHANGES) {
        end = Finding.OPEN;
      } else if (regions.isSettled() && dealing != null && dealing.isDue(path.size())) {
        dealCase(dealing, budget);
      } else if (regions.isSettled() && isJammed()) {
        scores.age();
        backtrack(budget);
      } else if (regions.isSettled() && !branch(budget)) {
        stalled = true;
        guess = regions.spots();
        guessDepth = Integer.MAX_VALUE;
      }
    }
    return end == null ? Finding.OPEN : end;
  }

  /**
   * Every job must go on in the same way after a case, so none may jump past a decision above it.
   */
  private void dealCase(Dealing how, Budget budget) {
    path.forEach(Decision::markUsed);
    if (how.beginCase()) {
      scores = how.own;
    } else {
      backtrack(budget);
    }
  }

  private boolean isAboveTheCases() {
    return dealing != null && !dealing.isInCase();
  }

  private long takeSteps() {
    long taken = regions.takeWork();
    program.allow(taken);
    return 1 + taken / WORK_PER_STEP + frame.size / 64;
  }

  /** Tells whether a linear program refutes this node. */
  private boolean isJammed() {
    if (path.isEmpty()
        || isAboveTheCases()
        || !(path.get(path.size() - 1) instanceof Split split)) {
      return false;
    }
    List<RegionProgram.Term> terms = program.refute(split.point);
    log.sum(terms);
    for (RegionProgram.Term term : terms) {
      regions.get(term.first()).markUsed();
      regions.get(term.second()).markUsed();
    }
    return !terms.isEmpty();
  }

  private void blame(int point) {
    regions.get(point).markUsed();
    scores.blame(regions, point);
  }

  /** Moves on from a settled node, and tells whether there was anything to split. */
  private boolean branch(Budget budget) {
    nodes++;
    if (path.size() < slots.size()) {
      place(budget);
      return true;
    }
    if (!path.isEmpty()
        && path.get(path.size() - 1) instanceof Split split
        && split.isCommon == isAboveTheCases()) {
      split.settle(scores.shrinkage(regions, split.start));
    }
    if (outermost != null && nodes > outermost.reviewAt) {
      review(outermost);
    }
    if (path.size() > guessDepth) {
      guessDepth = path.size();
      guess = regions.spots();
    }
    int point = scores.choose(regions);
    if (point >= 0) {
      Split split = new Split(point);
      path.add(split);
      split.enter();
    }
    return point >= 0;
  }

  private void place(Budget budget) {
    Slot slot = slots.get(path.size());
    int first = slot.rank == 0 ? 0 : ((Placing) path.get(path.size() - 1)).tile + 1;
    Placing placing = new Placing(slot, first);
    if (first > slot.tiles.lastFor(slot.rank)) {
      placing.close();
      backtrack(budget);
    } else {
      path.add(placing);
      placing.enter();
    }
  }

  /** Leaves a refuted node for the next branch that is still needed, or ends the search. */
  private void backtrack(Budget budget) {
    while (!path.isEmpty()) {
      if (dealing != null && dealing.endsCase(path.size())) {
        log.share();
        scores = dealing.common;
      }
      Decision decision = path.get(path.size() - 1);
      undoTo(decision.start);
      if (decision.advance()) {
        end = log.isTooLarge(budget) ? Finding.OPEN : null;
        return;
      }
      path.remove(path.size() - 1);
    }
    undoTo(0);
    end =
        new Refutation(
            frame.measureForUser(threshold.measure()),
            log.core(),
            true,
            frame.problem.wantsProof() ? log : null);
  }

  /** Takes changes back, and logs each cut that was used, with what it rests on. */
  private void undoTo(int count) {
    while (regions.changeCount() > count) {
      ActiveRegions.Change change = regions.undo();
      if (change.cause() >= 0 && change.plane().used) {
        change.before().markUsedAround(change.capCorners());
        if (change.cause() != change.point()) {
          change.causeRegion().markUsed();
        }
        log.cut(change.point(), change.cause(), change.plane());
      }
    }
  }

  /**
   * Gives up a split, which was chosen on poorer scores, if its tree has hardly been dented. That
   * wastes little of a sound tree, and escapes one whose first splits are beside the point. All
   * that was refuted before the split is kept.
   */
  private void review(Split split) {
    List<Decision> below = path.subList(path.indexOf(split), path.size());
    double done = 0;
    for (int depth = below.size() - 1; depth >= 0; depth--) {
      done = (done + (((Split) below.get(depth)).inSecondHalf ? 1 : 0)) / 2;
    }
    if (done > LEAST_PROGRESS * (double) (nodes - split.firstNode) / (double) restartNodes) {
      split.reviewAt += restartNodes;
      return;
    }
    while (regions.changeCount() > split.start) {
      regions.undo();
    }
    below.clear();
    log.returnTo(Objects.requireNonNull(split.logBefore));
    outermost = null;
    restartNodes *= RESTART_GROWTH;
  }

  /** A node with several branches, one of which is being searched. */
  private abstract class Decision {
    final int start = regions.changeCount();

    /**
     * With the current branch refuted and undone, enters the next, and tells whether there is one.
     */
    abstract boolean advance();

    /** Notes that a refutation rests on the current branch. */
    abstract void markUsed();
  }

  private final class Split extends Decision {
    final boolean isCommon = isAboveTheCases();
    final long firstNode = nodes;
    long reviewAt = nodes + restartNodes;
    final RegionLog.@Nullable Mark logBefore = outermost == null && !isCommon ? log.mark() : null;
    final int point;
    private final Region whole;
    private HalfPlane plane;
    private boolean inSecondHalf;
    private double firstShrinkage = 1;
    private boolean rated;

    Split(int point) {
      this.point = point;
      whole = regions.get(point);
      plane = whole.half();
    }

    void enter() {
      if (logBefore != null) {
        outermost = inSecondHalf ? null : this;
      }
      regions.decide(point, whole.clip(plane, whole.cornersBeyond(plane)));
    }

    @Override
    void markUsed() {
      plane.used = true;
    }

    /** Notes how much the current half shrank the regions. */
    void settle(double shrinkage) {
      if (!inSecondHalf) {
        firstShrinkage = shrinkage;
      } else if (!rated) {
        rated = true;
        scores.rate(point, whole, firstShrinkage, shrinkage);
      }
    }

    @Override
    boolean advance() {
      if (inSecondHalf) {
        settle(1);
        log.split(point, plane);
        return false;
      } else if (!plane.used) {
        outermost = logBefore != null ? null : outermost;
        return false;
      }
      inSecondHalf = true;
      plane = plane.opposite();
      enter();
      return true;
    }
  }

  private final class Placing extends Decision {
    int tile;
    private final Slot slot;
    private final int first;
    private Region region;

    Placing(Slot slot, int first) {
      this.slot = slot;
      this.first = first;
      tile = first;
      region = slot.tiles.box();
    }

    void enter() {
      region = slot.tiles.tile(tile);
      regions.setAbsent(slot.point(), false);
      regions.decide(slot.point(), region);
      regions.revisitNeighbours(slot.point());
    }

    @Override
    boolean advance() {
      regions.setAbsent(slot.point(), true);
      if (tile == first && Arrays.stream(region.edges).noneMatch(edge -> edge.used)) {
        return false;
      } else if (tile == slot.tiles.lastFor(slot.rank)) {
        close();
        return false;
      }
      tile++;
      enter();
      return true;
    }

    @Override
    void markUsed() {
      region.markUsed();
    }

    /** The tiles that were tried depend on that of the member before, and on how many follow. */
    void close() {
      log.place(slot.point());
      log.include(slot.tiles.members());
      if (slot.rank > 0) {
        path.get(slots.indexOf(slot) - 1).markUsed();
      }
    }
  }
}
