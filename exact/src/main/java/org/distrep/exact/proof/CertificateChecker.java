package org.distrep.exact.proof;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;

/**
 * Verifies a certificate against an instance, in one pass and in exact fractions. Nothing that the
 * oracle did has to be trusted.
 */
public final class CertificateChecker {

  private CertificateChecker() {}

  /** Tells whether a path is a readable regular file that begins as a certificate does. */
  public static boolean isCertificate(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return isCertificate(new BufferedInputStream(in));
    } catch (IOException e) {
      return false;
    }
  }

  /** Tells whether a stream begins as a certificate does, and leaves it where it was. */
  public static boolean isCertificate(BufferedInputStream in) throws IOException {
    in.mark(Preamble.FORMAT.length());
    byte[] start = in.readNBytes(Preamble.FORMAT.length());
    in.reset();
    return new String(start, StandardCharsets.US_ASCII).equals(Preamble.FORMAT);
  }

  /**
   * Checks a certificate, in the norm that it names. Any content gives a result.
   *
   * @throws InputException if the file cannot be read
   */
  public static CheckResult check(Instance instance, Path certificate) {
    return check(instance, certificate, List.of(Norm.values()));
  }

  /**
   * Checks a certificate, which is invalid if it is for another norm than the given one.
   *
   * @throws InputException if the file cannot be read
   */
  public static CheckResult check(Instance instance, Path certificate, Norm norm) {
    return check(instance, certificate, List.of(norm));
  }

  /** Checks the certificate in a stream, which is invalid unless it is for one of the norms. */
  public static CheckResult check(Instance instance, InputStream certificate, List<Norm> norms)
      throws IOException {
    return check(instance, new CertificateReader(certificate, CertificateReader.MAX_BYTES), norms);
  }

  private static CheckResult check(Instance instance, Path certificate, List<Norm> norms) {
    try (InputStream in = Files.newInputStream(certificate)) {
      return check(instance, in, norms);
    } catch (IOException e) {
      String cause = Files.exists(certificate) ? e.getMessage() : "no such file";
      throw new InputException(certificate + ": cannot read: " + cause, e);
    }
  }

  static CheckResult check(Instance instance, CertificateReader words, List<Norm> norms)
      throws IOException {
    try {
      Preamble preamble = Preamble.read(words, instance, norms, false);
      Distance lower = new Distance(preamble.norm(), words.bound("lower"));
      Distance upper = new Distance(preamble.norm(), words.bound("upper"));
      List<Point> points = readPoints(words, instance, lower);
      preamble.checkProof(words, instance, upper);
      return new CheckResult.Valid(lower, upper, points);
    } catch (Rejection e) {
      return new CheckResult.Invalid("line " + words.line() + ": " + e.getMessage());
    }
  }

  private static List<Point> readPoints(CertificateReader words, Instance instance, Distance lower)
      throws IOException {
    List<Point> points = new ArrayList<>();
    for (int index = 0; index < instance.size(); index++) {
      words.beginLine("point");
      Point point = Point.of(words.fraction(), words.fraction());
      Rejection.unless(
          instance.admits(index, point),
          "the point is outside its " + (instance.hasShapes() ? "shape" : "rectangle"));
      points.add(point);
    }
    Rejection.unless(instance.size() >= 2, "fewer than two rectangles have no closest pair");
    ClosestPair closest;
    try {
      closest =
          ClosestPair.of(instance, points, lower.norm())
              .orElseThrow(() -> new Rejection("bare points have no closest pair"));
    } catch (InputException unlikeShapes) {
      throw new Rejection(String.valueOf(unlikeShapes.getMessage()));
    }
    Rejection.unless(
        closest.reaches(lower),
        "the points of %s and %s are closer than the lower bound"
            .formatted(instance.label(closest.first()), instance.label(closest.second())));
    return points;
  }
}
