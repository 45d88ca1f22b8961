package org.distrep.properties;

import org.distrep.properties.internal.outcome.ClaimOutcome;

/** Shows the audit's own outcomes as the public {@link Ruling}, which carries less. */
final class Rulings {
  private Rulings() {}

  static Ruling of(ClaimOutcome outcome) {
    if (outcome instanceof ClaimOutcome.Holds holds) {
      return new Ruling.Holds(String.join("; ", holds.basis().remarks()));
    }
    if (outcome instanceof ClaimOutcome.Undecided open) {
      return new Ruling.Undecided(open.reason());
    }
    return outcome instanceof ClaimOutcome.Skipped skip
        ? new Ruling.Skipped(skip.reason())
        : of((ClaimOutcome.Violated) outcome);
  }

  static Ruling.Violated of(ClaimOutcome.Violated violation) {
    return new Ruling.Violated(
        violation.explanation()
            + violation
                .shownOn()
                .map(sent -> " The solver was sent the rectangles " + sent + ".")
                .orElse(""),
        violation.points(),
        violation.betterPoints());
  }
}
