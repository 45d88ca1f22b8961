package org.distrep.properties.internal.campaign;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.result.RatioCounts;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.sweep.Events;
import org.distrep.properties.internal.sweep.Sweep;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;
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
    /** The least critical value of its decision step, whether or not its search lands there. */
    CRITICAL_VALUE
  }

  private record Scored(Instance instance, double ratio) {}

  private static final int STARTS = 8;
  private static final int START_SIZE = 3;
  private static final long ORACLE_STEPS = 2_000;
  private static final BigInteger MOST_EVENTS = BigInteger.valueOf(3_000);
  private static final double FIRST_TEMPERATURE = 0.2;
  private static final double LAST_TEMPERATURE = 0.0005;
  // A ratio this far past the factor is a violation that needs no more climbing.
  private static final double CLEARLY_PAST = 1.02;
  private static final double FAILED_CALL = Double.POSITIVE_INFINITY;

  private final Rules rules;
  private final Norm norm;
  private final Inputs inputs;
  private final Aim aim;
  private final Random random;
  private final double summit;

  public WorstCaseSearch(Rules rules, Norm norm, Inputs inputs, Aim aim, long seed) {
    this.rules = rules.with(rules.watchdog().exploring());
    this.norm = norm;
    this.inputs =
        inputs.withSize(
            Math.max(2, inputs.fewest()),
            Math.max(inputs.fewest(), Math.min(inputs.most(), START_SIZE + 1)));
    this.aim = aim;
    this.random = new Random(seed);
    this.summit = rules.factor(norm).doubleValue() * CLEARLY_PAST;
  }

  public Instance climb(int steps, Deadline deadline) {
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
      Instance next = mutations.of(current.instance);
      double ratio = inputs.admits(next) ? score(next, needed) : 0;
      if (ratio >= needed) {
        current = new Scored(next, ratio);
        best = ratio > best.ratio ? current : best;
      }
    }
    return best.instance;
  }

  private Scored start() {
    Inputs few =
        inputs.withSize(
            inputs.fewest(), Math.max(inputs.fewest(), Math.min(inputs.most(), START_SIZE)));
    List<Instance> starts = few.sample(random.longs(STARTS).boxed().toList());
    Scored best = new Scored(starts.get(0), 0);
    for (int i = 0; i < STARTS && best.ratio < summit; i++) {
      double ratio = score(starts.get(i), 1);
      best = ratio > best.ratio ? new Scored(starts.get(i), ratio) : best;
    }
    return best;
  }

  private double score(Instance instance, double needed) {
    Distance optimum = rules.oracle().bounds(instance, norm, ORACLE_STEPS).lower();
    if (optimum.isZero()) {
      return 0;
    }
    if (aim == Aim.CRITICAL_VALUE && rules.solver() instanceof DecidingSolver solver) {
      return rules
          .watchdog()
          .call(solver, instance.size(), 1, () -> worstCritical(solver, instance, optimum, needed))
          .result()
          .orElse(FAILED_CALL);
    }
    Trial trial = new Trial(Case.of("a climb", instance), norm, rules, Effort.QUICK);
    return trial
        .reply()
        .result()
        .map(reply -> RatioCounts.ratio(optimum, reply.achievedAtMost()))
        .orElse(FAILED_CALL);
  }

  /** Scans the events upward from below δ* / f to the first one after which the step fails. */
  private double worstCritical(
      DecidingSolver solver, Instance instance, Distance optimum, double needed) throws Exception {
    EvenFrame frame = EvenFrame.of(instance);
    Distance framed = frame.toFrame(optimum);
    Distance low = framed.times(roughly(1 / (summit * CLEARLY_PAST)));
    Events events = new Events(frame, norm);
    if (events.countAbove(low).compareTo(MOST_EVENTS) > 0) {
      return 0;
    }
    Instance even = frame.instance();
    List<Distance> rising = events.between(low, framed.times(roughly(CLEARLY_PAST / needed)));
    for (int i = 1; i < rising.size(); i++) {
      if (solver
          .place(even, Sweep.justAbove(rising.get(i - 1), rising.get(i)))
          .points()
          .isEmpty()) {
        return RatioCounts.ratio(framed, rising.get(i - 1));
      }
    }
    return 0;
  }

  private static BigFraction roughly(double value) {
    return BigFraction.of(Math.max(1, Math.round(value * 1024)), 1024);
  }
}
