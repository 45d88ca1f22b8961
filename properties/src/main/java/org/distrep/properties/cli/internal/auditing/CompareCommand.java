package org.distrep.properties.cli.internal.auditing;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.distrep.properties.cli.internal.terminal.Exit;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.report.Comparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets saved audits of the same cases side by side. */
@Command(
    description =
        "Set audits of the same cases side by side: who wins, by how much, and where each loses most.",
    footer = "  distrep compare before.json after.json --report report")
public final class CompareCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "RESULT",
      arity = "2..*",
      description = "What each `audit --json` printed, or the folder of its --report.")
  private List<Path> audits;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write index.html, with the drawings, and compare.json there.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  public CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Comparison comparison = Comparison.of(audits);
    if (json) {
      terminal.print(comparison.toJson());
    } else {
      terminal.say(comparison.toString().stripTrailing());
    }
    if (report != null) {
      comparison.writeReport(report);
    }
    return Exit.ANSWERED;
  }
}
