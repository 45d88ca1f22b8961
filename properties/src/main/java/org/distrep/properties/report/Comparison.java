package org.distrep.properties.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.distrep.corpus.InputException;
import org.distrep.corpus.io.WholeFile;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.internal.format.ComparisonFormats;
import org.distrep.properties.internal.format.FindingsJson;
import org.distrep.properties.internal.result.Entrant;
import org.distrep.properties.internal.result.Findings;
import org.distrep.properties.internal.result.Header;
import org.distrep.properties.internal.result.Standings;

/** Audits of the same cases, side by side. It is for display, and no verdict rests on it. */
public final class Comparison {
  private final List<Entrant> entrants;
  private final Standings standings;

  private Comparison(List<Entrant> entrants, Standings standings) {
    this.entrants = entrants;
    this.standings = standings;
  }

  /**
   * Reads two or more audits, each from its JSON result or the folder of its report.
   *
   * @throws InputException if they are not of the same cases, or have none that all solvers took
   */
  public static Comparison of(List<Path> files) {
    if (files.size() < 2) {
      throw new InputException("a comparison takes two audits or more");
    }
    List<Findings> audits =
        files.stream()
            .map(file -> Files.isDirectory(file) ? file.resolve(Reports.RESULT) : file)
            .map(FindingsJson::read)
            .toList();
    List<Optional<String>> names = audits.stream().map(audit -> audit.header().name()).toList();
    List<Entrant> entrants = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Header header = audits.get(i).header();
      if (header.digest().isEmpty()) {
        throw new InputException(
            files.get(i) + ": it has no row for each case; run that audit again");
      }
      if (!header.digest().equals(audits.get(0).header().digest())) {
        throw new InputException(
            "%s: its cases differ from those of %s; give both audits the same files, or the same --seed, --tries, --family and sizes"
                .formatted(files.get(i), files.get(0)));
      }
      String file = files.get(i).toString();
      boolean unique = Collections.frequency(names, header.name()) == 1;
      entrants.add(
          new Entrant(i, file, header.name().filter(any -> unique).orElse(file), audits.get(i)));
    }
    Standings standings = Standings.of(audits.stream().map(Findings::rows).toList());
    if (standings.cases() == 0) {
      throw new InputException(
          "there is no case that all of these solvers took and gave points for");
    }
    return new Comparison(entrants, standings);
  }

  /** Returns the comparison in the format {@code distrep-compare}. */
  public JsonObject toJson() {
    return ComparisonFormats.json(entrants, standings);
  }

  /**
   * Writes {@code index.html} and {@code compare.json}, making the folder.
   *
   * @throws InputException if they cannot be written
   */
  public void writeReport(Path folder) {
    WholeFile.createFolder(folder);
    WholeFile.write(folder.resolve("compare.json"), toJson()::writeTo);
    WholeFile.write(
        folder.resolve("index.html"),
        out -> out.write(ComparisonPage.of(entrants, standings).source()));
  }

  /** Returns the wins and losses, and where each audit loses most, for people. */
  @Override
  public String toString() {
    return ComparisonFormats.text(entrants, standings);
  }
}
