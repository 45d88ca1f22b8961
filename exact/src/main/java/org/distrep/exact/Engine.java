package org.distrep.exact;

import java.util.Locale;
import org.distrep.corpus.InputException;
import org.distrep.exact.core.NativeSolver;
import org.distrep.exact.engine.Solver;

/** The ways in which an {@link Oracle} can search. They share no search code with each other. */
public enum Engine {
  /** A case split in pure Java. It takes every input and norm, and writes certificates. */
  NATIVE,
  /** OR-Tools' CP-SAT, in exact 64-bit integers. It refuses coordinates that would overflow. */
  CP_SAT,
  /** A mixed-integer program for OR-Tools' SCIP. Its upper bounds rest on floating point. */
  SCIP,
  /** A mixed-integer program for OR-Tools' HiGHS. Its upper bounds rest on floating point. */
  HIGHS,
  /** Every order of the points in x and in y, in fractions. For up to 5 rectangles, L1 and L∞. */
  ENUMERATION,
  /** Scheduling in polynomial time, for segments and points on one horizontal or vertical line. */
  INTERVALS;

  /** Returns the name on the command line, such as {@code native} or {@code cp-sat}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Solver solver() {
    if (this != NATIVE) {
      throw new InputException("the " + id() + " engine is not available");
    }
    return new NativeSolver();
  }
}
