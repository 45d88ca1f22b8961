package org.distrep.properties.cli.internal.auditing;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.exact.Engine;
import org.distrep.properties.Audit;
import org.distrep.properties.AuditResult;
import org.distrep.properties.Factor;
import org.distrep.properties.solver.CommandSolver;
import org.distrep.properties.solver.OverlapRemover;
import org.distrep.properties.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Which solver is audited, and what it is held to. */
final class SolverOptions {
  private enum Step {
    ANY,
    PAPER,
    ONLY
  }

  /** Keeps a file name that follows {@code --decides} from being taken for its value. */
  static final class OptionalStep implements CommandLine.IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // The library's interface takes a Stack.
    public boolean preprocess(
        Stack<String> rest,
        CommandLine.Model.CommandSpec command,
        CommandLine.Model.ArgSpec option,
        Map<String, Object> parsing) {
      if (!"=".equals(parsing.get("separator"))
          && (rest.isEmpty() || !List.of("paper", "only").contains(rest.peek()))) {
        rest.push(Step.ANY.name());
      }
      return false;
    }
  }

  private static final String NO_FACTOR = "none";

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
          "The guarantee under audit: 1 for an exact solver, or none to profile a heuristic. The default is 5, sqrt(34) or 6.")
  private @Nullable String factor;

  @Option(
      names = "--decides",
      paramLabel = "paper|only",
      arity = "0..1",
      order = 2,
      preprocessor = OptionalStep.class,
      description =
          "The program has a decision step, and is sent requests to decide. With =paper, the step is on the paper's grid, and is held to closure and bit sizes too. With =only, the program has nothing else, and is never asked to solve.")
  private @Nullable Step decides;

  @Option(
      names = "--oracle",
      paramLabel = "E",
      order = 5,
      description =
          "Take the optima from cp-sat, scip, highs, enumeration or intervals. Only those of native, the default, are certified.")
  private @Nullable Engine oracle;

  @Option(
      names = "--tolerance",
      paramLabel = "Q",
      order = 3,
      description =
          "How far a JSON number may be off, relative to the numbers at hand (default 1e-9).")
  private @Nullable BigFraction tolerance;

  @Option(
      names = "--rounds-to",
      paramLabel = "Q",
      order = 3,
      description =
          "The program prints the nearest multiple of this, such as 1. That rounding is forgiven.")
  private @Nullable BigFraction roundsTo;

  @Option(
      names = "--solver-timeout",
      paramLabel = "T",
      order = 4,
      description = "The wait for a reply on a small case (default 5s).")
  private @Nullable Duration timeout;

  @Option(
      names = "--separates",
      order = 2,
      description =
          "The program is an overlap remover: it is sent anchors and sizes, and moves the items until none overlap. --factor then bounds its greatest movement.")
  private boolean separates;

  boolean separates() {
    return separates;
  }

  /** A saved failure says itself what kind of program it is for. */
  void separatesIf(boolean wasARemover) {
    separates |= wasARemover;
  }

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
    try (CommandSolver program = program()) {
      Audit audit =
          Audit.of(program != null ? program : separates ? OverlapRemover.ours() : Solver.paper());
      defaults.accept(audit);
      if (NO_FACTOR.equalsIgnoreCase(factor)) {
        audit.withoutFactor();
      } else if (factor != null) {
        audit.factor(parseFactor(factor));
      }
      Optional.ofNullable(oracle).ifPresent(audit::oracle);
      Optional.ofNullable(tolerance).ifPresent(audit::tolerance);
      Optional.ofNullable(timeout).ifPresent(audit::solverTimeout);
      Optional.ofNullable(roundsTo).ifPresent(audit::roundsTo);
      if (decides == Step.ONLY) {
        audit.decisionsOnly();
      }
      rest.accept(audit);
      return audit.run();
    }
  }

  boolean hasDecisionStep() {
    return isOurs() || decides != null;
  }

  private @Nullable CommandSolver program() {
    if (separates && decides != null) {
      throw new InputException("--separates does not go with --decides");
    }
    if (command == null) {
      return null;
    }
    if (separates) {
      return CommandSolver.separating(command);
    }
    return hasDecisionStep()
        ? CommandSolver.deciding(command, decides == Step.PAPER)
        : CommandSolver.of(command);
  }

  private static Factor parseFactor(String text) {
    try {
      return Factor.parse(text);
    } catch (InputException e) {
      throw e.at("--factor");
    }
  }
}
