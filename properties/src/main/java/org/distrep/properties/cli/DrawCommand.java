package org.distrep.properties.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Placement;
import org.distrep.corpus.Answer;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.io.WholeFile;
import org.distrep.exact.proof.CheckResult;
import org.distrep.properties.Counterexample;
import org.distrep.properties.report.Drawing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Draw rectangles, points and their closest pair as SVG. A counterexample is drawn with both its sets of points.",
    footer = {
      "  distrep draw regions.csv points.csv --out map.svg",
      "  distrep draw boxes.csv --norm l1 --delta 4/3 --out grid.svg"
    })
final class DrawCommand implements Callable<Integer> {
  private static final int MOST_SHAPES = 20_000;

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The rectangles, or a counterexample.")
  private String file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ANSWER",
      description = "Points, or a certificate.")
  private @Nullable String answerFile;

  @Option(
      names = "--out",
      paramLabel = "F.svg",
      description = "Where to write; standard output by default.")
  private @Nullable Path out;

  @Option(
      names = "--norm",
      paramLabel = "N",
      description = "l1, l2 or linf. The default is the one that the answer states, or else l2.")
  private @Nullable Norm norm;

  @Option(names = "--delta", paramLabel = "Q", description = "Show the blocker shapes for this δ.")
  private @Nullable BigFraction length;

  @Option(names = "--delta-squared", paramLabel = "Q", description = "The same, given δ².")
  private @Nullable BigFraction square;

  @Mixin private final FileOptions files = new FileOptions();

  DrawCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (out != null && !out.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new InputException(out + ": the name must end in .svg");
    }
    String svg = drawing(files.read(file, terminal).instance()).toSvg();
    if (out == null) {
      terminal.out().print(svg);
    } else {
      WholeFile.write(out, writer -> writer.write(svg));
    }
    return Exit.ANSWERED;
  }

  private Drawing drawing(Instance instance) {
    Optional<Counterexample> saved = answerFile == null ? asCounterexample() : Optional.empty();
    Answer answer = answerFile == null ? Answer.of(List.of()) : answer(answerFile, instance);
    Norm used =
        Optional.ofNullable(norm)
            .or(answer::norm)
            .or(() -> saved.map(Counterexample::norm))
            .orElse(Norm.L2);
    Drawing drawing =
        saved.map(Drawing::of).orElseGet(() -> Drawing.of(instance, used, answer.points()));
    return Values.distance("--delta", used, length, square)
        .map(
            delta ->
                drawing.withShapes(Placement.of(instance, used).blockerShapes(delta, MOST_SHAPES)))
        .orElse(drawing);
  }

  private Optional<Counterexample> asCounterexample() {
    try {
      return Optional.of(Path.of(file)).filter(Files::isRegularFile).map(Counterexample::read);
    } catch (InputException plainInstance) {
      return Optional.empty();
    }
  }

  private static Answer pointsOf(CheckResult result, String source) {
    if (result instanceof CheckResult.Valid valid) {
      return Answer.reaching(valid.lower(), valid.points());
    }
    throw new InputException(source + ": " + ((CheckResult.Invalid) result).reason());
  }

  private Answer answer(String source, Instance instance) {
    Answer answer =
        AnswerSource.read(
            source,
            terminal,
            instance,
            List.of(Norm.values()),
            result -> pointsOf(result, source),
            (in, name) -> files.readAnswer(in, name, instance, terminal));
    if (answer.points().size() != instance.size()) {
      throw new InputException(
          source
              + ": "
              + answer.points().size()
              + " points for "
              + instance.size()
              + " rectangles");
    }
    return answer;
  }
}
