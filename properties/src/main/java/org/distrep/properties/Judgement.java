package org.distrep.properties;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.inputs.Trait;

/** All that is kept of a trial: the rulings, and the ratios and traits that reports count. */
record Judgement(
    Instance instance,
    Norm norm,
    Map<Claim, Ruling> rulings,
    Map<Claim, Double> ratios,
    Set<Trait> traits) {
  static Judgement of(Trial trial) {
    Map<Claim, Ruling> rulings = trial.judge();
    Map<Claim, Double> ratios = new EnumMap<>(Claim.class);
    SolverClaims.ratio(trial).ifPresent(ratio -> ratios.put(Claim.GUARANTEE, ratio));
    if (rulings.containsKey(Claim.FAILURE_BOUND)
        && Claim.Scope.DECISION.obstacle(trial).isEmpty()) {
      DecisionClaims.ratio(trial).ifPresent(ratio -> ratios.put(Claim.FAILURE_BOUND, ratio));
    }
    return new Judgement(
        trial.instance(), trial.norm(), rulings, ratios, Trait.of(trial.instance()));
  }
}
