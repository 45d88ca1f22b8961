package org.distrep.properties.internal.examination;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.inputs.Trait;
import org.distrep.properties.internal.claim.KnownAnswers;
import org.distrep.properties.internal.claim.Quality;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.outcome.Status;
import org.distrep.properties.internal.result.CaseRow;
import org.distrep.properties.internal.result.Measurement;
import org.distrep.properties.internal.text.Digest;
import org.distrep.properties.internal.trial.Call;
import org.distrep.properties.internal.trial.Reply;
import org.distrep.properties.internal.trial.Trial;

/**
 * All that is kept of a trial.
 *
 * @param subject the case, without what is known of its optimum
 * @param declined whether the solver declined all that it was asked
 * @param note what the reader should know of the answer that the case carries
 */
public record JudgedCase(
    Case subject,
    CaseRow row,
    Map<Claim, ClaimOutcome> outcomes,
    Map<Claim, Duration> times,
    Map<Claim, Double> ratios,
    Set<Trait> traits,
    boolean declined,
    Optional<ClaimOutcome.Violated> shortfall,
    Optional<String> note) {
  private static final int LARGEST_DRAWN = 500;

  static JudgedCase of(Examination examination, long position, boolean profiled) {
    Trial trial = examination.trial();
    Map<Claim, Double> ratios = new EnumMap<>(Claim.class);
    for (Claim claim : examination.outcomes().keySet()) {
      examination.ratio(claim).ifPresent(ratio -> ratios.put(claim, ratio));
    }
    return new JudgedCase(
        Case.of(trial.subject().name(), trial.instance()),
        row(examination, position, profiled),
        examination.outcomes(),
        examination.times(),
        ratios,
        Trait.of(trial.instance()),
        !trial.calls().isEmpty()
            && trial.calls().stream().allMatch(Call.Declined.class::isInstance),
        profiled ? Quality.shortfall(trial, Measurement.EQUAL) : Optional.empty(),
        KnownAnswers.note(trial));
  }

  public List<Objection> objections() {
    return Objection.among(outcomes, row.norm());
  }

  private static CaseRow row(Examination examination, long position, boolean profiled) {
    Trial trial = examination.trial();
    Instance instance = trial.instance();
    Optional<Measurement> measurement = Quality.measure(trial, profiled);
    Status gravest = examination.status();
    boolean silent =
        trial.reply() instanceof Call.Declined
            || trial.reply().result().filter(reply -> Quality.isTooFine(trial, reply)).isPresent();
    boolean drawn = instance.size() <= LARGEST_DRAWN;
    return new CaseRow(
        position,
        trial.subject().name(),
        Digest.of(Stream.of(instance)),
        trial.norm(),
        trial.anchors().isPresent()
            ? kindOfItems(instance)
            : InputFamily.of(instance).map(InputFamily::id).orElse("boxes"),
        instance.size(),
        silent && gravest == Status.HOLDS ? Status.SKIPPED : gravest,
        examination.outcomes().values().stream().anyMatch(ClaimOutcome::isDeclined),
        measurement,
        Optional.of(trial.solvingTime()).filter(any -> profiled),
        Optional.of(instance).filter(any -> drawn),
        Quality.measurable(trial).filter(any -> drawn).map(Reply::clamped).orElse(List.of()));
  }

  private static String kindOfItems(Instance items) {
    return items.sizes().stream().distinct().count() == 1 ? "equal sizes" : "mixed sizes";
  }
}
