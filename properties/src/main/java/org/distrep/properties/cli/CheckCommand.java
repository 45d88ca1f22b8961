package org.distrep.properties.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.distrep.corpus.Answer;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.json.JsonObject;
import org.distrep.exact.proof.CheckResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Verify a list of points, or a certificate, in exact arithmetic.",
    footer = {
      "  distrep check regions.csv points.csv --norm l1",
      "  distrep check boxes.csv proof.txt"
    })
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = "The rectangles.")
  private String file;

  @Parameters(
      index = "1",
      paramLabel = "ANSWER_OR_CERTIFICATE",
      description = "Points as a table, JSON or GeoJSON, or a certificate.")
  private String answerFile;

  @Option(
      names = "--norm",
      paramLabel = "N",
      description = "l1, l2 or linf. The default is the one that the answer states, or else l2.")
  private @Nullable Norm norm;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private final FileOptions files = new FileOptions();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Instance instance = files.read(file, terminal).instance();
    return AnswerSource.read(
        answerFile,
        terminal,
        instance,
        norm == null ? List.of(Norm.values()) : List.of(norm),
        this::report,
        (in, name) -> {
          Answer answer = files.readAnswer(in, name, instance, terminal);
          return answer.fault(instance).map(this::reject).orElseGet(() -> accept(answer));
        });
  }

  private int report(CheckResult result) {
    if (result instanceof CheckResult.Valid valid) {
      JsonObject fields =
          verdict(true)
              .put("norm", valid.lower().norm().id())
              .distance("lower", valid.lower())
              .distance("upper", valid.upper());
      print(
          fields,
          "valid: the certificate proves %s ≤ δ* ≤ %s in %s"
              .formatted(
                  Prose.of(valid.lower()), Prose.of(valid.upper()), valid.lower().norm().id()));
      return Exit.ANSWERED;
    }
    return reject(((CheckResult.Invalid) result).reason());
  }

  private int accept(Answer answer) {
    Norm used = Optional.ofNullable(norm).or(answer::norm).orElse(Norm.L2);
    Optional<Distance> distance = ClosestPair.of(answer.points(), used).map(ClosestPair::distance);
    print(
        verdict(true).put("norm", used.id()).distance("distance", used, distance),
        "valid: "
            + distance
                .map(reached -> "the points reach " + Prose.of(reached) + " in " + used.id())
                .orElse(Prose.NO_PAIR));
    return Exit.ANSWERED;
  }

  private int reject(String reason) {
    print(verdict(false).put("reason", reason), "invalid: " + reason);
    return Exit.VIOLATED;
  }

  private static JsonObject verdict(boolean valid) {
    return JsonObject.document("check").put("valid", valid);
  }

  private void print(JsonObject fields, String line) {
    if (json) {
      terminal.print(fields);
    } else {
      terminal.say(line);
    }
  }
}
