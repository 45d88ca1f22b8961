package org.distrep.properties.cli.internal.solving;

import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Decision;
import org.distrep.approx.Outcome;
import org.distrep.approx.Placement;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.Factor;
import org.distrep.properties.cli.internal.terminal.Exit;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.distrep.properties.cli.internal.terminal.Values;
import org.distrep.properties.internal.text.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the paper's decision step at one δ. */
@Command(
    description = "Run the paper's decision step: place points δ apart, or show that δ* < f·δ.",
    footer = {
      "  distrep place boxes.csv --norm l1 --delta 4/3",
      "  distrep place boxes.csv --delta-squared 8/9 --json"
    })
public final class PlaceCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final ProblemOptions problem = new ProblemOptions();

  @Option(names = "--delta", paramLabel = "Q", description = "The distance δ.")
  private @Nullable BigFraction length;

  @Option(names = "--delta-squared", paramLabel = "Q", description = "δ², in place of δ.")
  private @Nullable BigFraction square;

  public PlaceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Distance delta =
        Values.distance("--delta", problem.norm(), length, square)
            .orElseThrow(() -> new InputException("give --delta or --delta-squared"));
    Instance instance = problem.read(false, terminal);
    Decision decision = Placement.of(instance, problem.norm()).at(delta);
    if (problem.json) {
      terminal.print(json(delta, decision));
    } else {
      describe(instance, delta, decision);
    }
    return Exit.ANSWERED;
  }

  private JsonObject json(Distance delta, Decision decision) {
    JsonObject json =
        JsonObject.document("place").put("norm", delta.norm().id()).distance("delta", delta);
    if (decision.outcome() instanceof Outcome.Placed placed) {
      json.put("outcome", "placed").put("points", problem.loaded().shown(placed.points()));
    } else if (decision.outcome() instanceof Outcome.SmallPair pair) {
      json.put("outcome", "small-pair").put("pair", List.of(pair.first(), pair.second()));
    } else if (decision.outcome() instanceof Outcome.NoMatching crowd) {
      json.put("outcome", "no-matching")
          .put("crowded", crowd.rectangles())
          .put("shapes", crowd.shapes());
    }
    return problem
        .loaded()
        .describe(json)
        .put("big", decision.big())
        .put("critical", decision.critical());
  }

  private void describe(Instance instance, Distance delta, Decision decision) {
    long big = decision.big().stream().filter(Boolean::booleanValue).count();
    terminal.say(
        "At δ = %s in %s, %s rectangles are big and %s small."
            .formatted(Phrases.exact(delta), delta.norm().id(), big, instance.size() - big));
    String conclusion = " So δ* < " + Factor.ofPaper(delta.norm()) + "·δ.";
    if (decision.outcome() instanceof Outcome.Placed placed) {
      terminal.say(
          "placed: δ is "
              + (decision.critical() ? "" : "not ")
              + "a critical value."
              + (instance.size() < 2 ? " " + Prose.NO_PAIR : ""));
      Prose.listPoints(instance, problem.loaded().shown(placed.points()), terminal);
    } else if (decision.outcome() instanceof Outcome.SmallPair pair) {
      terminal.say(
          "small-pair: the centres of %s and %s are closer than δ."
                  .formatted(instance.label(pair.first()), instance.label(pair.second()))
              + conclusion);
    } else if (decision.outcome() instanceof Outcome.NoMatching crowd) {
      terminal.say(
          "no-matching: the free blocker shapes that meet %s number %s."
                  .formatted(Phrases.labels(instance, crowd.rectangles()), crowd.shapes())
              + conclusion);
    }
  }
}
