package org.distrep.properties.cli.internal.solving;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;
import org.distrep.exact.proof.MovementChecker;
import org.distrep.properties.cli.internal.terminal.FileOptions;
import org.distrep.properties.cli.internal.terminal.Terminal;

/** Tells a certificate from a list of points, in a file, a pipe or standard input. */
final class AnswerSource {
  private static final Pattern NORM = Pattern.compile("\\nnorm (l1|l2|linf)\\s");
  private static final int PREAMBLE_BYTES = 256;
  private static final int SNIFFED_BYTES = 4096;

  private AnswerSource() {}

  /**
   * Hands on the result of checking a certificate, or else the points as a stream with its name.
   */
  static <T> T read(
      String source,
      Terminal terminal,
      Instance instance,
      List<Norm> norms,
      Function<CheckResult, T> certificate,
      BiFunction<InputStream, String, T> points) {
    return read(
        source,
        terminal,
        in -> certificate.apply(CertificateChecker.check(instance, in, norms)),
        points);
  }

  /** Does the same for items that move from their anchors. */
  static <T> T read(
      String source,
      Terminal terminal,
      Function<Optional<Norm>, Anchors> inStatedNorm,
      BiFunction<Anchors, MovementChecker.Result, T> certificate,
      BiFunction<InputStream, String, T> points) {
    return read(
        source,
        terminal,
        in -> {
          Matcher stated = NORM.matcher(preamble(in));
          Anchors anchors =
              inStatedNorm.apply(
                  stated.results().findFirst().map(found -> Norm.parse(found.group(1))));
          return certificate.apply(anchors, MovementChecker.check(anchors, in));
        },
        points);
  }

  private static <T> T read(
      String source,
      Terminal terminal,
      Checking<T> certificate,
      BiFunction<InputStream, String, T> points) {
    boolean piped = source.equals(FileOptions.STANDARD_INPUT);
    if (!piped && !Files.exists(Path.of(source))) {
      throw new InputException(source + ": cannot read: no such file or folder");
    }
    try (BufferedInputStream in =
        new BufferedInputStream(piped ? terminal.in() : new FileInputStream(source))) {
      return CertificateChecker.isCertificate(in)
          ? certificate.check(in)
          : points.apply(in, piped ? "standard input" : source);
    } catch (IOException e) {
      throw new InputException(source + ": cannot read: " + e.getMessage(), e);
    }
  }

  /** Returns how a certificate begins, and leaves the stream where it was. */
  private static String preamble(InputStream in) throws IOException {
    in.mark(SNIFFED_BYTES);
    byte[] start = in.readNBytes(SNIFFED_BYTES);
    in.reset();
    try (InputStream text = new GZIPInputStream(new ByteArrayInputStream(start))) {
      start = text.readNBytes(PREAMBLE_BYTES);
    } catch (ZipException | EOFException notCompressed) {
      // The checker reports any damage.
    }
    return new String(start, StandardCharsets.US_ASCII);
  }

  /** Returns the points of a certificate, which must be valid. */
  static List<Point> pointsOf(MovementChecker.Result checked, String source) {
    if (checked instanceof MovementChecker.Invalid invalid) {
      throw new InputException(source + ": " + invalid.reason());
    }
    MovementChecker.Valid valid = (MovementChecker.Valid) checked;
    if (valid.upper().isEmpty()) {
      throw new InputException(
          source
              + ": the certificate holds no points"
              + (valid.impossible() ? ", since it proves that none exist" : ""));
    }
    return valid.points();
  }

  private interface Checking<T> {
    T check(InputStream in) throws IOException;
  }
}
