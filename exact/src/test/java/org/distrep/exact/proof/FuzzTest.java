package org.distrep.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Depth;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;

/** A crash would be no rejection, and acceptance is right only if the bounds are still true. */
@AddLifecycleHook(Depth.class)
class FuzzTest {
  private static final Instance INSTANCE =
      Certificates.instance("0 0 4 3; 0 0 4 3; 1 0 4 4; 0 1 3 3; 2 2 2 4");
  private static final Map<Norm, String> GENUINE = new EnumMap<>(Norm.class);
  private static final Map<Norm, Optimum> OPTIMA = new EnumMap<>(Norm.class);

  static {
    for (Norm norm : Norm.values()) {
      GENUINE.put(norm, Certificates.of(INSTANCE, norm));
      OPTIMA.put(norm, Oracle.standard().optimum(INSTANCE, norm));
    }
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(-3, 8).map(String::valueOf),
        Arbitraries.of(
            "case cover split narrow empty sum resolve pair grid by end chord from to xmin ymax 1/2 -0 0/1 999999999 \n"
                .split(" ")));
  }

  @Property(tries = 300)
  void anyBytesAfterAnyPrefixGiveAResult(
      @ForAll Norm norm, @ForAll Random random, @ForAll byte[] bytes) {
    String genuine = GENUINE.get(norm);
    String prefix = genuine.substring(0, random.nextInt(genuine.length()));
    assertSound(prefix + new String(bytes, StandardCharsets.ISO_8859_1));
  }

  @Property(tries = 400)
  void replacingAWordNeverProvesAFalsehood(
      @ForAll Norm norm, @ForAll Random random, @ForAll("words") String word) {
    String[] words = GENUINE.get(norm).split("(?<=[ \n])|(?=[ \n])");
    words[2 * random.nextInt(words.length / 2)] = word;
    assertSound(String.join("", words));
  }

  @Property(tries = 300)
  void anyStepsGiveAResult(@ForAll Norm norm, @ForAll List<@From("words") String> words) {
    String cases = "case 1 1 2 1 0 0 1\ncase 2 1 2 0 1 -1 0\n";
    for (String rule :
        List.of("", "cover 1 ", "split 1 ", "grid 1 ", "narrow 1 ", "case 3 ", "sum 1 ")) {
      String steps = cases + rule + String.join(" ", words) + "\nend\n";
      assertSound(Certificates.preamble(INSTANCE, norm.id(), "1") + steps);
    }
  }

  private static void assertSound(String text) {
    CheckResult result = Certificates.check(INSTANCE, text);
    if (result instanceof CheckResult.Valid valid) {
      Optimum optimum = OPTIMA.get(valid.lower().norm());
      assertThat(valid.lower()).isLessThanOrEqualTo(optimum.upper());
      assertThat(valid.upper()).isGreaterThanOrEqualTo(optimum.lower());
    } else {
      assertThat(((CheckResult.Invalid) result).reason()).matches("line \\d+: [ -~°]{10,150}");
    }
  }
}
