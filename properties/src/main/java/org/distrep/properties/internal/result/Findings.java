package org.distrep.properties.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.text.Phrases;

/**
 * All that an audit found.
 *
 * @param cases the number judged, where an instance counts once in each norm
 * @param declined how many of them the solver would not take
 * @param requests all that the solver was sent, at any stage; none in a saved result that lacks
 *     them
 * @param coverage how many cases had each trait
 * @param worstCases for a solver with no factor, where it is furthest from the optimum
 * @param accepted the files of known failures, each with whether it still fails
 */
public record Findings(
    Header header,
    long cases,
    long declined,
    Requests requests,
    List<ClaimCounts> tallies,
    List<ReducedFailure> counterexamples,
    Map<String, Long> coverage,
    List<CaseRow> rows,
    List<ReducedFailure> worstCases,
    Map<String, Boolean> accepted,
    List<String> notes) {
  /** Returns the gravest status of any claim, and at least undecided if there is any doubt. */
  public Status verdict() {
    return tallies.stream()
        .map(ClaimCounts::status)
        .reduce(
            doubts().isEmpty() ? Status.HOLDS : Status.UNDECIDED,
            BinaryOperator.maxBy(Comparator.naturalOrder()));
  }

  /** Returns the verdict as people are told it. Without a factor, nothing holds but validity. */
  public String verdictInWords() {
    return verdict() == Status.HOLDS && !header.hasFactor() ? "valid" : verdict().id();
  }

  /** Returns what a reader must know beside the verdict. */
  public List<String> caveats() {
    long zeros = profiles().stream().mapToLong(RatioProfile::zero).sum();
    long measured = profiles().stream().mapToLong(RatioProfile::cases).sum();
    long excused = tallies.stream().mapToLong(ClaimCounts::accepted).sum();
    List<String> caveats = new ArrayList<>();
    if (zeros > 0 && !header.hasFactor()) {
      caveats.add(
          (profiles().get(0).isOfMovement()
                  ? "the solver moved items that could have stayed on %s of %s"
                  : "the solver reached 0 on %s of %s")
              .formatted(zeros, Phrases.count(measured, "measured case")));
    }
    if (declined > 0) {
      caveats.add("the solver declined %s of %s".formatted(declined, Phrases.count(cases, "case")));
    }
    if (requests.declined() > declined) {
      caveats.add(
          "the solver declined %s of %s"
              .formatted(requests.declined(), Phrases.count(requests.sent(), "request")));
    }
    if (excused > 0) {
      caveats.add("not counting " + Phrases.count(excused, "accepted violation"));
    }
    return caveats;
  }

  /** Says why the cases are too few for a verdict, if they are. */
  public List<String> doubts() {
    if (cases == declined) {
      return Stream.concat(
              Stream.of(cases == 0 ? "No case was judged." : "The solver declined every case."),
              Uptake.doubt(rows).stream())
          .toList();
    }
    Set<String> doubts = new LinkedHashSet<>();
    Uptake.doubt(rows).ifPresent(doubts::add);
    for (ClaimCounts tally : tallies) {
      Claim claim = tally.key().claim();
      boolean neverTaken =
          tally.isRequired()
              && tallies.stream()
                  .allMatch(
                      other -> other.key().claim() != claim || other.status() == Status.SKIPPED);
      tally
          .doubt()
          .or(
              () ->
                  Optional.of("was judged on no case, since the solver declined them")
                      .filter(any -> neverTaken))
          .ifPresent(doubt -> doubts.add("The claim " + claim.id() + " " + doubt + "."));
    }
    if (!header.hasFactor() && rows.stream().allMatch(row -> row.measurement().isEmpty())) {
      doubts.add("No case has two valid points to measure.");
    }
    return List.copyOf(doubts);
  }

  public List<RatioProfile> profiles() {
    return RatioProfile.byNorm(rows);
  }

  public Optional<ReducedFailure> worstCase(Norm norm) {
    return worstCases.stream().filter(worst -> worst.key().norm() == norm).findFirst();
  }
}
