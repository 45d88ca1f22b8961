package org.distrep.properties.internal.examination;

import java.util.List;
import java.util.Map;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.FailureKind;
import org.distrep.properties.internal.outcome.Status;

/**
 * One way in which replies keep an audit from holding.
 *
 * @param status violated or undecided
 */
public record Objection(FailureKind kind, Status status) {
  static List<Objection> among(Map<Claim, ClaimOutcome> outcomes, Norm norm) {
    return outcomes.entrySet().stream()
        .filter(entry -> entry.getValue().status().compareTo(Status.HOLDS) > 0)
        .map(
            entry ->
                new Objection(
                    new FailureKind(
                        new ClaimKey(entry.getKey(), norm),
                        entry
                            .getValue()
                            .violation()
                            .map(ClaimOutcome.Violated::signature)
                            .orElse("")),
                    entry.getValue().status()))
        .toList();
  }
}
