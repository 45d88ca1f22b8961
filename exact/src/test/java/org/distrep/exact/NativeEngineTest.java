package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;

@AddLifecycleHook(Depth.class)
class NativeEngineTest {
  private static final Oracle ORACLE = Oracle.standard();
  private static final BigFraction HAIR = Rationals.parse("1e-9");

  @Provide
  Arbitrary<Instance> instances() {
    return Arbitraries.oneOf(Instances.crowded(6), Instances.mixedScales(6));
  }

  @Provide
  Arbitrary<Instance> sparse() {
    return Instances.sparse();
  }

  @Property(tries = 400)
  void theBoundsCloseAndTheCheckerAcceptsThem(
      @ForAll("instances") Instance instance, @ForAll Norm norm) {
    assertThat(Evidence.certified(ORACLE, instance, norm).status())
        .isIn(Optimum.Status.OPTIMAL, norm.isSquared() ? Optimum.Status.ENCLOSED : null);
  }

  @Property(tries = 20)
  void aLargeInstanceIsClosedByACoreThatAloneAllowsNoMore(
      @ForAll("sparse") Instance instance, @ForAll Norm norm) {
    Optimum whole = Evidence.certified(ORACLE, instance, norm);
    assertThat(whole.status()).isNotEqualTo(Optimum.Status.BOUNDED);
    assertThat(ORACLE.optimum(instance.subset(whole.core()), norm).lower())
        .isLessThanOrEqualTo(whole.upper());
  }

  @Property(tries = 400)
  void distancesAHairFromTheOptimumAreDecided(
      @ForAll("instances") Instance instance, @ForAll Norm norm) {
    Optimum optimum = ORACLE.optimum(instance, norm);
    Distance below = optimum.lower().times(BigFraction.ONE.subtract(HAIR));
    assertThat(Evidence.distance(instance, ORACLE.atLeast(instance, below), norm))
        .isGreaterThanOrEqualTo(below);
    assertThat(ORACLE.exceeds(instance, optimum.upper().times(HAIR.add(1))))
        .isInstanceOfSatisfying(
            Reach.No.class,
            no ->
                assertThat(ORACLE.optimum(instance.subset(no.core()), norm).lower())
                    .isLessThanOrEqualTo(optimum.upper().times(HAIR.add(1))));
  }

  @Property(tries = 400)
  void inL1AndLinfTheOptimumIsReachedAndNotExceededByAnyAmount(
      @ForAll("instances") Instance instance, @ForAll boolean diamond) {
    Norm norm = diamond ? Norm.L1 : Norm.LINF;
    Distance optimum = ORACLE.optimum(instance, norm).lower();
    assertThat(Evidence.distance(instance, ORACLE.atLeast(instance, optimum), norm))
        .isEqualTo(optimum);
    assertThat(ORACLE.exceeds(instance, optimum)).isInstanceOf(Reach.No.class);
    if (!optimum.isZero()) {
      BigFraction atom = Rationals.parse("1e-80");
      Distance under = optimum.times(BigFraction.ONE.subtract(atom));
      assertThat(Evidence.distance(instance, ORACLE.exceeds(instance, under), norm))
          .isGreaterThan(under);
      assertThat(ORACLE.atLeast(instance, optimum.times(atom.add(1)))).isInstanceOf(Reach.No.class);
    }
  }

  @Property(tries = 100)
  void zeroIsExceededUnlessTwoPointsCoincide(
      @ForAll("instances") Instance instance, @ForAll Norm norm) {
    List<Rectangle> points = instance.rectangles().stream().filter(Rectangle::isPoint).toList();
    Reach reach = ORACLE.exceeds(instance, Distance.zero(norm));
    if (Set.copyOf(points).size() < points.size()) {
      assertThat(reach).isInstanceOf(Reach.No.class);
    } else {
      assertThat(Evidence.distance(instance, reach, norm).isZero()).isFalse();
    }
  }

  @Property(tries = 200)
  void boundsAreTrueWhereverTheStepsRunOut(
      @ForAll("instances") Instance instance,
      @ForAll Norm norm,
      @ForAll @IntRange(max = 300) int steps) {
    Optimum cutShort = Evidence.certified(ORACLE.withStepLimit(steps), instance, norm);
    assertThat(cutShort.lower()).isLessThanOrEqualTo(cutShort.upper());
  }
}
