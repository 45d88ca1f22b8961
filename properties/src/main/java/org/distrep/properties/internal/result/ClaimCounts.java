package org.distrep.properties.internal.result;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.outcome.Status;

/** Counts how one claim fared in one norm. */
public final class ClaimCounts {

  private static final String SKIPPED = "skipped: ";
  // Stored results may give the second wording.
  private static final List<String> TOO_FINE =
      List.of(
          ClaimOutcome.Skipped.BEYOND_DOUBLES.reason(),
          "the tolerance for floating point hides what is measured");

  private final ClaimKey key;
  private final boolean required;
  private final RatioCounts ratios;
  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private final Map<String, Long> remarks = new TreeMap<>();
  private long certified;
  private long accepted;
  private Duration time = Duration.ZERO;

  /** A claim that is {@code required} leaves the audit undecided if no case bears on it. */
  public ClaimCounts(ClaimKey key, boolean required, ExactFactor factor) {
    this.key = key;
    this.required = required;
    this.ratios = new RatioCounts(factor);
  }

  public ClaimKey key() {
    return key;
  }

  public boolean isRequired() {
    return required;
  }

  public long count(Status status) {
    return counts.getOrDefault(status, 0L);
  }

  public long certified() {
    return certified;
  }

  /** Returns the violations that were known, and so are not counted as violated. */
  public long accepted() {
    return accepted;
  }

  public Duration time() {
    return time;
  }

  public RatioCounts ratios() {
    return ratios;
  }

  public Map<String, Long> remarks() {
    return Collections.unmodifiableMap(remarks);
  }

  public Status status() {
    if (count(Status.VIOLATED) > 0) {
      return Status.VIOLATED;
    }
    if (count(Status.UNDECIDED) > 0 || doubt().isPresent()) {
      return Status.UNDECIDED;
    }
    return isSettledOnAnyCase() ? Status.HOLDS : Status.SKIPPED;
  }

  boolean isSettledOnAnyCase() {
    return count(Status.HOLDS) + count(Status.VIOLATED) + accepted > 0;
  }

  /** Says why the cases that held are too few to go by, if they are. */
  Optional<String> doubt() {
    if (skippedAs(TOO_FINE::contains) > count(Status.HOLDS)) {
      return Optional.of("was skipped on more cases than it held on, since " + TOO_FINE.get(0));
    }
    long declined = skippedAs(reason -> reason.startsWith(ClaimOutcome.DECLINED));
    boolean wholeNormDeclined = declined > 0 && declined == count(Status.SKIPPED);
    return required && !isSettledOnAnyCase() && !wholeNormDeclined && count(Status.UNDECIDED) == 0
        ? Optional.of("was judged on no case" + firstReason())
        : Optional.empty();
  }

  public void add(ClaimOutcome outcome, long times) {
    add(outcome.status(), times);
    if (outcome instanceof ClaimOutcome.Holds holds) {
      certified += holds.basis().certified() ? times : 0;
      holds.basis().remarks().forEach(remark -> remark(remark, times));
    } else if (outcome instanceof ClaimOutcome.Undecided open) {
      remark("undecided: " + open.reason(), times);
    } else if (outcome instanceof ClaimOutcome.Skipped skip) {
      remark(SKIPPED + skip.reason(), times);
    }
  }

  /** Adds what another shard counted. */
  public void add(ClaimCounts other) {
    other.counts.forEach(this::add);
    other.remarks.forEach(this::remark);
    addCertified(other.certified);
    addAccepted(other.accepted);
    ratios.add(other.ratios);
  }

  public void add(Status status, long times) {
    counts.merge(status, times, Long::sum);
  }

  public void addCertified(long times) {
    certified += times;
  }

  public void addAccepted(long times) {
    accepted += times;
  }

  public void addTime(Duration spent) {
    time = time.plus(spent);
  }

  public void remark(String text, long times) {
    remarks.merge(text, times, Long::sum);
  }

  private long skippedAs(Predicate<String> reason) {
    return skipReasons()
        .filter(reason)
        .mapToLong(text -> remarks.getOrDefault(SKIPPED + text, 0L))
        .sum();
  }

  private String firstReason() {
    return skipReasons().findFirst().map(reason -> ", since " + reason).orElse("");
  }

  private Stream<String> skipReasons() {
    return remarks.keySet().stream()
        .filter(text -> text.startsWith(SKIPPED))
        .map(text -> text.substring(SKIPPED.length()));
  }
}
