package org.distrep.properties.internal.trial;

import java.util.Optional;
import org.distrep.properties.internal.sweep.Sweep;

/**
 * The replies of a decision step to one case.
 *
 * @param sweep all that it said, also before a crash or a decline
 * @param ending how the last request ended
 * @param rounds whether its points came from floating point; unknown if it gave none, since a
 *     failure holds no number
 */
public record Decisions(Sweep sweep, Call<Sweep> ending, Optional<Boolean> rounds) {
  /** Tells whether the step counts as computing in doubles. It gets the benefit of any doubt. */
  public boolean floating() {
    return rounds.orElse(true);
  }
}
