package org.distrep.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalsTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 1, 10",
    "-3/4, -3, 4",
    "+6/4, 3, 2",
    "1e3, 1000, 1",
    "2.5E-1, 1, 4",
    ".5, 1, 2",
    "7., 7, 1",
    "-0, 0, 1"
  })
  void textIsReadExactly(String text, int numerator, int denominator) {
    assertThat(Rationals.parse(text)).isEqualTo(BigFraction.of(numerator, denominator));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1,5",
        "NaN",
        "Infinity",
        "1/0",
        "1/-2",
        "0x10",
        "1 2",
        "1e",
        "--1",
        "1e999999999",
        "1e-1001"
      })
  void otherTextIsRefused(String text) {
    assertThatThrownBy(() -> Rationals.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(text);
  }

  @Test
  void tooManyDigitsAreRefusedInFewWords() {
    assertThatThrownBy(() -> Rationals.parse("9".repeat(1_000_000)))
        .hasMessageContaining("limit")
        .message()
        .hasSizeLessThan(120);
  }

  @Test
  void signInTheDenominatorIsMovedUp() {
    assertThat(Rationals.format(BigFraction.of(3, -4))).isEqualTo("-3/4");
    assertThat(Rationals.floor(BigFraction.of(3, -4))).isEqualTo(-1);
    assertThat(Rationals.formatDecimal(BigFraction.of(3, -40))).isEqualTo("-0.075");
  }

  @Property(seed = "1")
  void bothFormsAreReadBack(@ForAll long numerator, @ForAll("denominators") int denominator) {
    BigFraction value = BigFraction.of(numerator, denominator);
    assertThat(Rationals.parse(Rationals.format(value))).isEqualTo(value);
    assertThat(Rationals.parse(Rationals.formatDecimal(value))).isEqualTo(value);
  }

  @Property(seed = "1")
  void squareRootAgreesWithTheLibraryAroundSquares(@ForAll("roots") BigInteger root) {
    for (int offset = -1; offset <= 1; offset++) {
      BigInteger value = root.pow(2).add(BigInteger.valueOf(offset));
      assertThat(Rationals.floorSqrt(value)).isEqualTo(value.sqrt());
    }
  }

  @Test
  void libraryThatMisordersNegativesIsRefused() throws Exception {
    List<URL> path =
        new ArrayList<>(
            List.of(Path.of("target/dependency/commons-numbers-fraction-1.2.jar").toUri().toURL()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), null)) {
      Method of =
          loader
              .loadClass(Rectangle.class.getName())
              .getMethod("of", long.class, long.class, long.class, long.class);
      assertThatThrownBy(() -> of.invoke(null, 0, 0, 1, 1))
          .cause()
          .hasMessageContaining("needs version 1.3");
    }
  }

  @Provide
  Arbitrary<Integer> denominators() {
    return Arbitraries.integers().between(-2000, 2000).filter(value -> value != 0);
  }

  @Provide
  Arbitrary<BigInteger> roots() {
    return Arbitraries.bigIntegers().between(BigInteger.ONE, BigInteger.TWO.pow(300));
  }
}
