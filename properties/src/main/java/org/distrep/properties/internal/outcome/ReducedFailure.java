package org.distrep.properties.internal.outcome;

import java.nio.file.Path;
import java.util.Optional;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;

/**
 * A failure that has been run again and shrunk: what users see as a counterexample.
 *
 * @param foundOn the case before shrinking; a saved file may lack it
 * @param flaky whether the solver passed on some runs of the same input
 * @param minimal whether no single step leads to a simpler failure
 */
public record ReducedFailure(
    ClaimKey key,
    Failure failure,
    Optional<Case> foundOn,
    Origin origin,
    boolean flaky,
    boolean minimal,
    Optional<Path> file) {
  /** How often a flaky failure is run before it is taken to be gone. */
  public static final int RUNS_IF_FLAKY = 20;

  public FailureKind kind() {
    return new FailureKind(key, failure.violation().signature());
  }

  /** Returns the factor that the solver was held to on this instance, if any. */
  public Optional<ExactFactor> factor() {
    return origin
        .factor()
        .flatMap(
            factor ->
                origin.scalesWithSizes() ? factor.forSizesOf(instance()) : Optional.of(factor));
  }

  public Instance instance() {
    return failure.instance();
  }

  public ReducedFailure savedAs(Path target) {
    return new ReducedFailure(key, failure, foundOn, origin, flaky, minimal, Optional.of(target));
  }

  public Case asCase() {
    Case bare = failure.asCase(key.norm());
    return new Case(
        file.map(Path::toString).orElse(bare.name()), "", bare.instance(), bare.known());
  }
}
