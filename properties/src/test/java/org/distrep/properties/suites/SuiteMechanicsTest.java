package org.distrep.properties.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;
import org.distrep.properties.Audit;
import org.distrep.properties.Counterexample;
import org.distrep.properties.PropertySuite;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Trait;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs users' test classes in a launcher of their own, to see what their builds would show. */
class SuiteMechanicsTest {
  @TempDir static Path saved;

  /** Its one live property is the guarantee in L1. */
  abstract static class InL1 implements GuaranteeSuite {
    @Override
    public Solution solve(Instance instance, Norm norm) throws Exception {
      return Solver.paper().solve(instance, norm);
    }

    @Override
    public Audit configure(Audit audit) {
      return audit
          .norms(Norm.L1)
          .tries(30)
          .savedFailures(saved.resolve(getClass().getSimpleName()));
    }
  }

  static class Sound extends InL1 {}

  static class Centres extends InL1 {
    @Override
    public Solution solve(Instance instance, Norm norm) {
      return Solution.of(instance.rectangles().stream().map(Rectangle::centre).toList());
    }
  }

  static class Crashing extends InL1 {
    @Override
    public Solution solve(Instance instance, Norm norm) throws Exception {
      return instance.size() < 3 ? super.solve(instance, norm) : null;
    }
  }

  static class Picky extends InL1 {
    @Override
    public Solution solve(Instance instance, Norm norm) throws Exception {
      return instance.size() == 5 ? super.solve(instance, norm) : Solution.unsupported("only five");
    }
  }

  static class SetUp extends InL1 {
    private static Solver shared;
    private Solver own;

    @BeforeAll
    static void load() {
      shared = Solver.paper();
    }

    @BeforeEach
    void start() {
      own = shared;
    }

    @Override
    public Solution solve(Instance instance, Norm norm) throws Exception {
      return own.solve(instance, norm);
    }
  }

  static class SetUpWithParameter extends InL1 {
    @BeforeEach
    void start(@TempDir Path folder) {}
  }

  /** Falls short of the factor by too little to convict, on one case. */
  static class Borderline extends InL1 {
    boolean first = true;

    @Override
    public Solution solve(Instance instance, Norm norm) throws Exception {
      Optimum best = Oracle.standard().optimum(instance, norm);
      boolean slips =
          first && !best.lower().isZero() && !Trait.of(instance).contains(Trait.MIXED_SCALES);
      first &= !slips;
      double[][] points =
          best.points().stream()
              .map(
                  p ->
                      new double[] {
                        p.x().toFraction().doubleValue(), p.y().toFraction().doubleValue()
                      })
              .toArray(double[][]::new);
      return slips
          ? Solution.ofDoubles(points).withDelta(best.lower().times(BigFraction.of(19, 100)))
          : Solution.of(best.points());
    }

    @Override
    public Audit configure(Audit audit) {
      return super.configure(audit).tolerance(BigFraction.ONE);
    }
  }

  static class AlwaysBorderline extends Borderline {
    @Override
    public Solution solve(Instance instance, Norm norm) throws Exception {
      first = true;
      return super.solve(instance, norm);
    }
  }

  static class Strict extends Borderline {
    @Override
    public boolean undecidedFails() {
      return true;
    }
  }

  /** Its properties draw their own parameters. */
  static class OwnProviders implements PropertySuite {
    @Override
    public Solution solve(Instance instance, Norm norm) {
      return new Centres().solve(instance, norm);
    }

    @Override
    public Audit configure(Audit audit) {
      return audit.savedFailures(saved.resolve("own"));
    }

    @Provide
    Arbitrary<Instance> twins() {
      return Arbitraries.integers().between(1, 99).map(OwnProviders::twins);
    }

    @Property(seed = "4711")
    void provided(@ForAll("twins") Instance instance) {
      assertHolds(Claim.GUARANTEE, Norm.L1, instance);
    }

    @Property
    void built(@ForAll @IntRange(min = 1, max = 99) int side) {
      assertHolds(Claim.GUARANTEE, Norm.L1, twins(side));
    }

    static Instance twins(int side) {
      return Instance.of(Rectangle.of(0, 0, side, side), Rectangle.of(0, 0, side, side));
    }
  }

  private Properties outer;

  @BeforeEach
  void hideTheSteeringOfTheOuterBuild() {
    outer = (Properties) System.getProperties().clone();
    Stream.of("seed", "tries", "factor").forEach(name -> System.clearProperty("distrep." + name));
  }

  @AfterEach
  void restoreIt() {
    System.setProperties(outer);
  }

  @Test
  void propertyOfALeftOutNormIsSkipped() {
    assertThat(run(Sound.class))
        .hasEntrySatisfying("L1: δ ≥ δ*/5", result -> assertThat(result).isEqualTo("SUCCESSFUL"))
        .hasEntrySatisfying("L2: δ ≥ δ*/√34", result -> assertThat(result).startsWith("ABORTED"));
  }

  @Test
  void failureIsShrunkAndSavedWithItsSeedAndPoints() throws IOException {
    assertThat(inL1(Centres.class))
        .contains("FAILED", "by 2 rectangles", "better", "-Ddistrep.seed=1", "distrep replay");
    try (Stream<Path> files = Files.list(saved.resolve("Centres"))) {
      assertThat(Counterexample.read(files.findFirst().orElseThrow()).instance().rectangles())
          .hasSize(2)
          .flatMap(Rectangle::coordinates)
          .allMatch(value -> value.intValue() <= 2);
    }
  }

  @Test
  void crashFailsAPropertyAboutSomethingElse() {
    assertThat(inL1(Crashing.class))
        .contains("FAILED", "no-crash is violated in l1, by 3 rectangles");
  }

  @Test
  void suiteThatDecidesTooLittleFails() {
    assertThat(inL1(Picky.class)).contains("FAILED", "decides too little", "only five");
    assertThat(inL1(AlwaysBorderline.class)).contains("FAILED", "decides too little");
  }

  @Test
  void jupiterSetUpIsRunOrRefusedByName() {
    assertThat(inL1(SetUp.class)).isEqualTo("SUCCESSFUL");
    assertThat(inL1(SetUpWithParameter.class)).contains("@BeforeEach", "SetUpWithParameter.start");
  }

  @Test
  void undecidedIsSkippedUnlessItIsToFail() {
    assertThat(inL1(Borderline.class)).contains("ABORTED", "undecided");
    assertThat(inL1(Strict.class)).contains("FAILED", "undecided");
  }

  @Test
  void systemPropertiesHaveTheLastWord() {
    System.getProperties().putAll(Map.of("distrep.factor", "1.5", "distrep.seed", "77"));
    assertThat(inL1(Sound.class)).contains("breaks the factor 3/2", "-Ddistrep.seed=77");
    System.setProperty("distrep.tries", "many");
    assertThat(inL1(Sound.class)).contains("-Ddistrep.tries=many");
  }

  @Test
  void propertyWithItsOwnParametersIsJudgedAndToldJqwiksSeed() {
    Map<String, String> results = run(OwnProviders.class);
    assertThat(results.get("provided"))
        .contains("@Property(seed = \"4711\")")
        .doesNotContain("distrep.seed");
    assertThat(results.get("built"))
        .contains("guarantee is violated", "[0, 0, 1, 1]")
        .containsPattern("seed = \"-?\\d+\"");
  }

  private static String inL1(Class<?> type) {
    return run(type).get("L1: δ ≥ δ*/5");
  }

  /** Hides the reports of the failures that are meant. */
  private static Map<String, String> run(Class<?> type) {
    Map<String, String> results = new HashMap<>();
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(type))
                  .configurationParameter("jqwik.database", "")
                  .build(),
              new TestExecutionListener() {
                @Override
                public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                  results.put(
                      test.getDisplayName(),
                      result.getStatus()
                          + result
                              .getThrowable()
                              .map(cause -> " " + cause.getMessage())
                              .orElse(""));
                }
              });
    } finally {
      System.setOut(out);
    }
    return results;
  }
}
