package org.distrep.properties;

import java.nio.file.InvalidPathException;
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
import org.distrep.corpus.io.JsonFiles;
import org.distrep.corpus.json.Json;

/** Adds up the JSON results of the shards of one campaign. */
final class Merger {
  static final String KIND = "audit";

  private final List<AuditResult.Header> headers = new ArrayList<>();
  private final Map<Tally.Key, Tally> tallies = new TreeMap<>();
  private final Map<Tally.Key, Counterexample> simplest = new TreeMap<>();
  private final Map<String, Long> coverage = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private long cases;

  private Merger() {}

  static AuditResult merge(List<Path> files) {
    if (files.isEmpty()) {
      throw new InputException("there are no results to merge");
    }
    Merger merger = new Merger();
    files.forEach(file -> merger.headers.add(JsonFiles.read(file, KIND, merger::add)));
    AuditResult.Header first = merger.headers.get(0);
    for (int index = 1; index <= first.shard().count(); index++) {
      if (!merger.headers.contains(as(first, new Shard(index, first.shard().count())))) {
        throw new InputException("shard " + index + "/" + first.shard().count() + " is missing");
      }
    }
    return new AuditResult(
        as(first, Shard.WHOLE),
        merger.cases,
        List.copyOf(merger.tallies.values()),
        List.copyOf(merger.simplest.values()),
        merger.coverage,
        List.copyOf(merger.notes));
  }

  private AuditResult.Header add(Json json) {
    Shard shard = new Shard((int) json.get("shard").integer(), (int) json.get("shards").integer());
    AuditResult.Header header =
        new AuditResult.Header(
            json.get("solver").text(),
            json.get("seed").integer(),
            json.get("settings").text(),
            shard);
    if (headers.contains(header)) {
      throw new InputException("shard " + shard.index() + "/" + shard.count() + " is given twice");
    }
    if (!headers.isEmpty()
        && !(as(headers.get(0), shard).equals(header)
            && headers.get(0).shard().count() == shard.count())) {
      throw new InputException("its solver, seed or settings differ from those of the first file");
    }
    cases += json.get("cases").integer();
    json.get("claims").elements().forEach(tally -> Tally.addJson(tally, tallies));
    json.get("counterexamples").elements().forEach(this::addCounterexample);
    json.get("coverage")
        .fields()
        .forEach((trait, count) -> coverage.merge(trait, count.integer(), Long::sum));
    json.get("notes").elements().forEach(note -> notes.add(note.text()));
    return header;
  }

  private void addCounterexample(Json json) {
    Counterexample found = Counterexample.fromJson(json, json.find("file").map(Merger::path));
    simplest.merge(
        new Tally.Key(Claim.parse(found.claim()), found.norm()),
        found,
        BinaryOperator.minBy(
            Comparator.comparing(Counterexample::instance, Shrinker.SIMPLER_FIRST)));
  }

  private static Path path(Json file) {
    try {
      return Path.of(file.text());
    } catch (InvalidPathException e) {
      throw file.error("this is no file name: " + e.getReason());
    }
  }

  private static AuditResult.Header as(AuditResult.Header header, Shard shard) {
    return new AuditResult.Header(header.solver(), header.seed(), header.settings(), shard);
  }
}
