package org.distrep.properties.cli;

import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.distrep.corpus.InputException;
import org.distrep.properties.cli.internal.auditing.AuditCommand;
import org.distrep.properties.cli.internal.auditing.CompareCommand;
import org.distrep.properties.cli.internal.auditing.MergeCommand;
import org.distrep.properties.cli.internal.auditing.ReplayCommand;
import org.distrep.properties.cli.internal.solving.CheckCommand;
import org.distrep.properties.cli.internal.solving.DrawCommand;
import org.distrep.properties.cli.internal.solving.ExactCommand;
import org.distrep.properties.cli.internal.solving.GenerateCommand;
import org.distrep.properties.cli.internal.solving.PlaceCommand;
import org.distrep.properties.cli.internal.solving.SolveCommand;
import org.distrep.properties.cli.internal.terminal.Exit;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.cli.internal.terminal.Values;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code distrep} command. */
@Command(
    name = "distrep",
    description =
        "Chooses a point in each rectangle so that the closest two are far apart, proves the optimum, and audits solvers.",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n",
    footer = {
      "  distrep audit",
      "  distrep audit --solver 'python3 my_solver.py'",
      "  distrep solve regions.csv --out points.csv",
      "",
      "Exit codes: 0 answered or holds, 1 violated, 2 bad usage or input, 3 undecided, 70 our fault."
    })
public final class Main {
  private static final Map<String, Function<Terminal, Object>> COMMANDS = commands();

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    System.exit(run(Terminal.ofSystem(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    int code;
    try {
      code = commandLine(terminal, arguments).execute(arguments);
    } catch (RuntimeException | Error e) {
      code = explain(e, terminal);
    }
    if (terminal.out().checkError()) {
      terminal.warn("distrep: cannot write to standard output");
      return Exit.BAD_INPUT;
    }
    terminal.err().flush();
    return code;
  }

  private static Map<String, Function<Terminal, Object>> commands() {
    Map<String, Function<Terminal, Object>> commands = new LinkedHashMap<>();
    commands.put("audit", AuditCommand::new);
    commands.put("replay", ReplayCommand::new);
    commands.put("merge", MergeCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("solve", SolveCommand::new);
    commands.put("place", PlaceCommand::new);
    commands.put("exact", ExactCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("generate", GenerateCommand::new);
    commands.put("draw", DrawCommand::new);
    commands.put("completion", terminal -> new AutoComplete.GenerateCompletion());
    return commands;
  }

  private static CommandLine commandLine(Terminal terminal, String[] arguments) {
    CommandLine line = new CommandLine(new Main());
    // Reading every command's annotations would add a tenth of a second to each start.
    boolean named =
        arguments.length > 0
            && COMMANDS.containsKey(arguments[0])
            && !arguments[0].equals("completion");
    COMMANDS.forEach(
        (name, command) -> {
          if (!named || name.equals(arguments[0])) {
            line.addSubcommand(name, command.apply(terminal));
          }
        });
    Values.register(line);
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, terminal))
        .setParameterExceptionHandler(
            (failure, given) -> {
              terminal.warn("distrep: " + failure.getMessage());
              CommandLine.UnmatchedArgumentException.printSuggestions(failure, terminal.err());
              terminal.warn(
                  "Try '"
                      + failure.getCommandLine().getCommandSpec().qualifiedName()
                      + " --help'.");
              return Exit.BAD_INPUT;
            });
  }

  private static int explain(Throwable failure, Terminal terminal) {
    if (failure instanceof InputException || failure instanceof InvalidPathException) {
      terminal.warn("distrep: " + failure.getMessage());
      return Exit.BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      terminal.warn(
          "distrep: out of memory, so there is no verdict. Give Java more, as in JAVA_OPTS=-Xmx8g.");
      return Exit.OUR_FAULT;
    }
    terminal.warn(
        "distrep: internal error. This is a fault of ours, and no verdict; please report it.");
    failure.printStackTrace(terminal.err());
    return Exit.OUR_FAULT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"distrep " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
