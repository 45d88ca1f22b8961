package org.distrep.properties.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.json.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find points by the paper's approximation, and improve them by local moves.",
    footer = {
      "  distrep solve regions.csv --out points.geojson",
      "  distrep solve boxes.json --norm linf --no-polish --json"
    })
final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final ProblemOptions problem = new ProblemOptions();
  @Mixin private final OutOption out = new OutOption();

  @Option(names = "--no-polish", description = "Keep the paper's points as they are.")
  private boolean unpolished;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    out.requireWritable(problem.file);
    Norm norm = problem.norm;
    Instance instance = problem.read(terminal);
    Approximation search = Approximation.of(instance, norm);
    Approximation result = unpolished ? search : search.polished();
    Optional<Answer> written = out.write(instance, result.points(), norm);
    // What is printed describes the file, whose decimals may differ slightly from the exact points.
    Answer answer =
        written.orElse(new Answer(result.points(), Optional.of(norm), result.distance()));
    if (problem.json) {
      JsonObject json =
          JsonObject.document("solve")
              .put("norm", norm.id())
              .distance("distance", norm, answer.claimed())
              .distance("upperBound", norm, result.upperBound())
              .distance("delta", norm, result.delta())
              .put("ending", ending(result))
              .put("note", instance.size() < 2 ? Prose.NO_PAIR : null);
      written.ifPresent(file -> out.describe(file, json));
      terminal.print(json.put("points", answer.points()));
    } else {
      describe(result, answer);
      written.ifPresentOrElse(
          file -> terminal.say(out.describe(file)),
          () -> Prose.listPoints(instance, answer.points(), terminal));
    }
    return Exit.ANSWERED;
  }

  private void describe(Approximation result, Answer answer) {
    if (answer.claimed().isEmpty()) {
      terminal.say(Prose.NO_PAIR);
      return;
    }
    terminal.say("distance     " + Prose.of(answer.claimed().get()) + " in " + problem.norm.id());
    terminal.say("upper bound  " + Prose.of(result.upperBound().orElseThrow()));
    terminal.say(
        "paper's δ    "
            + Prose.of(result.delta().orElseThrow())
            + "; the search's ending: "
            + ending(result));
  }

  private static String ending(Approximation result) {
    return result.ending().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
