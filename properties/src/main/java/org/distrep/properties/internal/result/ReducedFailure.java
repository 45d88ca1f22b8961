package org.distrep.properties.internal.result;

import java.nio.file.Path;
import java.util.Optional;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;

/**
 * A failure that has been run again and shrunk: what users see as a counterexample.
 *
 * @param flaky whether the solver passed on some runs of the same input
 * @param minimal whether no single step leads to a simpler failure
 */
public record ReducedFailure(
    ClaimKey key,
    Failure failure,
    Origin origin,
    boolean flaky,
    boolean minimal,
    Optional<Path> file) {
  public Instance instance() {
    return failure.instance();
  }

  public ReducedFailure savedAs(Path target) {
    return new ReducedFailure(key, failure, origin, flaky, minimal, Optional.of(target));
  }

  public Case asCase() {
    Case bare = failure.asCase(key.norm());
    return new Case(
        file.map(Path::toString).orElse(bare.name()), "", bare.instance(), bare.known());
  }
}
