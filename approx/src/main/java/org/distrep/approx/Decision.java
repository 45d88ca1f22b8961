package org.distrep.approx;

import java.util.List;

/**
 * The answer of Placement at one δ.
 *
 * @param outcome the points, or the reason why there are none
 * @param big for each rectangle, whether it touches a blocker shape at δ and just below δ
 * @param critical whether Placement succeeds at δ and fails just above it
 */
public record Decision(Outcome outcome, List<Boolean> big, boolean critical) {
  /** Copies the list. */
  public Decision {
    big = List.copyOf(big);
  }
}
