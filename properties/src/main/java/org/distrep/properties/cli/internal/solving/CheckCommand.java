package org.distrep.properties.cli.internal.solving;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Movement;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Clamping;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.json.JsonObject;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;
import org.distrep.exact.proof.MovementChecker;
import org.distrep.properties.cli.internal.terminal.Exit;
import org.distrep.properties.cli.internal.terminal.FileOptions;
import org.distrep.properties.cli.internal.terminal.LoadedInstance;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.internal.text.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Verifies points or a certificate. */
@Command(
    description = "Verify a list of points, or a certificate, in exact arithmetic.",
    footer = {
      "  distrep check regions.csv points.csv --norm l1",
      "  distrep check squares.csv packing.txt --tolerance 1e-12",
      "  distrep check boxes.csv proof.txt",
      "  distrep check boxes.csv part*.gz"
    })
public final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = "The rectangles.")
  private String file;

  @Parameters(
      index = "1",
      paramLabel = "ANSWER_OR_CERTIFICATE",
      description = "Points as a table, JSON or GeoJSON, or a certificate.")
  private String answerFile;

  @Parameters(
      index = "2..*",
      paramLabel = "PART",
      description = "The other parts of a proof that `distrep exact --shard` wrote.")
  private List<String> otherParts = List.of();

  @Option(
      names = "--norm",
      paramLabel = "N",
      description = "l1, l2 or linf. The default is the one that the answer states, or else l2.")
  private @Nullable Norm norm;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--tolerance",
      paramLabel = "Q",
      description =
          "Move points that lie up to this far outside to the nearest place inside, and let a claimed distance be this much too great.")
  private @Nullable BigFraction tolerance;

  @Mixin private final PointColumnsOption pointColumns = new PointColumnsOption();

  @Mixin private final KeepOptions keep = new KeepOptions();

  @Mixin private final FileOptions files = new FileOptions();

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (tolerance != null && tolerance.signum() < 0) {
      throw new InputException("--tolerance cannot be negative");
    }
    LoadedInstance loaded = files.load(file, keep.isGiven(), terminal);
    List<Norm> norms = norm == null ? List.of(Norm.values()) : List.of(norm);
    if (!otherParts.isEmpty()) {
      if (keep.isGiven()) {
        throw new InputException("--keep takes one answer or certificate");
      }
      if (answerFile.equals(FileOptions.STANDARD_INPUT)
          || otherParts.contains(FileOptions.STANDARD_INPUT)) {
        throw new InputException("several parts must be files, and not standard input");
      }
      return report(
          loaded,
          CertificateChecker.check(
              loaded.instance(),
              Stream.concat(Stream.of(answerFile), otherParts.stream()).map(Path::of).toList(),
              norms));
    }
    if (keep.movesAnchors(loaded)) {
      return AnswerSource.read(
          answerFile,
          terminal,
          stated -> keep.anchors(loaded, files.normFor(norm, stated)).orElseThrow(),
          (anchors, result) -> report(loaded, anchors, result),
          (in, name) -> {
            Answer given =
                files.readAnswer(in, name, loaded.given(), norm, pointColumns.choice, terminal);
            return check(
                loaded, keep.anchors(loaded, files.normFor(norm, given)).orElseThrow(), given);
          });
    }
    return AnswerSource.read(
        answerFile,
        terminal,
        loaded.instance(),
        norms,
        result -> report(loaded, result),
        (in, name) ->
            check(
                loaded,
                files.readAnswer(in, name, loaded.given(), norm, pointColumns.choice, terminal)));
  }

  private int report(LoadedInstance loaded, CheckResult result) {
    if (result instanceof CheckResult.Valid valid) {
      JsonObject fields =
          verdict(true)
              .put("norm", valid.lower().norm().id())
              .distance("lower", valid.lower())
              .distance("upper", valid.upper());
      print(
          loaded.describe(fields),
          "valid: the certificate proves %s ≤ δ* ≤ %s in %s"
                  .formatted(
                      Phrases.exact(valid.lower()),
                      Phrases.exact(valid.upper()),
                      valid.lower().norm().id())
              + fit(loaded, Optional.of(valid.lower())));
      return Exit.ANSWERED;
    }
    return reject(((CheckResult.Invalid) result).reason(), "");
  }

  private int report(LoadedInstance loaded, Anchors anchors, MovementChecker.Result result) {
    if (!(result instanceof MovementChecker.Valid valid)) {
      return reject(((MovementChecker.Invalid) result).reason(), "");
    }
    JsonObject fields =
        keep.describe(
            loaded.describe(verdict(true).put("norm", anchors.kept().norm().id())), anchors.kept());
    print(
        fields
            .put("impossible", valid.impossible())
            .put(
                "movement",
                valid.impossible() ? null : Prose.movement(valid.lower(), valid.upper())),
        "valid: the certificate proves that "
            + Prose.movement(anchors, valid.impossible(), valid.lower(), valid.upper()));
    return Exit.ANSWERED;
  }

  /** Points that have moved from their anchors are judged within the room that the anchors have. */
  private int check(LoadedInstance loaded, Anchors anchors, Answer given) {
    Norm used = anchors.kept().norm();
    List<Point> points = loaded.measure(given.points());
    Optional<Instance> room =
        Optional.of(anchors)
            .filter(any -> tolerance != null && points.size() == loaded.instance().size())
            .flatMap(
                any -> anchors.boxes(Rationals.max(anchors.enough(), anchors.movementTo(points))));
    Optional<String> fault =
        tolerance == null || room.isEmpty()
            ? anchors.fault(points)
            : Clamping.of(
                    room.get(),
                    Answer.reaching(anchors.kept(), anchors.inBoxes(points)),
                    used,
                    tolerance)
                .fault();
    if (fault.isPresent()) {
      return reject(fault.get(), "");
    }
    Optional<String> overstated =
        given
            .claimed()
            .filter(any -> tolerance == null)
            .flatMap(
                claim ->
                    ClosestPair.of(loaded.instance(), points, claim.norm())
                        .filter(pair -> !pair.reaches(claim))
                        .map(
                            pair ->
                                "the points reach %s, less than the stated %s"
                                    .formatted(pair.distance(), claim)));
    if (overstated.isPresent()) {
      return reject(overstated.get(), "");
    }
    BigFraction greatest = anchors.movementTo(points);
    BigDecimal rootMeanSquare = Movement.rootMeanSquare(loaded.instance(), points);
    JsonObject fields =
        keep.describe(loaded.describe(verdict(true).put("norm", used.id())), anchors.kept())
            .put(
                "movement",
                new JsonObject()
                    .put("upper", Rationals.format(greatest))
                    .put("rootMeanSquare", rootMeanSquare));
    return accept(
        loaded,
        Answer.of(points),
        used,
        fields,
        "\nThe greatest movement is %s, and the root mean square is %s."
                .formatted(Prose.length(greatest), rootMeanSquare)
            + loaded.movementUnit().map(" "::concat).orElse(""));
  }

  private int check(LoadedInstance loaded, Answer given) {
    Norm used = files.normFor(norm, given);
    loaded.requireMeasurable(used);
    Optional<Distance> claimed =
        Stream.concat(keep.distance(used).stream(), given.claimed().stream())
            .max(Comparator.comparing(Distance::squared));
    Answer answer = new Answer(loaded.measure(given.points()), given.norm(), claimed);
    JsonObject fields = loaded.describe(verdict(true).put("norm", used.id()));
    if (tolerance == null) {
      // Points outside are told of in the file's coordinates, which labels would change.
      Optional<String> fault =
          loaded
              .label()
              .flatMap(size -> Answer.of(given.points()).fault(loaded.given()))
              .or(() -> answer.fault(loaded.instance()));
      return fault
          .map(
              reason ->
                  reject(
                      reason,
                      given.points().size() == loaded.given().size()
                          ? "\nIf that is rounding, give --tolerance."
                          : ""))
          .orElseGet(() -> accept(loaded, answer, used, fields, ""));
    }
    Clamping clamping = Clamping.of(loaded.instance(), answer, used, tolerance);
    fields.put("clamped", clamping.moved()).distance("greatestMove", clamping.greatestMove());
    String remark =
        clamping.moved() == 0
            ? ""
            : "\nThat is after clamping %s of them, by at most %s."
                .formatted(clamping.moved(), clamping.greatestMove().decimal());
    return clamping
        .fault()
        .map(reason -> reject(reason, ""))
        .orElseGet(() -> accept(loaded, clamping.answer(), used, fields, remark));
  }

  private int accept(
      LoadedInstance loaded, Answer answer, Norm used, JsonObject fields, String remark) {
    loaded.warnOfStrays(loaded.restore(answer.points()), terminal);
    Instance instance = loaded.instance();
    Optional<ClosestPair> closest = ClosestPair.of(instance, answer.points(), used);
    Optional<Distance> distance = closest.map(ClosestPair::distance);
    print(
        fields.distance("distance", used, distance),
        "valid: "
            + distance
                .map(reached -> "the points reach " + Phrases.exact(reached) + " in " + used.id())
                .orElse(Prose.noPair(instance))
            + remark
            + fit(loaded, distance)
            + closest
                .filter(any -> instance.hasSizes())
                .map(
                    pair ->
                        "\nThe closest are %s and %s."
                            .formatted(
                                Prose.item(instance, pair.first()),
                                Prose.item(instance, pair.second())))
                .orElse(""));
    return Exit.ANSWERED;
  }

  private static String fit(LoadedInstance loaded, Optional<Distance> distance) {
    return distance.flatMap(loaded::fit).map(line -> "\n" + line).orElse("");
  }

  private int reject(String reason, String advice) {
    print(verdict(false).put("reason", reason), "invalid: " + reason + advice);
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
