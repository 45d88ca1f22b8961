package org.distrep.properties;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.distrep.corpus.Norm;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;

/** How one claim fared in one norm, over all cases of an audit. */
public final class Tally {
  record Key(Claim claim, Norm norm) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Comparator.comparing(Key::claim).thenComparing(Key::norm).compare(this, other);
    }
  }

  private static final String SKIPPED = "skipped: ";

  private final Key key;
  private final Ratios ratios;
  private final Map<String, Long> remarks = new TreeMap<>();
  private long held;
  private long violated;
  private long undecided;
  private long skipped;

  Tally(Key key, Factor factor) {
    this.key = key;
    this.ratios = new Ratios(factor);
  }

  /** Returns the name of the claim. */
  public String claim() {
    return key.claim.id();
  }

  /** Returns the claim as a sentence. */
  public String statement() {
    return key.claim.statement();
  }

  /** Returns the norm. */
  public Norm norm() {
    return key.norm;
  }

  /** Returns the number of cases on which the claim was proved. */
  public long held() {
    return held;
  }

  /** Returns the number of cases on which it was refuted. */
  public long violated() {
    return violated;
  }

  /** Returns the number of cases on which it was neither. */
  public long undecided() {
    return undecided;
  }

  /** Returns the number of cases about which it has nothing to say. */
  public long skipped() {
    return skipped;
  }

  /** Returns the verdict on this claim, which is undecided too if tolerance hid most cases. */
  public Verdict verdict() {
    if (violated > 0) {
      return Verdict.VIOLATED;
    }
    long hidden = remarks.getOrDefault(SKIPPED + Tolerance.TOO_COARSE.reason(), 0L);
    return undecided > 0 || hidden > held ? Verdict.UNDECIDED : Verdict.HOLDS;
  }

  /** Returns the ratios seen, which are none unless the claim is about the factor. */
  public Ratios ratios() {
    return ratios;
  }

  /** Returns why cases were undecided, skipped or checked in part, with how many of each. */
  public Map<String, Long> remarks() {
    return Collections.unmodifiableMap(remarks);
  }

  void add(Ruling ruling, long times) {
    if (ruling instanceof Ruling.Holds holds) {
      held += times;
      remark(holds.remark(), times);
    } else if (ruling instanceof Ruling.Undecided open) {
      undecided += times;
      remark("undecided: " + open.reason(), times);
    } else if (ruling instanceof Ruling.Skipped skip) {
      skipped += times;
      remark(SKIPPED + skip.reason(), times);
    } else {
      violated += times;
    }
  }

  JsonObject toJson() {
    JsonObject counted = new JsonObject();
    remarks.forEach(counted::put);
    return new JsonObject()
        .put("name", claim())
        .put("norm", norm().id())
        .put("held", held)
        .put("violated", violated)
        .put("undecided", undecided)
        .put("skipped", skipped)
        .put("factor", ratios.factor().toString())
        .put("ratios", ratios.worst().isPresent() ? ratios.toJson() : null)
        .put("remarks", counted);
  }

  /** Adds the tally in a JSON object to the one with the same claim and norm. */
  static void addJson(Json json, Map<Key, Tally> tallies) {
    Key key = new Key(json.get("name").as(Claim::parse), json.get("norm").as(Norm::parse));
    Tally tally =
        tallies.computeIfAbsent(key, any -> new Tally(key, json.get("factor").as(Factor::parse)));
    tally.held += json.get("held").integer();
    tally.violated += json.get("violated").integer();
    tally.undecided += json.get("undecided").integer();
    tally.skipped += json.get("skipped").integer();
    json.find("ratios").ifPresent(tally.ratios::addJson);
    json.get("remarks").fields().forEach((text, count) -> tally.remark(text, count.integer()));
  }

  private void remark(String text, long times) {
    if (!text.isEmpty()) {
      remarks.merge(text, times, Long::sum);
    }
  }
}
