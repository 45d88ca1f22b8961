package org.distrep.properties.cli;

import java.io.InputStream;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What place, solve and exact share: a file, a norm and the form of the output. */
final class ProblemOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "Rectangles as a table, JSON or GeoJSON; - for standard input.")
  String file;

  @Option(names = "--norm", paramLabel = "N", description = "l1, l2 (the default) or linf.")
  Norm norm = Norm.L2;

  @Option(names = "--json", order = 80, description = "Print JSON.")
  boolean json;

  @Mixin private final FileOptions files = new FileOptions();

  Instance read(Terminal terminal) {
    return files.readSolvable(file, terminal);
  }

  Answer readAnswer(InputStream in, String name, Instance instance, Terminal terminal) {
    return files.readAnswer(in, name, instance, terminal);
  }
}
