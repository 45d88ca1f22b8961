package org.distrep.properties;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Engine;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.campaign.Campaign;
import org.distrep.properties.internal.campaign.Choices;
import org.distrep.properties.internal.campaign.Settings;
import org.distrep.properties.internal.examination.Examiner;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.result.Shard;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solver;

/**
 * Tries the claims on a solver, and shrinks what fails. Each setter returns this same audit, and
 * setters of different things may come in any order.
 *
 * <pre>{@code
 * AuditResult result = Audit.of(mySolver).norms(Norm.L1).factor(Factor.parse("3")).run();
 * }</pre>
 */
public final class Audit {
  final Choices choices;

  Audit(Choices choices) {
    this.choices = choices;
  }

  /**
   * Starts an audit with the defaults: all norms, the paper's factors, generated cases, seed 1. An
   * {@code OverlapRemover} gets anchors in L2 and L∞, and no factor.
   */
  public static Audit of(Solver solver) {
    return new Audit(new Choices(solver));
  }

  /** Keeps to the given norms, of which there must be one at least. */
  public Audit norms(Norm... norms) {
    choices.norms = EnumSet.copyOf(List.of(norms));
    return this;
  }

  /** Sets the guarantee under audit; 1 for an exact solver. */
  public Audit factor(Factor factor) {
    choices.factor = Optional.of(factor.exact);
    choices.hasFactor = true;
    return this;
  }

  /** Holds a heuristic to no factor: its replies are checked, and its quality is profiled. */
  public Audit withoutFactor() {
    choices.factor = Optional.empty();
    choices.hasFactor = false;
    return this;
  }

  /** Keeps to the given claims. Each must then hold on some case for the audit to hold. */
  public Audit claims(Claim... claims) {
    require(claims.length > 0, "there are no claims to try");
    choices.claims = Optional.of(EnumSet.copyOf(List.of(claims)));
    return this;
  }

  /**
   * Takes the optima from another engine than the native one, whose bounds alone are certified. A
   * bound that rests on floating point is proved again.
   */
  public Audit oracle(Engine engine) {
    choices.engine = engine;
    return this;
  }

  /**
   * Accepts the counterexamples in a folder as known. While one still fails, failures of its claim,
   * norm and crash signature do not count against the verdict.
   */
  public Audit accept(Path folder) {
    choices.accepted = Optional.of(folder);
    return this;
  }

  /**
   * Sets how far a coordinate from floating point may be off, as a part of the numbers at hand. It
   * is also weighed against the rectangle or the distance at stake. The default is 1e-9.
   */
  public Audit tolerance(BigFraction relative) {
    require(relative.signum() >= 0, "the tolerance cannot be negative");
    choices.tolerance = relative;
    return this;
  }

  /**
   * Says that the solver prints the nearest multiple of a step, such as 1 for whole numbers. A
   * reply then meets a claim if any points that round to it would.
   */
  public Audit roundsTo(BigFraction step) {
    require(step.signum() > 0, "the step of rounding must be positive");
    choices.roundsTo = step;
    return this;
  }

  /** Audits the decision step of a {@link DecidingSolver} alone, and never calls {@code solve}. */
  public Audit decisionsOnly() {
    choices.solves = false;
    return this;
  }

  /** Names the solver in reports and comparisons. */
  public Audit name(String name) {
    require(!name.isBlank(), "the name is blank");
    choices.name = Optional.of(name);
    return this;
  }

  /** Sets the seed. The same seed and settings give the same cases. */
  public Audit seed(long seed) {
    choices.seed = seed;
    return this;
  }

  /**
   * Sets how many small instances are generated: 200 by default, or 0 for the stored cases alone.
   */
  public Audit tries(int tries) {
    require(tries >= 0, "the number of tries cannot be negative");
    choices.tries = Optional.of(tries);
    return this;
  }

  /**
   * Sets the steps, in each norm, of the search for the worst ratio. The default is twice the
   * tries.
   */
  public Audit climbSteps(int steps) {
    require(steps >= 0, "the number of climbing steps cannot be negative");
    choices.climbSteps = Optional.of(steps);
    return this;
  }

  /**
   * Narrows or widens what is generated. The change is applied to the inputs so far, which at first
   * are the standard ones, or, for a factor below 1.5, those of at most six rectangles. It is
   * applied anew on each run, so it should have no state, and what it throws is thrown then.
   */
  public Audit inputs(UnaryOperator<Inputs> change) {
    choices.inputs = choices.inputs.andThen(change);
    return this;
  }

  /** Audits the given cases, of which there must be one at least, in place of generated ones. */
  public Audit cases(List<Case> cases) {
    require(!cases.isEmpty(), "there are no instances to audit");
    choices.cases = Optional.of(List.copyOf(cases));
    return this;
  }

  /**
   * Audits a counterexample alone, in its norm and without shrinking; many times if it is flaky.
   */
  public Audit replay(Counterexample saved) {
    choices.failingAt = saved.askedDelta();
    choices.along = saved.anchors().flatMap(Anchors::along);
    return norms(saved.norm())
        .cases(
            Collections.nCopies(saved.isFlaky() ? ReducedFailure.RUNS_IF_FLAKY : 1, saved.asCase()))
        .shrinkTime(Duration.ZERO);
  }

  /** Stops judging after this long. Cases that were not reached count as undecided. */
  public Audit timeLimit(Duration limit) {
    choices.timeLimit = Optional.of(limit);
    return this;
  }

  /**
   * Sets the wait for a reply on a small case, 5 s by default. Each rectangle of a large one adds
   * 10 ms.
   */
  public Audit solverTimeout(Duration timeout) {
    require(timeout.toMillis() > 0, "the solver's timeout must be positive");
    choices.solverTimeout = Optional.of(timeout);
    return this;
  }

  /** Sets how long each counterexample is shrunk, 10 s by default. The best so far is kept. */
  public Audit shrinkTime(Duration time) {
    choices.shrinkTime = Optional.of(time);
    return this;
  }

  /** Saves counterexamples in a folder, and tries those in it before any generated case. */
  public Audit savedFailures(Path folder) {
    choices.savedFailures = Optional.of(folder);
    return this;
  }

  /** Sets the number of threads, which does not change the result. The default is all cores. */
  public Audit threads(int threads) {
    require(threads >= 1, "the number of threads must be at least 1");
    choices.threads = threads;
    return this;
  }

  /** Runs only the given part of the campaign, counted from 1. See {@link AuditResult#merge}. */
  public Audit shard(int index, int count) {
    choices.shard = new Shard(index, count);
    return this;
  }

  /** Reports the cases done and their total as the audit goes. */
  public Audit progress(BiConsumer<Long, Long> listener) {
    choices.progress = listener;
    return this;
  }

  /**
   * Runs the audit.
   *
   * @throws InputException if the solver cannot start, or a case is past a limit
   */
  public AuditResult run() {
    return new AuditResult(Campaign.run(Settings.of(choices)));
  }

  /**
   * Judges one instance without shrinking, for use inside a property of your own.
   *
   * @return the ruling on each claim that concerns this solver and norm, by the claim's name
   */
  public Map<String, Ruling> check(Instance instance, Norm norm) {
    Map<String, Ruling> rulings = new LinkedHashMap<>();
    Examiner.examine(Settings.of(choices).rules(), Case.of(instance.toString(), instance), norm)
        .outcomes()
        .forEach((claim, outcome) -> rulings.put(claim.id(), Rulings.of(outcome)));
    return rulings;
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new InputException(complaint);
    }
  }
}
