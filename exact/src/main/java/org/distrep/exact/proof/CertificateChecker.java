package org.distrep.exact.proof;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;

/**
 * Verifies a certificate against an instance, in one pass and in exact fractions. Nothing that the
 * oracle did has to be trusted.
 */
public final class CertificateChecker {
  private static final String FORMAT = "distrep-certificate";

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
    in.mark(FORMAT.length());
    byte[] start = in.readNBytes(FORMAT.length());
    in.reset();
    return new String(start, StandardCharsets.US_ASCII).equals(FORMAT);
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
      words.expect(FORMAT);
      String version = words.word();
      Rejection.unless(
          List.of("1", "2", "3").contains(version), "only versions 1 to 3 of the format are known");
      Rejection.unless(
          readsSizes(words, version) == instance.hasSizes(),
          instance.hasSizes()
              ? "the certificate is for rectangles without sizes"
              : "the certificate is for items with sizes");
      beginLine(words, "instance");
      Rejection.unless(
          words.integer() == instance.size() && words.word().equals(digest(instance)),
          "the certificate is for another instance");
      Norm norm = readNorm(words, norms);
      Distance lower = readBound(words, "lower", norm);
      Distance upper = readBound(words, "upper", norm);
      List<Point> points = readPoints(words, instance, lower);
      words.nextLine();
      String rule = words.word();
      if (!version.equals("1") && rule.equals("regions")) {
        new RegionProof(instance, upper, words).check();
      } else if (!version.equals("1") && rule.equals("line")) {
        new LineProof(instance, upper, words).check();
      } else {
        new ClauseProof(instance, upper, words).check(rule);
      }
      while (words.nextLine()) {
        Rejection.unless(!words.hasNext(), "there is text after the end");
      }
      return new CheckResult.Valid(lower, upper, points);
    } catch (Rejection e) {
      return new CheckResult.Invalid("line " + words.line() + ": " + e.getMessage());
    }
  }

  private static void beginLine(CertificateReader words, String keyword) throws IOException {
    words.nextLine();
    words.expect(keyword);
  }

  /** From version 3 on, a line lists what the proof uses beyond the paper's problem. */
  private static boolean readsSizes(CertificateReader words, String version) throws IOException {
    if (!version.equals("3")) {
      return false;
    }
    beginLine(words, "uses");
    boolean sizes = words.hasNext();
    if (sizes) {
      words.expect("sizes");
    }
    return sizes;
  }

  private static Norm readNorm(CertificateReader words, List<Norm> norms) throws IOException {
    beginLine(words, "norm");
    String id = words.word();
    List<String> ids = norms.stream().map(Norm::id).toList();
    if (!ids.contains(id)) {
      throw CertificateReader.unexpected(id, "the norm " + String.join(" or ", ids));
    }
    return Norm.parse(id);
  }

  private static Distance readBound(CertificateReader words, String keyword, Norm norm)
      throws IOException {
    beginLine(words, keyword);
    BigFraction measure = words.fraction();
    Rejection.unless(measure.signum() >= 0, "a bound is negative");
    return new Distance(norm, measure);
  }

  private static List<Point> readPoints(CertificateReader words, Instance instance, Distance lower)
      throws IOException {
    List<Point> points = new ArrayList<>();
    for (Rectangle rectangle : instance.rectangles()) {
      beginLine(words, "point");
      Point point = Point.of(words.fraction(), words.fraction());
      Rejection.unless(rectangle.contains(point), "the point is outside its rectangle");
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

  private static String digest(Instance instance) {
    String text =
        IntStream.range(0, instance.size())
            .mapToObj(i -> numbers(instance, i).stream().map(Rationals::format).toList())
            .map(numbers -> String.join(" ", numbers) + "\n")
            .collect(Collectors.joining());
    try {
      byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private static List<BigFraction> numbers(Instance instance, int index) {
    List<BigFraction> numbers = new ArrayList<>(instance.get(index).coordinates());
    if (instance.hasSizes()) {
      numbers.add(instance.sizes().get(index).width());
      numbers.add(instance.sizes().get(index).height());
    }
    return numbers;
  }
}
