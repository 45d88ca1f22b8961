package org.distrep.properties.cli.internal.solving;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.io.AnswerFiles;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.cli.internal.terminal.FileOptions;
import org.distrep.properties.cli.internal.terminal.LoadedInstance;
import org.distrep.properties.internal.text.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes points to a file. */
final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "F",
      description = "Write the points: exactly as .json, or in decimals as .csv or .geojson.")
  private @Nullable Path file;

  void requireWritable(String input) {
    if (file != null) {
      AnswerFiles.requireWritable(file);
      FileOptions.requireSafeTarget(file, input);
    }
  }

  /** Writes points in the file's coordinates if that was asked, and returns them as written. */
  Optional<Answer> write(ProblemOptions problem, List<Point> points) {
    return Optional.ofNullable(file)
        .map(
            target -> AnswerFiles.write(target, problem.loaded().source(), points, problem.norm()));
  }

  /** Tells whether points that pass a test still do once they are written. */
  boolean keeps(ProblemOptions problem, List<Point> measured, Predicate<List<Point>> test) {
    LoadedInstance loaded = problem.loaded();
    return file == null
        || test.test(
            loaded.measure(
                loaded
                    .source()
                    .unwrap(
                        AnswerFiles.asWritten(
                                file, loaded.source(), loaded.restore(measured), problem.norm())
                            .points())));
  }

  void describe(Answer written, JsonObject json) {
    Norm norm = written.norm().orElseThrow();
    json.put(
        "out",
        new JsonObject()
            .put("file", String.valueOf(file))
            .distance("distance", norm, written.claimed()));
  }

  String describe(Answer written) {
    return "Wrote "
        + file
        + written
            .claimed()
            .map(distance -> ", whose points reach " + Phrases.exact(distance))
            .orElse("")
        + ".";
  }
}
