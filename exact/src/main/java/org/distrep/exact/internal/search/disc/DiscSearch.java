package org.distrep.exact.internal.search.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.frame.Symmetry;
import org.distrep.exact.internal.search.ints.IntSet;
import org.distrep.exact.internal.search.ints.Ints;
import org.distrep.exact.internal.search.learning.CaseClause;
import org.distrep.exact.internal.search.learning.CaseSearch;
import org.distrep.exact.internal.search.local.IterativeRefinement;
import org.distrep.exact.internal.search.local.Rounding;
import org.distrep.exact.internal.search.local.SequentialLp;
import org.distrep.exact.internal.search.local.Simplex;
import org.distrep.exact.internal.search.proof.ProofWriter;
import org.jspecify.annotations.Nullable;

/**
 * The search in L2. A pair is first given a quadrant, and its cone is then split for as long as the
 * gap between chord and arc matters. That gap shrinks with the square of the angle.
 *
 * <p>Boxes are narrowed at every node. A small crowd also has the linear program of its chords
 * solved, and a large one is given points by a {@link Dive}.
 */
public final class DiscSearch extends CaseSearch {
  /** The most points for which the dense linear programs pay. */
  public static final int LINEAR_PROGRAM_LIMIT = 48;

  /** Lengths in the unit square that differ by less than this may be equal. */
  private static final double RESOLUTION = 0x1p-42;

  /** Below this, being within {@link #RESOLUTION} of the radius does not make a near tie. */
  private static final double LEAST_REFINED_RADIUS = 0x1p-24;

  private static final double WORTHWHILE_SHARE = 0.02;
  private static final int STEPS_OF_A_TIE = 50;

  private final boolean small;
  private final double radius;
  private final NarrowedBoxes boxes;
  private final ConeTree cones;
  private final DiscLemmas lemmas;

  private final Map<Integer, NarrowedBoxes.Bound[]> obstacles = new HashMap<>();

  /** The points whose boxes have changed since cases were last ruled out. */
  private final IntSet unchecked = new IntSet();

  private final boolean settlesTies;
  private @Nullable TieRays newTies;
  private long chances;
  private long nextClimb;

  public DiscSearch(Frame frame, Pairs pairs, Threshold threshold, TieRays rays) {
    super(frame, pairs, threshold);
    settlesTies = threshold.strict() || rays.axis().isPresent();
    small = frame.size <= LINEAR_PROGRAM_LIMIT;
    radius = frame.unitLength(threshold.measure()) * (1 - 0x1p-50);
    boxes = new NarrowedBoxes(frame, radius, small ? WORTHWHILE_SHARE : 0, this::noteBox);
    IntStream.range(0, frame.size).forEach(unchecked::add);
    cones = new ConeTree(frame, pairs, trail, threshold.measure(), radius, rays);
    lemmas = new DiscLemmas(frame, derivations, recording);

    for (int pair = 0; pair < pairs.count; pair++) {
      Ints kept = new Ints();
      for (int aCase = 4 * pair; aCase < 4 * pair + 4; aCase++) {
        dropped[aCase] =
            Symmetry.isNeedless(frame, pairs.first[pair], pairs.second[pair], aCase % 4);
        if (!dropped[aCase]) {
          kept.add(aCase);
        }
      }
      cover(NONE, kept.toArray());
    }
  }

  /**
   * Decides a threshold. Whenever points turn up that tie with it, or nearly, the search starts
   * over with their rays.
   *
   * @param hint coordinates in the unit square to climb from first, or none
   */
  public static Finding decide(
      Frame frame, Pairs pairs, Threshold threshold, TieRays known, double[] hint, Budget budget) {
    DiscSearch search = new DiscSearch(frame, pairs, threshold, known);
    if (hint.length > 0) {
      search.climb(hint, budget);
    }
    Finding finding = search.run(budget);
    for (TieRays rays = known; search.newTies != null; finding = search.run(budget)) {
      rays = rays.with(search.newTies);
      search = new DiscSearch(frame, pairs, threshold, rays);
    }
    return finding;
  }

  @Override
  public CaseSearch raisedTo(Threshold higher) {
    return new DiscSearch(frame, pairs, higher, TieRays.NONE);
  }

  @Override
  public @Nullable CaseClause assume(int aCase) {
    remember(aCase);
    Cone impossible = boxes.assume(cones.get(aCase));
    unchecked.add(cones.get(aCase).first);
    return impossible == null ? null : noRoom(impossible, boxes.limits(impossible));
  }

  private void noteBox(int point) {
    noteMove(point);
    unchecked.add(point);
  }

  @Override
  public void ruleOutCases() {
    while (!unchecked.isEmpty()) {
      for (int pair : pairsAround(unchecked.pop())) {
        int held = heldCase(pair);
        if (held != NONE) {
          cones.narrowest(cones.get(held)).parts.forEach(this::ruleOutIfImpossible);
        }
        for (int aCase = 4 * pair; held == NONE && aCase < 4 * pair + 4; aCase++) {
          if (!dropped[aCase]) {
            ruleOutIfImpossible(cones.get(aCase));
          }
        }
      }
    }
  }

  private void ruleOutIfImpossible(Cone cone) {
    if (trail.isOpen(cone.number) && boxes.isImpossible(cone)) {
      obstacles.put(cone.number, boxes.limits(cone));
      trail.ruleOut(cone.number);
    }
  }

  @Override
  public CaseClause explain(int aCase) {
    return noRoom(cones.get(aCase), Objects.requireNonNull(obstacles.get(aCase)));
  }

  private CaseClause noRoom(Cone cone, NarrowedBoxes.Bound[] limits) {
    boxes.weaken(cone, limits);
    return lemmas.noRoom(cone, Arrays.asList(limits));
  }

  @Override
  public void openLevel() {
    boxes.openLevel();
  }

  @Override
  public void backtrack(int level) {
    boxes.backtrack(level);
    unchecked.clear();
  }

  @Override
  protected boolean needsBranch(int pair) {
    if (heldCase(pair) != NONE) {
      return false;
    }
    int a = 2 * pairs.first[pair];
    int b = 2 * pairs.second[pair];
    return frame.spacing.distance(a / 2, b / 2, gap(a, b), gap(a + 1, b + 1)) < radius + RESOLUTION;
  }

  /** A dive may go anywhere in the boxes. A linear program finds what their middles miss. */
  private double gap(int a, int b) {
    return small
        ? Math.abs(boxes.middle(a) - boxes.middle(b))
        : Math.max(0, Math.max(boxes.min(a) - boxes.max(b), boxes.min(b) - boxes.max(a)));
  }

  @Override
  protected int branch(int pair) {
    int a = 2 * pairs.first[pair];
    int b = 2 * pairs.second[pair];
    return quadrantTowards(
        pair, boxes.middle(b) - boxes.middle(a), boxes.middle(b + 1) - boxes.middle(a + 1));
  }

  private int quadrantTowards(int pair, double dx, double dy) {
    double[] alignment = {dx + dy, dy - dx, -dx - dy, dx - dy};
    int best = NONE;
    for (int aCase = 4 * pair; aCase < 4 * pair + 4; aCase++) {
      boolean better = best == NONE || alignment[aCase % 4] > alignment[best % 4];
      if (better && trail.isOpen(aCase) && !dropped[aCase]) {
        best = aCase;
      }
    }
    return best;
  }

  @Override
  protected void examine(Budget budget) {
    budget.spend(small ? Simplex.steps(frame.size) : frame.size);
    List<Cone> held = boxes.assumed().stream().filter(c -> cones.heldPart(c) == null).toList();
    if (small) {
      relax(held, budget);
    } else {
      dive(held, budget);
    }
  }

  private void relax(List<Cone> held, Budget budget) {
    Relaxation relaxation =
        new Relaxation(held, eachCoordinate(boxes::min), eachCoordinate(boxes::max), radius);
    List<NarrowedBoxes.Bound> bounds = relaxation.refutingBounds(boxes);
    if (bounds != null) {
      double[] weights = relaxation.supportWeights();
      reject(lemmas.sum(relaxation, s -> BigFraction.from(weights[s]), bounds));
    } else if (relaxation.value > radius + RESOLUTION) {
      branchOn(relaxation, budget);
    } else {
      settleTie(new Relaxation(held, frame.low, frame.high, radius), budget);
    }
  }

  /** Narrowed boxes have slack, so a tie is settled in the rectangles themselves. */
  private void settleTie(Relaxation relaxation, Budget budget) {
    if (settlesTies && relaxation.value <= radius + RESOLUTION && budget.spend(STEPS_OF_A_TIE)) {
      BigFraction[] weights = new Tie(frame, relaxation).refutingWeights();
      if (weights != null) {
        reject(lemmas.sum(relaxation, s -> weights[s], List.of()));
        return;
      }
    }
    branchOn(relaxation, budget);
  }

  /** Splits a cone that holds the bound up if that may close the node, else any pair too close. */
  private void branchOn(Relaxation relaxation, Budget budget) {
    double[] points = relaxation.points;
    Cone culprit = relaxation.coneToSplit(RESOLUTION);
    if (culprit != null && refine(culprit, points)) {
      return;
    }
    int loose = closestLoosePair(points);
    if (loose != NONE) {
      int a = 2 * pairs.first[loose];
      int b = 2 * pairs.second[loose];
      trail.decide(quadrantTowards(loose, points[b] - points[a], points[b + 1] - points[a + 1]));
    } else if (!(isWorthClimbing(points) && climb(points, budget))
        && !refineShortest(relaxation.cones, points)
        && !climb(points, budget)) {
      giveUp(relaxation.cones, budget);
    }
  }

  private int closestLoosePair(double[] points) {
    int closest = NONE;
    double least = radius + RESOLUTION;
    for (int pair = 0; pair < pairs.count; pair++) {
      if (pairs.distance(pair, points) < least && heldCase(pair) == NONE) {
        closest = pair;
        least = pairs.distance(pair, points);
      }
    }
    return closest;
  }

  /** Climbing costs several nodes, so it is tried ever less often unless success is near. */
  private boolean isWorthClimbing(double[] points) {
    if (++chances > nextClimb) {
      nextClimb = chances + chances / 4;
      return true;
    }
    return pairs.leastDistance(points) > radius + RESOLUTION;
  }

  private boolean climb(double[] points, Budget budget) {
    SequentialLp climb = new SequentialLp(frame, pairs, points, budget);
    if (climb.distance() <= radius - RESOLUTION) {
      return false;
    }
    Rounding rounded = new Rounding(frame, pairs, climb.loosened(budget), Rounding.FINE);
    return accept(rounded)
        || (radius > LEAST_REFINED_RADIUS
            && !rounded.measure().equals(threshold.measure())
            && resolveNearTie(rounded, budget));
  }

  private boolean accept(Rounding rounded) {
    if (threshold.isMetBy(rounded.measure())) {
      conclude(rounded.placement());
    } else if (rounded.measure().equals(threshold.measure())) {
      startOverWith(new TieRays(rounded.ties(), Optional.empty()));
    }
    return hasEnded();
  }

  /** Doubles cannot tell these points from the threshold, so they are worked out to more digits. */
  private boolean resolveNearTie(Rounding rounded, Budget budget) {
    IterativeRefinement refined = new IterativeRefinement(frame, pairs, rounded, threshold, budget);
    refined
        .placement()
        .ifPresentOrElse(
            this::conclude,
            () -> {
              BigFraction axis =
                  refined.stretched(new Vector(BigFraction.ONE, BigFraction.ZERO)).x();
              startOverWith(new TieRays(refined.contacts(), Optional.of(axis)));
            });
    return hasEnded();
  }

  private void startOverWith(TieRays rays) {
    if (cones.prefer(rays.differences())) {
      newTies = rays;
      conclude(Finding.OPEN);
    }
  }

  private void dive(List<Cone> held, Budget budget) {
    double[] points = eachCoordinate(boxes::middle);
    if (new Dive(frame, boxes).run(points)
        && accept(new Rounding(frame, pairs, points, Dive.TOLERANCE))) {
      return;
    }
    if (!refineShortest(held, eachCoordinate(boxes::middle)) && !refineShortest(held, points)) {
      giveUp(held, budget);
    }
  }

  /** A node that only lacked steps is kept for when the search goes on. */
  private void giveUp(List<Cone> held, Budget budget) {
    if (!budget.isSpent()) {
      abandon(held.stream().mapToInt(cone -> cone.number).toArray());
    }
  }

  /** Branches on the shortest cone that is not clearly long enough and can still be split. */
  private boolean refineShortest(List<Cone> held, double[] points) {
    List<Cone> tooShort = new ArrayList<>(held);
    tooShort.removeIf(cone -> cone.length(points) >= radius + RESOLUTION);
    tooShort.sort(Comparator.comparingDouble(cone -> cone.length(points)));
    for (Cone cone : tooShort) {
      if (cone.isNearChord(points, radius) && refine(cone, points)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Decides the part of a cone that the points lean towards, splitting the cone first if need be.
   */
  private boolean refine(Cone cone, double[] points) {
    if (cone.parts.isEmpty()) {
      if (!cones.split(cone, points)) {
        return false;
      }
      cover(cone.number, cone.parts.get(0).number, cone.parts.get(1).number);
      unchecked.add(cone.first);
    }
    boolean late = cone.parts.get(0).arc.to.cross(cone.along(points), cone.across(points)) > 0;
    trail.decide(cone.parts.get(late ? 1 : 0).number);
    return true;
  }

  private double[] eachCoordinate(IntToDoubleFunction value) {
    double[] values = new double[2 * frame.size];
    Arrays.setAll(values, value);
    return values;
  }

  @Override
  protected int pairOf(int aCase) {
    return cones.get(aCase).pair;
  }

  @Override
  protected ProofWriter.CaseCone coneOf(int aCase) {
    Cone cone = cones.get(aCase);
    return new ProofWriter.CaseCone(
        cone.first,
        cone.second,
        cone.turned(cone.arc.from.inFrame(frame)),
        cone.turned(cone.arc.to.inFrame(frame)));
  }
}
