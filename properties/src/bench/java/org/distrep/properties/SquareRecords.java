package org.distrep.properties;

import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.approx.PolishOptions;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;
import org.distrep.corpus.io.WholeFile;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;
import org.distrep.exact.Oracle;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;

/**
 * Improves corpus/data/squares.json, which holds the best points that we know in the unit square.
 * It keeps whichever bound is better, and takes an upper bound from a valid certificate or from the
 * solver.
 *
 * <p>Its arguments are the file, a norm, the least and the greatest n, and the seconds that the
 * oracle gets for one n. The solver gets a twentieth of that.
 */
public final class SquareRecords {
  private static final int PLACES = 12;
  private static final int SHORT_BITS = 20;

  private SquareRecords() {}

  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    Norm norm = Norm.parse(arguments[1]);
    Json stored = Json.parse(Files.readString(file));
    List<KnownOptimum> records =
        new ArrayList<>(stored.get("known").elements().stream().map(Json::knownOptimum).toList());
    for (int n = Integer.parseInt(arguments[2]); n <= Integer.parseInt(arguments[3]); n++) {
      int size = n;
      Optional<KnownOptimum> before =
          records.stream()
              .filter(known -> known.norm() == norm && known.witness().size() == size)
              .findFirst();
      // More points are never further apart, so a bound for fewer holds too.
      List<Distance> ceilings =
          records.stream()
              .filter(known -> known.norm() == norm && known.witness().size() <= size)
              .flatMap(known -> known.upper().stream())
              .toList();
      before.ifPresent(records::remove);
      KnownOptimum after =
          improve(n, norm, before, ceilings, Duration.ofSeconds(Long.parseLong(arguments[4])));
      records.add(after);
      records.sort(
          Comparator.comparing(KnownOptimum::norm).thenComparing(known -> known.witness().size()));
      WholeFile.write(file, out -> out.write(text(stored.get("note").text(), records)));
      System.out.println(
          norm.id()
              + " "
              + n
              + " "
              + after.lower().decimal()
              + " "
              + after.upper().orElseThrow().decimal());
    }
  }

  private static KnownOptimum improve(
      int n, Norm norm, Optional<KnownOptimum> before, List<Distance> ceilings, Duration time)
      throws IOException {
    Instance squares = Instance.of(Collections.nCopies(n, Rectangle.of(0, 0, 1, 1)));
    Comparator<List<Point>> byDistance = Comparator.comparing(points -> distance(points, norm));
    Approximation polished =
        Approximation.of(squares, norm)
            .polished(PolishOptions.standard().withTimeLimit(time.dividedBy(20)));
    List<Point> start =
        Stream.concat(
                before.map(KnownOptimum::witness).stream(), Stream.of(shortened(polished.points())))
            .max(byDistance)
            .orElseThrow();
    Path proof = Files.createTempFile("square", ".proof");
    try {
      Oracle.standard().withTimeLimit(time).withStart(start).certify(squares, norm, proof);
      CheckResult.Valid proved = (CheckResult.Valid) CertificateChecker.check(squares, proof, norm);
      List<Point> best = Collections.max(List.of(start, shortened(proved.points())), byDistance);
      Distance least =
          Collections.min(List.of(proved.upper(), polished.upperBound().orElseThrow()));
      Distance upper = new Distance(norm, shortened(least.measure(), RoundingMode.UP));
      return new KnownOptimum(
          distance(best, norm),
          Stream.concat(ceilings.stream(), Stream.of(upper)).min(Comparator.naturalOrder()),
          best,
          List.of());
    } finally {
      Files.delete(proof);
    }
  }

  private static Distance distance(List<Point> points, Norm norm) {
    return ClosestPair.of(points, norm).orElseThrow().distance();
  }

  private static List<Point> shortened(List<Point> points) {
    UnaryOperator<Surd> shorten =
        value -> Surd.of(shortened(value.roundDown(Long.SIZE), RoundingMode.HALF_EVEN));
    return points.stream()
        .map(point -> new Point(shorten.apply(point.x()), shorten.apply(point.y())))
        .toList();
  }

  private static BigFraction shortened(BigFraction value, RoundingMode direction) {
    return value.getDenominator().bitLength() <= SHORT_BITS
        ? value
        : Rationals.of(value.bigDecimalValue(PLACES, direction));
  }

  /** Puts each record on one line. */
  private static String text(String note, List<KnownOptimum> records) {
    return records.stream()
        .map(
            known ->
                new JsonObject()
                    .put("norm", known.norm().id())
                    .put("n", known.witness().size())
                    .distance("lower", known.lower())
                    .distance("upper", known.upper().orElseThrow())
                    .put(
                        "points",
                        known.witness().stream()
                            .map(
                                point ->
                                    Stream.of(point.x(), point.y())
                                        .map(value -> Rationals.formatDecimal(value.toFraction()))
                                        .toList())
                            .toList())
                    .toString())
        .collect(
            Collectors.joining(",\n", "{\"note\": \"" + note + "\",\n\"known\": [\n", "\n]}\n"));
  }
}
