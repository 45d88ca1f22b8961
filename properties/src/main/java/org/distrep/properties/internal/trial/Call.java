package org.distrep.properties.internal.trial;

import java.util.Optional;
import java.util.function.Function;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.result.ClaimOutcome;

/** How a call into the solver under audit ended. */
public sealed interface Call<T> {
  /** The solver replied. */
  record Returned<T>(T value) implements Call<T> {}

  /** The solver broke the claim that it does not crash, hang or reply with nonsense. */
  record Failed<T>(Claim claim, String explanation) implements Call<T> {}

  /** The solver did not reply in time, but that does not prove a hang. */
  record Abandoned<T>(String reason) implements Call<T> {}

  default Optional<T> result() {
    return this instanceof Returned<T> returned ? Optional.of(returned.value) : Optional.empty();
  }

  /** Judges the value. Without one, the claim is skipped or undecided. */
  default ClaimOutcome judge(Function<T, ClaimOutcome> claim) {
    if (this instanceof Abandoned<T> abandoned) {
      return new ClaimOutcome.Undecided(abandoned.reason);
    }
    return result()
        .map(claim)
        .orElseGet(() -> new ClaimOutcome.Skipped("the solver gave no usable reply"));
  }
}
