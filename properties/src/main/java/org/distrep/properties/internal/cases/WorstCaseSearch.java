package org.distrep.properties.internal.cases;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.claim.Extras;
import org.distrep.properties.internal.claim.Quality;
import org.distrep.properties.internal.evidence.Witness;
import org.distrep.properties.internal.examination.Examination;
import org.distrep.properties.internal.examination.Examiner;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.shrink.SizeChanges;
import org.distrep.properties.internal.sweep.SweepPlan;
import org.distrep.properties.internal.trial.Call;
import org.distrep.properties.internal.trial.Questions;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.internal.trial.Watchdog;
import org.distrep.properties.solver.DecidingSolver;

/**
 * Searches for an instance with a high ratio δ* / δ, by simulated annealing. Random instances stay
 * far below the factors, so without this a solver whose true factor is 7 would pass. Each reply on
 * the way is judged, and the first that breaks a claim ends the climb.
 */
public final class WorstCaseSearch {
  /** Which δ the ratio is taken against. */
  public enum Aim {
    /** The value that the solver returns. */
    RESULT,
    /** The distance of its points, for a solver that has no factor to stop at. */
    POINTS,
    /** The least critical value of its decision step, whether or not its search lands there. */
    CRITICAL_VALUE
  }

  private record Scored(Examination examination, double ratio) {
    Instance instance() {
      return examination.trial().instance();
    }
  }

  private static final int STARTS = 8;
  private static final int START_SIZE = 3;

  private static final int MOST_EVENTS = 3_000;
  private static final double FIRST_TEMPERATURE = 0.2;
  private static final double LAST_TEMPERATURE = 0.0005;
  // A scan reaches this far beyond the values that it is after.
  private static final double MARGIN = 1.04;
  private static final double BROKEN = Double.POSITIVE_INFINITY;
  private static final String NAME = "a case from the guided search";

  private final Examiner examiner;
  private final Rules rules;
  private final Norm norm;
  private final Inputs inputs;
  private final Aim aim;
  private final Random random;

  public WorstCaseSearch(Examiner examiner, Norm norm, Inputs inputs, Aim aim, long seed) {
    this.examiner = examiner;
    this.rules = examiner.rules();
    this.norm = norm;
    this.inputs =
        inputs.withSize(
            Math.max(2, inputs.fewest()),
            Math.max(inputs.fewest(), Math.min(inputs.most(), START_SIZE + 1)));
    this.aim = aim;
    this.random = new Random(seed);
  }

  /** Submits the worst instance that it finds. */
  public void climb(int steps, Deadline deadline) {
    Scored current = start();
    Scored best = current;
    Mutations mutations = new Mutations(random);
    for (int step = 0; step < steps && !isOver(best) && !deadline.hasPassed(); step++) {
      double temperature =
          FIRST_TEMPERATURE
              * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, (double) step / steps);
      // Drawing the threshold first lets the scan stop as soon as it cannot be met.
      double needed =
          Math.max(1, current.ratio + temperature * StrictMath.log(random.nextDouble()));
      Instance next = inputs.keepInFamily(mutations.of(current.instance()));
      if (inputs.admits(next)) {
        Scored scored = score(next, needed);
        current = scored.ratio >= needed ? scored : current;
        best = current.ratio > best.ratio ? current : best;
      }
    }
    examiner.submit(best.examination);
  }

  /** A solver with no factor can do no worse than to reach 0. */
  private static boolean isOver(Scored best) {
    return Double.isInfinite(best.ratio);
  }

  private Scored start() {
    Inputs few =
        inputs.withSize(
            inputs.fewest(), Math.max(inputs.fewest(), Math.min(inputs.most(), START_SIZE)));
    List<Instance> starts = few.sample(random.longs(STARTS).boxed().toList());
    Scored best = score(starts.get(0), 1);
    for (int i = 1; i < STARTS && !isOver(best); i++) {
      Scored scored = score(starts.get(i), 1);
      best = scored.ratio > best.ratio ? scored : best;
    }
    return best;
  }

  private Scored score(Instance instance, double needed) {
    boolean scans =
        Extras.of(instance).areNone()
            && (aim == Aim.CRITICAL_VALUE || !rules.solves())
            && rules.claims().contains(Claim.FAILURE_BOUND)
            && rules.solver() instanceof DecidingSolver solver
            && solver.usesPaperGrid();
    Questions questions =
        scans
            ? new Questions(
                false, Optional.of(trial -> scan(trial, needed)), Watchdog.Patience.RATIONED)
            : Questions.of(rules.solves(), !rules.solves());
    Examination examination =
        examiner.explore(
            Case.of(NAME, SizeChanges.measurableIn(norm, instance, inputs)), norm, questions);
    boolean broken =
        examination.status() == Status.VIOLATED
            || examination.trial().calls().stream()
                .anyMatch(call -> call instanceof Call.Failed || call instanceof Call.Abandoned);
    return new Scored(examination, broken ? BROKEN : ratio(examination).orElse(0.0));
  }

  private Optional<Double> ratio(Examination examination) {
    Trial trial = examination.trial();
    if (trial.decisions().isPresent()) {
      return examination.ratio(Claim.FAILURE_BOUND);
    }
    if (trial.anchors().isPresent()) {
      return Quality.ratioAtLeast(trial);
    }
    Distance optimum = optimum(trial);
    return Quality.measurable(trial)
        .filter(any -> !optimum.isZero() && (aim == Aim.POINTS || trial.hasFactor()))
        .map(
            reply ->
                aim == Aim.POINTS
                    ? RatioCounts.ratio(optimum, reply.closest().distance())
                    : RatioCounts.ratio(optimum, reply.achievedAtMost()) / trial.widening());
  }

  /** Scans the events from below δ* / f, as far as a failure would still give the needed ratio. */
  private SweepPlan scan(Trial trial, double needed) {
    Distance optimum = optimum(trial);
    return SweepPlan.ofScan(
        trial.frame(),
        optimum.times(roughly(1 / (trial.factor().doubleValue() * MARGIN))),
        optimum.times(roughly(MARGIN / needed)),
        rules.affordable(MOST_EVENTS));
  }

  private Distance optimum(Trial trial) {
    return trial.evidence().best().map(Witness::distance).orElse(Distance.zero(norm));
  }

  private static BigFraction roughly(double value) {
    return BigFraction.of(Math.max(1, Math.round(value * 1024)), 1024);
  }
}
