package org.distrep.properties.internal.claim;

import java.util.function.Function;
import org.distrep.corpus.Distance;
import org.distrep.properties.internal.evidence.OptimumComparison;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.outcome.Basis;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.trial.Allowance;
import org.distrep.properties.internal.trial.Tolerance;
import org.distrep.properties.internal.trial.Trial;

/**
 * The assertion that δ* is within f times a δ. It is the one place where a solver is acquitted or
 * convicted by the optimum: by a proved upper bound, or by checked points.
 *
 * @param atMost the most that δ may stand for, giving the solver every doubt
 * @param allowsEquality whether δ* may be f·δ itself
 */
record FactorBound(Distance delta, Distance atMost, Tolerance tolerance, boolean allowsEquality) {
  ClaimOutcome judge(Trial trial, Function<Witness, ClaimOutcome> conviction) {
    Distance acquitting =
        trial.factor().times(Allowance.lengthened(delta, tolerance.on(delta).forgiven()));
    OptimumComparison comparison = trial.evidence().compare(acquitting, allowsEquality);
    if (comparison instanceof OptimumComparison.Unreachable unreachable) {
      Basis basis = unreachable.basis();
      return new ClaimOutcome.Holds(
          tolerance.isNone() ? basis : basis.noting(ValidityClaims.WITHIN_TOLERANCE));
    }
    if (!(comparison instanceof OptimumComparison.Reached reached)) {
      return trial.beyondOracle();
    }
    Distance convicting = trial.factor().times(atMost);
    if (reached.witness().reaches(convicting, allowsEquality)) {
      return conviction.apply(reached.witness());
    }
    return trial.evidence().compare(convicting, allowsEquality)
            instanceof OptimumComparison.Reached further
        ? conviction.apply(further.witness())
        : ValidityClaims.TOO_CLOSE_TO_CALL;
  }
}
