package org.distrep.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderTest {
  private static final Instance PAIR = Certificates.instance("0 0 1 0; 0 0 1 0");
  private static final String PREAMBLE = Certificates.preamble(PAIR, "l1", "1");
  private static final String VALID = PREAMBLE + "pair 1 1 2\nend\n";

  @TempDir Path folder;

  private static String verdict(String text) {
    return Certificates.verdict(PAIR, text);
  }

  @Test
  void theStoredCertificateOfVersionOneIsStillValid() throws Exception {
    Path file = Path.of(ReaderTest.class.getResource("three-squares-l2.cert").toURI());
    Instance squares = Certificates.instance("0 0 1 1; 0 0 1 1; 0 0 1 1");
    assertThat(CertificateChecker.check(squares, file))
        .isInstanceOfSatisfying(
            CheckResult.Valid.class,
            valid -> {
              // (√6 − √2)² = 1.0717967697...
              assertThat(valid.lower().measure().doubleValue()).isBetween(1.07179, 1.07179677);
              assertThat(valid.upper().measure().doubleValue()).isBetween(1.07179677, 1.0718);
              assertThat(valid.points()).hasSize(3);
            });
  }

  @Test
  void theStoredCertificateOfVersionTwoIsStillValid() throws Exception {
    Path file = Path.of(ReaderTest.class.getResource("seven-squares-l2.cert").toURI());
    Instance squares = Instance.of(Collections.nCopies(7, Rectangle.of(0, 0, 1, 1)));
    assertThat(CertificateChecker.check(squares, file))
        .isInstanceOfSatisfying(
            CheckResult.Valid.class,
            valid -> {
              // (4 − 2√3)² = 0.2871870788...
              assertThat(valid.lower().measure().doubleValue()).isBetween(0.287187, 0.28718708);
              assertThat(valid.upper().measure().doubleValue()).isBetween(0.28718707, 0.287188);
            });
  }

  @Test
  void theExampleInTheManualIsValid() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "certificates.md"));
    int start = manual.indexOf("```\ndistrep-certificate 1") + 4;
    String example = manual.substring(start, manual.indexOf("```", start));
    Instance segments = Certificates.instance("0 0 6 0; 0 0 6 0; 0 0 6 0");
    assertThat(Certificates.verdict(segments, example)).isEqualTo("valid");
  }

  @Test
  void aCertificateIsKnownByItsFirstWord() throws IOException {
    Path file = folder.resolve("file");
    assertThat(CertificateChecker.isCertificate(file)).isFalse();
    assertThat(CertificateChecker.isCertificate(folder)).isFalse();
    assertThat(CertificateChecker.isCertificate(Files.writeString(file, "x,y\n0,0\n"))).isFalse();
    assertThat(CertificateChecker.isCertificate(Files.writeString(file, VALID))).isTrue();
  }

  @Test
  void aFileThatCannotBeReadIsBadInputAndNoVerdict() {
    Path missing = folder.resolve("missing");
    assertThatThrownBy(() -> CertificateChecker.check(PAIR, missing))
        .isInstanceOf(InputException.class)
        .hasMessage(missing + ": cannot read: no such file");
  }

  @Test
  void lineEndsAndExtraSpacesDoNotMatter() {
    assertThat(verdict(VALID.replace("\n", " \r\n").replace(" ", "  ") + "\n\n"))
        .isEqualTo("valid");
    assertThat(verdict(VALID.strip())).isEqualTo("valid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distrep-certificate | points~ | line 1: expected "distrep-certificate" but found "points~"
          certificate 1 | certificate 4 | line 1: only versions 1 to 3 of the format are known
          instance | rectangles | line 2: expected "instance" but found "rectangles"
          norm l1 | norm l3 | line 3: expected the norm l1 or l2 or linf but found "l3"
          norm l1 | norm | line 3: the line ends too early
          norm l1 | norm l1 l1 | line 3: the line has more words than its rule takes
          lower 0 | lower -1 | line 4: a bound is negative
          upper 1 | upper 1/0 | line 5: expected a fraction but found "1/0"
          upper 1 | upper 1e999999999 | line 5: expected a fraction but found "1e999999999"
          upper 1 | upper é | line 5: a byte is not printable ASCII
          pair 1 1 2 | pair 1 1 2222222222 | line 8: expected an integer of up to 9 digits but found "2222222222"
          pair 1 1 2 | trust 1 | line 8: expected a rule but found "trust"
          """)
  void aMalformedLineIsNamedWithItsCause(String old, String replacement, String reason) {
    assertThat(verdict(VALID.replace(old, replacement))).isEqualTo(reason);
  }

  @Test
  void aZeroByteIsNotTheEndOfTheFile() {
    assertThat(verdict(VALID + "\0")).isEqualTo("line 10: there is text after the end");
    assertThat(verdict(PREAMBLE + "\0")).isEqualTo("line 8: a byte is not printable ASCII");
  }

  @Test
  void oneRectangleHasNothingToCertify() {
    Instance one = Certificates.instance("0 0 1 1");
    assertThat(Certificates.verdict(one, Certificates.preamble(one, "l1", "1")))
        .endsWith("fewer than two rectangles have no closest pair");
  }

  @Test
  void aWordMayHave20000BytesAndNoMore() {
    assertThat(verdict(VALID.replace("upper 1", "upper " + "9".repeat(20_000)))).isEqualTo("valid");
    assertThat(verdict(VALID.replace("upper 1", "upper " + "9".repeat(20_001))))
        .isEqualTo("line 5: a word is past the limit of 20,000 bytes");
  }

  @Test
  void aLongWordIsQuotedShort() {
    assertThat(verdict("x".repeat(1000))).endsWith("found \"" + "x".repeat(40) + "\"");
  }

  @Test
  void aLineMayHave16MebibytesAndNoMore() {
    String padded = "end" + " ".repeat(CertificateReader.MAX_LINE_BYTES - 4);
    assertThat(verdict(VALID.replace("end", padded))).isEqualTo("valid");
    assertThat(verdict(VALID.replace("end", padded + " ")))
        .isEqualTo("line 9: the line is past the limit of 16 MiB");
  }

  @Test
  void aFileMayHaveItsLimitOfBytesAndNoMore() {
    assertThat(Certificates.check(PAIR, VALID, VALID.length()))
        .isInstanceOf(CheckResult.Valid.class);
    assertThat(Certificates.check(PAIR, VALID, VALID.length() - 1))
        .isEqualTo(new CheckResult.Invalid("line 9: the file is past the limit of 1 TiB"));
  }

  @Test
  void aSumOfUnrelatedDenominatorsIsStopped() {
    StringBuilder sum = new StringBuilder("case 1 1 2 1 0 0 1\nsum 1");
    for (int k = 1; k <= 3; k++) {
      sum.append(" 1/")
          .append(BigInteger.TEN.pow(14_000).add(BigInteger.valueOf(k)))
          .append(" from 1");
    }
    assertThat(verdict(PREAMBLE + sum + "\nend\n"))
        .isEqualTo("line 9: a denominator in the sum is past the limit of 131,072 bits");
  }
}
