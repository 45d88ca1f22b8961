package org.distrep.corpus.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FamilyTest {
  @ParameterizedTest
  @EnumSource(Family.class)
  void defaultsBuildTheSameCaseEachTimeWithValidWitnesses(Family family) {
    Case built = family.build(Map.of(), 7);
    assertThat(family.build(Map.of(), 7)).isEqualTo(built);
    assertThat(built.instance().size()).isGreaterThan(1);
    assertWitnessesHold(built);
  }

  @Property(seed = "1", tries = 60)
  void latticeHasItsWitnessAndFourCopiesOfACell(@ForAll("sizes") int size, @ForAll long seed) {
    Case planted =
        Family.LATTICE.build(Map.of("n", "" + size, "pitch", "6", "segments", "40"), seed);
    assertWitnessesHold(planted);
    assertThat(planted.known())
        .hasSize(3)
        .allSatisfy(
            known -> {
              assertThat(known.lower())
                  .isEqualTo(Distance.ofLength(known.norm(), BigFraction.of(6)));
              List<Rectangle> core = planted.instance().subset(known.core()).rectangles();
              assertThat(core).hasSize(4).containsOnly(core.get(0));
              assertThat(List.of(core.get(0).width(), core.get(0).height()))
                  .containsOnly(BigFraction.of(6));
            });
  }

  @Test
  void squaresCarryThePublishedOptima() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("data/reference/square-packings.csv"));
    assertThat(rows).hasSize(18);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",");
      Case squares = Family.SQUARE.build(Map.of("n", cells[1]), 0);
      KnownOptimum known = squares.knownIn(Norm.parse(cells[0])).orElseThrow();
      BigFraction published = Rationals.parse(cells[3]).pow(2);
      BigFraction digit = Rationals.parse("1e-19");
      assertThat(published.subtract(known.lower().squared()))
          .as(row)
          .isBetween(digit.negate(), digit.multiply(100));
      assertThat(known.upper().orElseThrow().squared().subtract(published))
          .as(row)
          .isBetween(digit.negate(), digit.multiply(100));
      assertWitnessesHold(squares);
    }
  }

  @Test
  void everyCaseFileIsInTheIndex() {
    List<String> files =
        Arrays.stream(new File("data/cases").list())
            .map(file -> file.replace(".json", ""))
            .toList();
    assertThat(StoredCases.names()).containsAll(files);
    StoredCases.names().forEach(name -> assertWitnessesHold(StoredCases.named(name)));
  }

  @Test
  void wrongParametersAreRefusedByName() {
    assertThatThrownBy(() -> Family.BOXES.build(Map.of("m", "3"), 1))
        .hasMessageContaining("no parameter \"m\"");
    assertThatThrownBy(() -> Family.LATTICE.build(Map.of("n", "3"), 1))
        .hasMessageContaining("n must be a whole number from 4");
  }

  @Provide
  Arbitrary<Integer> sizes() {
    return Arbitraries.integers().between(4, 150);
  }

  private static void assertWitnessesHold(Case built) {
    built.known().stream()
        .filter(known -> !known.witness().isEmpty())
        .forEach(
            known ->
                assertThat(Answer.reaching(known.lower(), known.witness()).fault(built.instance()))
                    .as(built.name())
                    .isEmpty());
  }
}
