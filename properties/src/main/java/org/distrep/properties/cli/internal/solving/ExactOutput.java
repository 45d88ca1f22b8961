package org.distrep.properties.cli.internal.solving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Movement;
import org.distrep.approx.Separation;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.io.WholeFile;
import org.distrep.corpus.json.JsonObject;
import org.distrep.exact.Engine;
import org.distrep.exact.LeastMovement;
import org.distrep.exact.Optimum;
import org.distrep.exact.Part;
import org.distrep.exact.Reach;
import org.distrep.properties.cli.internal.terminal.Exit;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/** Prints what the oracle found, and gives the exit code that goes with it. */
record ExactOutput(Terminal terminal, ProblemOptions problem, OutOption out, Instance instance) {
  /** Prints the best bounds, and says which of them are not among the engine's own. */
  int of(Optimum optimum, Optimum own, Engine engine) {
    boolean ownLower = optimum.lower().equals(own.lower());
    boolean ownUpper = optimum.upper().equals(own.upper());
    String status = optimum.status().name().toLowerCase(Locale.ROOT);
    JsonObject json =
        document()
            .put("status", status)
            .distance("lower", optimum.lower())
            .distance("upper", optimum.upper())
            .put("engine", engine.id())
            .put("lowerFrom", ownLower ? engine.id() : "solve")
            .put("upperFrom", ownUpper ? engine.id() : "solve")
            .put("upperProved", optimum.upperIsProved())
            .put("core", optimum.core());
    List<String> lines = new ArrayList<>();
    if (optimum.status() == Optimum.Status.OPTIMAL) {
      lines.add("optimal: δ* = " + Phrases.exact(optimum.lower()) + " in " + problem.norm().id());
    } else {
      lines.add(status + ": in " + problem.norm().id() + ", δ* is");
      lines.add("  at least " + Phrases.exact(optimum.lower()));
      lines.add("  at most  " + Phrases.exact(optimum.upper()));
    }
    problem.loaded().fit(optimum.lower()).ifPresent(lines::add);
    if (optimum.status() == Optimum.Status.BOUNDED
        && instance.hasShapes()
        && isSpreadThin(optimum)) {
      lines.add(
          "The shapes span over 100,000 times this distance, which the search does not resolve. Solve far parts of the map apart.");
    }
    if (!optimum.upperIsProved()) {
      lines.add("The upper bound rests on a floating-point solver, and is not proved.");
    }
    if (!ownLower) {
      lines.add(
          "The points are solve's, and in no certificate. The engine reached "
              + Phrases.exact(own.lower())
              + ".");
    }
    lines.add(
        ownUpper
            ? "bottleneck: " + Phrases.labels(instance, optimum.core())
            : "The upper bound is solve's, and has no certificate. The engine's is "
                + Phrases.exact(own.upper())
                + ".");
    print(json, lines, Optional.of(optimum.points()));
    return optimum.status() == Optimum.Status.BOUNDED ? Exit.UNDECIDED : Exit.ANSWERED;
  }

  /**
   * The oracle's points may lie anywhere within the bound, so they are brought nearer their
   * anchors.
   */
  int of(Anchors anchors, KeepOptions keep, LeastMovement least) {
    String status = least.status().name().toLowerCase(Locale.ROOT);
    boolean impossible = least.status() == LeastMovement.Status.IMPOSSIBLE;
    JsonObject json =
        keep.describe(document(), anchors.kept())
            .put("status", status)
            .put("movement", impossible ? null : Prose.movement(least.lower(), least.upper()))
            .put("core", least.core());
    List<String> lines =
        new ArrayList<>(
            List.of(
                status + ": " + Prose.movement(anchors, impossible, least.lower(), least.upper())));
    problem.loaded().movementUnit().filter(any -> !impossible).ifPresent(lines::add);
    if (!least.core().isEmpty()) {
      lines.add("bottleneck: " + Phrases.labels(instance, least.core()));
    }
    Optional<List<Point>> points =
        least.upper().map(any -> Separation.from(anchors, least.points()).points());
    print(json, lines, points);
    if (points.isPresent()
        && !out.keeps(problem, points.get(), written -> anchors.fault(written).isEmpty())) {
      terminal.warn(Prose.shortInDecimals(anchors.kept()));
    }
    return least.status() == LeastMovement.Status.BOUNDED ? Exit.UNDECIDED : Exit.ANSWERED;
  }

  int of(Distance threshold, Reach reach) {
    JsonObject json = document().distance("atLeast", threshold);
    String question = "δ* ≥ " + Phrases.exact(threshold) + "? ";
    if (reach instanceof Reach.Yes yes) {
      print(json.put("answer", "yes"), List.of(question + "yes"), Optional.of(yes.points()));
    } else if (reach instanceof Reach.No no) {
      List<String> lines =
          List.of(question + "no", "bottleneck: " + Phrases.labels(instance, no.core()));
      print(json.put("answer", "no").put("core", no.core()), lines, Optional.empty());
    } else {
      print(
          json.put("answer", "undecided"),
          List.of(
              question + "undecided within the limits",
              "If no time ran out, δ* may be too near this distance to tell."),
          Optional.empty());
      return Exit.UNDECIDED;
    }
    return Exit.ANSWERED;
  }

  /** A share that is refuted is no answer yet, unless it is the only one. */
  int of(Distance threshold, Part part, long job, long jobs) {
    if (part.status() == Part.Status.REFUTED && jobs > 1) {
      print(
          document()
              .distance("atLeast", threshold)
              .put("answer", "share-refuted")
              .put("shard", job + "/" + jobs),
          List.of(
              "δ* ≥ %s? not in share %s of %s; `distrep check` on all %s parts gives the answer"
                  .formatted(Phrases.exact(threshold), job, jobs, jobs)),
          Optional.empty());
      return Exit.ANSWERED;
    }
    return of(
        threshold,
        switch (part.status()) {
          case REFUTED -> new Reach.No(part.core());
          case REACHED -> new Reach.Yes(part.points());
          case UNDECIDED -> new Reach.Unknown();
        });
  }

  /** With no pair there is no bound to prove, so the points are the whole certificate. */
  int ofNoPair(@Nullable Path certificate) {
    List<Point> points = Movement.centres(instance);
    JsonObject json =
        document()
            .put("status", "optimal")
            .distance("lower", problem.norm(), Optional.empty())
            .distance("upper", problem.norm(), Optional.empty())
            .put("note", Prose.noPair(instance))
            .put("points", points);
    if (certificate != null) {
      WholeFile.write(certificate, json::writeTo);
    }
    print(json, List.of(Prose.noPair(instance)), Optional.of(points));
    return Exit.ANSWERED;
  }

  private boolean isSpreadThin(Optimum optimum) {
    Rectangle map = instance.leastSize().measure(instance).boundingBox();
    return optimum
            .lower()
            .times(BigFraction.of(100_000))
            .compareTo(problem.norm().length(map.width(), map.height()))
        < 0;
  }

  private JsonObject document() {
    return problem.loaded().describe(JsonObject.document("exact").put("norm", problem.norm().id()));
  }

  private void print(JsonObject json, List<String> lines, Optional<List<Point>> measured) {
    Optional<List<Point>> points = measured.map(problem.loaded()::shown);
    Optional<Answer> written = points.flatMap(found -> out.write(problem, found));
    points.ifPresent(
        found ->
            problem.loaded().warnOfStrays(written.map(Answer::points).orElse(found), terminal));
    if (problem.json) {
      written.ifPresent(file -> out.describe(file, json));
      points.ifPresent(found -> json.put("points", found));
      terminal.print(json);
    } else {
      lines.forEach(terminal::say);
      written.ifPresentOrElse(
          file -> terminal.say(out.describe(file)),
          () -> Prose.listPoints(instance, points.orElse(List.of()), terminal));
    }
  }
}
