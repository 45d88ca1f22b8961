package org.distrep.properties;

import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.outcome.ExactFactor;

/** An approximation factor: at least 1, and rational or the root of a rational. */
public final class Factor {
  final ExactFactor exact;

  Factor(ExactFactor exact) {
    this.exact = exact;
  }

  /** Returns the paper's factor: 5, √34 or 6. */
  public static Factor ofPaper(Norm norm) {
    return new Factor(ExactFactor.ofPaper(norm));
  }

  /**
   * Reads {@code 1}, {@code 2.5}, {@code 8/3} or {@code sqrt(34)}.
   *
   * @throws InputException for other text, or a value below 1
   */
  public static Factor parse(String text) {
    return new Factor(ExactFactor.parse(text));
  }

  /** Returns the value, rounded for display. */
  public double doubleValue() {
    return exact.doubleValue();
  }

  /** Returns the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return exact.toString();
  }
}
