package org.distrep.properties.internal.campaign;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Axis;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Engine;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.result.Shard;
import org.distrep.properties.solver.OverlapRemover;
import org.distrep.properties.solver.Solver;

/**
 * What an audit has been told so far. Nothing here depends on anything else, so the order of the
 * telling cannot matter. {@link Settings} freezes it, and works out the rest.
 */
public final class Choices {
  public final Solver solver;
  public Optional<String> name = Optional.empty();
  public boolean solves = true;
  public BigFraction roundsTo = BigFraction.ZERO;
  public Optional<Distance> failingAt = Optional.empty();
  public Optional<Axis> along = Optional.empty();
  public Engine engine = Engine.NATIVE;

  /** Takes the place of the engine, so that tests can plant a fault. */
  public Optional<OptimumOracle> oracle = Optional.empty();

  public Set<Norm> norms = EnumSet.allOf(Norm.class);
  public Optional<Set<Claim>> claims = Optional.empty();
  public boolean hasFactor = true;
  public Optional<ExactFactor> factor = Optional.empty();
  public BigFraction tolerance = BigFraction.of(1, 1_000_000_000);
  public long seed = 1;
  public Optional<Integer> tries = Optional.empty();
  public Optional<Integer> climbSteps = Optional.empty();
  public Function<Inputs, Inputs> inputs = Function.identity();
  public Optional<List<Case>> cases = Optional.empty();
  public Optional<Duration> timeLimit = Optional.empty();
  public Optional<Duration> solverTimeout = Optional.empty();
  public Optional<Duration> shrinkTime = Optional.empty();
  public Optional<Path> savedFailures = Optional.empty();
  public Optional<Path> accepted = Optional.empty();
  public int threads = Runtime.getRuntime().availableProcessors();
  public Shard shard = Shard.WHOLE;
  public BiConsumer<Long, Long> progress = (done, total) -> {};

  public Choices(Solver solver) {
    this.solver = solver;
    if (solver instanceof OverlapRemover) {
      norms = EnumSet.of(Norm.L2, Norm.LINF);
      hasFactor = false;
    }
  }
}
