package org.distrep.properties.internal.campaign;

import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Axis;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.Engine;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.claim.Extras;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.claim.Scope;
import org.distrep.properties.internal.evidence.CertifiedOracle;
import org.distrep.properties.internal.evidence.EngineOracle;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.outcome.Origin;
import org.distrep.properties.internal.result.Shard;
import org.distrep.properties.internal.text.Phrases;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Watchdog;
import org.distrep.properties.solver.CommandSolver;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.OverlapRemover;
import org.distrep.properties.solver.Solver;

/** The settings of an audit, with the defaults for what it was not told. */
public record Settings(
    Solver solver,
    Optional<String> name,
    boolean solves,
    BigFraction roundsTo,
    Optional<Distance> failingAt,
    Optional<Axis> along,
    Engine engine,
    Optional<OptimumOracle> oracle,
    Set<Norm> norms,
    Optional<Set<Claim>> claims,
    boolean hasFactor,
    Optional<ExactFactor> factor,
    BigFraction tolerance,
    long seed,
    Optional<Integer> givenTries,
    int climbSteps,
    Inputs inputs,
    Optional<List<Case>> cases,
    Optional<Duration> timeLimit,
    Duration solverTimeout,
    Duration shrinkTime,
    Optional<Path> savedFailures,
    Optional<Path> accepted,
    int threads,
    Shard shard,
    BiConsumer<Long, Long> progress) {
  // The paper shows that no fast solver gets below this, so one that does is given small cases.
  private static final double HARDNESS_THRESHOLD = 1.5;
  private static final int EXPONENTIAL_SIZE = 6;
  private static final int USUAL_TRIES = 200;
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(1);
  // A profile tells solvers apart by far less than a verdict does.
  private static final BigFraction PROFILE_GAP = BigFraction.of(1, 1_000_000);

  public static Settings of(Choices told) {
    boolean removes = told.solver instanceof OverlapRemover;
    boolean exponential =
        !removes
            && told.factor.filter(stated -> stated.doubleValue() < HARDNESS_THRESHOLD).isPresent();
    Inputs usual = removes ? Inputs.ofAnchors() : Inputs.standard();
    Inputs inputs = told.inputs.apply(exponential ? usual.withSize(2, EXPONENTIAL_SIZE) : usual);
    return new Settings(
        told.solver,
        told.name,
        told.solves,
        told.roundsTo,
        told.failingAt,
        told.along.or(
            () ->
                inputs
                    .family()
                    .filter(
                        family ->
                            removes
                                && (family == InputFamily.INTERVALS
                                    || family == InputFamily.EQUAL_INTERVALS))
                    .map(any -> Axis.X)),
        told.engine,
        told.oracle,
        Collections.unmodifiableSet(told.norms),
        told.claims,
        told.hasFactor
            && (told.factor.isPresent()
                || !extras(told.cases, inputs).stream().allMatch(Extras::shapes)),
        told.factor,
        told.tolerance,
        told.seed,
        told.tries,
        told.climbSteps.orElse(
            (int) Math.min(Integer.MAX_VALUE, 2L * told.tries.orElse(USUAL_TRIES))),
        inputs,
        told.cases,
        told.timeLimit,
        told.solverTimeout.orElse(within(told.timeLimit, Duration.ofSeconds(5))),
        told.shrinkTime.orElse(within(told.timeLimit, Duration.ofSeconds(10))),
        told.savedFailures,
        told.accepted,
        told.threads,
        told.shard,
        told.progress);
  }

  public Rules rules() {
    if (solver instanceof OverlapRemover) {
      requireAnchors();
    } else {
      factor.ifPresent(stated -> norms.forEach(stated::measureIn));
    }

    if (!solves && !(solver instanceof DecidingSolver && hasFactor)) {
      throw new InputException("an audit of decisions alone needs a decision step, and a factor");
    }
    Set<Claim> tried = EnumSet.copyOf(claims.orElse(EnumSet.allOf(Claim.class)));
    Function<Claim, Optional<String>> obstacle =
        claim -> obstacle(claim).or(() -> obstacleOfCases(claim));
    tried.removeIf(claim -> obstacle.apply(claim).isPresent());
    if (!solves && !extras().stream().allMatch(Extras::areNone)) {
      throw new InputException("a decision step takes no sizes and no shapes");
    }
    if (engine != Engine.NATIVE && extras().stream().anyMatch(Extras::shapes)) {
      throw new InputException("shapes are audited against the native engine alone");
    }
    for (Claim claim : claims.orElse(Set.of())) {
      if (!tried.contains(claim)) {
        throw new InputException(
            "the claim " + claim.id() + " " + obstacle.apply(claim).orElseThrow());
      }
    }
    return rules(tried, cases.isPresent(), engine);
  }

  private void requireAnchors() {
    if (engine != Engine.NATIVE) {
      throw new InputException("an overlap remover is audited against the native engine alone");
    }
    if (norms.contains(Norm.L1)) {
      throw new InputException(
          "an overlap remover is audited on boxes in linf and on discs in l2, not in l1");
    }
    for (Case given : cases.orElse(List.of())) {
      if (!given.instance().hasSizes()
          || !given.instance().rectangles().stream().allMatch(Rectangle::isPoint)) {
        throw new InputException(
            given.name()
                + ": an overlap remover takes points with sizes: give --sizes, and neither --box nor --label");
      }
    }
  }

  /** Returns the rules for one claim, and for those that any reply must meet to be judged. */
  public Rules rulesFor(Claim claim, Engine source) {
    Set<Claim> tried =
        EnumSet.of(
            claim,
            Claim.NO_CRASH,
            Claim.NO_HANG,
            Claim.WELL_FORMED,
            Claim.INSIDE,
            solver instanceof OverlapRemover ? Claim.NO_OVERLAP : Claim.SEPARATION);
    return rules(tried, false, source);
  }

  private Rules rules(Set<Claim> tried, boolean given, Engine source) {
    Watchdog watchdog = new Watchdog(solverTimeout);
    return new Rules(
        solver,
        tried,
        factor,
        tolerance,
        roundsTo,
        solves,
        given,
        along,
        oracleOn(source),
        watchdog);
  }

  /** Says why a claim cannot be tried under these settings, if it cannot. */
  public Optional<String> obstacle(Claim claim) {
    if (!hasFactor
        && (claim == Claim.GUARANTEE || claim == Claim.FAILURE_BOUND || claim == Claim.MOVEMENT)) {
      return Optional.of("needs a factor");
    }
    if (!solves && (claim == Claim.INSIDE || Scope.of(claim) == Scope.PAIR)) {
      return Optional.of("is not about a decision step");
    }
    if (claim == Claim.INSIDE && solver instanceof OverlapRemover && along.isEmpty()) {
      return Optional.of("concerns an overlap remover only on a line");
    }
    if (norms.stream().noneMatch(norm -> Judge.isStatedIn(claim, norm))) {
      return Optional.of("is not stated in these norms");
    }
    return Scope.of(claim).obstacle(solver);
  }

  /** A claim is left out only if it concerns none of the cases. */
  private Optional<String> obstacleOfCases(Claim claim) {
    List<Optional<String>> obstacles = extras().stream().map(kind -> kind.obstacle(claim)).toList();
    return obstacles.stream().allMatch(Optional::isPresent) ? obstacles.get(0) : Optional.empty();
  }

  /** Returns each kind of instance that the audit meets. There is one at least. */
  List<Extras> extras() {
    return extras(cases, inputs);
  }

  private static List<Extras> extras(Optional<List<Case>> cases, Inputs inputs) {
    return cases
        .filter(given -> !given.isEmpty())
        .map(given -> given.stream().map(one -> Extras.of(one.instance())).distinct().toList())
        .orElse(
            List.of(
                new Extras(
                    inputs.areAnchors() || inputs.family().equals(Optional.of(InputFamily.SIZED)),
                    inputs.family().equals(Optional.of(InputFamily.SHAPES)))));
  }

  /** Tells whether the paper's factor is multiplied by the ratio of the sizes in some case. */
  private boolean scalesItsFactor() {
    return hasFactor && factor.isEmpty() && extras().stream().anyMatch(Extras::sizes);
  }

  public Origin origin(Norm norm) {
    // A lambda's own name holds an address, which would differ from run to run.
    String shown = solver.toString().replaceFirst("(\\$\\$Lambda.*|@\\p{XDigit}+)$", "");
    return new Origin(
        shown,
        seed,
        Optional.of(factor.orElse(ExactFactor.ofPaper(norm))).filter(any -> hasFactor),
        factor.isEmpty(),
        tolerance,
        roundsTo,
        solver instanceof DecidingSolver,
        solver instanceof OverlapRemover,
        along);
  }

  /** Tells whether the audit is undecided if no case bears on a claim. */
  boolean requires(Claim claim) {
    boolean ofTheirStep =
        Scope.of(claim) == Scope.DECISION && !(solves && solver.equals(Solver.paper()));
    return claim == Claim.GUARANTEE
        || Scope.of(claim) == Scope.REMOVER
        || ofTheirStep
        || claims.isPresent();
  }

  int tries() {
    return givenTries.orElse(USUAL_TRIES);
  }

  /** Describes all that decides which cases are run and how they are judged. */
  String describe() {
    String source =
        cases
            .map(given -> Phrases.count(given.size(), "given instance"))
            .orElseGet(
                () -> "%s tries, %s climbing steps, %s".formatted(tries(), climbSteps(), inputs()));
    return source
        + norms.stream().map(Norm::id).collect(Collectors.joining(", ", "; ", ""))
        + (hasFactor ? factor.map(stated -> "; factor " + stated).orElse("") : "; no factor")
        + (scalesItsFactor()
            ? "; factor f·R and ratios divided by R, where R is the greatest size over the least"
            : "")
        + claims
            .map(
                chosen ->
                    chosen.stream()
                        .map(Claim::id)
                        .collect(Collectors.joining(", ", "; claims ", "")))
            .orElse("")
        + (solver instanceof CommandSolver && solver instanceof DecidingSolver step
            ? "; decides" + (step.usesPaperGrid() ? " on the paper's grid" : "")
            : "")
        + along.map(axis -> "; along " + axis.id()).orElse("")
        + (solves ? "" : "; decisions alone")
        + (roundsTo.isZero() ? "" : "; rounds to " + Rationals.formatDecimal(roundsTo))
        + (engine == Engine.NATIVE ? "" : "; oracle " + engine.id())
        + "; tolerance for floating point "
        + Rationals.round(tolerance, MathContext.DECIMAL32).stripTrailingZeros();
  }

  private OptimumOracle oracleOn(Engine source) {
    BigFraction gap = hasFactor ? CertifiedOracle.USUAL_GAP : PROFILE_GAP;
    return oracle.orElseGet(
        () -> source == Engine.NATIVE ? new CertifiedOracle(gap) : new EngineOracle(source, gap));
  }

  private static Duration within(Optional<Duration> timeLimit, Duration usual) {
    return timeLimit
        .filter(limit -> limit.compareTo(usual) < 0)
        .map(limit -> limit.compareTo(LEAST_PATIENCE) < 0 ? LEAST_PATIENCE : limit)
        .orElse(usual);
  }
}
