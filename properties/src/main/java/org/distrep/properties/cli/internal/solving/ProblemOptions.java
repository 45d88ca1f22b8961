package org.distrep.properties.cli.internal.solving;

import java.io.InputStream;
import java.util.Objects;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.cli.internal.terminal.FileOptions;
import org.distrep.properties.cli.internal.terminal.LoadedInstance;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.jspecify.annotations.Nullable;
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
  private @Nullable Norm norm;

  @Option(names = "--json", order = 80, description = "Print JSON.")
  boolean json;

  @Mixin private final FileOptions files = new FileOptions();

  private @Nullable LoadedInstance loaded;

  Norm norm() {
    return norm == null ? files.defaultNorm() : norm;
  }

  /** Returns the rectangles in the units in which distances are measured. */
  Instance read(boolean anchors, Terminal terminal) {
    loaded = files.loadSolvable(file, anchors, norm(), terminal);
    return loaded.instance();
  }

  /** Returns what {@link #read} has read. */
  LoadedInstance loaded() {
    return Objects.requireNonNull(loaded);
  }

  /** From now on, points are written as those of items that have moved from their anchors. */
  void moveFrom(Anchors anchors) {
    loaded = loaded().withRoomFor(anchors);
  }

  /** Reads points in the file's coordinates, and returns them in the units of {@link #read}. */
  Answer readAnswer(InputStream in, String name, Terminal terminal) {
    return Answer.of(
        loaded()
            .measure(files.readAnswer(in, name, loaded().given(), norm, null, terminal).points()));
  }
}
