package org.distrep.exact.proof;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.exact.Oracle;

/** Certificates as text, for the tests to write and to alter. */
final class Certificates {
  private Certificates() {}

  /** Reads rectangles such as {@code 0 0 1 1; 0 0 2 0}, each perhaps followed by its size. */
  static Instance instance(String text) {
    List<Rectangle> rectangles = new ArrayList<>();
    List<Size> sizes = new ArrayList<>();
    for (String row : text.split(";")) {
      List<BigFraction> c = Stream.of(row.trim().split(" ")).map(Rationals::parse).toList();
      rectangles.add(new Rectangle(c.get(0), c.get(1), c.get(2), c.get(3)));
      if (c.size() > 4) {
        sizes.add(new Size(c.get(4), c.get(5)));
      }
    }
    return Instance.of(rectangles).withSizes(sizes);
  }

  /** Returns the certificate that the oracle writes. */
  static String of(Instance instance, Norm norm) {
    try {
      Path file = Files.createTempFile("distrep", ".cert");
      Oracle.standard().certify(instance, norm, file);
      String text = Files.readString(file);
      Files.delete(file);
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the lines before the proof, with lower bound 0 and each point in a corner. */
  static String preamble(Instance instance, String norm, String upper) {
    StringBuilder text = new StringBuilder("distrep-certificate 1\n" + instanceLine(instance));
    text.append("\nnorm " + norm + "\nlower 0\nupper " + upper + "\n");
    for (Rectangle r : instance.rectangles()) {
      text.append("point " + Rationals.format(r.xmin()) + " " + Rationals.format(r.ymin()) + "\n");
    }
    return text.toString();
  }

  static String instanceLine(Instance instance) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < instance.size(); i++) {
      text.append(
          String.join(" ", instance.get(i).coordinates().stream().map(Rationals::format).toList()));
      if (instance.hasSizes()) {
        Size size = instance.sizes().get(i);
        text.append(" " + Rationals.format(size.width()) + " " + Rationals.format(size.height()));
      }
      text.append('\n');
    }
    instance.shapes().forEach(shape -> text.append(shape).append('\n'));
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes(text.toString()));
      return "instance " + instance.size() + " " + HexFormat.of().formatHex(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  static CheckResult check(Instance instance, String text) {
    return check(instance, text, CertificateReader.MAX_BYTES);
  }

  static CheckResult check(Instance instance, String text, long maxBytes) {
    try {
      CertificateReader words =
          new CertificateReader(new ByteArrayInputStream(bytes(text)), maxBytes);
      return CertificateChecker.check(instance, words, List.of(Norm.values()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns why a certificate is rejected, or {@code valid}. */
  static String verdict(Instance instance, String text) {
    return check(instance, text) instanceof CheckResult.Invalid invalid
        ? invalid.reason()
        : "valid";
  }
}
