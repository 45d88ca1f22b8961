package org.distrep.properties.internal.claim;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.properties.internal.evidence.OptimumComparison;
import org.distrep.properties.internal.outcome.Basis;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Allowance;
import org.distrep.properties.internal.trial.Reply;

/** The claims that points lie in their rectangles, and are as far apart as the solver says. */
final class ValidityClaims {
  static final String WITHIN_TOLERANCE = "judged with the tolerance for floating point";
  private static final String BEFORE_ROUNDING = "true of points that round to the solver's";
  static final ClaimOutcome TOO_CLOSE_TO_CALL =
      new ClaimOutcome.Undecided(
          "the miss is too large to forgive and too small to convict; see --tolerance");

  private static final double NEAR_MISS = 1.001;
  private static final String RAISE_TOLERANCE =
      " If that is rounding, allow more of it with --tolerance.";

  private ValidityClaims() {}

  static ClaimOutcome inside(Reply reply) {
    return IntStream.range(0, reply.instance().size())
        .filter(i -> !reply.solution().points().get(i).equals(reply.clamped().get(i)))
        .mapToObj(i -> inside(reply, i))
        .reduce(new ClaimOutcome.Holds(), ClaimOutcome::or);
  }

  static ClaimOutcome separation(Reply reply) {
    return reply
        .statedAtLeast()
        .map(
            delta ->
                separation(
                    reply,
                    delta,
                    "The solver states δ = "
                        + Phrases.brief(reply.solution().delta().orElseThrow())
                        + ", but its"))
        .orElse(ClaimOutcome.Skipped.NO_DELTA);
  }

  /** Judges whether points are a distance apart. A violation is told after the given words. */
  static ClaimOutcome separation(Reply reply, Distance delta, String lead) {
    ClosestPair pair = reply.closest();
    if (pair.reaches(delta)) {
      return new ClaimOutcome.Holds();
    }
    Allowance allowance = reply.tolerance().on(delta);
    Distance forgiven = Allowance.lengthened(delta, allowance.forgiven().negate());
    if (pair.reaches(forgiven)) {
      return new ClaimOutcome.Holds(Basis.PLAIN.noting(WITHIN_TOLERANCE));
    }
    if (reply.unrounded().map(before -> before.compare(forgiven, false)).orElse(null)
            instanceof OptimumComparison.Reached reached
        && reply.isInShapes(reached.witness())) {
      return new ClaimOutcome.Holds(Basis.PLAIN.noting(BEFORE_ROUNDING));
    }
    if (mayReach(reply, Allowance.lengthened(delta, allowance.doubtful().negate()))) {
      return TOO_CLOSE_TO_CALL;
    }
    return new ClaimOutcome.Violated(
        "%s points for %s and %s are %s apart.%s"
            .formatted(
                lead,
                reply.instance().label(pair.first()),
                reply.instance().label(pair.second()),
                Phrases.brief(pair.distance()),
                advice(reply, delta, pair.distance())),
        reply.solution().points(),
        List.of());
  }

  /** Tells whether it is not ruled out that the points reached a distance before any rounding. */
  static boolean mayReach(Reply reply, Distance distance) {
    return reply.closest().reaches(distance)
        || reply
            .unrounded()
            .filter(
                before ->
                    !(before.compare(distance, false) instanceof OptimumComparison.Unreachable))
            .isPresent();
  }

  /** Names the tolerance where a rounded distance only just falls short of what was needed. */
  static String advice(Reply reply, Distance needed, Distance reached) {
    return reply.solution().isRounded() && RatioCounts.ratio(needed, reached) < NEAR_MISS
        ? RAISE_TOLERANCE
        : "";
  }

  private static ClaimOutcome inside(Reply reply, int index) {
    Rectangle rectangle = reply.instance().get(index);
    Point point = reply.solution().points().get(index);

    if (isWithin(BigFraction.ZERO, reply, index)) {
      return new ClaimOutcome.Holds(Basis.PLAIN.noting(BEFORE_ROUNDING));
    }
    Allowance allowance = reply.allowanceOutside(index);
    if (isWithin(allowance.forgiven(), reply, index)) {
      return new ClaimOutcome.Holds(Basis.PLAIN.noting(WITHIN_TOLERANCE));
    }
    if (isWithin(allowance.doubtful(), reply, index)) {
      return TOO_CLOSE_TO_CALL;
    }
    BigFraction near = rectangle.width().add(rectangle.height()).divide(1_000);
    return new ClaimOutcome.Violated(
        "The point %s lies outside %s.%s"
            .formatted(
                point,
                reply.instance().hasShapes()
                    ? "shape " + reply.instance().label(index)
                    : "rectangle " + reply.instance().label(index) + ", " + rectangle,
                isWithin(near, reply, index) ? RAISE_TOLERANCE : ""),
        reply.solution().points(),
        List.of());
  }

  private static boolean isWithin(BigFraction margin, Reply reply, int index) {
    Rectangle r = reply.instance().get(index);
    Point point = reply.solution().points().get(index);
    // Only a coordinate that came from floating point gets the margin.
    BigFraction x =
        reply
            .rounding()
            .slack(point.x())
            .add(reply.solution().isRounded(index, 0) ? margin : BigFraction.ZERO);
    BigFraction y =
        reply
            .rounding()
            .slack(point.y())
            .add(reply.solution().isRounded(index, 1) ? margin : BigFraction.ZERO);
    if (reply.instance().hasShapes()) {
      Point nearest = reply.instance().shapes().get(index).nearest(point, Norm.LINF);
      BigFraction side = Rationals.max(x, y).multiply(2);
      return new Size(side, side)
          .around(nearest.x().toFraction(), nearest.y().toFraction())
          .contains(point);
    }
    return new Rectangle(
            r.xmin().subtract(x), r.ymin().subtract(y), r.xmax().add(x), r.ymax().add(y))
        .contains(point);
  }
}
