package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;

@AddLifecycleHook(Depth.class)
class EngineAgreementTest {
  private static final Oracle NATIVE = Oracle.standard();

  @Provide
  Arbitrary<Instance> small() {
    return Instances.crowded(5);
  }

  @Provide
  Arbitrary<Instance> smallest() {
    return Arbitraries.oneOf(Instances.crowded(4), Instances.mixedScales(4));
  }

  @Provide
  Arbitrary<Instance> triples() {
    return Instances.crowded(3);
  }

  @Provide
  Arbitrary<Instance> onALine() {
    return Combinators.combine(
            Arbitraries.oneOf(Instances.crowded(9), Instances.mixedScales(6)),
            Arbitraries.of(true, false))
        .as(
            (instance, vertical) ->
                Instance.of(
                    instance.rectangles().stream().map(r -> flatten(r, vertical)).toList()));
  }

  private static Rectangle flatten(Rectangle r, boolean vertical) {
    BigFraction line = BigFraction.of(-1, 3);
    return vertical
        ? new Rectangle(line, r.ymin(), line, r.ymax())
        : new Rectangle(r.xmin(), line, r.xmax(), line);
  }

  @Property(tries = 15)
  void inL1AndLinfEveryOrToolsEngineFindsTheNativeOptimum(
      @ForAll("small") Instance instance, @ForAll boolean diamond) {
    for (Engine engine : List.of(Engine.CP_SAT, Engine.SCIP, Engine.HIGHS)) {
      assertSameOptimum(engine, instance, diamond ? Norm.L1 : Norm.LINF);
    }
  }

  @Property(tries = 6)
  void inL2EveryOrToolsEngineBoundsTheNativeOptimumClosely(@ForAll("triples") Instance instance) {
    Optimum expected = NATIVE.optimum(instance, Norm.L2);
    for (Engine engine : List.of(Engine.CP_SAT, Engine.SCIP, Engine.HIGHS)) {
      Optimum found =
          NATIVE.withEngine(engine).withGap(BigFraction.of(1, 1000)).optimum(instance, Norm.L2);
      assertThat(Evidence.distance(instance, found.points(), Norm.L2))
          .isGreaterThanOrEqualTo(found.lower());
      assertThat(found.upper()).isGreaterThanOrEqualTo(expected.lower());
      BigFraction squaredRatio = Rationals.parse(engine == Engine.CP_SAT ? "2" : "1.002001");
      assertThat(found.upper().measure())
          .isLessThanOrEqualTo(found.lower().measure().multiply(squaredRatio));
    }
  }

  @Property(tries = 25)
  void enumeratingTheOrdersFindsTheNativeOptimum(@ForAll("smallest") Instance instance) {
    assertSameOptimum(Engine.ENUMERATION, instance, Norm.L1);
  }

  @Property(tries = 300)
  void schedulingIntervalsFindsTheNativeOptimum(
      @ForAll("onALine") Instance instance, @ForAll Norm norm) {
    Optimum scheduled = NATIVE.withEngine(Engine.INTERVALS).optimum(instance, norm);
    Optimum searched = NATIVE.optimum(instance, Norm.LINF);
    assertThat(List.of(scheduled.lower(), scheduled.upper()))
        .containsOnly(Distance.ofLength(norm, searched.lower().measure()));
    assertThat(Evidence.distance(instance, scheduled.points(), norm)).isEqualTo(scheduled.lower());
    assertThat(NATIVE.optimum(instance.subset(scheduled.core()), Norm.LINF).lower())
        .isEqualTo(searched.lower());
    assertDecidesTheTie(Engine.INTERVALS, instance, scheduled.lower());
  }

  @Property(tries = 15)
  void cpSatDecidesTheOptimumItself(@ForAll("small") Instance instance, @ForAll boolean diamond) {
    Distance optimum = NATIVE.optimum(instance, diamond ? Norm.L1 : Norm.LINF).lower();
    assertDecidesTheTie(Engine.CP_SAT, instance, optimum);
  }

  @Test
  void highsFindsAnOptimumThatSitsOnTheEdgeOfItsTolerance() {
    Rectangle wide = Rectangle.of(0, 1, 2, 2);
    assertSameOptimum(
        Engine.HIGHS, Instance.of(wide, wide, Rectangle.of(0, 1, 1, 2), wide), Norm.L1);
  }

  @Test
  void hundredsOfIntervalsHaveTheSameOptimumInBothEngines() {
    Random random = new Random(1);
    List<Rectangle> intervals = new ArrayList<>();
    for (int k = 0; k < 400; k++) {
      long start = random.nextInt(40_000);
      intervals.add(Rectangle.of(start, 0, start + 50 + random.nextInt(300), 0));
    }
    assertSameOptimum(Engine.INTERVALS, Instance.of(intervals), Norm.L1);
  }

  @Test
  void aLongIntervalWaitsForTheShortOneThatStartsJustAfterIt() {
    // Taking the first point at 0, as a greedy rule would, leaves a distance of 1 and not 9.
    Instance instance = Instances.of(new long[] {0, 0, 10, 0}, new long[] {1, 0, 1, 0});
    assertThat(NATIVE.withEngine(Engine.INTERVALS).optimum(instance, Norm.L1).points())
        .containsExactly(Point.of(10, 0), Point.of(1, 0));
  }

  private static void assertSameOptimum(Engine engine, Instance instance, Norm norm) {
    Distance expected = NATIVE.optimum(instance, norm).lower();
    Optimum found = NATIVE.withEngine(engine).optimum(instance, norm);
    assertThat(List.of(found.lower(), found.upper())).as(engine.id()).containsOnly(expected);
    assertThat(Evidence.distance(instance, found.points(), norm)).isEqualTo(expected);
  }

  private static void assertDecidesTheTie(Engine engine, Instance instance, Distance optimum) {
    Oracle oracle = NATIVE.withEngine(engine);
    assertThat(Evidence.distance(instance, oracle.atLeast(instance, optimum), optimum.norm()))
        .isEqualTo(optimum);
    assertThat(oracle.exceeds(instance, optimum)).isInstanceOf(Reach.No.class);
  }
}
