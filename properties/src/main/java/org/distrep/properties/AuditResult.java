package org.distrep.properties;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.distrep.corpus.InputException;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.inputs.Trait;

/** What an audit found. */
public final class AuditResult {
  /** What was run. Shards of one campaign differ in the shard alone. */
  record Header(String solver, long seed, String settings, Shard shard) {}

  private final Header header;
  private final long cases;
  private final List<Tally> tallies;
  private final List<Counterexample> counterexamples;
  private final Map<String, Long> coverage;
  private final List<String> notes;

  AuditResult(
      Header header,
      long cases,
      List<Tally> tallies,
      List<Counterexample> counterexamples,
      Map<String, Long> coverage,
      List<String> notes) {
    this.header = header;
    this.cases = cases;
    this.tallies = List.copyOf(tallies);
    this.counterexamples = List.copyOf(counterexamples);
    this.coverage = Collections.unmodifiableMap(coverage);
    this.notes = List.copyOf(notes);
  }

  /**
   * Reads the JSON results of all shards of one campaign, and merges them.
   *
   * @throws InputException if they are of different campaigns, or a shard is missing or repeated
   */
  public static AuditResult merge(List<Path> shards) {
    return Merger.merge(shards);
  }

  /** Returns the gravest verdict of any claim. An audit of no cases is undecided. */
  public Verdict verdict() {
    return tallies.stream()
        .map(Tally::verdict)
        .max(Comparator.naturalOrder())
        .filter(verdict -> cases > 0)
        .orElse(Verdict.UNDECIDED);
  }

  /** Returns the name or the command of the solver. */
  public String solver() {
    return header.solver;
  }

  /** Returns the seed, which gives the same cases again. */
  public long seed() {
    return header.seed;
  }

  /** Describes the other settings. */
  public String settings() {
    return header.settings
        + (header.shard.count() == 1
            ? ""
            : "; shard " + header.shard.index() + "/" + header.shard.count());
  }

  /** Returns the number of cases judged. An instance counts once in each norm. */
  public long cases() {
    return cases;
  }

  /** Returns a tally for each claim and norm. */
  public List<Tally> tallies() {
    return tallies;
  }

  /** Returns one shrunk counterexample for each claim and norm that was violated. */
  public List<Counterexample> counterexamples() {
    return counterexamples;
  }

  /** Returns how many cases had each trait, by {@link Trait#id}. */
  public Map<String, Long> coverage() {
    return coverage;
  }

  /** Returns what else the reader should know. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the result in the format {@code distrep-audit}. */
  public JsonObject toJson() {
    JsonObject traits = new JsonObject();
    coverage.forEach(traits::put);
    return JsonObject.document(Merger.KIND)
        .put("verdict", verdict().id())
        .put("seed", header.seed)
        .put("solver", header.solver)
        .put("settings", header.settings)
        .put("shard", header.shard.index())
        .put("shards", header.shard.count())
        .put("cases", cases)
        .put("claims", tallies.stream().map(Tally::toJson).toList())
        .put("counterexamples", counterexamples.stream().map(Counterexample::toJson).toList())
        .put("coverage", traits)
        .put("notes", notes);
  }

  /** Returns the table of claims, the counterexamples and the verdict, for people. */
  @Override
  public String toString() {
    return Summary.of(this);
  }
}
