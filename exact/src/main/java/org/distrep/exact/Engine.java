package org.distrep.exact;

import java.util.Locale;
import org.distrep.exact.internal.candidates.IntervalSolver;
import org.distrep.exact.internal.core.BranchAndBoundSolver;
import org.distrep.exact.internal.core.ShapeSolver;
import org.distrep.exact.internal.engine.ExactSolver;
import org.distrep.exact.internal.orders.EnumerationSolver;
import org.distrep.exact.internal.ortools.CpSatSolver;
import org.distrep.exact.internal.ortools.MipBackend;
import org.distrep.exact.internal.ortools.MipSolver;
import org.distrep.exact.internal.ortools.NormComparison;

/**
 * The ways in which an {@link Oracle} can search. The other engines use none of the native engine's
 * search, so each is a second opinion on it. Among themselves, {@code CP_SAT} and {@code INTERVALS}
 * share a bisection, and {@code SCIP}, {@code HIGHS} and {@code ENUMERATION} a linear program in
 * fractions.
 */
public enum Engine {
  /** Branch and bound in pure Java. It takes every input and norm, and writes certificates. */
  NATIVE,
  /** OR-Tools' CP-SAT, in exact 64-bit integers. It refuses coordinates that would overflow. */
  CP_SAT,
  /** A mixed-integer program for OR-Tools' SCIP. Its upper bounds rest on floating point. */
  SCIP,
  /** A mixed-integer program for OR-Tools' HiGHS. Its upper bounds rest on floating point. */
  HIGHS,
  /** Every order of the points in x and in y, in fractions. For up to 5 rectangles, in L1. */
  ENUMERATION,
  /** Scheduling in polynomial time, for segments and points on one horizontal or vertical line. */
  INTERVALS;

  /** Returns the name on the command line, such as {@code native} or {@code cp-sat}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  ExactSolver solver() {
    return switch (this) {
      case NATIVE -> new ShapeSolver(new BranchAndBoundSolver());
      case CP_SAT -> new NormComparison(new CpSatSolver());
      case SCIP -> new MipSolver(MipBackend.SCIP);
      case HIGHS -> new MipSolver(MipBackend.HIGHS);
      case ENUMERATION -> new EnumerationSolver();
      case INTERVALS -> new IntervalSolver();
    };
  }
}
