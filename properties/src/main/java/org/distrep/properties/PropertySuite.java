package org.distrep.properties;

import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.statistics.StatisticsReport;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Engine;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.jqwik.JupiterLifecycle;
import org.distrep.properties.internal.jqwik.PropertyRun;
import org.distrep.properties.solver.Solver;

/**
 * What every jqwik suite needs of a test class: a solver, and how it is to be audited. Implement
 * one of the interfaces in {@link org.distrep.properties.suites}, or {@link SolverSuite}.
 *
 * <p>The system properties {@code distrep.seed} (a number or {@code random}), {@code distrep.tries}
 * and {@code distrep.factor} override {@link #configure}. Jupiter's {@code @BeforeEach} and its kin
 * are run, although the engine is jqwik's.
 */
@AddLifecycleHook(value = SuiteHook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
@AddLifecycleHook(value = JupiterLifecycle.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
@StatisticsReport(label = PropertyRun.OUTCOMES, onFailureOnly = true)
public interface PropertySuite extends Solver {
  /** The name of {@link #auditedInstances}, for {@code @ForAll}. */
  String INSTANCES = "auditedInstances";

  /** Adjusts the audit: its norms, its factor, its inputs and so on. */
  default Audit configure(Audit audit) {
    return audit;
  }

  /** Tells whether an undecided case fails the test. If not, the test is reported as skipped. */
  default boolean undecidedFails() {
    return false;
  }

  /** Generates and shrinks instances within the audit's inputs, with known traps as edge cases. */
  @Provide
  default Arbitrary<Instance> auditedInstances() {
    return PropertyRun.current().instances(inputs -> inputs);
  }

  /**
   * Judges a claim on one instance, within a jqwik property of this class.
   *
   * @throws AssertionError if the claim is violated, or the solver gives no valid reply
   */
  default void assertHolds(Claim claim, Norm norm, Instance rectangles) {
    PropertyRun.current().assertHolds(claim, norm, rectangles, Optional.empty());
  }

  /** Judges a claim as the method above does, with the optimum from the given engine. */
  default void assertHolds(Claim claim, Norm norm, Instance rectangles, Engine oracle) {
    PropertyRun.current().assertHolds(claim, norm, rectangles, Optional.of(oracle));
  }
}
