package org.distrep.properties.internal.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.distrep.corpus.Norm;
import org.distrep.corpus.io.JsonFiles;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.result.ClaimCounts;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.result.Header;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.result.Requests;
import org.distrep.properties.internal.result.Shard;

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
        .put("name", header.name().orElse(null))
        .put("settings", header.settings())
        .put("shard", header.shard().index())
        .put("shards", header.shard().count())
        .put("digest", header.digest().orElse(null))
        .put("cases", findings.cases())
        .put("declined", findings.declined())
        .put("requests", findings.requests().sent())
        .put("declinedRequests", findings.requests().declined())
        .put("claims", findings.tallies().stream().map(tally -> write(tally, header)).toList())
        .put(
            "counterexamples",
            findings.counterexamples().stream().map(FailureJson::writeEntry).toList())
        .put("coverage", write(findings.coverage()))
        .put("notes", findings.notes())
        .put("doubts", findings.doubts())
        .put(
            "accepted",
            findings.accepted().entrySet().stream()
                .map(
                    known ->
                        new JsonObject().put("file", known.getKey()).put("gone", !known.getValue()))
                .toList())
        .put(
            "profiles",
            findings.profiles().stream()
                .map(profile -> ProfileJson.write(profile, findings.worstCase(profile.norm())))
                .toList())
        .put("rows", findings.rows().stream().map(ProfileJson::write).toList());
  }

  public static Findings read(Path file) {
    return JsonFiles.read(
        file,
        KIND,
        json ->
            new Findings(
                header(json),
                json.get("cases").integer(),
                count(json, "declined"),
                new Requests(count(json, "requests"), count(json, "declinedRequests")),
                json.get("claims").elements().stream().map(FindingsJson::tally).toList(),
                json.get("counterexamples").elements().stream()
                    .map(FailureJson::readEntry)
                    .toList(),
                counts(json.get("coverage")),
                list(json, "rows").map(ProfileJson::readRow).toList(),
                list(json, "profiles")
                    .flatMap(profile -> profile.find("worstCase").stream())
                    .map(FailureJson::readEntry)
                    .toList(),
                accepted(json),
                json.get("notes").elements().stream().map(Json::text).toList()));
  }

  private static JsonObject write(ClaimCounts tally, Header header) {
    RatioCounts ratios = tally.ratios();
    return new JsonObject()
        .put("name", tally.key().claim().id())
        .put("norm", tally.key().norm().id())
        .put("held", tally.count(Status.HOLDS))
        .put("certified", tally.certified())
        .put("violated", tally.count(Status.VIOLATED))
        .put("undecided", tally.count(Status.UNDECIDED))
        .put("skipped", tally.count(Status.SKIPPED))
        .put("accepted", tally.accepted())
        .put("required", tally.isRequired())
        .put("factor", header.hasFactor() ? ratios.factor().toString() : FailureJson.NO_FACTOR)
        .put("ratios", ratios.worst() > 0 ? write(ratios) : null)
        .put("remarks", write(tally.remarks()));
  }

  private static JsonObject write(RatioCounts ratios) {
    return new JsonObject()
        .put("worst", BigDecimal.valueOf(Math.min(RatioCounts.GREATEST_RATIO, ratios.worst())))
        .put("infinite", Double.isInfinite(ratios.worst()))
        .instance(ratios.worstInstance())
        .put("histogram", ratios.histogram())
        .put("spread", ProfileJson.write(ratios.spread()));
  }

  private static JsonObject write(Map<String, Long> counts) {
    JsonObject json = new JsonObject();
    counts.forEach(json::put);
    return json;
  }

  private static Header header(Json json) {
    return new Header(
        json.get("solver").text(),
        json.find("name").map(Json::text),
        json.get("seed").integer(),
        json.get("settings").text(),
        json.find("digest").map(Json::text),
        list(json, "claims").allMatch(claim -> FailureJson.factor(claim.get("factor")).isPresent()),
        new Shard((int) json.get("shard").integer(), (int) json.get("shards").integer()));
  }

  private static ClaimCounts tally(Json json) {
    ClaimKey key =
        new ClaimKey(json.get("name").as(Claim::parse), json.get("norm").as(Norm::parse));
    ClaimCounts tally =
        new ClaimCounts(
            key,
            key.claim() == Claim.GUARANTEE || flag(json, "required"),
            FailureJson.factor(json.get("factor")).orElse(ExactFactor.ofPaper(key.norm())));
    tally.addCertified(count(json, "certified"));
    tally.addAccepted(count(json, "accepted"));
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
    double worst =
        flag(json, "infinite")
            ? Double.POSITIVE_INFINITY
            : json.get("worst").fraction().doubleValue();
    ratios.add(histogram, worst, json.instance());
    json.find("spread").ifPresent(spread -> ProfileJson.read(spread, ratios.spread()));
  }

  private static Map<String, Long> counts(Json json) {
    Map<String, Long> counts = new LinkedHashMap<>();
    json.fields().forEach((name, count) -> counts.put(name, count.integer()));
    return counts;
  }

  private static Map<String, Boolean> accepted(Json json) {
    Map<String, Boolean> stillFails = new LinkedHashMap<>();
    list(json, "accepted")
        .forEach(known -> stillFails.put(known.get("file").text(), !flag(known, "gone")));
    return stillFails;
  }

  // The three readers below are for fields that a saved result may lack.

  private static long count(Json json, String field) {
    return json.find(field).map(Json::integer).orElse(0L);
  }

  static boolean flag(Json json, String field) {
    return json.find(field).map(value -> value.as(Boolean::parseBoolean)).orElse(false);
  }

  private static Stream<Json> list(Json json, String field) {
    return json.find(field).map(Json::elements).orElse(List.of()).stream();
  }
}
