package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that no small core decides, and distances that doubles cannot tell from the optimum. */
@AddLifecycleHook(Depth.class)
class HardInstancesTest {
  private static final Oracle ORACLE = Oracle.standard();

  private static Distance squared(String measure) {
    return new Distance(Norm.L2, Rationals.parse(measure));
  }

  @ParameterizedTest
  @CsvSource({"maryland, L2", "south-dakota, L2", "vermont, L2", "indiana, L1", "michigan, LINF"})
  void theCountiesOfAStateAreClosedAtTheBestKnownDistance(String state, Norm norm) {
    Optimum optimum = Evidence.certified(ORACLE, Reference.state(state), norm);
    assertThat(optimum.status()).isNotEqualTo(Optimum.Status.BOUNDED);
    assertThat(optimum.upper()).isGreaterThanOrEqualTo(Reference.reached(state, norm));
  }

  @Test
  void linearProgramsCloseTheLastOfAMap() throws IOException {
    Instance montana = Reference.state("montana");
    Distance near = Reference.reached("montana", Norm.L2).times(Rationals.parse("1.0001"));
    StringWriter proof = new StringWriter();

    assertThat(ORACLE.exceeds(montana, near, proof)).isInstanceOf(Reach.No.class);
    assertThat(proof.toString().contains("\nsum ")).isTrue();
    assertThat(
            CertificateChecker.check(
                montana,
                new ByteArrayInputStream(proof.toString().getBytes(StandardCharsets.US_ASCII)),
                List.of(Norm.L2)))
        .isInstanceOf(CheckResult.Valid.class);
  }

  @Test
  void aLimitLeavesAGoodBoundInL1Too() {
    Optimum optimum =
        Evidence.certified(ORACLE.withStepLimit(600_000), Reference.state("alabama"), Norm.L1);

    assertThat(optimum.upper())
        .isLessThan(Reference.reached("alabama", Norm.L1).times(Rationals.parse("1.06")));
  }

  @Test
  void aHardMapHasSensibleBoundsEarlyAndTheSameOnesEveryTime() {
    Oracle limited = ORACLE.withStepLimit(60_000).withThreads(4);
    Optimum optimum = Evidence.certified(limited, Reference.state("indiana"), Norm.L2);
    assertThat(optimum.upper())
        .isBetween(
            Reference.reached("indiana", Norm.L2), optimum.lower().times(BigFraction.of(5, 4)));
    assertThat(limited.optimum(Reference.state("indiana"), Norm.L2)).isEqualTo(optimum);
  }

  /** The optima are 4 − 2√3, (√6 − √2)/2 and 1/2, by Schaer and Meir. */
  @ParameterizedTest
  @CsvSource({"7, 0.53589838486224541295", "8, 0.51763809020504152470", "9, 1/2"})
  void pointsInASquareAreEnclosed(int count, String known) {
    Optimum optimum = Evidence.certified(ORACLE, Reference.squares(count), Norm.L2);
    assertThat(optimum.status()).isNotEqualTo(Optimum.Status.BOUNDED);
    assertThat(Reference.encloses(optimum, known)).as("%s", optimum).isTrue();
  }

  @Provide
  Arbitrary<Instance> crowds() {
    return Arbitraries.oneOf(Instances.crowded(10), Instances.mixedScales(10))
        .filter(instance -> instance.size() >= 7);
  }

  @Property(tries = 40)
  void boundsOnACrowdInL2AreCertifiedAndRestOnTheirCore(@ForAll("crowds") Instance instance) {
    Oracle limited = ORACLE.withStepLimit(8_000);
    Optimum whole = Evidence.certified(limited, instance, Norm.L2);
    assertThat(limited.optimum(instance.subset(whole.core()), Norm.L2).lower())
        .isLessThanOrEqualTo(whole.upper());
  }

  @Test
  void otherThreadsEndWithTheQueryAndNeverCallTheListener() {
    Thread caller = Thread.currentThread();
    Set<Thread> helpers = new HashSet<>();
    Oracle watched =
        ORACLE
            .withThreads(4)
            .withProgress(
                (lower, upper) -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  Thread.getAllStackTraces().keySet().stream()
                      .filter(thread -> thread.getName().equals("distrep-search"))
                      .forEach(helpers::add);
                  if (!helpers.isEmpty()) {
                    caller.interrupt();
                  }
                });
    Optimum optimum = Evidence.certified(watched, Reference.state("michigan"), Norm.L2);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(optimum.status()).isEqualTo(Optimum.Status.BOUNDED);
    assertThat(helpers).hasSize(3).noneMatch(Thread::isAlive);
  }

  @Test
  void aDistanceJustAboveARationalOptimumIsRefuted() {
    // δ*² is 10.
    Instance instance =
        Instances.of(
            new long[][] {
              {3, 0, 7, 7},
              {3, 0, 7, 7},
              {2, 0, 7, 7},
              {2, 1, 4, 3},
              {3, 0, 3, 5},
              {3, 0, 7, 7},
              {2, 0, 7, 1}
            });
    assertThat(ORACLE.exceeds(instance, squared("10.0000000000000001")))
        .isInstanceOf(Reach.No.class);
    assertThat(ORACLE.atLeast(instance, squared("10.0000000000000001")))
        .isInstanceOf(Reach.No.class);
    assertThat(Evidence.distance(instance, ORACLE.atLeast(instance, squared("10")), Norm.L2))
        .isEqualTo(squared("10"));
  }

  /** For three points in a square δ*² is 8 − √48. */
  @ParameterizedTest
  @ValueSource(ints = {13, 16, 25, 60})
  void bothRoundingsOfAnIrrationalOptimumAreDecided(int digits) throws IOException {
    Instance three = Reference.squares(3);
    BigInteger scale = BigInteger.TEN.pow(digits);
    BigFraction root = BigFraction.of(scale.pow(2).multiply(BigInteger.valueOf(48)).sqrt(), scale);
    Distance above = new Distance(Norm.L2, BigFraction.of(8).subtract(root));
    Distance below =
        new Distance(Norm.L2, above.measure().subtract(BigFraction.of(BigInteger.ONE, scale)));
    assertThat(Evidence.distance(three, ORACLE.atLeast(three, below), Norm.L2))
        .isGreaterThanOrEqualTo(below);
    StringWriter proof = new StringWriter();
    assertThat(ORACLE.exceeds(three, above, proof)).isInstanceOf(Reach.No.class);
    InputStream in = new ByteArrayInputStream(proof.toString().getBytes(StandardCharsets.US_ASCII));
    assertThat(CertificateChecker.check(three, in, List.of(Norm.L2)))
        .isInstanceOf(CheckResult.Valid.class);
  }

  /** The k-th interval holds 7k, and none reaches past the first or the last of those points. */
  @ParameterizedTest
  @EnumSource(Norm.class)
  void twoHundredIntervalsAreSolvedAndCertified(Norm norm) {
    Random random = new Random(1);
    List<Rectangle> intervals = new ArrayList<>();
    for (int k = 0; k < 200; k++) {
      intervals.add(
          Rectangle.of(
              Math.max(0, 7 * k - random.nextInt(40)),
              0,
              Math.min(7 * 199, 7 * k + random.nextInt(40)),
              0));
    }
    Collections.shuffle(intervals, random);
    Optimum optimum = Evidence.certified(ORACLE, Instance.of(intervals), norm);
    assertThat(List.of(optimum.lower(), optimum.upper()))
        .containsOnly(Distance.ofLength(norm, BigFraction.of(7)));
  }

  /** The checker confirms both bounds, so the value needs no other source. */
  @Property(tries = 150)
  void anyIntervalsAreSolvedByACoreThatAloneAllowsNoMore(
      @ForAll Random random, @ForAll Norm norm, @ForAll boolean vertical) {
    List<Rectangle> intervals = new ArrayList<>();
    for (int count = 9 + random.nextInt(12); count > 0; count--) {
      int start = random.nextInt(60);
      int end = start + random.nextInt(1 + random.nextInt(50));
      intervals.add(vertical ? Rectangle.of(3, start, 3, end) : Rectangle.of(start, 3, end, 3));
    }
    Instance instance = Instance.of(intervals).map(x -> x.divide(3), y -> y.divide(-7));
    Optimum optimum = Evidence.certified(ORACLE, instance, norm);
    assertThat(optimum.status()).isEqualTo(Optimum.Status.OPTIMAL);
    assertThat(ORACLE.optimum(instance.subset(optimum.core()), norm).lower())
        .isEqualTo(optimum.lower());
  }

  @Test
  void startingPointsAreMeasuredEvenIfIrrationalAndRefusedIfOutside() {
    Instance three = Reference.squares(3);
    Surd near = Surd.sqrt(BigFraction.of(3)).multiply(BigFraction.of(-1)).add(BigFraction.of(2));
    Surd one = Surd.of(BigFraction.ONE);
    Oracle started =
        ORACLE
            .withStepLimit(0)
            .withStart(List.of(Point.of(0, 0), new Point(near, one), new Point(one, near)));
    assertThat(Evidence.certified(started, three, Norm.L2).lower())
        .isBetween(squared("1.07179676972449082"), squared("1.07179676972449083"));
    assertThat(started.atLeast(three, squared("1.07"))).isInstanceOf(Reach.Yes.class);
    assertThatThrownBy(() -> started.optimum(Reference.squares(4), Norm.L2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3 points for 4 rectangles");
    assertThatThrownBy(() -> started.optimum(three.map(x -> x.divide(2), y -> y), Norm.L2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("outside rectangle #3");
  }
}
