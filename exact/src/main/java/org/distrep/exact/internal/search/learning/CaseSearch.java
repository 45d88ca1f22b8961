package org.distrep.exact.internal.search.learning;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.Proof;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Share;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.ints.IntSet;
import org.distrep.exact.internal.search.proof.Literals;
import org.distrep.exact.internal.search.proof.ProofWriter;
import org.distrep.exact.internal.search.proof.Step;
import org.jspecify.annotations.Nullable;

/**
 * A search for points that meet a threshold. It branches lazily, only on pairs that its current
 * guess puts too close. It can be paused by its budget and run on later.
 *
 * <p>Cases {@code 4p} to {@code 4p + 3} are the four cones into which pair {@code p} is first
 * split.
 */
public abstract class CaseSearch implements CaseTheory {
  protected static final int NONE = -1;
  private static final int PAIRS_PER_STEP = 128;
  private static final int RESTART_UNIT = 512;

  /** Each job owns 2 to this power of the numbers, which evens out their cost. */
  private static final int SPARE_SHARED_BITS = 4;

  private static final int MOST_SHARED_BITS = 14;

  protected final Frame frame;
  protected final Pairs pairs;
  protected final Trail trail;
  protected final Derivations derivations;
  protected final boolean recording;

  /** Marks those of the first cases that lie wholly in needless quadrants, and take no part. */
  protected final boolean[] dropped;

  /** The threshold, in the frame. */
  protected Threshold threshold;

  /** The points whose ranges have changed since their pairs were last put on the agenda. */
  private final IntSet moved = new IntSet();

  private final Learner learner;
  private final ProofWriter writer;
  private final Agenda agenda;
  private final int[] lastHeld;
  private @Nullable Finding finding;
  private @Nullable CaseClause conflict;
  private long pairsVisited;
  private int restarts;
  private long conflictsToRestart = RESTART_UNIT;

  protected CaseSearch(Frame frame, Pairs pairs, Threshold threshold) {
    this.frame = frame;
    this.pairs = pairs;
    this.threshold = threshold;
    recording = frame.problem.wantsProof();
    trail = new Trail(this, 4 * pairs.count);
    derivations = new Derivations(trail, recording);
    agenda = new Agenda(pairs.tightness(frame));
    writer = new ProofWriter(frame, this::coneOf);
    dropped = new boolean[4 * pairs.count];
    lastHeld = new int[pairs.count];
    Arrays.fill(lastHeld, NONE);
    learner = new Learner(trail, derivations, aCase -> agenda.blame(pairOf(aCase)));
    pairsVisited = (long) PAIRS_PER_STEP * pairs.count / 4;
    moveAll();
  }

  protected abstract int pairOf(int aCase);

  protected abstract ProofWriter.CaseCone coneOf(int aCase);

  /** Tells whether a pair is in need of one of its first four cases. */
  protected abstract boolean needsBranch(int pair);

  /** Chooses the open case to try for a pair that needs a branch. */
  protected abstract int branch(int pair);

  /** With no pair in need of a branch: concludes, reports a conflict, or decides a case. */
  protected abstract void examine(Budget budget);

  /** Returns a search for a higher threshold, which may reuse this one and what it has learned. */
  public abstract CaseSearch raisedTo(Threshold higher);

  /** Searches until there is an answer or the budget is spent. */
  public final Finding run(Budget budget) {
    while (finding == null && budget.spend(1 + pairsVisited / PAIRS_PER_STEP)) {
      pairsVisited %= PAIRS_PER_STEP;
      CaseClause falsified = conflict != null ? conflict : trail.propagate();
      conflict = null;
      if (falsified != null) {
        learnFrom(falsified, budget);
      } else {
        advance(budget);
      }
    }
    return finding == null ? Finding.OPEN : finding;
  }

  /**
   * Goes on with one job's share of the search. The cases of the most active pairs are read as the
   * bits of a number, and each number that the job does not own is ruled out.
   */
  public final void keepTo(Share share) {
    restartAt(threshold);
    int[] cases =
        agenda
            .mostActiveFirst()
            .flatMap(
                pair ->
                    IntStream.range(4 * pair, 4 * pair + 4)
                        .filter(aCase -> !dropped[aCase] && trail.isOpen(aCase))
                        .limit(1))
            .limit(
                Math.min(
                    MOST_SHARED_BITS,
                    SPARE_SHARED_BITS
                        + Integer.SIZE
                        - Integer.numberOfLeadingZeros(share.count() - 1)))
            .toArray();
    for (int number = 0; cases.length > 1 && number < 1 << cases.length; number++) {
      int[] literals = new int[cases.length];
      for (int bit = 0; bit < cases.length; bit++) {
        literals[bit] =
            (number >> bit & 1) == 0 ? Literals.holds(cases[bit]) : Literals.fails(cases[bit]);
      }
      if (!share.owns(number)) {
        trail.watch(new CaseClause(literals, null, Step.skip(literals.clone())));
      }
    }
  }

  /** Tells whether running on would change nothing. */
  public final boolean hasEnded() {
    return finding != null;
  }

  final int restarts() {
    return restarts;
  }

  private void learnFrom(CaseClause falsified, Budget budget) {
    CaseClause empty = learner.resolve(falsified);
    agenda.age();
    conflictsToRestart--;
    if (empty != null) {
      finding = refutation(empty);
    } else if (derivations.isTooLarge(budget)) {
      finding = Finding.OPEN;
    } else if (derivations.fillsItsMemory()) {
      learner.lastingSteps().forEach(writer::setAside);
      forgetSteps();
    }
  }

  /** Drops any steps that are kept only to be used again, since memory is short. */
  protected void forgetSteps() {}

  private void advance(Budget budget) {
    if (conflictsToRestart <= 0) {
      conflictsToRestart = RESTART_UNIT * luby(++restarts);
      trail.backtrack(0);
    }
    if (trail.level() == 0) {
      learner.settleFacts();
    }
    int pair = nextPair();
    if (pair == NONE) {
      examine(budget);
    } else {
      // The pair has left the agenda, and a conflict may undo this before any range changes.
      moved.add(pairs.first[pair]);
      boolean repeat = lastHeld[pair] != NONE && trail.isOpen(lastHeld[pair]);
      trail.decide(repeat ? lastHeld[pair] : branch(pair));
    }
  }

  private int nextPair() {
    while (!moved.isEmpty()) {
      for (int pair : pairsAround(moved.pop())) {
        if (!agenda.contains(pair) && needsBranch(pair)) {
          agenda.add(pair);
        }
      }
    }
    while (!agenda.isEmpty()) {
      int pair = agenda.poll();
      if (needsBranch(pair)) {
        return pair;
      }
    }
    return NONE;
  }

  /** Returns the term of Luby's sequence 1, 1, 2, 1, 1, 2, 4, ... at an index from 1. */
  static long luby(int index) {
    int rest = index;
    while (Integer.bitCount(rest + 1) != 1) {
      rest -= Integer.highestOneBit(rest) - 1;
    }
    return (rest + 1L) / 2;
  }

  private Finding refutation(CaseClause empty) {
    BitSet core = Objects.requireNonNull(empty.core);
    if (core.get(frame.size)) {
      return Finding.OPEN;
    }
    List<Integer> indices = core.stream().mapToObj(frame.problem.indices()::get).toList();
    Proof proof = empty.step == null ? null : proofOf(empty.step);
    return new Refutation(frame.measureForUser(threshold.measure()), indices, true, proof);
  }

  private Proof proofOf(Step last) {
    return new Proof() {
      @Override
      public void writeTo(Writer out) throws IOException {
        writer.finish(last, out);
      }

      @Override
      public long writingNanos() {
        return derivations.writingNanos();
      }
    };
  }

  /** Adds that one of some open cases holds, if the parent does or is {@link #NONE}. */
  protected final void cover(int parent, int... cases) {
    int[] literals = new int[cases.length + (parent == NONE ? 0 : 1)];
    Arrays.setAll(
        literals, k -> k < cases.length ? Literals.holds(cases[k]) : Literals.fails(parent));
    BitSet core = new BitSet();
    core.set(pairs.first[pairOf(cases[0])]);
    core.set(pairs.second[pairOf(cases[0])]);
    CaseClause clause =
        new CaseClause(literals, core, recording ? Step.cover(parent, cases) : null);
    if (literals.length == 1) {
      trail.assign(literals[0], clause);
    } else {
      trail.watch(clause);
    }
  }

  /** Notes a case that holds. Trying it first again keeps what a jump back undid without cause. */
  protected final void remember(int aCase) {
    if (aCase < 4 * pairs.count) {
      lastHeld[aCase / 4] = aCase;
    }
  }

  /** Returns the pairs of a point, and counts the work of visiting them. */
  protected final int[] pairsAround(int point) {
    countVisits(pairs.around[point].length);
    return pairs.around[point];
  }

  /** Counts work that is worth so many visits to a pair. */
  protected final void countVisits(int count) {
    pairsVisited += count;
  }

  /** Returns the first of a pair's four cases that holds, or {@link #NONE}. */
  protected final int heldCase(int pair) {
    for (int aCase = 4 * pair; aCase < 4 * pair + 4; aCase++) {
      if (trail.holds(aCase)) {
        return aCase;
      }
    }
    return NONE;
  }

  protected final void conclude(Finding answer) {
    finding = answer;
  }

  protected final void reject(CaseClause falsified) {
    conflict = falsified;
  }

  /**
   * Leaves a branch unsettled, to look for points elsewhere. A rectangle that does not exist joins
   * the core of all that is derived from it, which keeps it from passing for a refutation.
   */
  protected final void abandon(int[] cases) {
    BitSet taint = new BitSet();
    taint.set(frame.size);
    int[] literals = CaseClause.against(cases, null).literals;
    reject(new CaseClause(literals, taint, Step.resolution(literals)));
  }

  /** Starts again from level 0 at a higher threshold, keeping every clause. */
  protected final void restartAt(Threshold higher) {
    trail.backtrack(0);
    learner.settleFacts();
    trail.replay();
    threshold = higher;
    finding = null;
    conflict = null;
    moveAll();
  }

  protected final void noteMove(int point) {
    moved.add(point);
  }

  protected final void moveAll() {
    IntStream.range(0, frame.size).forEach(moved::add);
  }
}
