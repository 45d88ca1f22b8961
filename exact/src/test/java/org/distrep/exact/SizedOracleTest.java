package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;

/** The oracle on items with their own sizes. */
@AddLifecycleHook(Depth.class)
class SizedOracleTest {
  private static final Oracle ORACLE =
      Oracle.standard().withGap(BigFraction.of(1, 10_000)).withStepLimit(3_000_000);

  /** Few kinds of size, so that some are equal and could trade places, and others could not. */
  private static Arbitrary<Instance> sized(Arbitrary<Instance> plain, String... kinds) {
    return plain
        .flatMap(
            instance ->
                Arbitraries.of(kinds)
                    .map(Size::parse)
                    .list()
                    .ofSize(instance.size())
                    .map(instance::withSizes))
        .filter(Instance::hasPair);
  }

  @Provide
  Arbitrary<Instance> alike() {
    return Arbitraries.oneOf(
        sized(Instances.crowded(5), "1", "1", "3", "0"),
        sized(Instances.crowded(5), "1x3", "2/3x2", "40x120"));
  }

  @Provide
  Arbitrary<Instance> free() {
    return sized(Instances.crowded(5), "1", "5x1", "1x5/2", "2x3", "0");
  }

  @Provide
  Arbitrary<Instance> extreme() {
    return sized(
        Arbitraries.oneOf(Instances.mixedScales(5), Instances.crowded(5)),
        "1e-20x2e-20",
        "1e-14x2e-14",
        "3e-20x6e-20",
        "0");
  }

  @Provide
  Arbitrary<Instance> large() {
    return sized(Instances.sparse(), "1x2", "1x2", "2x4", "3x6", "30x60", "0");
  }

  @Example
  void everyOptimumOfZ3IsFoundAndCertified() {
    assertThat(Reference.sizedOptima())
        .hasSize(150)
        .allSatisfy(
            row -> {
              Optimum optimum = Evidence.certified(ORACLE, row.instance(), row.norm());
              assertThat(List.of(optimum.lower(), optimum.upper()))
                  .containsOnly(new Distance(row.norm(), Rationals.parse(row.note())));
            });
  }

  @Property(tries = 40)
  void enginesAgreeInL1(@ForAll("alike") Instance instance) {
    assertAgree(instance, Norm.L1, Engine.CP_SAT);
    if (instance.size() <= 4) {
      assertAgree(instance, Norm.L1, Engine.ENUMERATION);
    }
  }

  @Property(tries = 40)
  void enginesAgreeInLinf(@ForAll("free") Instance instance) {
    assertAgree(instance, Norm.LINF, Engine.CP_SAT);
  }

  @Example
  void mixedIntegerProgramsFindTheOptimaOfZ3() {
    for (Engine engine : List.of(Engine.SCIP, Engine.HIGHS)) {
      Reference.sizedOptima().stream()
          .filter(row -> row.instance().size() <= 5)
          .limit(12)
          .forEach(
              row ->
                  assertThat(
                          ORACLE
                              .withEngine(engine)
                              .optimum(row.instance(), row.norm())
                              .lower()
                              .measure())
                      .isEqualTo(Rationals.parse(row.note())));
    }
  }

  /** The discs of radii 1 and 2 lie in opposite corners of a 3 by 4 box. */
  @Example
  void everyEngineEnclosesAnOptimumInL2() {
    Instance instance =
        Instances.of(new long[] {0, 0, 3, 4}, new long[] {0, 0, 3, 4})
            .withSizes(List.of(Size.parse("2"), Size.parse("4")));
    Distance expected = Distance.ofLength(Norm.L2, BigFraction.of(5, 3));
    for (Engine engine : List.of(Engine.NATIVE, Engine.SCIP, Engine.CP_SAT)) {
      Optimum found = ORACLE.withEngine(engine).optimum(instance, Norm.L2);
      assertThat(
              List.of(
                  expected.times(BigFraction.of(9999, 10_000)),
                  found.lower(),
                  expected,
                  found.upper()))
          .isSorted();
    }
  }

  @Property(tries = 60)
  void optimumInL2IsCertifiedAndLiesBetweenTheOthers(@ForAll("alike") Instance instance) {
    Optimum optimum = Evidence.certified(ORACLE, instance, Norm.L2);

    assertThat(optimum.status()).isNotEqualTo(Optimum.Status.BOUNDED);
    assertThat(optimum.lower().squared())
        .isLessThanOrEqualTo(ORACLE.optimum(instance, Norm.L1).upper().squared());
    assertThat(optimum.upper().squared())
        .isGreaterThanOrEqualTo(ORACLE.optimum(instance, Norm.LINF).lower().squared());
  }

  @Property(tries = 60)
  void extremeScalesAreCertified(@ForAll("extreme") Instance instance, @ForAll Norm norm) {
    Optimum optimum = Evidence.certified(ORACLE.withStepLimit(300_000), instance, norm);

    assertThat(norm == Norm.L2 || optimum.status() == Optimum.Status.OPTIMAL).isTrue();
  }

  @Property(tries = 15)
  void largeInputsAreClosedFromACore(@ForAll("large") Instance instance, @ForAll Norm norm) {
    assertThat(Evidence.certified(ORACLE, instance, norm).status())
        .isNotEqualTo(Optimum.Status.BOUNDED);
  }

  @Example
  void regionsAndTilesCloseDiscsOfTwoSizes() {
    Instance instance =
        Reference.squares(7)
            .withSizes(
                Stream.of("2x1", "2x1", "2x1", "2x1", "3x1.5", "3x1.5", "3x1.5")
                    .map(Size::parse)
                    .toList());

    assertThat(Evidence.certified(ORACLE, instance, Norm.L2).status())
        .isNotEqualTo(Optimum.Status.BOUNDED);
    assertThat(
            Evidence.certified(ORACLE, Reference.sizedState("arizona", Norm.L2), Norm.L2)
                .lower()
                .decimal()
                .doubleValue())
        .isCloseTo(2.1163351, within(3e-4));
  }

  /** Twelve items 3 high on a segment of 11 are a third of their height apart. */
  @Example
  void equalItemsOnALineAreScheduled() {
    Instance instance =
        Instance.of(Collections.nCopies(12, Rectangle.of(5, 0, 5, 11)))
            .withSizes(Collections.nCopies(12, Size.parse("7x3")));

    for (Norm norm : Norm.values()) {
      assertThat(Evidence.certified(ORACLE, instance, norm).upper())
          .isEqualTo(Distance.ofLength(norm, BigFraction.of(1, 3)));
    }
  }

  /**
   * The two greatest stand on the ends, where only half of each counts: 12 / (0.5·3 + 0.5·2 + 1 + 1
   * + 1).
   */
  @Example
  void unequalItemsOnALineTakeTheirBestOrder() {
    Instance instance =
        Instance.of(Collections.nCopies(5, Rectangle.of(0, 0, 12, 0)))
            .withSizes(Stream.of("1", "3", "1", "2", "1").map(Size::parse).toList());

    for (Norm norm : Norm.values()) {
      assertThat(Evidence.certified(ORACLE, instance, norm).lower())
          .isEqualTo(Distance.ofLength(norm, BigFraction.of(24, 11)));
    }
  }

  @Example
  void consecutiveSquaresFitAtTheKnownSideAndNotAtOneLess() {
    Distance one = new Distance(Norm.LINF, BigFraction.ONE);
    for (int n = 2; n <= 9; n++) {
      int side = Reference.SIDES_FOR_CONSECUTIVE_SQUARES.get(n - 2);
      assertThat(ORACLE.atLeast(Reference.consecutiveSquares(n, side), one))
          .isInstanceOf(Reach.Yes.class);
      assertThat(
              Evidence.certified(ORACLE, Reference.consecutiveSquares(n, side - 1), Norm.LINF)
                  .upper())
          .isLessThan(one);
    }
  }

  @Example
  void engineThatCannotTakeSizesRefusesThem() {
    Instance line =
        Instances.of(new long[] {0, 0, 1, 0}, new long[] {0, 0, 1, 0})
            .withSizes(List.of(Size.parse("1"), Size.parse("2")));

    assertThatThrownBy(() -> ORACLE.withEngine(Engine.INTERVALS).optimum(line, Norm.L1))
        .hasMessageContaining("takes no sizes");
  }

  private static void assertAgree(Instance instance, Norm norm, Engine engine) {
    Optimum own = Evidence.certified(ORACLE, instance, norm);
    Optimum other = Oracle.standard().withEngine(engine).optimum(instance, norm);

    assertThat(
            List.of(
                own.upper(),
                other.lower(),
                other.upper(),
                Evidence.distance(instance, other.points(), norm)))
        .containsOnly(own.lower());
  }
}
