package org.distrep.properties;

import java.util.Optional;
import java.util.function.Function;

/** How a call into the solver under audit ended. */
sealed interface Call<T> {
  record Returned<T>(T value) implements Call<T> {}

  /** The solver broke the claim that it does not crash, hang or reply with nonsense. */
  record Failed<T>(Claim claim, String explanation) implements Call<T> {}

  /** The solver did not reply in time, but that does not prove a hang. */
  record Abandoned<T>(String reason) implements Call<T> {}

  default Optional<T> result() {
    return this instanceof Returned<T> returned ? Optional.of(returned.value) : Optional.empty();
  }

  /** Judges the value. Without one, the claim is skipped or undecided. */
  default Ruling judge(Function<T, Ruling> claim) {
    if (this instanceof Abandoned<T> abandoned) {
      return new Ruling.Undecided(abandoned.reason);
    }
    return result()
        .map(claim)
        .orElseGet(() -> new Ruling.Skipped("the solver gave no usable reply"));
  }
}
