package org.distrep.properties.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.outcome.FailureKind;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.result.CaseRow;
import org.distrep.properties.internal.result.ClaimCounts;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.result.Header;
import org.distrep.properties.internal.result.RatioProfile;
import org.distrep.properties.internal.result.Requests;
import org.distrep.properties.internal.result.Shard;

/** Adds up the stored results of the shards of one campaign. */
public final class ShardMerger {
  /** Begins a note that puts the merged verdict in doubt. */
  public static final String WARNING = "Warning: ";

  private final List<Header> headers = new ArrayList<>();
  private final Map<ClaimKey, ClaimCounts> tallies = new TreeMap<>();
  private final Map<FailureKind, ReducedFailure> simplest = new TreeMap<>();
  private final Map<String, Long> coverage = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<CaseRow> rows = new ArrayList<>();
  private final Map<Norm, ReducedFailure> worstCases = new EnumMap<>(Norm.class);
  private final Map<String, Boolean> accepted = new LinkedHashMap<>();
  private long cases;
  private long declined;
  private Requests requests = Requests.NONE;

  private ShardMerger() {}

  public static Findings merge(List<Path> files) {
    if (files.isEmpty()) {
      throw new InputException("there are no results to merge");
    }
    ShardMerger merger = new ShardMerger();
    for (Path file : files) {
      Findings shard = FindingsJson.read(file);
      merger.admit(shard.header(), file);
      merger.add(shard);
    }
    return merger.whole();
  }

  private void admit(Header header, Path file) {
    Shard shard = header.shard();
    for (Header earlier : headers) {
      if (!earlier.as(shard, header.digest()).equals(header)
          || earlier.shard().count() != shard.count()) {
        throw new InputException(
            file + ": its solver, seed or settings differ from those of the first file");
      }
      if (earlier.digest().isPresent()
          && header.digest().isPresent()
          && !earlier.digest().equals(header.digest())) {
        throw new InputException(
            file
                + ": its cases differ from those of shard "
                + earlier.shard()
                + "; give each shard the same files in the same order, and the same version of distrep");
      }
      if (earlier.shard().equals(shard)) {
        throw new InputException(file + ": shard " + shard + " is given twice");
      }
    }
    if (header.digest().isEmpty() && shard.count() > 1) {
      notes.add(
          WARNING
              + file
              + " has no digest of its cases, so nothing shows that the shards were of the same ones.");
    }
    headers.add(header);
  }

  private void add(Findings shard) {
    cases += shard.cases();
    declined += shard.declined();
    requests = requests.plus(shard.requests());
    for (RatioProfile profile : shard.profiles()) {
      boolean worse =
          RatioProfile.byNorm(rows).stream()
              .noneMatch(
                  soFar ->
                      soFar.norm() == profile.norm() && soFar.atLeast(1) >= profile.atLeast(1));
      shard
          .worstCase(profile.norm())
          .filter(any -> worse)
          .ifPresent(worst -> worstCases.put(profile.norm(), worst));
    }
    rows.addAll(shard.rows());
    shard
        .accepted()
        .forEach((file, stillFails) -> accepted.merge(file, stillFails, Boolean::logicalOr));
    for (ClaimCounts tally : shard.tallies()) {
      ClaimCounts earlier = tallies.putIfAbsent(tally.key(), tally);
      if (earlier != null) {
        earlier.add(tally);
      }
    }
    for (ReducedFailure found : shard.counterexamples()) {
      simplest.merge(
          found.kind(),
          found,
          BinaryOperator.minBy(
              Comparator.comparing(ReducedFailure::instance, Failure.PLAINER_FIRST)));
    }
    shard.coverage().forEach((trait, count) -> coverage.merge(trait, count, Long::sum));
    notes.addAll(shard.notes());
  }

  private Findings whole() {
    Header first = headers.get(0);
    List<Shard> given = headers.stream().map(Header::shard).toList();
    for (int index = 1; index <= first.shard().count(); index++) {
      Shard shard = new Shard(index, first.shard().count());
      if (!given.contains(shard)) {
        throw new InputException("shard " + shard + " is missing");
      }
    }
    rows.sort(CaseRow.IN_ORDER);
    boolean vouched = headers.stream().allMatch(header -> header.digest().isPresent());
    return new Findings(
        first.as(Shard.WHOLE, first.digest().filter(any -> vouched)),
        cases,
        declined,
        requests,
        List.copyOf(tallies.values()),
        List.copyOf(simplest.values()),
        coverage,
        rows,
        List.copyOf(worstCases.values()),
        accepted,
        List.copyOf(notes));
  }
}
