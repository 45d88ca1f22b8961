package org.distrep.properties.internal.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.result.CaseRow;
import org.distrep.properties.internal.result.Entrant;
import org.distrep.properties.internal.result.Measurement;
import org.distrep.properties.internal.result.Standings;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.text.TextTable;

/** A comparison of audits as plain text, and in the format {@code distrep-compare}. */
public final class ComparisonFormats {
  /** The values of τ at which a performance profile is tabulated. */
  public static final List<Double> TAUS = List.of(1.0, 1.01, 1.05, 1.2, 1.5, 2.0, 5.0);

  private ComparisonFormats() {}

  public static List<String> headings() {
    return Stream.concat(
            Stream.of("audit", "norm", "cases", "wins", "ties", "losses"),
            TAUS.stream()
                .skip(1)
                .map(tau -> "within " + BigDecimal.valueOf(tau).stripTrailingZeros()))
        .toList();
  }

  /** Returns the cells under the {@link #headings}: all norms together, and then each alone. */
  public static List<List<String>> rows(List<Entrant> entrants, Standings all) {
    Map<String, Standings> parts =
        new LinkedHashMap<>(all.byNorm().size() > 1 ? Map.of("all", all) : Map.of());
    all.byNorm().forEach((norm, part) -> parts.put(norm.id(), part));
    List<List<String>> rows = new ArrayList<>();
    parts.forEach((norm, part) -> entrants.forEach(entrant -> rows.add(row(entrant, norm, part))));
    return rows;
  }

  /** Says where an audit loses most, and to which. */
  public static String loss(Entrant entrant, List<Entrant> entrants, Standings all) {
    Optional<Standings.Contest> lost = all.greatestLoss(entrant.index());
    if (lost.isEmpty()) {
      Status verdict = entrant.findings().verdict();
      return entrant.label()
          + (verdict == Status.HOLDS
              ? " never loses."
              : " loses none of these cases, but its audit is " + verdict.id() + ".");
    }
    List<CaseRow> rows = lost.get().rows();
    CaseRow own = rows.get(entrant.index());
    return "%s loses most on %s, with %s in %s: it %s, and %s."
        .formatted(
            entrant.label(),
            own.name(),
            Phrases.count(
                own.size(),
                rows.stream()
                        .flatMap(row -> row.measurement().stream())
                        .anyMatch(Measurement::isOfMovement)
                    ? "item"
                    : "rectangle"),
            own.norm().id(),
            result(own),
            lost.get()
                .best()
                .map(best -> entrants.get(rows.indexOf(best)).label() + " " + result(best))
                .orElse("no other does better"));
  }

  /** Says how many cases the table leaves out, and why. */
  public static String leftOut(Standings all) {
    return all.leftOut().isEmpty()
        ? "No case is left out."
        : all.leftOut().entrySet().stream()
            .map(why -> Phrases.count(why.getValue(), "case") + " " + why.getKey().phrase)
            .collect(Collectors.joining("; ", "Left out: ", "."));
  }

  private static String result(CaseRow row) {
    return row.status() == Status.VIOLATED
        ? "breaks a claim"
        : row.measurement()
            .map(
                measured ->
                    (measured.isOfMovement() ? "moves an item by " : "reaches ")
                        + measured.distance().decimal())
            .orElse("gives no valid points");
  }

  public static String text(List<Entrant> entrants, Standings all) {
    StringBuilder text = new StringBuilder();
    entrants.forEach(
        entrant ->
            text.append(entrant.label()).append(": ").append(entrant.summary()).append('\n'));
    TextTable table = new TextTable().add(headings().toArray());
    rows(entrants, all).forEach(row -> table.add(row.toArray()));
    text.append("\nOn the cases that all took, each is held against the best result of any:\n")
        .append(table)
        .append(leftOut(all))
        .append("\n\n");
    entrants.forEach(entrant -> text.append(loss(entrant, entrants, all)).append('\n'));
    return text.toString();
  }

  public static JsonObject json(List<Entrant> entrants, Standings all) {
    return JsonObject.document("compare")
        .put("cases", all.cases())
        .put("leftOut", all.leftOut().values().stream().mapToLong(Long::longValue).sum())
        .put("audits", entrants.stream().map(entrant -> json(entrant, all)).toList());
  }

  private static List<String> row(Entrant entrant, String norm, Standings part) {
    int i = entrant.index();
    return Stream.concat(
            Stream.of(
                    entrant.label(), norm, part.cases(), part.wins(i), part.ties(i), part.losses(i))
                .map(Object::toString),
            TAUS.stream().skip(1).map(tau -> Phrases.percent(part.shareWithin(i, tau))))
        .toList();
  }

  private static JsonObject json(Entrant entrant, Standings all) {
    int i = entrant.index();
    return scores(
            new JsonObject()
                .put("file", entrant.file())
                .put("name", entrant.label())
                .put("solver", entrant.findings().header().solver())
                .put("verdict", entrant.findings().verdict().id()),
            all,
            i)
        .put(
            "byNorm",
            all.byNorm().entrySet().stream()
                .map(
                    part ->
                        scores(
                            new JsonObject().put("norm", part.getKey().id()), part.getValue(), i))
                .toList())
        .put(
            "greatestLoss",
            all.greatestLoss(i)
                .map(
                    contest ->
                        ProfileJson.write(contest.rows().get(i))
                            .put("behindBest", ProfileJson.number(contest.ratio(i))))
                .orElse(null));
  }

  private static JsonObject scores(JsonObject json, Standings part, int i) {
    return json.put("wins", part.wins(i))
        .put("ties", part.ties(i))
        .put("losses", part.losses(i))
        .put(
            "profile",
            TAUS.stream()
                .map(
                    tau ->
                        new JsonObject()
                            .put("tau", BigDecimal.valueOf(tau))
                            .put("share", ProfileJson.number(part.shareWithin(i, tau))))
                .toList());
  }
}
