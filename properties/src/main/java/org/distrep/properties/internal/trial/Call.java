package org.distrep.properties.internal.trial;

import java.util.Optional;
import java.util.function.Function;
import org.distrep.corpus.Instance;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.outcome.ClaimOutcome;

/** How a call into the solver under audit ended. */
public sealed interface Call<T> {
  /** The solver replied. */
  record Returned<T>(T value) implements Call<T> {}

  /** The solver broke the claim that it does not crash, hang or reply with nonsense. */
  record Failed<T>(Claim claim, ClaimOutcome.Violated violation) implements Call<T> {
    Failed(Claim claim, String explanation) {
      this(claim, new ClaimOutcome.Violated(explanation));
    }
  }

  /** The solver did not reply in time, but that does not prove a hang. */
  record Abandoned<T>(String reason) implements Call<T> {}

  /** The solver said that it does not take such input. */
  record Declined<T>(String reason) implements Call<T> {}

  /** The solver was not sent the request. */
  record Unasked<T>() implements Call<T> {}

  default Optional<T> result() {
    return this instanceof Returned<T> returned ? Optional.of(returned.value) : Optional.empty();
  }

  default boolean isHang() {
    return this instanceof Failed<T> failed && failed.claim == Claim.NO_HANG;
  }

  /** Notes the rectangles that a failed call was sent, if they are not those of the case. */
  default Call<T> on(Optional<Instance> sent) {
    return this instanceof Failed<T> failed
        ? new Failed<>(failed.claim, failed.violation.on(sent))
        : this;
  }

  /** Goes on from the value, or passes on the reason why there is none. */
  @SuppressWarnings("unchecked") // Only a call that returned holds a T.
  default <U> Call<U> then(Function<T, Call<U>> next) {
    return result().map(next).orElse((Call<U>) this);
  }

  /** Judges the value. Without one, the claim is skipped or undecided. */
  default ClaimOutcome judge(Function<T, ClaimOutcome> claim) {
    if (this instanceof Failed<T> failed) {
      return new ClaimOutcome.Skipped("the solver gave no usable reply", Optional.of(failed.claim));
    }
    if (this instanceof Abandoned<T> abandoned) {
      return new ClaimOutcome.Undecided(abandoned.reason);
    }
    if (this instanceof Unasked) {
      return ClaimOutcome.Skipped.UNTRIED;
    }
    return this instanceof Declined<T> declined
        ? new ClaimOutcome.Skipped(ClaimOutcome.DECLINED + declined.reason)
        : claim.apply(result().orElseThrow());
  }
}
