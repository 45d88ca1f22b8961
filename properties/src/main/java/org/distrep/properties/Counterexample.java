package org.distrep.properties;

import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.format.FailureJson;
import org.distrep.properties.internal.format.FailureText;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.outcome.Origin;
import org.distrep.properties.internal.outcome.ReducedFailure;

/** An instance on which a claim is violated, with all that it takes to confirm that by hand. */
public final class Counterexample {
  private final ReducedFailure reduced;

  Counterexample(ReducedFailure reduced) {
    this.reduced = reduced;
  }

  /**
   * Reads a file that an audit saved.
   *
   * @throws InputException if it is no such file
   */
  public static Counterexample read(Path file) {
    return new Counterexample(FailureJson.read(file));
  }

  /** Returns the name of the claim. */
  public String claim() {
    return reduced.key().claim().id();
  }

  /** Returns the norm. */
  public Norm norm() {
    return reduced.key().norm();
  }

  /** Returns the rectangles. */
  public Instance instance() {
    return reduced.instance();
  }

  /** Returns the explanation, the solver's points and the better ones. */
  public Ruling.Violated violation() {
    return Rulings.of(reduced.failure().violation());
  }

  /** Returns the name or the command of the solver that was audited. It is never run from here. */
  public String solver() {
    return reduced.origin().solver();
  }

  /** Returns the guarantee that was under audit, or the paper's if there was none. */
  public Factor factor() {
    return new Factor(reduced.factor().orElse(ExactFactor.ofPaper(norm())));
  }

  /** Tells whether the solver was held to a factor, and not only profiled. */
  public boolean hasFactor() {
    return reduced.factor().isPresent();
  }

  /** Tells whether the solver's decision step was under audit. */
  public boolean hadDecisionStep() {
    return reduced.origin().decides();
  }

  /** Returns what an overlap remover was given, if the solver was one. */
  public Optional<Anchors> anchors() {
    return Optional.of(reduced.origin())
        .filter(Origin::separates)
        .map(
            origin ->
                new Anchors(
                    instance(),
                    new Distance(norm(), BigFraction.ONE),
                    origin.along(),
                    Optional.empty(),
                    false));
  }

  /** Returns the case on which the failure was found, before shrinking, if it was kept. */
  public Optional<Case> foundOn() {
    return reduced.foundOn();
  }

  /** Returns the δ that the solver stated, if that is what convicts it. */
  public Optional<Distance> statedDelta() {
    return reduced.failure().violation().statedDelta();
  }

  /** Returns the δ that the decision step was sent, if one such request is at fault. */
  public Optional<Distance> askedDelta() {
    return reduced.failure().violation().askedDelta();
  }

  /** Returns the step to which the solver was said to round, if it was. */
  public Optional<BigFraction> roundsTo() {
    return Optional.of(reduced.origin().roundsTo()).filter(step -> step.signum() > 0);
  }

  /** Returns the relative tolerance that floating point was given. */
  public BigFraction tolerance() {
    return reduced.origin().tolerance();
  }

  /** Tells whether the solver passed on some runs of the same input. */
  public boolean isFlaky() {
    return reduced.flaky();
  }

  /** Returns where it is saved, if it is. */
  public Optional<Path> file() {
    return reduced.file();
  }

  /** Returns the instance, with the better points as what is known of its optimum. */
  public Case asCase() {
    return reduced.asCase();
  }

  /** Returns the claim, the explanation and a line for each rectangle, for people. */
  @Override
  public String toString() {
    return FailureText.of(reduced);
  }
}
