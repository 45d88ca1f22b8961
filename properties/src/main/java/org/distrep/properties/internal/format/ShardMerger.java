package org.distrep.properties.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.distrep.corpus.InputException;
import org.distrep.properties.internal.result.ClaimCounts;
import org.distrep.properties.internal.result.ClaimKey;
import org.distrep.properties.internal.result.Failure;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.result.Header;
import org.distrep.properties.internal.result.ReducedFailure;
import org.distrep.properties.internal.result.Shard;

/** Adds up the stored results of the shards of one campaign. */
public final class ShardMerger {
  private final List<Header> headers = new ArrayList<>();
  private final Map<ClaimKey, ClaimCounts> tallies = new TreeMap<>();
  private final Map<ClaimKey, ReducedFailure> simplest = new TreeMap<>();
  private final Map<String, Long> coverage = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private long cases;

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
      if (!earlier.as(shard).equals(header) || earlier.shard().count() != shard.count()) {
        throw new InputException(
            file + ": its solver, seed or settings differ from those of the first file");
      }
      if (earlier.shard().equals(shard)) {
        throw new InputException(file + ": shard " + shard + " is given twice");
      }
    }
    headers.add(header);
  }

  private void add(Findings shard) {
    cases += shard.cases();
    for (ClaimCounts tally : shard.tallies()) {
      ClaimCounts earlier = tallies.putIfAbsent(tally.key(), tally);
      if (earlier != null) {
        earlier.add(tally);
      }
    }
    for (ReducedFailure found : shard.counterexamples()) {
      simplest.merge(
          found.key(),
          found,
          BinaryOperator.minBy(
              Comparator.comparing(ReducedFailure::instance, Failure.SIMPLER_FIRST)));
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
    return new Findings(
        first.as(Shard.WHOLE),
        cases,
        List.copyOf(tallies.values()),
        List.copyOf(simplest.values()),
        coverage,
        List.copyOf(notes));
  }
}
