package org.distrep.properties;

import java.nio.file.Path;
import net.jqwik.api.Example;
import org.distrep.properties.solver.DecidingSolver;
import org.distrep.properties.solver.Solver;
import org.opentest4j.TestAbortedException;

/**
 * The audit as a test. Implement this in a test class, with {@link #solve} calling your solver, and
 * {@code mvn verify} runs it. Implement {@link DecidingSolver} as well to have a decision step
 * audited.
 */
public interface SolverSuite extends Solver {
  /** Adjusts the audit: its norms, its factor, its inputs and so on. */
  default Audit configure(Audit audit) {
    return audit;
  }

  /** Fails with the shrunk counterexamples. An undecided audit is reported as skipped. */
  @Example
  default void everyClaimHolds() {
    Path saved = Path.of("distrep-counterexamples", getClass().getSimpleName());
    AuditResult result = configure(Audit.of(this).savedFailures(saved)).run();
    if (result.verdict() == Verdict.VIOLATED) {
      throw new AssertionError(result.toString());
    }
    if (result.verdict() == Verdict.UNDECIDED) {
      throw new TestAbortedException(result.toString());
    }
  }
}
