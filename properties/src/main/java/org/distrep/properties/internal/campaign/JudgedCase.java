package org.distrep.properties.internal.campaign;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Trait;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.result.ClaimOutcome;
import org.distrep.properties.internal.trial.Trial;

/** All that is kept of a trial: the outcomes, and the ratios and traits that reports count. */
record JudgedCase(
    Instance instance,
    Norm norm,
    Map<Claim, ClaimOutcome> outcomes,
    Map<Claim, Double> ratios,
    Set<Trait> traits) {
  static JudgedCase of(Trial trial) {
    Map<Claim, ClaimOutcome> outcomes = Judge.judgeAll(trial);
    Map<Claim, Double> ratios = new EnumMap<>(Claim.class);
    outcomes
        .keySet()
        .forEach(claim -> Judge.ratio(claim, trial).ifPresent(ratio -> ratios.put(claim, ratio)));
    return new JudgedCase(
        trial.instance(), trial.norm(), outcomes, ratios, Trait.of(trial.instance()));
  }
}
