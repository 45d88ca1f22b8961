package org.distrep.properties.cli.internal.auditing;

import java.nio.file.Path;
import java.util.Optional;
import org.distrep.corpus.io.WholeFile;
import org.distrep.properties.AuditResult;
import org.distrep.properties.cli.internal.terminal.Exit;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.report.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where an audit's result goes. */
final class ResultOptions {
  @Option(
      names = "--report",
      paramLabel = "DIR",
      order = 70,
      description = "Write index.html, junit.xml and audit.json there.")
  private @Nullable Path report;

  @Option(names = "--json", order = 80, description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--verbose",
      order = 81,
      description = "Print every count and remark, and the profile of ratios.")
  private boolean verbose;

  /** Makes the folder before the audit, so that a bad one costs no work. */
  Optional<Path> prepareReport() {
    Optional<Path> folder = Optional.ofNullable(report);
    folder.ifPresent(WholeFile::createFolder);
    return folder;
  }

  int deliver(AuditResult result, Terminal terminal) {
    if (json) {
      terminal.print(result.toJson());
      result
          .goneFailures()
          .forEach(file -> terminal.warn("distrep: the accepted failure " + file + " is gone"));
    } else {
      terminal.say((verbose ? result.toVerboseString() : result.toString()).stripTrailing());
    }
    if (report != null) {
      Reports.write(report, result);
    }
    return Exit.of(result.verdict());
  }
}
