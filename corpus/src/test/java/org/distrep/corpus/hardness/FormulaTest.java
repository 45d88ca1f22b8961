package org.distrep.corpus.hardness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.distrep.corpus.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  @Test
  void readsAnUntidyFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("f.cnf");
    Files.writeString(
        file, "\uFEFFc note\r\n\r\np  cnf 4 3\r\n3 1\t2 0 -4\nc more\n -4 -1 0\n2 0\n%\n0\n");

    assertThat(Formula.readDimacs(file).toDimacs()).isEqualTo("p cnf 4 3\n1 2 3 0\n-1 -4 0\n2 0\n");
  }

  @Test
  void namesAFileThatIsMissingMalformedOrTooLarge(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("f.cnf");
    assertThatThrownBy(() -> Formula.readDimacs(file))
        .hasMessage(file + ": cannot read: no such file");
    Files.writeString(file, "p cnf 1 1\nx");
    assertThatThrownBy(() -> Formula.readDimacs(file)).hasMessageStartingWith(file + ": line 2: ");
    Files.write(file, new byte[5 << 20]);
    assertThatThrownBy(() -> Formula.readDimacs(file)).hasMessageEndingWith("limit of 4 MB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c only | has no header",
        "1 2 0 | line 1: expected the header",
        "p cnf 0 0 | line 1: a formula has 1 to 10000 variables",
        "p cnf 3 999999999 | 0 to 10000 clauses",
        "p cnf 3 1;1 2.5 0 | line 2: \"2.5\" is not a literal",
        "p cnf 3 1;1 2 | does not end with 0",
        "p cnf 3 2;1 2 0 | promises 2 clauses, but there are 1",
        "p cnf 3 1;1 -4 0 | clause 1 (1 -4) has a variable outside 1 to 3",
        "p cnf 3 2;1 0;0 | clause 2 () has 0 variables",
        "p cnf 4 1;1 2 3 4 0 | clause 1 (1 2 3 4) has 4 variables",
        "p cnf 3 2;1 0;1 -2 3 0 | clause 2 (1 -2 3) is not monotone",
        "p cnf 3 1;1 -1 0 | clause 1 (1 -1) is not monotone",
        "p cnf 4 3;1 3 0;-1 -2 0;4 2 0 | clause 1 (1 3) and clause 3 (4 2) cross",
        "p cnf 5 2;-1 -3 -5 0;-2 -4 0 | clause 1 (-1 -3 -5) and clause 2 (-2 -4) cross",
        "p cnf 3 2;1 2 3 0;1 2 3 0 | clause 1 (1 2 3) and clause 2 (1 2 3) cross"
      })
  void refusesWithThePlaceAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> Dimacs.parse(lines.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
            Arbitraries.of("p cnf 3 1\n", " 0\n", " 1", " -2", " 3", "\n", "c", "%", "2147483648"),
            Arbitraries.strings().ofMaxLength(3))
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1")
  void anyTextGivesAFormulaOrAClearRefusal(@ForAll("texts") String text) {
    try {
      assertThat(Dimacs.parse("p cnf 3 1\n" + text).clauses()).hasSize(1);
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).containsAnyOf("line ", "clause");
    }
  }

  @Test
  void theSearchAgreesWithTryingEveryAssignment() {
    int satisfiable = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Formula formula = Formula.random(1 + seed % 9, seed % 23, seed);
      Optional<List<Boolean>> found = formula.satisfyingAssignment();

      assertThat(found.isPresent()).as("%s", formula).isEqualTo(solutions(formula).count() > 0);
      assertThat(found.stream()).allMatch(formula::isSatisfiedBy);
      satisfiable += found.isPresent() ? 1 : 0;
    }
    assertThat(satisfiable).isBetween(200, 800);
  }

  @Test
  void aLateContradictionDoesNotMakeTheSearchRetryUnrelatedGuesses() {
    List<List<Integer>> clauses = new ArrayList<>();
    IntStream.range(0, 100).forEach(i -> clauses.add(List.of(2 * i + 1, 2 * i + 2)));
    for (int sign : new int[] {1, -1}) {
      Stream.of(List.of(201, 202), List.of(202, 203), List.of(201, 203))
          .forEach(pair -> clauses.add(pair.stream().map(v -> sign * v).toList()));
    }

    assertThat(Formula.of(203, clauses).satisfyingAssignment()).isEmpty();
  }

  @Test
  void aRandomFormulaIsOfTheRightKindAndDependsOnItsSeedAlone() {
    String text = Formula.random(300, 400, 7).toDimacs();

    assertThat(Dimacs.parse(text).toDimacs()).isEqualTo(text);
    assertThat(Formula.random(300, 400, 7).toDimacs()).isEqualTo(text);
    assertThat(Formula.random(300, 400, 8).toDimacs()).isNotEqualTo(text);
  }

  static Stream<List<Boolean>> solutions(Formula formula) {
    return IntStream.range(0, 1 << formula.variables())
        .mapToObj(
            bits ->
                IntStream.range(0, formula.variables())
                    .mapToObj(v -> (bits >> v & 1) == 1)
                    .toList())
        .filter(formula::isSatisfiedBy);
  }
}
