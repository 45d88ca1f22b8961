package org.distrep.properties.internal.trial;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.evidence.Evidence;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.schedule.Lazy;
import org.distrep.properties.internal.sweep.Sweep;
import org.distrep.properties.internal.sweep.SweepPlan;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;

/** One case in one norm: the work that its claims share, each piece done when first needed. */
public final class Trial {
  private final Case subject;
  private final Norm norm;
  private final Rules rules;
  private final Effort effort;
  private final Evidence evidence;
  private final Lazy<Call<Reply>> reply;
  private final Lazy<EvenFrame> frame = new Lazy<>(() -> EvenFrame.of(instance()));
  private final Lazy<Call<Sweep>> sweep = new Lazy<>(this::sweepDecisions);
  private final Lazy<Approximation> ours = new Lazy<>(() -> Approximation.of(instance(), norm()));
  private final Lazy<Approximation> polished = new Lazy<>(() -> ours().polished());
  private final Lazy<Tolerance> tolerance = new Lazy<>(() -> toleranceOn(instance()));
  private volatile Duration solvingTime = Duration.ZERO;

  public Trial(Case subject, Norm norm, Rules rules, Effort effort) {
    this(subject, norm, rules, effort, Optional.empty());
  }

  private Trial(Case subject, Norm norm, Rules rules, Effort effort, Optional<Call<Reply>> given) {
    this.subject = subject;
    this.norm = norm;
    this.rules = rules;
    this.effort = effort;
    this.evidence = new Evidence(subject, norm, rules.oracle(), effort, () -> polished().points());
    this.reply = new Lazy<>(() -> given.orElseGet(this::solve));
  }

  /**
   * Returns this trial under other rules. It keeps the reply, which a solver that varies might not
   * give again, unless the reply was late.
   */
  public Trial under(Rules other) {
    boolean late = reply().isHang() || reply() instanceof Call.Abandoned;
    Trial trial =
        new Trial(subject, norm, other, effort, late ? Optional.empty() : Optional.of(reply()));
    trial.solvingTime = solvingTime;
    return trial;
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

  public ExactFactor factor() {
    return rules.factor(norm);
  }

  public Evidence evidence() {
    return evidence;
  }

  public EvenFrame frame() {
    return frame.get();
  }

  public Call<Reply> reply() {
    return reply.get();
  }

  public Duration solvingTime() {
    return solvingTime;
  }

  public Call<Sweep> sweep() {
    return sweep.get();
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

  /** A failure has no numbers, so a step counts as rounding if any of the solver's points do. */
  public boolean computesInDoubles(Sweep swept) {
    return rules.tolerance().signum() > 0
        && Stream.concat(
                reply().result().map(Reply::solution).stream(),
                swept.samples().flatMap(sample -> sample.attempt().solution().stream()))
            .anyMatch(Reply::hasRoundedPoint);
  }

  /** Returns the rectangles that the decision step is sent, if they are not the case's own. */
  public Optional<Instance> sentIfMoved(SweepPlan plan) {
    return Optional.of(new Instance(plan.sent().rectangles(), instance().names()))
        .filter(sent -> !sent.equals(instance()));
  }

  private Call<Reply> solve() {
    Instance instance = instance();
    long start = System.nanoTime();
    Call<Solution> call = ask(instance);
    solvingTime = Duration.ofNanos(System.nanoTime() - start);
    if (call instanceof Call.Abandoned && instance.size() > Watchdog.SMALL) {
      // Slowness proves nothing on a large instance, but a hang on a few of its rectangles does.
      Instance few = instance.subset(IntStream.range(0, Watchdog.SMALL).boxed().toList());
      Call<Solution> again = ask(few);
      call = again.isHang() ? again.on(Optional.of(few)) : call;
    }
    return call.then(solution -> Reply.of(solution, instance, norm, tolerance::get));
  }

  private Call<Solution> ask(Instance instance) {
    Solver solver = rules.solver();
    boolean shared = rules.auditsOurs() && instance.equals(instance());
    return rules
        .watchdog()
        .call(
            solver,
            instance.size(),
            next ->
                shared
                    ? Solution.from(ours())
                    : Objects.requireNonNull(solver.solve(instance, norm), "solve returned null"));
  }

  private Call<Sweep> sweepDecisions() {
    DecidingSolver solver = (DecidingSolver) rules.solver();
    Optional<Distance> found = reply().result().flatMap(r -> r.solution().delta());
    Distance best = evidence.best().map(Witness::distance).orElse(Distance.zero(norm));
    Distance edge = factor().divide(best);
    SweepPlan plan =
        solver.usesPaperGrid()
            ? SweepPlan.ofEvents(frame(), norm, found, edge, rules.affordable(effort.sweptEvents))
            : SweepPlan.ofLadder(instance(), found, best, edge);
    return rules
        .watchdog()
        .call(solver, instance().size(), next -> Sweep.run(solver, plan, next))
        .on(sentIfMoved(plan))
        .then(
            swept ->
                swept
                    .declined()
                    .<Call<Sweep>>map(Call.Declined::new)
                    .orElseGet(() -> new Call.Returned<>(swept)));
  }
}
