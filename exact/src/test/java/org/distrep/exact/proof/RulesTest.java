package org.distrep.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule on either side of its boundary, in proofs written out in a table for each version. */
class RulesTest {
  /** What a proof is told whose steps are all sound, but which proves no bound. */
  private static final String SOUND = "the proof does not end in the empty clause";

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "rules.csv", delimiter = '|')
  void aProofGetsItsVerdict(
      String fact, String rectangles, String bound, String steps, String verdict) {
    assertThat(verdictOf(1, rectangles, bound, steps))
        .isEqualTo(verdict.equals("sound") ? SOUND : verdict);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "rules-2.csv", delimiter = '|')
  void aProofOfVersionTwoGetsItsVerdict(
      String fact, String rectangles, String bound, String steps, String verdict) {
    assertThat(verdictOf(2, rectangles, bound, steps)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"regions 1 0 1; clash 1 2", "line 1 1 2; window 1 2"})
  void versionOneHasNoneOfTheLaterRules(String steps) {
    assertThat(verdictOf(2, "1 0 2 0; 1 0 2 0", "l2 13", steps)).isEqualTo("valid");
    assertThat(verdictOf(1, "1 0 2 0; 1 0 2 0", "l2 13", steps)).startsWith("expected a rule");
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "rules-3.csv", delimiter = '|')
  void aProofWithSizesGetsItsVerdict(
      String fact, String rectangles, String bound, String steps, String verdict) {
    assertThat(verdictOf(3, rectangles, bound, steps))
        .isEqualTo(verdict.equals("sound") ? SOUND : verdict);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "rules-patterns.csv", delimiter = '|')
  void aProofBySumsOrPatternsGetsItsVerdict(
      String fact, String rectangles, String bound, String steps, String verdict) {
    assertThat(verdictOf(3, rectangles, bound, steps)).isEqualTo(verdict);
  }

  @Test
  void aProofIsForSizesOrForNone() {
    Instance sized = Certificates.instance("0 0 0 0 1 1; 6 0 6 0 3 3");
    Instance plain = sized.withSizes(List.of());
    String ofSized = Certificates.of(sized, Norm.L1);
    String ofPlain = Certificates.of(plain, Norm.L1);

    assertThat(ofSized).startsWith("distrep-certificate 3\nuses sizes\n");
    assertThat(ofPlain).startsWith("distrep-certificate 1\n");
    assertThat(Certificates.verdict(plain, ofSized)).endsWith("is for items with sizes");
    assertThat(Certificates.verdict(sized, ofPlain)).endsWith("is for rectangles without sizes");
    assertThat(
            Certificates.verdict(sized.withSizes(Collections.nCopies(2, Size.parse("2"))), ofSized))
        .endsWith("is for another instance");
    assertThat(Certificates.verdict(sized, ofSized.replace("uses sizes", "uses sizes spheres")))
        .contains("expected sizes, shapes, movement or parts");
    assertThat(Certificates.verdict(plain, ofPlain.replace("certificate 1", "certificate 3\nuses")))
        .isEqualTo("valid");
  }

  @Test
  void theCornersOfOneCaseAreLimited() {
    StringBuilder steps = new StringBuilder("regions 0 0 1");
    // Each line is a tangent of a parabola, and so adds a corner.
    for (int a = -1024; a <= 1024; a++) {
      steps.append(
          "; split 1 %d -1024 %d".formatted(a, (1L << 17) * a * a + (1L << 30) * a - (1L << 40)));
    }
    for (int right = 1; right <= 4000; right++) {
      steps.append("; split 1 0 1 ").append((1L << 35) - right);
    }
    assertThat(verdictOf(2, "0 0 2147483648 34359738368; 0 0 0 0", "l2 1", steps.toString()))
        .isEqualTo("a case is past the limit of 2^23 corners");
  }

  private static String verdictOf(int version, String rectangles, String bound, String steps) {
    Instance instance = Certificates.instance(rectangles);
    String[] normAndUpper = bound.split(" ");
    String text =
        Certificates.preamble(instance, normAndUpper[0], normAndUpper[1])
                .replace(
                    "certificate 1",
                    "certificate "
                        + version
                        + (version < 3 ? "" : instance.hasSizes() ? "\nuses sizes" : "\nuses"))
            + (steps + "; end").replace("; ", "\n");
    return Certificates.verdict(instance, text).replaceFirst("line \\d+: ", "");
  }
}
