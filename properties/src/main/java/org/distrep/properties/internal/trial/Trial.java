package org.distrep.properties.internal.trial;

import java.util.Objects;
import java.util.Optional;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.evidence.Evidence;
import org.distrep.properties.internal.result.ClaimOutcome;
import org.distrep.properties.internal.result.ExactFactor;
import org.distrep.properties.internal.schedule.Lazy;
import org.distrep.properties.internal.sweep.Sweep;
import org.distrep.properties.internal.sweep.SweepPlan;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;

/** One case in one norm: the work that its claims share, each piece done when first needed. */
public final class Trial {
  private static final int SWEEP_WEIGHT = 12;

  private final Case subject;
  private final Norm norm;
  private final Rules rules;
  private final Effort effort;
  private final Evidence evidence;
  private final Lazy<EvenFrame> frame = new Lazy<>(() -> EvenFrame.of(instance()));
  private final Lazy<Call<Reply>> reply = new Lazy<>(this::solve);
  private final Lazy<Call<Sweep>> sweep = new Lazy<>(this::sweepDecisions);
  private final Lazy<Approximation> ours = new Lazy<>(() -> Approximation.of(instance(), norm()));
  private final Lazy<Approximation> polished = new Lazy<>(() -> ours().polished());

  public Trial(Case subject, Norm norm, Rules rules, Effort effort) {
    this.subject = subject;
    this.norm = norm;
    this.rules = rules;
    this.effort = effort;
    this.evidence = new Evidence(subject, norm, rules.oracle(), effort, () -> polished().points());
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

  Effort effort() {
    return effort;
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
    return new ClaimOutcome.Undecided("the oracle ran out of steps on " + subject.name());
  }

  private Call<Reply> solve() {
    Instance instance = instance();
    Call<Solution> call = ask(instance);
    if (call instanceof Call.Abandoned && instance.size() > Watchdog.SMALL) {
      // Slowness proves nothing on a large instance, but a hang on a few of its rectangles does.
      Call<Solution> few = ask(Watchdog.smallPartOf(instance));
      call = Watchdog.isHang(few) ? few : call;
    }
    if (call instanceof Call.Failed<Solution> failed) {
      return new Call.Failed<>(failed.claim(), failed.explanation());
    }
    return call instanceof Call.Abandoned<Solution> abandoned
        ? new Call.Abandoned<>(abandoned.reason())
        : Reply.of(call.result().orElseThrow(), instance, norm, rules.tolerance());
  }

  private Call<Solution> ask(Instance instance) {
    Solver solver = rules.solver();
    boolean shared = rules.auditsOurs() && instance.equals(instance());
    return rules
        .watchdog()
        .call(
            solver,
            instance.size(),
            1,
            () ->
                shared
                    ? Solution.from(ours())
                    : Objects.requireNonNull(solver.solve(instance, norm), "solve returned null"));
  }

  private Call<Sweep> sweepDecisions() {
    DecidingSolver solver = (DecidingSolver) rules.solver();
    Optional<Distance> found = reply().result().flatMap(r -> r.solution().delta());
    Optional<Distance> edge = evidence.best().map(best -> factor().divide(best.distance()));
    SweepPlan plan = SweepPlan.of(frame(), norm, found, edge, effort);
    return rules
        .watchdog()
        .call(solver, instance().size(), SWEEP_WEIGHT, () -> Sweep.run(solver, plan));
  }
}
