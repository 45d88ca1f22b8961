package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;

/** Whatever the settings and however a solver cheats, "holds" must survive a check of its own. */
@AddLifecycleHook(Depth.class)
class SoundnessTest {
  // A second oracle, which shares no code with the first.
  private static final OptimumOracle BRANCHING = new OracleFaults.Branching(4, Integer.MAX_VALUE);

  enum Cheat {
    NONE,
    CORNERS,
    OUTSIDE,
    SHORT,
    OVERSTATED,
    UNDERSTATED,
    CRASH
  }

  record Cheater(Cheat cheat, BigFraction amount, boolean inDoubles, int fromSize)
      implements Solver {
    @Override
    public Solution solve(Instance instance, Norm norm) {
      Cheat now = instance.size() >= Math.max(2, fromSize) ? cheat : Cheat.NONE;
      if (now == Cheat.CRASH) {
        throw new IllegalStateException();
      }
      List<Point> points =
          new ArrayList<>(
              instance.rectangles().stream().map(r -> Point.of(r.xmin(), r.ymin())).toList());
      if (instance.size() >= 2 && now != Cheat.CORNERS) {
        points = new ArrayList<>(BRANCHING.bounds(instance, norm, 0).points());
      }
      for (int i = 0;
          i < Math.min(2, points.size()) && (now == Cheat.OUTSIDE || now == Cheat.SHORT);
          i++) {
        BigFraction step = amount.multiply((now == Cheat.SHORT ? 1 : -1) * (1 - 2 * i));
        points.set(i, new Point(points.get(i).x().add(step), points.get(i).y().add(step)));
      }
      Solution solution = inDoubles ? rounded(points) : Solution.of(points);
      return now == Cheat.OVERSTATED || now == Cheat.UNDERSTATED
          ? solution.withDelta(
              new Distance(norm, optimum(instance))
                  .times(now == Cheat.OVERSTATED ? amount.add(1) : amount.add(1).reciprocal()))
          : solution;
    }
  }

  static Solution rounded(List<Point> points) {
    return Solution.ofDoubles(
        points.stream()
            .map(
                p ->
                    new double[] {
                      p.x().roundDown(200).doubleValue(), p.y().roundDown(200).doubleValue()
                    })
            .toArray(double[][]::new));
  }

  @Provide
  Arbitrary<Cheater> cheaters() {
    return Combinators.combine(
            Arbitraries.of(Cheat.class),
            fractions("1e-13", "1e-3", "0.03", "0.5", "900"),
            Arbitraries.of(true, false),
            Arbitraries.integers().between(2, 3))
        .as(Cheater::new);
  }

  /** Small clusters, perhaps far from the origin, beside a distant point, or with a false bound. */
  @Provide
  Arbitrary<List<Case>> files() {
    Arbitrary<Instance> clusters =
        Arbitraries.integers()
            .between(0, 30)
            .withDistribution(RandomDistribution.uniform())
            .flatMap(
                draw ->
                    Arbitraries.longs()
                        .map(seed -> cluster(draw < 2 ? draw : 2 + draw % 2, new Random(seed))));
    return Combinators.combine(
            clusters,
            fractions("0", "-5", "1.7e9", "1e15"),
            fractions("0", "1e6", "1e12", "1e18"),
            Arbitraries.of(true, false))
        .as(
            (cluster, offset, far, lies) -> {
              List<Rectangle> all =
                  new ArrayList<>(cluster.map(offset::add, offset::add).rectangles());
              if (!far.isZero() && all.size() >= 2) {
                all.add(new Rectangle(far.negate(), far, far.negate(), far));
              }
              Distance zero = Distance.zero(Norm.LINF);
              return new Case(
                  "",
                  "",
                  Instance.of(all),
                  lies
                      ? List.of(new KnownOptimum(zero, Optional.of(zero), List.of(), List.of()))
                      : List.of());
            })
        .list()
        .ofMinSize(1)
        .ofMaxSize(2);
  }

  @Provide
  Arbitrary<BigFraction> tolerances() {
    return fractions("0", "1e-9", "1e-4", "0.5");
  }

  @Property(seed = "2021", tries = 400, edgeCases = EdgeCasesMode.NONE)
  void holdsImpliesThatAnExactCheckOfEveryReplyAgrees(
      @ForAll("cheaters") Cheater solver,
      @ForAll("files") List<Case> files,
      @ForAll("tolerances") BigFraction tolerance,
      @ForAll @IntRange(min = 1, max = 3) int factor,
      @ForAll boolean guaranteeAlone) {
    Audit audit =
        Audit.of(solver)
            .norms(Norm.LINF)
            .cases(files)
            .factor(Factor.parse("" + factor))
            .tolerance(tolerance)
            .shrinkTime(Duration.ZERO)
            .threads(1);
    Verdict verdict = (guaranteeAlone ? audit.claims(Claim.GUARANTEE) : audit).run().verdict();
    Statistics.collect(verdict);
    Statistics.coverage(
        seen ->
            Arrays.stream(Verdict.values())
                .forEach(each -> seen.check(each).count(count -> count >= 20)));
    if (verdict == Verdict.HOLDS) {
      List<Instance> judged =
          files.stream().map(Case::instance).filter(instance -> instance.size() >= 2).toList();
      // The manual's limits: a part in 10,000 at the usual tolerance, and about a hundredth at any.
      String part =
          !solver.inDoubles || tolerance.isZero()
              ? "0"
              : tolerance.doubleValue() < 1e-8 ? "1e-4" : "0.021";
      assertThat(judged)
          .isNotEmpty()
          .allSatisfy(
              instance ->
                  check(
                      instance, solver.solve(instance, Norm.LINF), factor, Rationals.parse(part)));
    }
  }

  @Example
  void whichCasesAreSkippedDependsOnTheInputAlone() {
    Function<Cheat, Long> skipped =
        cheat ->
            AuditTest.tally(
                    Audit.of(new Cheater(cheat, BigFraction.ZERO, true, 2))
                        .norms(Norm.LINF)
                        .inputs(inputs -> inputs.withSize(2, 3))
                        .tries(60)
                        .climbSteps(0)
                        .shrinkTime(Duration.ZERO)
                        .run(),
                    "inside")
                .skipped();
    assertThat(skipped.apply(Cheat.CORNERS)).isPositive().isEqualTo(skipped.apply(Cheat.NONE));
  }

  @Example
  void replyThatTheSearchMeetsIsJudgedThoughItNeverRecurs() {
    AtomicInteger calls = new AtomicInteger();
    Solver slipsOnce =
        (instance, norm) ->
            calls.incrementAndGet() == 30
                ? Solution.of(Collections.nCopies(instance.size(), Point.of(-1, -1)))
                : Solver.paper().solve(instance, norm);
    AuditResult result =
        Audit.of(slipsOnce)
            .norms(Norm.L1)
            .inputs(inputs -> inputs.withSize(2, 3).withRange(0, 99))
            .tries(1)
            .climbSteps(100)
            .run();
    assertThat(result.counterexamples())
        .singleElement()
        .matches(
            found -> found.isFlaky() && found.foundOn().orElseThrow().name().contains("search"));
  }

  private static Instance cluster(int size, Random random) {
    return Instance.of(
        Stream.generate(
                () -> {
                  int x = random.nextInt(3);
                  int y = random.nextInt(3);
                  return Rectangle.of(x, y, x + random.nextInt(4), y + random.nextInt(4));
                })
            .limit(size)
            .toList());
  }

  private static void check(Instance instance, Solution reply, int factor, BigFraction part) {
    List<BigFraction[]> inside = new ArrayList<>();
    for (int i = 0; i < instance.size(); i++) {
      Rectangle r = instance.get(i);
      BigFraction x = reply.points().get(i).x().toFraction();
      BigFraction y = reply.points().get(i).y().toFraction();
      BigFraction[] at = {
        Rationals.min(r.xmax(), Rationals.max(r.xmin(), x)),
        Rationals.min(r.ymax(), Rationals.max(r.ymin(), y))
      };
      assertThat(apart(at, new BigFraction[] {x, y}))
          .isLessThanOrEqualTo(part.isZero() ? part : BigFraction.of(1, 50));
      inside.add(at);
    }
    BigFraction reached =
        IntStream.range(0, inside.size())
            .boxed()
            .flatMap(i -> IntStream.range(0, i).mapToObj(j -> apart(inside.get(i), inside.get(j))))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    BigFraction delta = reply.delta().map(Distance::measure).orElse(reached);
    assertThat(reached.multiply(part.add(1))).isGreaterThanOrEqualTo(delta);
    assertThat(delta.multiply(part.add(1)).multiply(factor))
        .isGreaterThanOrEqualTo(optimum(instance));
  }

  private static BigFraction apart(BigFraction[] a, BigFraction[] b) {
    return Rationals.max(a[0].subtract(b[0]).abs(), a[1].subtract(b[1]).abs());
  }

  private static BigFraction optimum(Instance instance) {
    return BRANCHING.bounds(instance, Norm.LINF, 0).lower().measure();
  }

  private static Arbitrary<BigFraction> fractions(String... values) {
    return Arbitraries.of(values).map(Rationals::parse);
  }
}
