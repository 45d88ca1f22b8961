package org.distrep.exact.proof;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;

/**
 * Verifies a certificate against an instance, in one pass and in exact fractions. Nothing that the
 * oracle did has to be trusted. A certificate may be compressed with gzip.
 */
public final class CertificateChecker {

  /** Enough for the header of a compressed file, and for its first words. */
  private static final int SNIFFED_BYTES = 1 << 12;

  /** A certificate whose own steps are sound, and what it leaves to other parts. */
  private record Checked(String name, CheckResult.Valid claim, Sharing sharing) {}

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
    in.mark(SNIFFED_BYTES);
    byte[] start = in.readNBytes(SNIFFED_BYTES);
    in.reset();
    try (InputStream text =
        CertificateReader.uncompressed(new BufferedInputStream(new ByteArrayInputStream(start)))) {
      return new String(text.readNBytes(Preamble.FORMAT.length()), StandardCharsets.US_ASCII)
          .equals(Preamble.FORMAT);
    } catch (ZipException | EOFException damaged) {
      // No other input may be compressed, and the check will name the damage.
      return true;
    }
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

  /**
   * Checks the parts of one proof, in any order. They are invalid unless each is there once, all
   * are for one claim in one of the norms, and together they cover every case. A reason names the
   * file.
   *
   * @throws InputException if a file cannot be read
   */
  public static CheckResult check(Instance instance, List<Path> parts, List<Norm> norms) {
    List<Checked> checked = new ArrayList<>();
    try {
      for (Path part : parts) {
        try (InputStream in = Files.newInputStream(part)) {
          checked.add(
              checkAlone(
                  part.toString(),
                  instance,
                  new CertificateReader(in, CertificateReader.MAX_BYTES),
                  norms));
        } catch (IOException e) {
          throw unreadable(part, e);
        } catch (Rejection e) {
          throw new Rejection(part + ": " + e.getMessage());
        }
      }
      return together(checked);
    } catch (Rejection e) {
      return new CheckResult.Invalid(String.valueOf(e.getMessage()));
    }
  }

  private static CheckResult check(Instance instance, Path certificate, List<Norm> norms) {
    try (InputStream in = Files.newInputStream(certificate)) {
      return check(instance, in, norms);
    } catch (IOException e) {
      throw unreadable(certificate, e);
    }
  }

  static CheckResult check(Instance instance, CertificateReader words, List<Norm> norms)
      throws IOException {
    try {
      return together(List.of(checkAlone("this file", instance, words, norms)));
    } catch (Rejection e) {
      return new CheckResult.Invalid(String.valueOf(e.getMessage()));
    }
  }

  private static InputException unreadable(Path file, IOException e) {
    return new InputException(
        file + ": cannot read: " + (Files.exists(file) ? e.getMessage() : "no such file"), e);
  }

  private static Checked checkAlone(
      String name, Instance instance, CertificateReader words, List<Norm> norms)
      throws IOException {
    try {
      Preamble preamble = Preamble.read(words, instance, norms, false);
      Distance lower = new Distance(preamble.norm(), words.bound("lower"));
      Distance upper = new Distance(preamble.norm(), words.bound("upper"));
      List<Point> points = readPoints(words, instance, lower);
      preamble.checkProof(words, instance, upper);
      return new Checked(name, new CheckResult.Valid(lower, upper, points), preamble.sharing());
    } catch (Rejection e) {
      throw new Rejection("line " + words.line() + ": " + e.getMessage());
    }
  }

  private static CheckResult together(List<Checked> parts) {
    Rejection.unless(!parts.isEmpty(), "there is no part");
    // The odd one out is blamed, wherever it stands.
    Checked usual =
        Collections.max(
            parts,
            Comparator.comparingLong(
                one -> parts.stream().filter(other -> misfit(other, one).isEmpty()).count()));
    Map<Integer, String> names = new HashMap<>();
    for (Checked part : parts) {
      misfit(part, usual)
          .ifPresent(
              reason -> {
                throw new Rejection(
                    "%s is of another proof than %s: %s".formatted(part.name, usual.name, reason));
              });
      String twin = names.put(part.sharing.index, part.name);
      Rejection.unless(
          twin == null,
          "%s and %s are both part %s of %s"
              .formatted(twin, part.name, part.sharing.index, part.sharing.count));
    }
    List<String> missing =
        IntStream.rangeClosed(1, usual.sharing.count)
            .filter(index -> !names.containsKey(index))
            .mapToObj(Integer::toString)
            .toList();
    Rejection.unless(
        missing.isEmpty(),
        (missing.size() == 1 ? "part %s of %s is missing" : "parts %s of %s are missing")
            .formatted(String.join(", ", missing), usual.sharing.count));
    if (parts.size() > 1 && parts.stream().noneMatch(part -> part.sharing.isComplete())) {
      Sharing.requireCover(parts.stream().map(Checked::sharing).toList());
    }
    return Collections.max(parts, Comparator.comparing(part -> part.claim.lower())).claim;
  }

  private static Optional<String> misfit(Checked part, Checked other) {
    if (!part.claim.upper().equals(other.claim.upper())) {
      return Optional.of(
          "its bound is " + part.claim.upper().decimal() + " in " + part.claim.upper().norm().id());
    }
    if (part.sharing.count != other.sharing.count) {
      return Optional.of("it is part " + part.sharing.index + " of " + part.sharing.count);
    }
    return part.sharing.isComplete()
            || other.sharing.isComplete()
            || part.sharing.fits(other.sharing)
        ? Optional.empty()
        : Optional.of("it divides the cases in another way, as another version of distrep may");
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
