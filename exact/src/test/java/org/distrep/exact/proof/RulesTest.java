package org.distrep.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.distrep.corpus.Instance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each rule on either side of its boundary, in proofs written out in rules.csv. */
class RulesTest {
  /** What a proof is told whose steps are all sound, but which proves no bound. */
  private static final String SOUND = "the proof does not end in the empty clause";

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "rules.csv", delimiter = '|')
  void aProofGetsItsVerdict(
      String fact, String rectangles, String bound, String steps, String verdict) {
    Instance instance = Certificates.instance(rectangles);
    String[] normAndUpper = bound.split(" ");
    String text =
        Certificates.preamble(instance, normAndUpper[0], normAndUpper[1])
            + (steps + "; end").replace("; ", "\n");
    assertThat(Certificates.verdict(instance, text).replaceFirst("line \\d+: ", ""))
        .isEqualTo(verdict.equals("sound") ? SOUND : verdict);
  }
}
