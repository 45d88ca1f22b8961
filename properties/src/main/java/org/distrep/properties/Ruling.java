package org.distrep.properties;

import java.util.List;
import org.distrep.corpus.Point;

/** The outcome of one claim on one instance, with its evidence. */
public sealed interface Ruling {
  /**
   * The claim was proved.
   *
   * @param remark any limit on what was checked; usually empty
   */
  record Holds(String remark) implements Ruling {}

  /**
   * The claim was refuted.
   *
   * @param explanation what is wrong, for people
   * @param points the solver's points, if they bear on it
   * @param betterPoints valid points that convict the solver, if it takes such
   */
  record Violated(String explanation, List<Point> points, List<Point> betterPoints)
      implements Ruling {}

  /**
   * The claim was neither proved nor refuted.
   *
   * @param reason the limit that was met
   */
  record Undecided(String reason) implements Ruling {}

  /**
   * The claim has nothing to say here, as when there are no points to check.
   *
   * @param reason why not
   */
  record Skipped(String reason) implements Ruling {}
}
