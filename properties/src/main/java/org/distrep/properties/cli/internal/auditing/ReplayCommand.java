package org.distrep.properties.cli.internal.auditing;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.distrep.corpus.InputException;
import org.distrep.properties.AuditResult;
import org.distrep.properties.Counterexample;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.internal.claim.Scope;
import org.distrep.properties.solver.OverlapRemover;
import org.distrep.properties.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs saved counterexamples again. */
@Command(
    description =
        "Run a saved counterexample again. The command stored in it is never run unasked.",
    footer =
        "  distrep replay distrep-counterexamples/guarantee-l1-1a2b3c4d.json --solver 'python3 my_solver.py'")
public final class ReplayCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "COUNTEREXAMPLE", description = "A file that an audit saved.")
  private Path file;

  @Mixin private final SolverOptions solver = new SolverOptions();
  @Mixin private final ResultOptions results = new ResultOptions();

  public ReplayCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Counterexample saved = Counterexample.read(file);
    solver.separatesIf(saved.anchors().isPresent());
    Solver ours = solver.separates() ? OverlapRemover.ours() : Solver.paper();
    boolean otherSolver = solver.isOurs() && !saved.solver().equals(ours.toString());
    if (otherSolver) {
      terminal.warn(
          "distrep: warning: replaying on "
              + ours
              + ". Give --solver for the one that failed: "
              + saved.solver());
    }
    if (saved.hadDecisionStep()
        && !solver.hasDecisionStep()
        && !saved.solver().equals(Solver.paper().toString())) {
      terminal.warn("distrep: warning: the solver that failed had a decision step; see --decides");
    }
    AuditResult result =
        solver.audit(
            audit -> {
              audit.tolerance(saved.tolerance());
              if (!otherSolver) {
                audit.factor(saved.factor());
              }
              saved.roundsTo().filter(any -> !otherSolver).ifPresent(audit::roundsTo);
              if (!otherSolver && !saved.hasFactor()) {
                audit.withoutFactor();
              }
            },
            audit -> audit.replay(saved));
    if (result.tallies().stream().noneMatch(tally -> tally.claim().equals(saved.claim()))
        && Scope.of(Claim.parse(saved.claim())).isAboutDecisions()) {
      throw new InputException(
          file
              + ": "
              + saved.claim()
              + " is a claim about a decision step; give --decides or --decides=paper");
    }
    return results.deliver(result, terminal);
  }
}
