package org.distrep.properties;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Movement;
import org.distrep.approx.PolishOptions;
import org.distrep.approx.Separation;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.corpus.io.ReadOptions;
import org.distrep.exact.LeastMovement;
import org.distrep.exact.Oracle;
import org.distrep.exact.proof.MovementChecker;

/**
 * Prints the figures of docs/figures.md on movement, and fails if an answer or a certificate is
 * wrong.
 */
final class MovementBenchmark {
  private static final Path DATA = Path.of("../corpus/data/reference");
  private static final Distance CLEAR = new Distance(Norm.LINF, BigFraction.ONE);

  private MovementBenchmark() {}

  /** Parts each graph by the solver, and then asks the oracle if it is given any time. */
  static void graphs(Duration limit) throws IOException {
    System.out.println(
        "| graph | n | overlaps | root mean square | over WebCola's | solve, s | least greatest movement | exact, s |");
    System.out.println("|---|--:|--:|--:|--:|--:|---|--:|");
    for (String line :
        Files.readAllLines(DATA.resolve("graphs-webcola.csv")).stream().skip(1).toList()) {
      String[] cells = line.split(",");
      Anchors anchors =
          Anchors.of(
              InstanceFiles.read(
                      DATA.resolve("graphs/" + cells[0] + ".csv"),
                      ReadOptions.detect().withSizes("width=w,height=h"))
                  .instance(),
              CLEAR);
      long start = System.nanoTime();
      List<Point> points = Separation.of(anchors, PolishOptions.standard()).points();
      double solving = (System.nanoTime() - start) / 1e9;
      anchors
          .fault(points)
          .ifPresent(
              fault -> {
                throw new AssertionError(cells[0] + ": " + fault);
              });
      double rms = Movement.rootMeanSquare(anchors.items(), points).doubleValue();
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %.2f | %.2f | %.1f | %s |%n",
          cells[0],
          cells[1],
          cells[2],
          rms,
          rms / Double.parseDouble(cells[4]),
          solving,
          limit.isZero() ? "" : certified(anchors, points, limit));
    }
  }

  private static String certified(Anchors anchors, List<Point> points, Duration limit)
      throws IOException {
    StringWriter certificate = new StringWriter();
    long start = System.nanoTime();
    LeastMovement least =
        Oracle.standard().withTimeLimit(limit).withStart(points).certify(anchors, certificate);
    double seconds = (System.nanoTime() - start) / 1e9;
    MovementChecker.Result checked =
        MovementChecker.check(
            anchors,
            new ByteArrayInputStream(certificate.toString().getBytes(StandardCharsets.US_ASCII)));
    if (!checked.equals(
        new MovementChecker.Valid(false, least.lower(), least.upper(), least.points()))) {
      throw new AssertionError(checked);
    }
    return String.format(
        Locale.ROOT,
        least.status() == LeastMovement.Status.OPTIMAL ? "%1$.2f | %3$.1f" : "%.2f to %.2f | %.1f",
        least.lower().doubleValue(),
        least.upper().orElseThrow().doubleValue(),
        seconds);
  }
}
