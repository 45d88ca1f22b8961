package org.distrep.exact.internal.search.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.local.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search over active regions, which can be paused by its budget and run on later. It
 * jumps back past a decision that the refutation below did not use.
 */
public final class RegionSearch {
  /** The least distance in the unit square that the lattice resolves well enough. */
  private static final double LEAST_DISTANCE = 0x1p-20;

  /** A region with a shorter perimeter is lost in the margins, and is not split. */
  private static final double LEAST_PERIMETER = 64;

  /** Keeps the checker within its limit on the corners that it holds. */
  private static final int MOST_CHANGES = 1 << 18;

  private static final int WORK_PER_STEP = 400;
  private static final int LONGEST_PROPAGATION = 1 << 20;
  private static final int RESTART_GROWTH = 2;
  private static final int FIRST_RESTART_NODES = 100;

  /** The share of a tree that must be done for each period of review. */
  private static final double LEAST_PROGRESS = 0.01;

  private final Frame frame;
  private final Pairs pairs;
  private final ActiveRegions regions;
  private final BranchingScores scores;
  private final RegionLog log;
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
  public RegionSearch(Frame frame, Pairs pairs, Threshold threshold, BranchingScores scores) {
    this.frame = frame;
    this.pairs = pairs;
    this.threshold = threshold;
    this.scores = scores;
    regions = new ActiveRegions(frame, pairs);
    regions.require(frame.unitLength(threshold.measure()));
    List<Tiles> tilings = Tiles.of(frame, regions);
    for (Tiles tiles : tilings) {
      for (int rank = 0; rank < tiles.members().size(); rank++) {
        slots.add(new Slot(tiles, rank));
        regions.setAbsent(tiles.members().get(rank), true);
      }
    }
    log = new RegionLog(frame, tilings);
    if (frame.size > RegionLog.MOST_POINTS
        || frame.unitLength(threshold.measure()) < LEAST_DISTANCE) {
      end = Finding.OPEN;
    }
  }

  /** Goes on at a higher threshold, for which all that was refuted stays refuted. */
  public void raiseTo(Threshold higher) {
    threshold = higher;
    stalled = false;
    regions.require(frame.unitLength(higher.measure()));
  }

  /** Tells whether running on would change nothing. */
  public boolean hasEnded() {
    return end != null || stalled;
  }

  /**
   * Returns the middles of the regions at the deepest node since the last call, if there was one.
   */
  public Optional<double[]> takeGuess() {
    Optional<double[]> taken = guessDepth == 0 ? Optional.empty() : Optional.of(guess);
    guessDepth = 0;
    return taken;
  }

  /** Searches until there is an answer or the budget is spent. */
  public Finding run(Budget budget) {
    while (!hasEnded() && budget.spend(1 + regions.takeWork() / WORK_PER_STEP + frame.size / 64)) {
      ActiveRegions.Clash clash = regions.propagate(LONGEST_PROPAGATION);
      if (clash != null) {
        log.clash(clash.first(), clash.second());
        blame(clash.first());
        blame(clash.second());
        backtrack(budget);
      } else if (regions.changeCount() > MOST_CHANGES) {
        end = Finding.OPEN;
      } else if (regions.isSettled() && !branch(budget)) {
        LowerBound found = Rounding.best(frame, pairs, middles());
        stalled = true;
        guess = middles();
        guessDepth = Integer.MAX_VALUE;
        // Points that just miss the threshold may still be the best so far.
        return found;
      }
    }
    return end == null ? Finding.OPEN : end;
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
    if (!path.isEmpty() && path.get(path.size() - 1) instanceof Split split) {
      split.settle(scores.shrinkage(regions, split.start));
    }
    if (outermost != null && nodes > outermost.reviewAt) {
      review(outermost);
    }
    if (path.size() > guessDepth) {
      guessDepth = path.size();
      guess = middles();
    }
    int point = choose();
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

  /** Returns the best point to split among those too close to another, or a negative number. */
  private int choose() {
    int best = -1;
    double most = 0;
    for (int point = 0; point < frame.size; point++) {
      Region region = regions.get(point);
      double score = scores.of(point, region);
      if (score > most
          && region.perimeter > LEAST_PERIMETER
          && region.size() < Region.MOST_CORNERS
          && isCrowded(point)) {
        best = point;
        most = score;
      }
    }
    return best;
  }

  private boolean isCrowded(int point) {
    for (int pair : pairs.around[point]) {
      int other = pairs.first[pair] + pairs.second[pair] - point;
      if (!regions.areClear(
          point,
          other,
          regions.spotX(other) - regions.spotX(point),
          regions.spotY(other) - regions.spotY(point))) {
        return true;
      }
    }
    return false;
  }

  private double[] middles() {
    double[] points = new double[2 * frame.size];
    Arrays.setAll(
        points,
        k -> (k % 2 == 0 ? regions.spotX(k / 2) : regions.spotY(k / 2)) / ActiveRegions.SIDE);
    return points;
  }

  /** Leaves a refuted node for the next branch that is still needed, or ends the search. */
  private void backtrack(Budget budget) {
    scores.age();
    while (!path.isEmpty()) {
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
  }

  private final class Split extends Decision {
    final long firstNode = nodes;
    long reviewAt = nodes + restartNodes;
    final RegionLog.@Nullable Mark logBefore = outermost == null ? log.mark() : null;
    private final int point;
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

    /** The tiles that were tried depend on that of the member before, and on how many follow. */
    void close() {
      log.place(slot.point());
      log.include(slot.tiles.members());
      if (slot.rank > 0) {
        ((Placing) path.get(slots.indexOf(slot) - 1)).region.markUsed();
      }
    }
  }
}
