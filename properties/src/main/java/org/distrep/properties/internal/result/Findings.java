package org.distrep.properties.internal.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * All that an audit found.
 *
 * @param cases the number judged, where an instance counts once in each norm
 * @param coverage how many cases had each trait
 */
public record Findings(
    Header header,
    long cases,
    List<ClaimCounts> tallies,
    List<ReducedFailure> counterexamples,
    Map<String, Long> coverage,
    List<String> notes) {
  /** Returns the gravest status of any claim. An audit of no cases is undecided. */
  public Status verdict() {
    return tallies.stream()
        .map(ClaimCounts::status)
        .reduce(
            cases > 0 ? Status.HOLDS : Status.UNDECIDED,
            BinaryOperator.maxBy(Comparator.naturalOrder()));
  }
}
