package org.distrep.properties;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.distrep");

  @ParameterizedTest
  @CsvSource({
    "approx, exact",
    "approx, properties",
    "exact, properties",
    "corpus, approx",
    "corpus, exact",
    "corpus, properties",
    "properties, exact.internal",
    "properties, approx.internal"
  })
  void moduleDoesNotDependOn(String module, String other) {
    noClasses()
        .that()
        .resideInAPackage("org.distrep." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.distrep." + other + "..")
        .check(CODE);
  }

  /** An oracle that shared the paper's algorithm or its bounds would share their bugs. */
  @Test
  void oracleUsesOnlyTheLocalSearchOfTheSolver() {
    noClasses()
        .that()
        .resideInAPackage("org.distrep.exact..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("org.distrep.approx..")
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(
                        "..internal.scaled",
                        "..internal.polish",
                        "..internal.shape",
                        "..internal.sides")))
        .check(CODE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.distrep.(**)").should().beFreeOfCycles().check(CODE);
  }

  /** Each package of the audit may use those after it in this list, and none before. */
  @Test
  void auditIsLayered() {
    List<String> layers =
        Stream.of(
                "cli",
                "cli.internal.auditing",
                "cli.internal.solving",
                "cli.internal.terminal",
                "report",
                "suites",
                "",
                "internal.jqwik",
                "internal.campaign",
                "internal.format",
                "internal.cases",
                "internal.shrink",
                "internal.examination",
                "internal.claim",
                "internal.trial",
                "internal.sweep",
                "internal.evidence",
                "internal.result",
                "internal.outcome",
                "claims",
                "solver",
                "inputs",
                "internal.program",
                "internal.schedule",
                "internal.text")
            .map(layer -> "org.distrep.properties" + (layer.isEmpty() ? "" : "." + layer))
            .toList();
    classes()
        .that()
        .resideInAPackage("org.distrep.properties..")
        .should()
        .resideInAnyPackage(layers.toArray(String[]::new))
        .check(CODE);
    for (int i = 1; i < layers.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(layers.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers.subList(0, i).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(CODE);
    }
  }

  @Test
  void everyRequestToASolverPassesThroughTheExaminer() {
    assertThat(callersOf(Solver.class, "solve", "place", "separate")).containsExactly("Trial");
    assertThat(callersOf(Trial.class, "conduct", "continued")).containsExactly("Examiner");
  }

  private static Stream<String> callersOf(Class<?> type, String... methods) {
    return CODE.stream()
        .flatMap(caller -> caller.getCodeUnitAccessesFromSelf().stream())
        .filter(
            call ->
                call.getTargetOwner().isAssignableTo(type)
                    && List.of(methods).contains(call.getName()))
        .map(call -> call.getOriginOwner().getSimpleName())
        .distinct();
  }

  @Test
  void proofCheckerUsesTheCorpusAndFractionsAlone() {
    noClasses()
        .that()
        .resideInAPackage("org.distrep.exact.proof")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            "org.distrep.exact.proof",
            "org.distrep.corpus",
            "org.apache.commons.numbers.fraction",
            "org.jspecify..",
            "java..")
        .check(CODE);
  }

  @Test
  void proofCheckerAndTheModelUnderItCallNothingInFloatingPoint() {
    Set<String> floating = Set.of("double", "float", "java.lang.Double", "java.lang.Float");
    assertThat(
            CODE.stream()
                .filter(
                    type ->
                        Set.of("org.distrep.exact.proof", "org.distrep.corpus")
                            .contains(type.getPackageName())))
        .isNotEmpty()
        .flatMap(type -> type.getCodeUnitCallsFromSelf())
        .noneMatch(
            call ->
                floating.contains(call.getTarget().getRawReturnType().getName())
                    || call.getTarget().getRawParameterTypes().stream()
                        .anyMatch(type -> floating.contains(type.getName())));
  }

  @Test
  void onlyTheCommandLineAndTheSuitesTouchTheStandardStreams() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..cli..", "..internal.jqwik")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CODE);
  }
}
