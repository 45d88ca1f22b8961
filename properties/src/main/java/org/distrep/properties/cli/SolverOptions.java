package org.distrep.properties.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.properties.Audit;
import org.distrep.properties.AuditResult;
import org.distrep.properties.Factor;
import org.distrep.properties.solver.CommandSolver;
import org.distrep.properties.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which solver is audited, and what it is held to. */
final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "CMD",
      order = 1,
      description = "A program that speaks the line protocol, in place of the paper's solver.")
  private @Nullable String command;

  @Option(
      names = "--factor",
      paramLabel = "F",
      order = 2,
      description =
          "The guarantee under audit: 1 for an exact solver. The default is 5, sqrt(34) or 6.")
  private @Nullable Factor factor;

  @Option(
      names = "--tolerance",
      paramLabel = "Q",
      order = 3,
      description =
          "How far a JSON number may be off, relative to the greatest coordinate (default 1e-9).")
  private @Nullable BigFraction tolerance;

  @Option(
      names = "--solver-timeout",
      paramLabel = "T",
      order = 4,
      description = "The wait for a reply on a small case (default 5s).")
  private @Nullable Duration timeout;

  boolean isOurs() {
    return command == null;
  }

  /**
   * Runs an audit of the chosen solver, and ends its program.
   *
   * @param defaults settings that these options override
   * @param rest the other settings
   */
  AuditResult audit(Consumer<Audit> defaults, Consumer<Audit> rest) {
    try (CommandSolver program = command == null ? null : CommandSolver.of(command)) {
      Audit audit = Audit.of(program == null ? Solver.paper() : program);
      defaults.accept(audit);
      Optional.ofNullable(factor).ifPresent(audit::factor);
      Optional.ofNullable(tolerance).ifPresent(audit::tolerance);
      Optional.ofNullable(timeout).ifPresent(audit::solverTimeout);
      rest.accept(audit);
      return audit.run();
    }
  }
}
