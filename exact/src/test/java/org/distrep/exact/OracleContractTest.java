package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class OracleContractTest {
  private static final Oracle ORACLE = Oracle.standard();

  /** No engine closes this in L1 in the time of a test. */
  private static final Instance HARD = Reference.squares(23);

  @Test
  void fewerThanTwoRectanglesAreRefused() {
    Instance one = Reference.squares(1);
    assertThatIllegalArgumentException().isThrownBy(() -> ORACLE.optimum(one, Norm.L1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ORACLE.atLeast(one, Distance.zero(Norm.L1)));
  }

  @Test
  void senselessLimitsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> ORACLE.withStepLimit(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> ORACLE.withThreads(0));
    assertThatIllegalArgumentException().isThrownBy(() -> ORACLE.withGap(BigFraction.ZERO));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ORACLE.withTimeLimit(Duration.ofSeconds(-1)));
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aRefutedThresholdComesWithItsCertificate(Norm norm) throws IOException {
    // Five points in the unit square are at most 1 apart in every norm, and can be 1/2 apart.
    Instance five = Reference.squares(5);
    Distance one = Distance.ofLength(norm, BigFraction.ONE);
    StringWriter written = new StringWriter();
    assertThat(ORACLE.exceeds(five, one.times(BigFraction.of(1, 3)), written))
        .isInstanceOf(Reach.Yes.class);
    assertThat(written).hasToString("");
    assertThat(ORACLE.exceeds(five, one, written)).isInstanceOf(Reach.No.class);
    InputStream in =
        new ByteArrayInputStream(written.toString().getBytes(StandardCharsets.US_ASCII));
    assertThat(CertificateChecker.check(five, in, List.of(norm)))
        .isInstanceOfSatisfying(
            CheckResult.Valid.class, valid -> assertThat(valid.upper()).isLessThanOrEqualTo(one));
  }

  @Test
  void aTimeLimitOfAgesIsNoLimit() {
    Oracle patient = ORACLE.withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE));
    assertThat(patient.optimum(Reference.squares(3), Norm.L1).status())
        .isEqualTo(Optimum.Status.OPTIMAL);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aStepLimitGivesTheSameCertifiedBoundsEveryTime(Norm norm) {
    Oracle limited = ORACLE.withStepLimit(20_000);
    Instance crowd = Reference.dense().get(22).instance();
    assertThat(Evidence.certified(limited, crowd, norm)).isEqualTo(limited.optimum(crowd, norm));
  }

  @ParameterizedTest
  @EnumSource(names = {"NATIVE", "CP_SAT", "SCIP", "HIGHS"})
  void aTimeLimitEndsASearchWithTheBoundsSoFar(Engine engine) {
    Optimum optimum =
        ORACLE.withEngine(engine).withTimeLimit(Duration.ofMillis(200)).optimum(HARD, Norm.L1);
    assertThat(optimum.status()).isEqualTo(Optimum.Status.BOUNDED);
    assertThat(Evidence.distance(HARD, optimum.points(), Norm.L1))
        .isGreaterThanOrEqualTo(optimum.lower());
    // A diamond lattice of 25 points fits at this distance.
    assertThat(optimum.upper().measure()).isGreaterThanOrEqualTo(BigFraction.of(1, 3));
  }

  @ParameterizedTest
  @EnumSource(names = {"NATIVE", "CP_SAT", "SCIP"})
  void anInterruptEndsASearchThatHasNoLimit(Engine engine) throws Exception {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () ->
                ORACLE.withEngine(engine).optimum(HARD, Norm.L1).status() == Optimum.Status.BOUNDED
                    && Thread.interrupted());
    Thread thread = new Thread(task);
    thread.start();
    thread.join(200);
    thread.interrupt();
    assertThat(task.get(2, TimeUnit.MINUTES)).isTrue();
  }

  @Test
  void anInterruptedSearchStillWritesItsCertificate() {
    Oracle interrupting = ORACLE.withProgress((lower, upper) -> Thread.currentThread().interrupt());
    Optimum optimum = Evidence.certified(interrupting, HARD, Norm.L1);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(optimum.status()).isEqualTo(Optimum.Status.BOUNDED);
  }

  @Test
  void aDecisionThatRunsOutOfStepsIsUnknown() {
    Distance distance = new Distance(Norm.L1, BigFraction.of(37, 100));
    assertThat(ORACLE.withStepLimit(100).atLeast(HARD, distance)).isEqualTo(new Reach.Unknown());
  }

  @Test
  void progressShowsTheBoundsClosing() {
    List<Distance> lowers = new ArrayList<>();
    List<Distance> uppers = new ArrayList<>();
    Oracle watched =
        ORACLE.withProgress(
            (lower, upper) -> {
              lowers.add(lower);
              uppers.add(upper);
            });
    Optimum optimum = watched.optimum(Reference.map("us-states"), Norm.L1);
    assertThat(lowers).hasSizeGreaterThan(2).isSorted().endsWith(optimum.lower());
    assertThat(uppers).isSortedAccordingTo(Comparator.reverseOrder()).endsWith(optimum.upper());
  }

  @ParameterizedTest
  @EnumSource(names = {"SCIP", "HIGHS"})
  void theWordOfAFloatingPointSolverIsNoProof(Engine engine) {
    Oracle floating = ORACLE.withEngine(engine);
    Instance three = Reference.squares(3);
    assertThat(floating.optimum(three, Norm.L1).upperIsProved()).isFalse();
    assertThat(floating.exceeds(three, new Distance(Norm.L1, BigFraction.of(4, 3))))
        .isEqualTo(new Reach.Unknown());
  }

  @Test
  void aFloatingPointSolverClaimsNoOptimumThatAFinerEdgeCouldBeat() {
    BigFraction sliver = Rationals.parse("1e-20");
    Rectangle wider =
        new Rectangle(sliver.negate(), BigFraction.ZERO, BigFraction.ONE, BigFraction.ZERO);
    Rectangle unit = Rectangle.of(0, 0, 1, 0);
    Optimum optimum =
        ORACLE.withEngine(Engine.SCIP).optimum(Instance.of(unit, wider, unit), Norm.L1);
    assertThat(optimum.status()).isEqualTo(Optimum.Status.BOUNDED);
    assertThat(optimum.upper().measure()).isGreaterThanOrEqualTo(sliver.add(1).divide(2));
  }

  static Stream<Arguments> refusals() {
    Rectangle unit = Rectangle.of(0, 0, 1, 1);
    Instance vast = Instance.of(unit, unit, Rectangle.of(0, 0, 1L << 60, 1));
    return Stream.of(
        Arguments.of(Engine.CP_SAT, vast, Norm.LINF, "overflow"),
        Arguments.of(Engine.CP_SAT, Reference.squares(201), Norm.L1, "up to 200 rectangles"),
        Arguments.of(Engine.SCIP, vast, Norm.L1, "floating point of scip"),
        Arguments.of(Engine.HIGHS, Reference.squares(201), Norm.L2, "up to 200 rectangles"),
        Arguments.of(Engine.ENUMERATION, Reference.squares(6), Norm.L1, "up to 5 rectangles"),
        Arguments.of(Engine.ENUMERATION, Reference.squares(2), Norm.L2, "l1 only"),
        Arguments.of(Engine.INTERVALS, Reference.squares(2), Norm.L1, "on one horizontal"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void anEngineSaysWhyItCannotTakeAnInput(Engine engine, Instance instance, Norm norm, String why) {
    assertThatThrownBy(() -> ORACLE.withEngine(engine).optimum(instance, norm))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }

  @Test
  void aCertificateThatCouldNotBeReadBackIsNotWritten(@TempDir Path folder) {
    BigFraction far = BigFraction.of(10).pow(20_000);
    Instance instance = Instance.of(Rectangle.of(0, 0, 0, 0), new Rectangle(far, far, far, far));
    assertThatThrownBy(() -> ORACLE.certify(instance, Norm.L1, folder.resolve("proof")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit of 20,000 digits");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void onlyTheNativeEngineWritesCertificates(@TempDir Path folder) {
    Path file = folder.resolve("proof");
    assertThatThrownBy(() -> ORACLE.withEngine(Engine.CP_SAT).certify(HARD, Norm.L1, file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cp-sat engine writes no certificate");
    assertThat(file).doesNotExist();
  }
}
