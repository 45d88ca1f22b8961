package org.distrep.properties;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layers inside the exact module. */
class ExactLayersTest {
  private static final String INTERNAL = "org.distrep.exact.internal.";
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.distrep.exact.internal");

  /** Each package, with those that it may use besides {@code engine}, which all may. */
  private static final Map<String, List<String>> USES =
      Map.ofEntries(
          uses("engine"),
          uses("candidates"),
          uses("orders"),
          uses("ortools", "candidates", "orders"),
          uses("counting"),
          uses("search.ints"),
          uses("search.frame", "search.ints"),
          uses("search.proof", "search.ints", "search.frame"),
          uses("search.local", "search.ints", "search.frame"),
          uses("search.learning", "search.ints", "search.frame", "search.proof"),
          uses("search.polygon", "search.ints", "search.frame", "search.proof", "search.learning"),
          uses(
              "search.disc",
              "search.ints",
              "search.frame",
              "search.proof",
              "search.learning",
              "search.local"),
          uses("search.region", "search.frame", "search.local"),
          uses(
              "search.portfolio",
              "search.frame",
              "search.local",
              "search.learning",
              "search.polygon",
              "search.disc",
              "search.region"),
          uses("search", "search..", "counting", "candidates"),
          uses("core", "search", "counting"),
          uses("movement", "search"));

  private static Map.Entry<String, List<String>> uses(String layer, String... below) {
    return Map.entry(layer, List.of(below));
  }

  @Test
  void everyPackageHasItsPlace() {
    assertThat(CODE.stream().map(type -> type.getPackageName().replace(INTERNAL, "")))
        .hasSameElementsAs(USES.keySet());
  }

  @Test
  void aPackageUsesOnlyThoseBelowIt() {
    USES.forEach(
        (layer, below) -> {
          Stream<String> own =
              Stream.concat(Stream.of("engine", layer), below.stream()).map(INTERNAL::concat);
          Stream<String> outside =
              Stream.of(
                  "java..",
                  "org.distrep.corpus..",
                  "org.distrep.approx.internal..",
                  "org.apache.commons.numbers..",
                  "org.jspecify..");
          Stream<String> solvers =
              layer.equals("ortools") ? Stream.of("com.google..", "com.sun.jna") : Stream.of();
          classes()
              .that()
              .resideInAPackage(INTERNAL + layer)
              .should()
              .onlyDependOnClassesThat()
              .resideInAnyPackage(
                  Stream.of(own, outside, solvers).flatMap(names -> names).toArray(String[]::new))
              .check(CODE);
        });
  }
}
