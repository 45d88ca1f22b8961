package org.distrep.properties;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layers inside {@code approx} and {@code corpus}. */
class SolverLayersTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.distrep");

  /** Each internal package, and the only other internal packages that it may use. */
  private static final Map<String, String> LAYERS =
      Map.ofEntries(
          Map.entry("approx.internal.collection", ""),
          Map.entry("approx.internal.grid", "collection"),
          Map.entry("approx.internal.placement", "grid collection"),
          Map.entry("approx.internal.search", "placement grid"),
          Map.entry("approx.internal.scaled", "collection"),
          Map.entry("approx.internal.shape", "scaled"),
          Map.entry("approx.internal.bound", "scaled grid collection"),
          Map.entry("approx.internal.energy", "scaled"),
          Map.entry("approx.internal.sides", "scaled collection"),
          Map.entry("approx.internal.polish", "energy sides scaled collection"),
          Map.entry("approx.internal.centring", "energy scaled collection"),
          Map.entry("approx.internal.refinement", "polish centring sides shape scaled collection"),
          Map.entry("corpus.internal.text", ""),
          Map.entry("corpus.internal.column", "text"),
          Map.entry("corpus.internal.geo", "text"),
          Map.entry("corpus.internal.entry", "geo column text"),
          Map.entry("corpus.internal.table", "entry geo column text"),
          Map.entry("corpus.internal.document", "entry geo column text"),
          Map.entry("corpus.internal.export", "entry column text"));

  @Test
  void everyInternalPackageHasALayer() {
    assertThat(
            CODE.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> name.matches("org.distrep.(approx|corpus).internal.*"))
                .map(name -> name.substring("org.distrep.".length())))
        .hasSameElementsAs(LAYERS.keySet());
  }

  @Test
  void internalPackageUsesOnlyTheModelAndTheLayersBelowIt() {
    LAYERS.forEach(
        (layer, below) -> {
          String own = "org.distrep." + layer;
          String parent = own.substring(0, own.lastIndexOf('.') + 1);
          List<String> allowed =
              new ArrayList<>(List.of(own, "org.distrep.corpus", "org.distrep.corpus.json"));
          Stream.of(below.split(" ")).forEach(name -> allowed.add(parent + name));
          noClasses()
              .that()
              .resideInAPackage(own)
              .should()
              .dependOnClassesThat(
                  JavaClass.Predicates.resideInAPackage("org.distrep..")
                      .and(
                          JavaClass.Predicates.resideOutsideOfPackages(
                              allowed.toArray(String[]::new))))
              .check(CODE);
        });
  }

  @Test
  void noOtherModuleUsesTheInternalPackagesOfTheCorpus() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.distrep.corpus..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.distrep.corpus.internal..")
        .check(CODE);
  }
}
