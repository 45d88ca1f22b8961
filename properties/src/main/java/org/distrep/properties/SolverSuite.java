package org.distrep.properties;

import net.jqwik.api.Example;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solver;
import org.opentest4j.TestAbortedException;

/**
 * The whole audit as one test, with its stored cases, its large ones and its search for the worst
 * ratio. Implement this in a test class, with {@link #solve} calling your solver, and {@code mvn
 * verify} runs it. Implement {@link DecidingSolver} as well to have a decision step audited.
 */
public interface SolverSuite extends PropertySuite, Solver {
  /** Fails with the shrunk counterexamples. For an undecided audit, see {@link #undecidedFails}. */
  @Example
  default void everyClaimHolds() {
    AuditResult result = SuiteHook.auditOf(this).run();
    if (result.verdict() == Verdict.VIOLATED
        || (result.verdict() == Verdict.UNDECIDED && undecidedFails())) {
      throw new AssertionError(result.toString());
    }
    if (result.verdict() == Verdict.UNDECIDED) {
      throw new TestAbortedException(result.toString());
    }
  }
}
