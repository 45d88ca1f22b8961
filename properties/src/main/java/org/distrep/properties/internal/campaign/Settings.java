package org.distrep.properties.internal.campaign;

import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.evidence.NativeOracle;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.internal.result.ExactFactor;
import org.distrep.properties.internal.result.Shard;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Watchdog;
import org.distrep.properties.solver.Solver;

/** What an audit has been told, with the defaults for the rest. */
public final class Settings {
  // The paper shows that no fast solver gets below this, so one that does is given small cases.
  private static final double HARDNESS_THRESHOLD = 1.5;
  private static final int EXPONENTIAL_SIZE = 6;
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(1);

  final Solver solver;
  public OptimumOracle oracle = NativeOracle.INSTANCE;
  public Set<Norm> norms = EnumSet.allOf(Norm.class);
  public Optional<ExactFactor> factor = Optional.empty();
  public BigFraction tolerance = BigFraction.of(1, 1_000_000_000);
  public long seed = 1;
  public int tries = 200;
  public Optional<Integer> climbSteps = Optional.empty();
  public Optional<Inputs> inputs = Optional.empty();
  public Optional<List<Case>> cases = Optional.empty();
  public Optional<Duration> timeLimit = Optional.empty();
  public Optional<Duration> solverTimeout = Optional.empty();
  public Optional<Duration> shrinkTime = Optional.empty();
  public Optional<Path> savedFailures = Optional.empty();
  public int threads = Runtime.getRuntime().availableProcessors();
  public Shard shard = Shard.WHOLE;
  public BiConsumer<Long, Long> progress = (done, total) -> {};

  public Settings(Solver solver) {
    this.solver = solver;
  }

  public Rules rules() {
    factor.ifPresent(stated -> norms.forEach(stated::measureIn));
    Duration patience = solverTimeout.orElse(withinTimeLimit(Duration.ofSeconds(5)));
    return new Rules(solver, factor, tolerance, oracle, Watchdog.of(patience));
  }

  public Inputs inputs() {
    boolean exponential =
        factor.filter(stated -> stated.doubleValue() < HARDNESS_THRESHOLD).isPresent();
    return inputs.orElse(
        exponential ? Inputs.standard().withSize(2, EXPONENTIAL_SIZE) : Inputs.standard());
  }

  int climbSteps() {
    return climbSteps.orElse((int) Math.min(Integer.MAX_VALUE, 2L * tries));
  }

  Duration shrinkTime() {
    return shrinkTime.orElse(withinTimeLimit(Duration.ofSeconds(10)));
  }

  /** Describes all that decides which cases are run and how they are judged. */
  String describe() {
    String source =
        cases
            .map(
                given ->
                    given.size() + (given.size() == 1 ? " given instance" : " given instances"))
            .orElseGet(
                () -> "%s tries, %s climbing steps, %s".formatted(tries, climbSteps(), inputs()));
    return source
        + norms.stream().map(Norm::id).collect(Collectors.joining(", ", "; ", ""))
        + factor.map(stated -> "; factor " + stated).orElse("")
        + "; tolerance for floating point "
        + Rationals.round(tolerance, MathContext.DECIMAL32).stripTrailingZeros();
  }

  private Duration withinTimeLimit(Duration usual) {
    return timeLimit
        .filter(limit -> limit.compareTo(usual) < 0)
        .map(limit -> limit.compareTo(LEAST_PATIENCE) < 0 ? LEAST_PATIENCE : limit)
        .orElse(usual);
  }
}
