package org.distrep.properties.internal.trial;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.evidence.Evidence;
import org.distrep.properties.internal.evidence.MovementEvidence;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.result.Requests;
import org.distrep.properties.internal.schedule.Lazy;
import org.distrep.properties.internal.sweep.Sweep;
import org.distrep.properties.internal.sweep.SweepPlan;
import org.distrep.properties.solver.Attempt;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.OverlapRemover;
import org.distrep.properties.solver.Solution;

/**
 * One case in one norm: what the solver said of it, and the work that its claims share. No other
 * class calls the solver under audit.
 */
public final class Trial {
  private final Case subject;
  private final Norm norm;
  private final Rules rules;
  private final Effort effort;
  private final Evidence evidence;
  private final Lazy<EvenFrame> frame = new Lazy<>(() -> EvenFrame.of(instance()));
  private final Lazy<Approximation> ours = new Lazy<>(() -> Approximation.of(instance(), norm()));
  private final Lazy<Approximation> polished = new Lazy<>(() -> ours().polished());
  private final Lazy<Tolerance> tolerance =
      new Lazy<>(() -> toleranceOn(anchors().map(Trial::surroundings).orElseGet(this::instance)));
  private final Lazy<Optional<Anchors>> anchors = new Lazy<>(this::findAnchors);
  private final Lazy<Optional<MovementEvidence>> movement = new Lazy<>(this::findMovement);
  private final AtomicLong sent = new AtomicLong();
  private long declined;
  private Call<Reply> reply = new Call.Unasked<>();
  private Optional<Decisions> decisions = Optional.empty();
  private Duration solvingTime = Duration.ZERO;

  private Trial(Case subject, Norm norm, Rules rules, Effort effort) {
    this.subject = subject;
    this.norm = norm;
    this.rules = rules;
    this.effort = effort;
    this.evidence = new Evidence(subject, norm, rules.oracle(), effort, () -> polished().points());
  }

  /** Puts all the questions to the solver. */
  public static Trial conduct(
      Case subject, Norm norm, Rules rules, Effort effort, Questions questions) {
    return new Trial(subject, norm, rules, effort).ask(questions);
  }

  /**
   * Asks more under other rules. It keeps the reply, which a solver that varies might not repeat.
   */
  public Trial continued(Rules other, Questions questions) {
    Trial trial = new Trial(subject, norm, other, effort);
    trial.reply = reply;
    trial.solvingTime = solvingTime;
    return trial.ask(questions);
  }

  /** Tells whether the step's failures may be due to doubles, and nothing shows if it uses them. */
  public boolean hidesItsArithmetic() {
    return decisions
            .filter(said -> said.rounds().isEmpty() && said.sweep().leastFailure().isPresent())
            .isPresent()
        && !Tolerance.doublesResolve(instance());
  }

  /** Takes the step to compute as it did on another case. */
  public void takeArithmeticFrom(Trial other) {
    decisions =
        decisions.map(
            said ->
                new Decisions(
                    said.sweep(), said.ending(), other.decisions.flatMap(Decisions::rounds)));
  }

  public Case subject() {
    return subject;
  }

  public Instance instance() {
    return subject.instance();
  }

  public Norm norm() {
    return norm;
  }

  public Rules rules() {
    return rules;
  }

  /**
   * Returns the factor under audit. One that the user states is taken as it is, whatever the sizes.
   */
  public ExactFactor factor() {
    return rules.stated().orElseGet(() -> rules.factor(norm).forSizesOf(instance()).orElseThrow());
  }

  /**
   * Tells whether there is a factor: the paper's does not hold on shapes, or if an item is bare.
   */
  public boolean hasFactor() {
    return rules.stated().isPresent()
        || (instance().sizeRatio().isPresent() && !instance().hasShapes());
  }

  /**
   * Returns by how much the sizes widen the factor, for ratios that are set against the paper's.
   */
  public double widening() {
    return rules.stated().isPresent()
        ? 1
        : instance().sizeRatio().map(BigFraction::doubleValue).orElse(Double.MAX_VALUE);
  }

  public Evidence evidence() {
    return evidence;
  }

  public EvenFrame frame() {
    return frame.get();
  }

  /** Returns the case as an overlap remover gets it, if the solver is one. */
  public Optional<Anchors> anchors() {
    return anchors.get();
  }

  private Optional<Anchors> findAnchors() {
    return Optional.of(instance())
        .filter(any -> rules.solver() instanceof OverlapRemover)
        .map(
            items ->
                new Anchors(
                    items,
                    new Distance(norm, BigFraction.ONE),
                    rules.along(),
                    Optional.empty(),
                    false));
  }

  /**
   * Returns what is proved of the least movement, if the solver is an overlap remover and the case
   * is not too large.
   */
  public Optional<MovementEvidence> movement() {
    return movement.get();
  }

  private Optional<MovementEvidence> findMovement() {
    return anchors().flatMap(given -> MovementEvidence.of(given, effort));
  }

  /** The numbers that a remover computes with are of about the size of these boxes. */
  private static Instance surroundings(Anchors anchors) {
    Size greatest = anchors.items().greatestSize();
    return anchors.boxes(Rationals.max(greatest.width(), greatest.height())).orElseThrow();
  }

  /** A remover's points may lie anywhere, but for the line that it must keep to. */
  private Instance roomFor(Solution solution) {
    return anchors()
        .filter(any -> solution.points().size() == instance().size())
        .flatMap(
            given ->
                given.boxes(Rationals.max(given.enough(), given.movementTo(solution.points()))))
        .orElseGet(this::instance);
  }

  public Call<Reply> reply() {
    return reply;
  }

  public Optional<Decisions> decisions() {
    return decisions;
  }

  /** Returns how each kind of question that was asked ended. */
  public List<Call<?>> calls() {
    return Stream.<Call<?>>concat(Stream.of(reply), decisions.map(Decisions::ending).stream())
        .filter(call -> !(call instanceof Call.Unasked))
        .toList();
  }

  public Requests requests() {
    return new Requests(sent.get(), declined);
  }

  public Duration solvingTime() {
    return solvingTime;
  }

  public Approximation ours() {
    return ours.get();
  }

  public Approximation polished() {
    return polished.get();
  }

  public ClaimOutcome beyondOracle() {
    return new ClaimOutcome.Undecided(
        "the oracle ran out of steps on "
            + subject.name()
            + (instance().size() <= Watchdog.SMALL ? ", " + instance() : ""));
  }

  /** Tells whether this is a generated case that is too fine for a solver in doubles. */
  public boolean isBeyondDoubles() {
    return tolerance.get().beyondDoubles();
  }

  /** Returns the tolerance for rounded points in some rectangles: the case's, or those sent. */
  public Tolerance toleranceOn(Instance rectangles) {
    return Tolerance.of(rectangles, rules.tolerance(), rules.casesAreGiven());
  }

  /** Returns the rectangles that the decision step is sent, if they are not the case's own. */
  public Optional<Instance> sentIfMoved(SweepPlan plan) {
    return Optional.of(instance().withRectangles(plan.sent().rectangles()))
        .filter(moved -> !moved.equals(instance()));
  }

  SweepPlan usualSweep() {
    Optional<Distance> found = reply.result().flatMap(r -> r.solution().delta());
    Distance best = evidence.best().map(Witness::distance).orElse(Distance.zero(norm));
    Distance edge = factor().divide(best);
    return ((DecidingSolver) rules.solver()).usesPaperGrid()
        ? SweepPlan.ofEvents(frame(), norm, found, edge, rules.affordable(effort.sweptEvents))
        : SweepPlan.ofLadder(instance(), found, best, edge);
  }

  private Trial ask(Questions questions) {
    if (questions.solves() && reply instanceof Call.Unasked) {
      reply = solve(questions.patience());
    }
    decisions = questions.sweep().map(plan -> decide(plan.apply(this), questions.patience()));
    return this;
  }

  private Call<Reply> solve(Watchdog.Patience patience) {
    TimedCall.Work<Solution> work =
        next -> {
          sent.incrementAndGet();
          if (rules.solver() instanceof OverlapRemover remover) {
            return Objects.requireNonNull(
                remover.separate(anchors().orElseThrow()), "separate returned null");
          }
          return rules.auditsOurs()
              ? Solution.from(instance().hasShapes() ? polished() : ours())
              : Objects.requireNonNull(
                  rules.solver().solve(instance(), norm), "solve returned null");
        };
    long start = System.nanoTime();
    Call<Solution> call = rules.watchdog().call(rules.solver(), instance().size(), patience, work);
    solvingTime = Duration.ofNanos(System.nanoTime() - start);
    Call<Reply> read =
        call.then(
            solution ->
                Reply.of(solution, roomFor(solution), norm, tolerance::get, Rounding.of(rules)));
    declined += read instanceof Call.Declined ? 1 : 0;
    return read;
  }

  private Decisions decide(SweepPlan plan, Watchdog.Patience patience) {
    DecidingSolver solver = (DecidingSolver) rules.solver();
    // Outside the call, so that what was said before a crash or a hang is still judged.
    Queue<Sweep.Sample> replies = new ConcurrentLinkedQueue<>();
    TimedCall.Work<SweepPlan> work =
        next -> {
          for (Distance delta : plan.values()) {
            next.accept(delta);
            sent.incrementAndGet();
            Attempt attempt =
                Objects.requireNonNull(solver.place(plan.sent(), delta), "place returned null");
            replies.add(new Sweep.Sample(delta, attempt));
            if (attempt.points().isEmpty() && plan.extent() == SweepPlan.Extent.TO_FIRST_FAILURE) {
              break;
            }
          }
          return plan;
        };
    Call<SweepPlan> call = rules.watchdog().call(solver, instance().size(), patience, work);
    Sweep sweep = Sweep.of(plan, List.copyOf(replies));
    declined += sweep.declines().size();
    List<Solution> solutions =
        Stream.concat(
                reply.result().map(Reply::solution).stream(),
                sweep.samples().stream().flatMap(sample -> sample.attempt().solution().stream()))
            .toList();
    return new Decisions(
        sweep,
        call.on(sentIfMoved(plan))
            .then(
                any ->
                    sweep.samples().isEmpty() && !sweep.declines().isEmpty()
                        ? new Call.Declined<>(sweep.declines().get(0))
                        : new Call.Returned<>(sweep)),
        rules.tolerance().isZero()
            ? Optional.of(false)
            : solutions.stream().map(Reply::hasRoundedPoint).reduce(Boolean::logicalOr));
  }
}
