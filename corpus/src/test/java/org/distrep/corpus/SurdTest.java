package org.distrep.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurdTest {
  @ParameterizedTest
  @CsvSource({
    "sqrt(8/9), sqrt(8/9)",
    "1/2+sqrt(8/9), 1/2+sqrt(8/9)",
    "-3-sqrt(2), -3-sqrt(2)",
    "-sqrt(2), -sqrt(2)",
    "1+sqrt(9/4), 5/2",
    "1e-1+sqrt(0), 1/10"
  })
  void textHasOneNormalForm(String text, String normal) {
    assertThat(Surd.parse(text)).hasToString(normal);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt(-1)", "2sqrt(2)", "sqrt(2)+1", "sqrt(2)+sqrt(3)", "sqrt()"})
  void otherFormsAreRefused(String text) {
    assertThatThrownBy(() -> Surd.parse(text)).isInstanceOf(InputException.class);
  }

  @Test
  void equalValuesAreEqualHoweverTheyWereMade() {
    Surd twiceRootTwo = Surd.parse("sqrt(2)").multiply(BigFraction.of(2));
    assertThat(twiceRootTwo)
        .isEqualTo(Surd.parse("sqrt(8)"))
        .isEqualByComparingTo(Surd.parse("sqrt(8)"))
        .hasSameHashCodeAs(Surd.parse("sqrt(8)"));
    assertThat(twiceRootTwo).isNotEqualTo(Surd.parse("-sqrt(8)"));
  }

  @Test
  void orderIsExactFarPastDoubles() {
    // Solutions of Pell's equation p² − 2q² = ±1 fall on either side of √2 in turn.
    BigInteger p = BigInteger.ONE;
    BigInteger q = BigInteger.ONE;
    for (int i = 0; i < 200; i++) {
      assertThat(Surd.of(BigFraction.of(p, q)).compareTo(Surd.parse("sqrt(2)")))
          .isEqualTo(i % 2 == 0 ? -1 : 1);
      BigInteger sum = p.add(q);
      p = sum.add(q);
      q = sum;
    }
  }
}
