package org.distrep.properties.internal.campaign;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.claim.Extras;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.examination.Examination;
import org.distrep.properties.internal.examination.Examiner;
import org.distrep.properties.internal.format.FailureJson;
import org.distrep.properties.internal.outcome.ClaimKey;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.FailureKind;
import org.distrep.properties.internal.outcome.ReducedFailure;
import org.distrep.properties.internal.trial.Questions;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.internal.trial.Watchdog;

/** The failures that a user knows of. Each is run again, and excuses its kind only if it recurs. */
final class AcceptedFailures {
  private final Set<FailureKind> kinds = new HashSet<>();
  private final Map<String, Boolean> stillFails = new LinkedHashMap<>();

  AcceptedFailures(Settings settings, Examiner examiner, Consumer<String> notes) {
    for (Path file : settings.accepted().map(FailureJson::filesIn).orElse(List.of())) {
      ReducedFailure known = FailureJson.read(file);
      ClaimKey key = known.key();
      if (known.origin().separates() != settings.inputs().areAnchors()
          || !settings.norms().contains(key.norm())
          || !settings.extras().contains(Extras.of(known.instance()))
          || !Judge.applicable(examiner.rules(), key.norm()).contains(key.claim())) {
        continue;
      }
      Examination again = runAgain(known, examiner);
      ClaimOutcome outcome = again.outcome(key.claim());
      if (isSame(known, outcome)) {
        kinds.add(new FailureKind(key, outcome.violation().orElseThrow().signature()));
        stillFails.put(file.toString(), true);
      } else {
        whyUnknown(outcome, again.trial())
            .ifPresentOrElse(
                reason ->
                    notes.accept(
                        "The accepted failure " + file + " could not be judged: " + reason + "."),
                () -> stillFails.put(file.toString(), false));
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

  private static Examination runAgain(ReducedFailure known, Examiner examiner) {
    ClaimKey key = known.key();
    Questions questions =
        examiner
            .questionsFor(key.claim(), known.instance(), key.norm())
            .repeating(known.failure().violation().askedDelta())
            .with(
                key.claim() == Claim.NO_HANG
                    ? Watchdog.Patience.ONE_WAIT
                    : Watchdog.Patience.PERSISTENT);
    for (int runs = 1; ; runs++) {
      Examination again = examiner.probe(known.asCase(), key.norm(), key.claim(), questions);
      if (!known.flaky()
          || runs == ReducedFailure.RUNS_IF_FLAKY
          || isSame(known, again.outcome(key.claim()))) {
        return again;
      }
    }
  }

  /** A failure is gone only if the solver answered all that it was asked about it. */
  private static Optional<String> whyUnknown(ClaimOutcome outcome, Trial trial) {
    if (outcome instanceof ClaimOutcome.Undecided open) {
      return Optional.of(open.reason());
    }
    if (outcome instanceof ClaimOutcome.Skipped skip
        && !skip.equals(ClaimOutcome.Skipped.NO_DELTA)) {
      return Optional.of(skip.reason());
    }
    return Optional.of("the solver declined some of its requests")
        .filter(any -> trial.requests().declined() > 0);
  }

  /** A crash keeps its type when an edit moves its line, so the line is left out here. */
  private static boolean isSame(ReducedFailure known, ClaimOutcome outcome) {
    String signature = known.kind().signature();
    return outcome
        .violation()
        .filter(
            again ->
                signature.isEmpty()
                    || withoutLine(signature).equals(withoutLine(again.signature()))
                    // A stored signature may be the type alone, where the message now follows.
                    || (signature.matches("[\\w.$]+")
                        && again.signature().matches(Pattern.quote(signature) + "[: ].*")))
        .isPresent();
  }

  private static String withoutLine(String signature) {
    return signature.replaceFirst(":\\d+$", "");
  }
}
