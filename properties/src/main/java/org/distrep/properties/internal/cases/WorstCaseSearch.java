package org.distrep.properties.internal.cases;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.claim.Quality;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.sweep.Events;
import org.distrep.properties.internal.sweep.Sweep;
import org.distrep.properties.internal.trial.Call;
import org.distrep.properties.internal.trial.Reply;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.solver.Attempt;
import org.distrep.properties.solver.DecidingSolver;

/**
 * Searches for an instance with a high ratio δ* / δ, by simulated annealing. Random instances stay
 * far below the factors, so without this a solver whose true factor is 7 would pass. The climb only
 * proposes: its result is judged like any other case.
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

  private record Scored(Instance instance, double ratio, Optional<Trial> trial) {
    Scored(Instance instance, double ratio) {
      this(instance, ratio, Optional.empty());
    }
  }

  private static final int STARTS = 8;
  private static final int START_SIZE = 3;
  private static final long ORACLE_STEPS = 2_000;
  private static final int MOST_EVENTS = 3_000;
  private static final double FIRST_TEMPERATURE = 0.2;
  private static final double LAST_TEMPERATURE = 0.0005;
  // A ratio this far past the factor is a violation that needs no more climbing.
  private static final double CLEARLY_PAST = 1.02;
  private static final double FAILED_CALL = Double.POSITIVE_INFINITY;
  private static final String NAME = "a case from the guided search";

  private final Rules judging;
  private final Rules rules;
  private final Norm norm;
  private final Inputs inputs;
  private final Aim aim;
  private final Random random;
  private final double summit;

  public WorstCaseSearch(Rules rules, Norm norm, Inputs inputs, Aim aim, long seed) {
    this.judging = rules;
    this.rules = rules.with(rules.watchdog().exploring());
    this.norm = norm;
    this.inputs =
        inputs.withSize(
            Math.max(2, inputs.fewest()),
            Math.max(inputs.fewest(), Math.min(inputs.most(), START_SIZE + 1)));
    this.aim = aim;
    this.random = new Random(seed);
    this.summit =
        aim == Aim.POINTS
            ? Double.POSITIVE_INFINITY
            : rules.factor(norm).doubleValue() * CLEARLY_PAST;
  }

  /** Returns the trial of the worst instance that it finds. */
  public Trial climb(int steps, Deadline deadline) {
    Scored current = start();
    Scored best = current;
    Mutations mutations = new Mutations(random);
    for (int step = 0; step < steps && best.ratio < summit && !deadline.hasPassed(); step++) {
      double temperature =
          FIRST_TEMPERATURE
              * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, (double) step / steps);
      // Drawing the threshold first lets the scan stop as soon as it cannot be met.
      double needed =
          Math.max(1, current.ratio + temperature * StrictMath.log(random.nextDouble()));
      Instance next = inputs.keepInFamily(mutations.of(current.instance));
      Scored scored = inputs.admits(next) ? score(next, needed) : new Scored(next, 0);
      if (scored.ratio >= needed) {
        current = scored;
        best = scored.ratio > best.ratio ? current : best;
      }
    }
    Case found = Case.of(NAME, best.instance);
    return best.trial
        .map(trial -> trial.under(judging))
        .orElseGet(() -> new Trial(found, norm, judging, Effort.QUICK));
  }

  private Scored start() {
    Inputs few =
        inputs.withSize(
            inputs.fewest(), Math.max(inputs.fewest(), Math.min(inputs.most(), START_SIZE)));
    List<Instance> starts = few.sample(random.longs(STARTS).boxed().toList());
    Scored best = new Scored(starts.get(0), 0);
    for (int i = 0; i < STARTS && best.ratio < summit; i++) {
      Scored scored = score(starts.get(i), 1);
      best = scored.ratio > best.ratio ? scored : best;
    }
    return best;
  }

  private Scored score(Instance instance, double needed) {
    Distance optimum = rules.oracle().estimate(instance, norm, ORACLE_STEPS);
    if (optimum.isZero()) {
      return new Scored(instance, 0);
    }
    if (aim == Aim.CRITICAL_VALUE
        && rules.claims().contains(Claim.FAILURE_BOUND)
        && rules.solver() instanceof DecidingSolver solver
        && solver.usesPaperGrid()) {
      Call<Double> scan =
          rules
              .watchdog()
              .call(
                  solver,
                  instance.size(),
                  next -> worstCritical(solver, instance, optimum, needed, next));
      return new Scored(instance, scan.result().orElse(FAILED_CALL));
    }
    Trial trial = new Trial(Case.of(NAME, instance), norm, rules, Effort.QUICK);
    return new Scored(instance, ratio(trial, optimum), Optional.of(trial));
  }

  /** A reply that breaks any claim ends the search, so that it is judged and not passed over. */
  private double ratio(Trial trial, Distance optimum) {
    Optional<Reply> reply = trial.reply().result();
    if (reply.isEmpty() || !Judge.isValid(reply.get())) {
      return trial.reply() instanceof Call.Declined ? 0 : FAILED_CALL;
    }
    if (Quality.isTooFine(trial, reply.get())) {
      return 0;
    }
    return RatioCounts.ratio(
        optimum,
        aim == Aim.POINTS ? reply.get().closest().distance() : reply.get().achievedAtMost());
  }

  /** Scans the events upward from below δ* / f to the first one after which the step fails. */
  private double worstCritical(
      DecidingSolver solver,
      Instance instance,
      Distance optimum,
      double needed,
      Consumer<Distance> next)
      throws Exception {
    EvenFrame frame = EvenFrame.of(instance);
    Distance framed = frame.toFrame(optimum);
    Distance low = framed.times(roughly(1 / (summit * CLEARLY_PAST)));
    Events events = new Events(frame, norm);
    if (events.countAbove(low).compareTo(BigInteger.valueOf(rules.affordable(MOST_EVENTS))) > 0) {
      return 0;
    }
    Instance even = frame.instance();
    List<Distance> rising = events.between(low, framed.times(roughly(CLEARLY_PAST / needed)));
    for (int i = 1; i < rising.size(); i++) {
      Distance above = Sweep.justAbove(rising.get(i - 1), rising.get(i));
      next.accept(above);
      Attempt attempt = solver.place(even, above);
      if (attempt.points().isEmpty()) {
        return attempt.solution().isPresent() ? 0 : RatioCounts.ratio(framed, rising.get(i - 1));
      }
    }
    return 0;
  }

  private static BigFraction roughly(double value) {
    return BigFraction.of(Math.max(1, Math.round(value * 1024)), 1024);
  }
}
