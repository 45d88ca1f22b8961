package org.distrep.properties.internal.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.distrep.corpus.Norm;
import org.distrep.corpus.io.JsonFiles;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.result.ClaimCounts;
import org.distrep.properties.internal.result.ClaimKey;
import org.distrep.properties.internal.result.ExactFactor;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.result.Header;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.result.Shard;
import org.distrep.properties.internal.result.Status;

/** The format {@code distrep-audit}. */
public final class FindingsJson {
  private static final String KIND = "audit";

  private FindingsJson() {}

  public static JsonObject write(Findings findings) {
    Header header = findings.header();
    return JsonObject.document(KIND)
        .put("verdict", findings.verdict().id())
        .put("seed", header.seed())
        .put("solver", header.solver())
        .put("settings", header.settings())
        .put("shard", header.shard().index())
        .put("shards", header.shard().count())
        .put("cases", findings.cases())
        .put("claims", findings.tallies().stream().map(FindingsJson::write).toList())
        .put(
            "counterexamples",
            findings.counterexamples().stream().map(FailureJson::writeEntry).toList())
        .put("coverage", write(findings.coverage()))
        .put("notes", findings.notes());
  }

  public static Findings read(Path file) {
    return JsonFiles.read(
        file,
        KIND,
        json ->
            new Findings(
                header(json),
                json.get("cases").integer(),
                json.get("claims").elements().stream().map(FindingsJson::tally).toList(),
                json.get("counterexamples").elements().stream()
                    .map(FailureJson::readEntry)
                    .toList(),
                counts(json.get("coverage")),
                json.get("notes").elements().stream().map(Json::text).toList()));
  }

  private static JsonObject write(ClaimCounts tally) {
    RatioCounts ratios = tally.ratios();
    return new JsonObject()
        .put("name", tally.key().claim().id())
        .put("norm", tally.key().norm().id())
        .put("held", tally.count(Status.HOLDS))
        .put("violated", tally.count(Status.VIOLATED))
        .put("undecided", tally.count(Status.UNDECIDED))
        .put("skipped", tally.count(Status.SKIPPED))
        .put("factor", ratios.factor().toString())
        .put("ratios", ratios.worst() > 0 ? write(ratios) : null)
        .put("remarks", write(tally.remarks()));
  }

  private static JsonObject write(RatioCounts ratios) {
    return new JsonObject()
        .put("worst", BigDecimal.valueOf(ratios.worst()))
        .instance(ratios.worstInstance())
        .put("histogram", ratios.histogram());
  }

  private static JsonObject write(Map<String, Long> counts) {
    JsonObject json = new JsonObject();
    counts.forEach(json::put);
    return json;
  }

  private static Header header(Json json) {
    return new Header(
        json.get("solver").text(),
        json.get("seed").integer(),
        json.get("settings").text(),
        new Shard((int) json.get("shard").integer(), (int) json.get("shards").integer()));
  }

  private static ClaimCounts tally(Json json) {
    ClaimKey key =
        new ClaimKey(json.get("name").as(Claim::parse), json.get("norm").as(Norm::parse));
    ClaimCounts tally = new ClaimCounts(key, json.get("factor").as(ExactFactor::parse));
    tally.add(Status.HOLDS, json.get("held").integer());
    tally.add(Status.VIOLATED, json.get("violated").integer());
    tally.add(Status.UNDECIDED, json.get("undecided").integer());
    tally.add(Status.SKIPPED, json.get("skipped").integer());
    json.find("ratios").ifPresent(ratios -> readRatios(ratios, tally.ratios()));
    counts(json.get("remarks")).forEach(tally::remark);
    return tally;
  }

  private static void readRatios(Json json, RatioCounts ratios) {
    List<Long> histogram = json.get("histogram").elements().stream().map(Json::integer).toList();
    if (histogram.size() != ratios.histogram().size()) {
      throw json.error("expected " + ratios.histogram().size() + " counts in the histogram");
    }
    ratios.add(histogram, json.get("worst").fraction().doubleValue(), json.instance());
  }

  private static Map<String, Long> counts(Json json) {
    Map<String, Long> counts = new LinkedHashMap<>();
    json.fields().forEach((name, count) -> counts.put(name, count.integer()));
    return counts;
  }
}
