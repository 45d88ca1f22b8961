package org.distrep.properties.cli;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.distrep.corpus.InputException;
import org.distrep.exact.proof.CertificateChecker;

/** Tells a certificate from a list of points, in a file, a pipe or standard input. */
final class AnswerSource {
  private static final byte[] CERTIFICATE =
      "distrep-certificate".getBytes(StandardCharsets.US_ASCII);

  private AnswerSource() {}

  /** Hands a certificate on as a file, and points as a stream with its name. */
  static <T> T read(
      String source,
      Terminal terminal,
      Function<Path, T> certificate,
      BiFunction<InputStream, String, T> points) {
    boolean piped = source.equals(FileOptions.STANDARD_INPUT);
    Path path = Path.of(source);
    if (!piped && CertificateChecker.isCertificate(path)) {
      return certificate.apply(path);
    }
    if (!piped && !Files.exists(path)) {
      throw new InputException(source + ": cannot read: no such file or folder");
    }
    try (InputStream in =
        new BufferedInputStream(piped ? terminal.in() : new FileInputStream(source))) {
      in.mark(CERTIFICATE.length);
      boolean isCertificate = Arrays.equals(in.readNBytes(CERTIFICATE.length), CERTIFICATE);
      in.reset();
      return isCertificate
          ? spooled(in, certificate)
          : points.apply(in, piped ? "standard input" : source);
    } catch (IOException e) {
      throw new InputException(source + ": cannot read: " + e.getMessage(), e);
    }
  }

  private static <T> T spooled(InputStream in, Function<Path, T> certificate) throws IOException {
    Path copy = Files.createTempFile("distrep-", ".proof");
    try (OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
      return certificate.apply(copy);
    } finally {
      Files.delete(copy);
    }
  }
}
