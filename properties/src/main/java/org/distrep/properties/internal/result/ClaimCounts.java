package org.distrep.properties.internal.result;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** Counts how one claim fared in one norm. */
public final class ClaimCounts {
  /** The outcome of a claim that is met only by a tolerance as large as what it measures. */
  public static final ClaimOutcome.Skipped TOO_COARSE =
      new ClaimOutcome.Skipped("the tolerance for floating point hides what is measured");

  private static final String SKIPPED = "skipped: ";

  private final ClaimKey key;
  private final RatioCounts ratios;
  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private final Map<String, Long> remarks = new TreeMap<>();

  public ClaimCounts(ClaimKey key, ExactFactor factor) {
    this.key = key;
    this.ratios = new RatioCounts(factor);
  }

  public ClaimKey key() {
    return key;
  }

  public long count(Status status) {
    return counts.getOrDefault(status, 0L);
  }

  /** Returns the status over all cases, which is undecided too if tolerance hid most of them. */
  public Status status() {
    if (count(Status.VIOLATED) > 0) {
      return Status.VIOLATED;
    }
    long hidden = remarks.getOrDefault(SKIPPED + TOO_COARSE.reason(), 0L);
    return count(Status.UNDECIDED) > 0 || hidden > count(Status.HOLDS)
        ? Status.UNDECIDED
        : Status.HOLDS;
  }

  public RatioCounts ratios() {
    return ratios;
  }

  public Map<String, Long> remarks() {
    return Collections.unmodifiableMap(remarks);
  }

  public void add(ClaimOutcome outcome, long times) {
    if (outcome instanceof ClaimOutcome.Holds holds) {
      add(Status.HOLDS, times);
      remark(holds.remark(), times);
    } else if (outcome instanceof ClaimOutcome.Undecided open) {
      add(Status.UNDECIDED, times);
      remark("undecided: " + open.reason(), times);
    } else if (outcome instanceof ClaimOutcome.Skipped skip) {
      add(Status.SKIPPED, times);
      remark(SKIPPED + skip.reason(), times);
    } else {
      add(Status.VIOLATED, times);
    }
  }

  /** Adds what another shard counted. */
  public void add(ClaimCounts other) {
    other.counts.forEach(this::add);
    other.remarks.forEach(this::remark);
    ratios.add(other.ratios.histogram(), other.ratios.worst(), other.ratios.worstInstance());
  }

  public void add(Status status, long times) {
    counts.merge(status, times, Long::sum);
  }

  public void remark(String text, long times) {
    if (!text.isEmpty()) {
      remarks.merge(text, times, Long::sum);
    }
  }
}
