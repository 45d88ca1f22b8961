package org.distrep.properties.cli.internal.solving;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.distrep.approx.Approximation;
import org.distrep.approx.Movement;
import org.distrep.approx.Separation;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.cli.internal.terminal.Exit;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.internal.outcome.ExactFactor;
import org.distrep.properties.internal.text.Phrases;

/**
 * Prints the points that {@code solve} found, and gives the exit code that goes with them. The
 * paper's search is not run on anchors.
 */
record SolveOutput(
    Terminal terminal,
    ProblemOptions problem,
    OutOption out,
    KeepOptions keep,
    Optional<Approximation> search) {
  int of(Approximation result) {
    print(document(), List.of(), result.points(), result.distance());
    return Exit.ANSWERED;
  }

  /** The status is that of the exact points, and {@code kept} is about them as they are written. */
  int of(Distance wanted, Separation found, Separation.Status status, boolean kept) {
    Movement movement = Movement.of(problem.loaded().instance(), found.points(), problem.norm());
    BigDecimal rootMeanSquare =
        Movement.rootMeanSquare(problem.loaded().instance(), found.points());
    JsonObject json =
        keep.describe(document(), wanted)
            .put("kept", kept)
            .put("impossible", status == Separation.Status.IMPOSSIBLE)
            .put(
                "movement",
                new JsonObject()
                    .put("mean", movement.mean())
                    .put("greatest", movement.greatest())
                    .put("rootMeanSquare", rootMeanSquare)
                    .put("moved", movement.moved()));
    List<String> lines =
        List.of(
            (kept ? "kept         " : "not kept     ")
                + Phrases.exact(wanted)
                + switch (status) {
                  case KEPT ->
                      kept
                          ? ""
                          : " is reached in fractions, but no room was found to round them; a .json file holds them exactly";
                  case IMPOSSIBLE -> " is proved impossible; " + whatThePointsAre();
                  case NOT_FOUND ->
                      " was not reached, but is not proved impossible; try --time-limit, or exact"
                          + (search.isPresent() ? " --at-least" : "");
                },
            "movement     mean %s, greatest %s, root mean square %s%s; %s of %s points moved"
                .formatted(
                    movement.mean(),
                    movement.greatest(),
                    rootMeanSquare,
                    problem.loaded().label().map(any -> ", in labels").orElse(""),
                    movement.moved(),
                    found.points().size()));
    print(json, lines, found.points(), found.distance());
    if (!kept && status == Separation.Status.KEPT && problem.json) {
      terminal.warn(Prose.shortInDecimals(wanted));
    }
    return kept ? Exit.ANSWERED : Exit.UNDECIDED;
  }

  private JsonObject document() {
    return problem.loaded().describe(JsonObject.document("solve").put("norm", problem.norm().id()));
  }

  private void print(
      JsonObject json, List<String> lines, List<Point> measured, Optional<Distance> distance) {
    Norm norm = problem.norm();
    Instance instance = problem.loaded().instance();
    List<Point> points = problem.loaded().shown(measured);
    Optional<Answer> written = out.write(problem, points);
    // What is printed describes the file, whose decimals may differ slightly from the exact points.
    Answer answer = written.orElse(new Answer(points, Optional.of(norm), distance));
    problem.loaded().warnOfStrays(answer.points(), terminal);
    if (problem.json) {
      json.distance("distance", norm, answer.claimed())
          .distance("upperBound", norm, search.flatMap(Approximation::upperBound))
          .distance("delta", norm, search.flatMap(Approximation::delta))
          .put("ending", search.map(SolveOutput::ending).orElse(null))
          .put("note", instance.hasPair() ? null : Prose.noPair(instance));
      if ((instance.hasSizes() || instance.hasShapes()) && search.isPresent()) {
        json.put("factor", factor().orElse(null));
      }
      written.ifPresent(file -> out.describe(file, json));
      terminal.print(json.put("points", answer.points()));
    } else {
      lines.forEach(terminal::say);
      answer.claimed().ifPresentOrElse(this::describe, () -> terminal.say(Prose.noPair(instance)));
      written.ifPresentOrElse(
          file -> terminal.say(out.describe(file)),
          () -> Prose.listPoints(problem.loaded().given(), answer.points(), terminal));
    }
  }

  private void describe(Distance distance) {
    terminal.say("distance     " + Phrases.exact(distance) + " in " + problem.norm().id());
    search.ifPresent(this::describe);
    problem.loaded().fit(distance).ifPresent(terminal::say);
  }

  private Optional<String> factor() {
    return ExactFactor.ofPaper(problem.norm())
        .forSizesOf(problem.loaded().instance())
        .filter(any -> !problem.loaded().instance().hasShapes())
        .map(ExactFactor::toString);
  }

  private void describe(Approximation paper) {
    terminal.say("upper bound  " + Phrases.exact(paper.upperBound().orElseThrow()));
    if (problem.loaded().instance().hasShapes()) {
      terminal.say(
          "factor       none: the paper's does not carry over to shapes, and the upper bound is their boxes'");
      return;
    }
    terminal.say(
        "paper's δ    "
            + Phrases.exact(paper.delta().orElseThrow())
            + "; the search's ending: "
            + ending(paper));
    if (problem.loaded().instance().hasSizes()) {
      terminal.say(
          "factor       "
              + factor()
                  .map(factor -> "δ* ≤ " + factor + "·δ")
                  .orElse("none, since an item is a bare point"));
    }
  }

  private static String ending(Approximation paper) {
    return paper.ending().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private String whatThePointsAre() {
    return keep.anchors(problem.loaded(), problem.norm())
            .filter(anchors -> anchors.boxes(anchors.enough()).isEmpty())
            .isPresent()
        ? "an item has no place in the frame even alone, so these are the anchors"
        : "these are the best points found";
  }
}
