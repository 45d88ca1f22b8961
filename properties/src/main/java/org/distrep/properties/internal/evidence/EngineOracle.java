package org.distrep.properties.internal.evidence;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Engine;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;
import org.distrep.exact.Reach;
import org.distrep.properties.internal.outcome.Basis;

/**
 * Another engine, as a second opinion. An exact one is taken at its word. The bound of one in
 * floating point is proved again by the native engine, which also takes over what the other cannot
 * settle.
 */
public final class EngineOracle implements OptimumOracle {
  private final Engine engine;
  private final Oracle search;
  private final OptimumOracle certified;

  public EngineOracle(Engine engine, BigFraction gap) {
    this.engine = engine;
    this.search = Oracle.standard().withEngine(engine).withGap(gap);
    this.certified = new CertifiedOracle(gap);
  }

  /** Returns the remark on a case that an engine did not settle. */
  public static String passedOn(Engine engine) {
    return "the "
        + engine.id()
        + " engine could not take or settle the case, so the native one did";
  }

  @Override
  public Bounds bounds(Instance instance, Norm norm, long steps) {
    return ask(steps, limited -> limited.optimum(instance, norm))
        .filter(optimum -> optimum.status() != Optimum.Status.BOUNDED)
        .flatMap(optimum -> basis(instance, optimum, steps).map(basis -> Bounds.of(optimum, basis)))
        .orElseGet(() -> certified.bounds(instance, norm, steps).noting(passedOn(engine)));
  }

  @Override
  public ThresholdAnswer reaches(Instance instance, Distance x, boolean strictly, long steps) {
    Optional<Reach> reach =
        ask(
            steps,
            limited -> strictly ? limited.exceeds(instance, x) : limited.atLeast(instance, x));
    if (reach
        .filter(said -> said instanceof Reach.Yes || (said instanceof Reach.No && !floats()))
        .isPresent()) {
      return new ThresholdAnswer(reach.get(), takenAtItsWord());
    }
    ThresholdAnswer answer = certified.reaches(instance, x, strictly, steps);
    return new ThresholdAnswer(answer.reach(), answer.basis().noting(passedOn(engine)));
  }

  @Override
  public OptimumOracle quickest() {
    return certified;
  }

  private Optional<Basis> basis(Instance instance, Optimum optimum, long steps) {
    if (optimum.upperIsProved() && !floats()) {
      return Optional.of(takenAtItsWord());
    }
    ThresholdAnswer again = certified.reaches(instance, optimum.upper(), true, steps);
    String remark =
        "the optima of "
            + engine.id()
            + " rest on floating point, so the native engine proved each again";
    return Optional.of(again.basis().noting(remark))
        .filter(any -> again.reach() instanceof Reach.No);
  }

  private boolean floats() {
    return engine == Engine.SCIP || engine == Engine.HIGHS;
  }

  private Basis takenAtItsWord() {
    return Basis.PLAIN.noting(
        "rests on the " + engine.id() + " engine, which writes no certificate");
  }

  private <T> Optional<T> ask(long steps, Function<Oracle, T> query) {
    try {
      return Optional.of(query.apply(search.withStepLimit(steps)));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }
}
