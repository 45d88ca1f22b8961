package org.distrep.properties.cli.internal.auditing;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.distrep.properties.AuditResult;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.internal.format.ShardMerger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Joins the shards of an audit. */
@Command(
    description = "Join the JSON results of an audit's shards into one.",
    footer = "  distrep merge shard*.json --report report")
public final class MergeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "RESULT",
      arity = "1..*",
      description = "What each `audit --shard I/K --json` printed.")
  private List<Path> shards;

  @Mixin private final ResultOptions results = new ResultOptions();

  public MergeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    AuditResult merged = AuditResult.merge(shards);
    merged.notes().stream()
        .filter(note -> note.startsWith(ShardMerger.WARNING))
        .forEach(
            note ->
                terminal.warn("distrep: warning: " + note.substring(ShardMerger.WARNING.length())));
    return results.deliver(merged, terminal);
  }
}
