package org.distrep.properties.internal.campaign;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.format.FailureJson;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.FailureKind;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;

/** The failures that a user knows of. Each is run again, and excuses its kind only if it recurs. */
final class AcceptedFailures {
  private static final int RUNS_IF_FLAKY = 20;

  private final Set<FailureKind> kinds = new HashSet<>();
  private final Map<String, Boolean> stillFails = new LinkedHashMap<>();

  AcceptedFailures(Settings settings, Rules rules, Consumer<String> notes) {
    for (Path file : settings.accepted.map(FailureJson::filesIn).orElse(List.of())) {
      ReducedFailure known = FailureJson.read(file);
      ClaimKey key = known.key();
      if (settings.norms.contains(key.norm())
          && Judge.applicable(rules, key.norm()).contains(key.claim())) {
        ClaimOutcome outcome = runAgain(known, rules);
        if (outcome instanceof ClaimOutcome.Undecided open) {
          notes.accept(
              "The accepted failure " + file + " could not be judged: " + open.reason() + ".");
        } else {
          stillFails.put(file.toString(), isSame(known, outcome));
        }
        outcome
            .violation()
            .filter(any -> isSame(known, outcome))
            .ifPresent(again -> kinds.add(new FailureKind(key, again.signature())));
      }
    }
  }

  boolean covers(FailureKind kind) {
    return kinds.contains(kind);
  }

  /** Returns each file that concerns this audit, with whether it still fails. */
  Map<String, Boolean> files() {
    return stillFails;
  }

  private static ClaimOutcome runAgain(ReducedFailure known, Rules rules) {
    Rules patient = rules.with(rules.watchdog().unconfirming());
    Supplier<ClaimOutcome> run =
        () ->
            Judge.judge(
                known.key().claim(),
                new Trial(known.asCase(), known.key().norm(), patient, Effort.QUICK));
    ClaimOutcome outcome = run.get();
    for (int runs = 1; known.flaky() && runs < RUNS_IF_FLAKY && !isSame(known, outcome); runs++) {
      outcome = run.get();
    }
    return outcome;
  }

  /** A crash keeps its type when an edit moves its line, so the line is left out here. */
  private static boolean isSame(ReducedFailure known, ClaimOutcome outcome) {
    String signature = known.kind().signature();
    return outcome
        .violation()
        .filter(
            again ->
                signature.isEmpty()
                    || withoutLine(signature).equals(withoutLine(again.signature())))
        .isPresent();
  }

  private static String withoutLine(String signature) {
    return signature.replaceFirst(":\\d+$", "");
  }
}
