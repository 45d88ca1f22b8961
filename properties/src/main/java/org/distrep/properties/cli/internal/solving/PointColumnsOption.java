package org.distrep.properties.cli.internal.solving;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of the commands that read an answer beside the rectangles. */
final class PointColumnsOption {
  @Option(
      names = "--point-columns",
      paramLabel = "x=A,y=B",
      order = 89,
      description = "Which columns of the answer are which.")
  @Nullable String choice;
}
