package org.distrep.exact.internal.search.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Frames;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.proof.Literals;
import org.distrep.exact.internal.search.proof.ProofWriter;
import org.junit.jupiter.api.Test;

/** The search on plain clauses, where trying every choice of cases says what is right. */
class LearningTest {
  /** Each pair takes one of its four cases, and some sets of cases may not hold together. */
  private static final class Puzzle extends CaseSearch {
    final List<int[]> forbidden;
    final List<Integer> jumps = new ArrayList<>();
    final List<Integer> levelsAfterRestarts = new ArrayList<>();

    Puzzle(Frame frame, List<int[]> forbidden) {
      super(frame, Frames.allPairs(frame), Threshold.atLeast(BigFraction.ONE));
      this.forbidden = forbidden;
      for (int pair = 0; pair < pairs.count; pair++) {
        cover(NONE, 4 * pair, 4 * pair + 1, 4 * pair + 2, 4 * pair + 3);
      }
    }

    @Override
    public CaseClause assume(int aCase) {
      remember(aCase);
      return forbidden.stream()
          .filter(set -> IntStream.of(set).allMatch(trail::holds))
          .findFirst()
          .map(set -> CaseClause.against(set.clone(), null))
          .orElse(null);
    }

    @Override
    public void ruleOutCases() {}

    @Override
    public CaseClause explain(int aCase) {
      throw new AssertionError("no case was ruled out");
    }

    @Override
    public void openLevel() {
      if (restarts() > levelsAfterRestarts.size()) {
        levelsAfterRestarts.add(trail.level());
      }
    }

    @Override
    public void backtrack(int level) {
      jumps.add(level);
      moveAll();
    }

    @Override
    protected int pairOf(int aCase) {
      return aCase / 4;
    }

    @Override
    protected ProofWriter.CaseCone coneOf(int aCase) {
      throw new AssertionError("no proof was wanted");
    }

    @Override
    protected boolean needsBranch(int pair) {
      return heldCase(pair) == NONE;
    }

    @Override
    protected int branch(int pair) {
      return IntStream.range(4 * pair, 4 * pair + 4)
          .filter(trail::isOpen)
          .findFirst()
          .orElseThrow();
    }

    @Override
    protected void examine(Budget budget) {
      assertThat(IntStream.range(0, pairs.count).map(this::heldCase)).doesNotContain(NONE);
      assertThat(forbidden).noneMatch(set -> IntStream.of(set).allMatch(trail::holds));
      conclude(frame.problem.corners());
    }

    @Override
    public CaseSearch raisedTo(Threshold higher) {
      restartAt(higher);
      return this;
    }
  }

  private static Frame squares(int count) {
    return Frames.of(Norm.L1, Collections.nCopies(count, Rectangle.of(0, 0, 1, 1)));
  }

  /** Returns sets of cases, each from different pairs. */
  private static List<int[]> randomSets(Random random, int pairs, int size, int count) {
    return Stream.generate(
            () ->
                random
                    .ints(0, pairs)
                    .distinct()
                    .limit(size)
                    .map(pair -> 4 * pair + random.nextInt(4))
                    .toArray())
        .limit(count)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean hasSolution(List<int[]> forbidden, int pairs) {
    return IntStream.range(0, 1 << 2 * pairs)
        .anyMatch(
            choice ->
                forbidden.stream()
                    .noneMatch(
                        set ->
                            IntStream.of(set).allMatch(c -> (choice >> c / 4 * 2 & 3) == c % 4)));
  }

  @Test
  void answersAsTryingEverythingDoesAlsoWhenItGoesOnWithMoreForbidden() {
    Random random = new Random(4);
    int solvable = 0;
    for (int trial = 0; trial < 100; trial++) {
      Puzzle puzzle = new Puzzle(squares(4), randomSets(random, 6, 2, 105));
      boolean expected = hasSolution(puzzle.forbidden, 6);

      assertThat(puzzle.run(Frames.unlimited()))
          .isInstanceOf(expected ? LowerBound.class : Refutation.class);

      if (expected) {
        solvable++;
        puzzle.forbidden.addAll(randomSets(random, 6, 2, 15));
        assertThat(puzzle.raisedTo(Threshold.above(BigFraction.ONE)).run(Frames.unlimited()))
            .isInstanceOf(hasSolution(puzzle.forbidden, 6) ? LowerBound.class : Refutation.class);
      }
    }
    assertThat(solvable).isBetween(25, 85);
  }

  @Test
  void aConflictJumpsBackPastTheDecisionsThatItDidNotUse() {
    Puzzle puzzle = new Puzzle(squares(5), List.of(new int[] {4, 8, 24}));
    Learner learner = new Learner(puzzle.trail, puzzle.derivations, aCase -> {});
    for (int aCase = 0; aCase < 24; aCase += 4) {
      puzzle.trail.decide(aCase);
      assertThat(puzzle.trail.propagate()).isNull();
    }
    puzzle.trail.decide(24);

    learner.resolve(puzzle.trail.propagate());

    assertThat(puzzle.jumps).containsExactly(3);
    assertThat(puzzle.trail.fails(24)).isTrue();
    assertThat(puzzle.trail.reason(24).literals)
        .containsExactlyInAnyOrder(Literals.fails(4), Literals.fails(8), Literals.fails(24));
  }

  @Test
  void aRefutationNamesOnlyTheRectanglesThatItUsed() {
    Frame frame = squares(6);
    Pairs pairs = Frames.allPairs(frame);
    int first = pairs.of(1, 3);
    int second = pairs.of(3, 4);
    List<int[]> forbidden =
        IntStream.range(0, 16)
            .mapToObj(k -> new int[] {4 * first + k / 4, 4 * second + k % 4})
            .toList();

    assertThat(((Refutation) new Puzzle(frame, forbidden).run(Frames.unlimited())).core())
        .containsExactly(1, 3, 4);
  }

  /** Far more is forbidden than any choice could avoid, but no few cases show it. */
  @Test
  void aLongSearchRestartsFromTheTopAndCanBePaused() {
    Puzzle puzzle = new Puzzle(squares(7), randomSets(new Random(5), 21, 3, 3000));
    Budget budget = Budget.of(300_000, Long.MAX_VALUE, 1);
    while (!puzzle.hasEnded() && !budget.isSpent()) {
      puzzle.run(budget.slice(50));
    }

    assertThat(puzzle.run(budget)).isInstanceOf(Refutation.class);
    assertThat(puzzle.levelsAfterRestarts).hasSizeGreaterThan(5).containsOnly(0);
  }

  @Test
  void restartsFollowLubysSequence() {
    assertThat(IntStream.rangeClosed(1, 15).mapToLong(CaseSearch::luby))
        .containsExactly(1L, 1L, 2L, 1L, 1L, 2L, 4L, 1L, 1L, 2L, 1L, 1L, 2L, 4L, 8L);
  }

  @Test
  void theAgendaGivesThePairMostBlamedOfLateFirst() {
    Random random = new Random(6);
    double[] expected = random.doubles(40).toArray();
    Agenda agenda = new Agenda(expected.clone());
    IntStream.range(0, 40).forEach(agenda::add);
    for (int conflict = 0; conflict < 20_000; conflict++) {
      int pair = random.nextInt(40);
      agenda.blame(pair);
      agenda.age();
      expected[pair]++;
      Arrays.setAll(expected, k -> expected[k] * 0.992);
    }

    assertThat(
            IntStream.generate(agenda::poll)
                .limit(40)
                .mapToDouble(pair -> -expected[pair])
                .toArray())
        .isSorted();
    assertThat(agenda.isEmpty()).isTrue();
  }
}
