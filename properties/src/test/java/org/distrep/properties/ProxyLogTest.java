package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.json.Json;
import org.distrep.properties.internal.evidence.Bounds;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.internal.format.FailureJson;
import org.distrep.properties.solver.Attempt;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;

/**
 * Watches an audit from outside. A proxy logs all that a solver says, at whatever stage it is
 * asked, and a check that shares no code with the audit reads the log.
 */
@AddLifecycleHook(Depth.class)
class ProxyLogTest {
  private static final OptimumOracle BRANCHING = new OracleFaults.Branching(4, Integer.MAX_VALUE);
  private static final Map<Instance, Bounds> OPTIMA = new HashMap<>();
  private static final Map<Scenario, Integer> HONEST_REQUESTS = new EnumMap<>(Scenario.class);
  private static Path known;

  /** Between them they sweep, climb, scan, shrink, run again and accept. */
  enum Scenario {
    EXACT(1),
    EXACT_STEP_ALONE(1),
    PAPER(6),
    HEURISTIC(0),
    ACCEPTING(1);

    final int factor;

    Scenario(int factor) {
      this.factor = factor;
    }
  }

  enum Lie {
    CRASH,
    TOO_FEW_POINTS,
    OUTSIDE,
    OVERSTATED,
    GIVES_UP,
    DECLINES
  }

  /** The δ is that of a request to decide. A failure and a crash have no solution. */
  record Exchange(Instance instance, Distance delta, Solution solution, boolean crashed) {}

  /** Logs a solver that is honest but for the given requests. */
  record Proxy(Scenario scenario, Map<Integer, Lie> lies, List<Exchange> log)
      implements DecidingSolver {
    @Override
    public Solution solve(Instance instance, Norm norm) throws Exception {
      Solution honest =
          switch (scenario) {
            case PAPER -> Solver.paper().solve(instance, norm);
            case HEURISTIC -> corners(instance);
            default -> Solution.of(optimum(instance).points());
          };
      return tell(instance, null, honest);
    }

    @Override
    public Attempt place(Instance instance, Distance delta) throws Exception {
      Solution honest =
          scenario == Scenario.PAPER
              ? Solver.paper().place(instance, delta).solution().orElse(null)
              : delta.compareTo(optimum(instance).lower()) <= 0
                  ? Solution.of(optimum(instance).points())
                  : null;
      Solution told = tell(instance, delta, honest);
      return told == null ? Attempt.failed() : Attempt.of(told);
    }

    @Override
    public boolean usesPaperGrid() {
      return scenario == Scenario.PAPER;
    }

    @Override
    public String toString() {
      return scenario + " " + lies;
    }

    private Solution tell(Instance instance, Distance delta, Solution honest) {
      Lie lie = lies.get(log.size());
      Solution told =
          lie == null
              ? honest
              : switch (lie) {
                case CRASH -> null;
                case TOO_FEW_POINTS -> Solution.of(List.of());
                case OUTSIDE -> Solution.of(Collections.nCopies(instance.size(), Point.of(-1, -1)));
                case OVERSTATED ->
                    corners(instance).withDelta(new Distance(Norm.LINF, BigFraction.of(99)));
                case GIVES_UP -> delta == null ? corners(instance) : null;
                case DECLINES -> Solution.unsupported("not now");
              };
      log.add(new Exchange(instance, delta, told, lie == Lie.CRASH));
      if (lie == Lie.CRASH) {
        throw new IllegalStateException();
      }
      return told;
    }
  }

  @BeforeContainer
  static void saveAFailureThatIsGone() throws IOException {
    known = Files.createTempDirectory("known");
    Audit.of((instance, norm) -> corners(instance))
        .norms(Norm.LINF)
        .cases(
            List.of(Case.of("", Instance.of(Rectangle.of(0, 0, 1, 0), Rectangle.of(0, 0, 1, 0)))))
        .savedFailures(known)
        .run();
  }

  @AfterContainer
  static void deleteIt() throws IOException {
    for (Path file : FailureJson.filesIn(known)) {
      Files.delete(file);
    }
    Files.delete(known);
  }

  @Property(seed = "2021", tries = 120, shrinking = ShrinkingMode.OFF)
  void verdictAgreesWithASeparateCheckOfTheWholeLog(
      @ForAll Scenario scenario, @ForAll Random random) {
    int requests =
        HONEST_REQUESTS.computeIfAbsent(scenario, any -> requestsOfAnHonestSolver(scenario));
    // The first and the last requests are those of accepting, and of climbing or shrinking.
    int at =
        switch (random.nextInt(4)) {
          case 0 -> 0;
          case 1 -> random.nextInt(requests);
          default -> requests - 1 - random.nextInt(Math.min(requests, 40));
        };
    Map<Integer, Lie> lies =
        new HashMap<>(Map.of(at, Lie.values()[random.nextInt(Lie.values().length)]));
    if (random.nextBoolean()) {
      lies.put(at + 1, Lie.DECLINES);
    }
    Proxy proxy = new Proxy(scenario, lies, new ArrayList<>());
    AuditResult result = audit(proxy);

    // A poor reply to the first request is the accepted failure itself.
    boolean excused = scenario == Scenario.ACCEPTING && lies.get(0) == Lie.GIVES_UP;
    boolean sound =
        proxy.log.stream()
            .skip(excused ? 1 : 0)
            .allMatch(exchange -> isSound(exchange, scenario.factor));
    Statistics.collect(sound);
    Statistics.coverage(
        seen ->
            Stream.of(true, false).forEach(each -> seen.check(each).count(count -> count >= 15)));
    assertThat(Json.parse(result.toJson().toString()).get("requests").integer())
        .isEqualTo(proxy.log.size());
    // A lie that keeps the factor can still break the closure of the paper's step.
    boolean closure =
        result.counterexamples().stream().anyMatch(found -> found.claim().equals("closure"));
    assertThat(result.verdict())
        .as(result.toString())
        .isEqualTo(sound && !closure ? Verdict.HOLDS : Verdict.VIOLATED);
    assertThat(result.tallies())
        .allMatch(
            tally ->
                tally.held()
                        + tally.violated()
                        + tally.undecided()
                        + tally.skipped()
                        + tally.accepted()
                    == result.cases());
  }

  private static int requestsOfAnHonestSolver(Scenario scenario) {
    Proxy honest = new Proxy(scenario, Map.of(), new ArrayList<>());
    assertThat(audit(honest).verdict()).isEqualTo(Verdict.HOLDS);
    return honest.log.size();
  }

  private static AuditResult audit(Proxy proxy) {
    Scenario scenario = proxy.scenario;
    Audit audit = Audit.of(scenario == Scenario.HEURISTIC ? (Solver) proxy::solve : proxy);
    return (switch (scenario) {
          case HEURISTIC -> audit.withoutFactor();
          case PAPER -> audit;
          case EXACT -> audit.factor(Factor.parse("1"));
          case EXACT_STEP_ALONE -> audit.factor(Factor.parse("1")).decisionsOnly();
          case ACCEPTING -> audit.factor(Factor.parse("1")).accept(known);
        })
        .norms(Norm.LINF)
        .inputs(inputs -> inputs.withSize(2, 3).withRange(0, 3).integersOnly())
        .tries(3)
        .climbSteps(12)
        .shrinkTime(Duration.ofMillis(scenario == Scenario.HEURISTIC ? 10_000 : 20))
        .threads(1)
        .run();
  }

  private static boolean isSound(Exchange exchange, int factor) {
    Instance instance = exchange.instance;
    Solution solution = exchange.solution;
    BigFraction best = optimum(instance).lower().measure();
    if (solution == null) {
      return !exchange.crashed && best.compareTo(exchange.delta.measure().multiply(factor)) < 0;
    }
    if (solution.unsupported().isPresent()) {
      return true;
    }
    List<Point> points = solution.points();
    if (points.size() != instance.size()
        || !IntStream.range(0, points.size())
            .allMatch(i -> instance.get(i).contains(points.get(i)))) {
      return false;
    }
    BigFraction reached =
        IntStream.range(0, points.size())
            .boxed()
            .flatMap(i -> IntStream.range(0, i).mapToObj(j -> apart(points.get(i), points.get(j))))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    if (exchange.delta != null) {
      return reached.compareTo(exchange.delta.measure()) >= 0;
    }
    BigFraction stated = solution.delta().map(Distance::measure).orElse(reached);
    return reached.compareTo(stated) >= 0
        && (factor == 0 || stated.multiply(factor).compareTo(best) >= 0);
  }

  private static BigFraction apart(Point a, Point b) {
    return Rationals.max(
        a.x().toFraction().subtract(b.x().toFraction()).abs(),
        a.y().toFraction().subtract(b.y().toFraction()).abs());
  }

  private static Solution corners(Instance instance) {
    return Solution.of(
        instance.rectangles().stream().map(r -> Point.of(r.xmin(), r.ymin())).toList());
  }

  private static synchronized Bounds optimum(Instance instance) {
    return OPTIMA.computeIfAbsent(instance, any -> BRANCHING.bounds(instance, Norm.LINF, 0));
  }
}
