package org.distrep.properties;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.distrep.corpus.InputException;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.inputs.Trait;
import org.distrep.properties.internal.format.FindingsJson;
import org.distrep.properties.internal.format.FindingsText;
import org.distrep.properties.internal.format.ShardMerger;
import org.distrep.properties.internal.result.Findings;

/** What an audit found. */
public final class AuditResult {
  private final Findings findings;
  private final List<Tally> tallies;
  private final List<Counterexample> counterexamples;

  AuditResult(Findings findings) {
    this.findings = findings;
    this.tallies = findings.tallies().stream().map(Tally::new).toList();
    this.counterexamples = findings.counterexamples().stream().map(Counterexample::new).toList();
  }

  /**
   * Reads the JSON results of all shards of one campaign, and merges them.
   *
   * @throws InputException if they are of different campaigns, or a shard is missing or repeated
   */
  public static AuditResult merge(List<Path> shards) {
    return new AuditResult(ShardMerger.merge(shards));
  }

  /** Returns the gravest verdict of any claim. An audit of no cases is undecided. */
  public Verdict verdict() {
    return Verdict.of(findings.verdict());
  }

  /** Returns the name or the command of the solver. */
  public String solver() {
    return findings.header().solver();
  }

  /** Returns the name that {@link Audit#name} gave the solver. */
  public Optional<String> name() {
    return findings.header().name();
  }

  /** Returns what qualifies the verdict: zeros in a profile, declines and accepted violations. */
  public List<String> caveats() {
    return findings.caveats();
  }

  /** Returns the seed, which gives the same cases again. */
  public long seed() {
    return findings.header().seed();
  }

  /** Describes the other settings. */
  public String settings() {
    return findings.header().describe();
  }

  /** Returns the number of cases judged. An instance counts once in each norm. */
  public long cases() {
    return findings.cases();
  }

  /** Returns how many of the cases the solver declined. */
  public long declined() {
    return findings.declined();
  }

  /** Says why the cases were too few for a verdict, if they were. */
  public List<String> doubts() {
    return findings.doubts();
  }

  /** Tells whether the solver was held to a factor, and not only profiled. */
  public boolean hasFactor() {
    return findings.header().hasFactor();
  }

  /** Returns the files of accepted failures that no longer fail. */
  public List<String> goneFailures() {
    return findings.accepted().entrySet().stream()
        .filter(known -> !known.getValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns how near the solver came to the optimum, for each norm. */
  public List<Profile> profiles() {
    return findings.profiles().stream()
        .map(
            profile ->
                new Profile(profile, findings.worstCase(profile.norm()).map(Counterexample::new)))
        .toList();
  }

  /** Returns a tally for each claim and norm. */
  public List<Tally> tallies() {
    return tallies;
  }

  /**
   * Returns one shrunk counterexample for each claim and norm that was violated, and for each
   * distinct crash.
   */
  public List<Counterexample> counterexamples() {
    return counterexamples;
  }

  /** Returns how many cases had each trait, by {@link Trait#id}. */
  public Map<String, Long> coverage() {
    return Collections.unmodifiableMap(findings.coverage());
  }

  /** Returns what else the reader should know. */
  public List<String> notes() {
    return List.copyOf(findings.notes());
  }

  /** Returns the result in the format {@code distrep-audit}. */
  public JsonObject toJson() {
    return FindingsJson.write(findings);
  }

  /** Returns the table of claims, the counterexamples and the verdict, for people. */
  @Override
  public String toString() {
    return FindingsText.of(findings, false);
  }

  /** Returns the same with every count, every remark and the profiles. */
  public String toVerboseString() {
    return FindingsText.of(findings, true);
  }
}
