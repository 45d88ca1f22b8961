package org.distrep.properties.cli.internal.solving;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Placement;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Size;
import org.distrep.corpus.io.WholeFile;
import org.distrep.exact.proof.CheckResult;
import org.distrep.properties.Counterexample;
import org.distrep.properties.cli.internal.terminal.Exit;
import org.distrep.properties.cli.internal.terminal.FileOptions;
import org.distrep.properties.cli.internal.terminal.LoadedInstance;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.cli.internal.terminal.Values;
import org.distrep.properties.report.Drawing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws an instance as SVG. */
@Command(
    description =
        "Draw rectangles, points and their closest pair as SVG. A counterexample is drawn with both its sets of points.",
    footer = {
      "  distrep draw regions.csv points.csv --out map.svg",
      "  distrep draw boxes.csv --norm l1 --delta 4/3 --out grid.svg"
    })
public final class DrawCommand implements Callable<Integer> {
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

  @Option(names = "--before", description = "Show the centres too, beside the answer.")
  private boolean before;

  @Mixin private final PointColumnsOption pointColumns = new PointColumnsOption();

  @Mixin private final KeepOptions keep = new KeepOptions();

  @Mixin private final FileOptions files = new FileOptions();

  public DrawCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (out != null && !out.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new InputException(out + ": the name must end in .svg");
    }
    String svg = drawing(files.load(file, keep.isGiven(), terminal)).toSvg();
    if (out == null) {
      terminal.out().print(svg);
    } else {
      WholeFile.write(out, writer -> writer.write(svg));
    }
    return Exit.ANSWERED;
  }

  private Drawing drawing(LoadedInstance loaded) {
    Optional<Counterexample> saved = answerFile == null ? asCounterexample() : Optional.empty();
    Answer answer = answerFile == null ? Answer.of(List.of()) : answer(answerFile, loaded);
    Norm used =
        saved
            .filter(found -> norm == null)
            .map(Counterexample::norm)
            .orElseGet(() -> files.normFor(norm, answer));
    loaded.requireMeasurable(used);
    Drawing drawing =
        saved.map(Drawing::of).orElseGet(() -> Drawing.of(loaded.given(), used, answer.points()));
    Optional<Anchors> anchors = keep.anchors(loaded, used);
    if (anchors.isPresent() && loaded.label().isEmpty() && !loaded.instance().hasSizes()) {
      BigFraction side = Rationals.of(anchors.get().kept().decimal());
      drawing =
          Drawing.of(
              loaded
                  .given()
                  .withSizes(Collections.nCopies(loaded.given().size(), new Size(side, side))),
              used,
              answer.points());
    }
    drawing = keep.frame().map(drawing::within).orElse(drawing);
    drawing = before ? drawing.besideCentres() : drawing;
    drawing = loaded.label().map(drawing::withLabels).orElse(drawing);
    Optional<Distance> delta = Values.distance("--delta", used, length, square);
    if (delta.isPresent() && loaded.label().isPresent()) {
      throw new InputException("--delta draws the paper's grid, so it does not go with --label");
    }
    return delta.isEmpty()
        ? drawing
        : drawing.withShapes(
            Placement.of(loaded.given(), used).blockerShapes(delta.get(), MOST_SHAPES));
  }

  private Optional<Counterexample> asCounterexample() {
    try {
      return Optional.of(Path.of(file)).filter(Files::isRegularFile).map(Counterexample::read);
    } catch (InputException plainInstance) {
      return Optional.empty();
    }
  }

  private static Answer pointsOf(CheckResult result, LoadedInstance loaded, String source) {
    if (result instanceof CheckResult.Valid valid) {
      return Answer.reaching(valid.lower(), loaded.restore(valid.points()));
    }
    throw new InputException(source + ": " + ((CheckResult.Invalid) result).reason());
  }

  private Answer answer(String source, LoadedInstance loaded) {
    Instance instance = loaded.instance();
    BiFunction<InputStream, String, Answer> points =
        (in, name) -> files.readAnswer(in, name, instance, norm, pointColumns.choice, terminal);
    Answer answer =
        keep.movesAnchors(loaded)
            ? AnswerSource.read(
                source,
                terminal,
                stated -> keep.anchors(loaded, files.normFor(norm, stated)).orElseThrow(),
                (anchors, checked) ->
                    Answer.reaching(
                        anchors.kept(), loaded.restore(AnswerSource.pointsOf(checked, source))),
                points)
            : AnswerSource.read(
                source,
                terminal,
                instance,
                List.of(Norm.values()),
                result -> pointsOf(result, loaded, source),
                points);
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
