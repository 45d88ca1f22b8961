package org.distrep.corpus.internal.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;
import org.distrep.corpus.internal.text.ReadSettings;
import org.distrep.corpus.json.Json;

/** The distance that a document of points says they reach. */
public final class StatedDistance {
  // Those of an answer, of the oracle's result and of a reply in the audit's protocol.
  private static final List<String> FIELDS =
      List.of("distance", "lower", "delta", "distanceSquared", "lowerSquared", "deltaSquared");
  private static final Pattern ROOT = Pattern.compile("sqrt\\((.+)\\)");

  private StatedDistance() {}

  /**
   * Returns the greatest that is stated, exactly as it is written, in the document's norm or else a
   * given one.
   */
  public static Optional<Distance> of(
      Json document,
      Optional<Norm> norm,
      Optional<Size> label,
      boolean inTheseSizes,
      ReadSettings settings) {
    Optional<Size> ownLabel =
        document
            .find("label")
            .filter(field -> document.find("format").isPresent())
            .map(field -> field.as(Size::parse));
    String units = inTheseSizes ? "labels" : "sizes";
    boolean inOtherUnits =
        !inTheseSizes || (!ownLabel.equals(label) && document.find("format").isPresent());
    List<Distance> stated = new ArrayList<>();
    for (String field : FIELDS) {
      if (document.find(field).isEmpty() || isOfTheSearch(document, field)) {
        continue;
      }
      Json written = document.get(field);
      Matcher root = ROOT.matcher(written.text());
      boolean square = field.endsWith("Squared") || root.matches();
      BigFraction value =
          Rationals.max(
              BigFraction.ZERO,
              root.matches()
                  ? written.locating(() -> Rationals.parse(root.group(1)))
                  : written.fraction());
      if (ownLabel.isPresent() && label.isEmpty()) {
        throw document
            .get(field)
            .error("this is measured in labels: give --label " + ownLabel.get());
      } else if (inOtherUnits) {
        settings.warn(
            "\"" + field + "\" is not verified, since it is not measured in these " + units);
      } else if (!square && norm.isEmpty()) {
        settings.warn("\"" + field + "\" is not verified: that takes a \"norm\"");
      } else {
        stated.add(square ? new Distance(Norm.L2, value) : Distance.ofLength(norm.get(), value));
      }
    }
    return stated.stream().max(Comparator.comparing(Distance::squared));
  }

  /** The δ of solve is where the paper's search ended, which points that keep less do not reach. */
  private static boolean isOfTheSearch(Json document, String field) {
    return field.startsWith("delta")
        && String.valueOf(document.fields().get("format")).equals("\"distrep-solve\"");
  }
}
