package org.distrep.properties.internal.examination;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.claim.Judge;
import org.distrep.properties.internal.claim.Scope;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.result.Requests;
import org.distrep.properties.internal.trial.Call;
import org.distrep.properties.internal.trial.Questions;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.internal.trial.Watchdog;

/**
 * Puts cases to the solver, judges every reply and records it. Whatever a stage of the audit is
 * after, it cannot see a reply that the verdict does not. One thread uses an examiner at a time.
 */
public final class Examiner {
  private final Rules rules;
  private final List<Trial> submitted = new ArrayList<>();
  private final List<Examination> kept = new ArrayList<>();
  private final Set<Objection> raised = new HashSet<>();
  private Requests requests = Requests.NONE;

  public Examiner(Rules rules) {
    this.rules = rules;
  }

  public Rules rules() {
    return rules;
  }

  /** Returns the questions that all of the audit's claims need. */
  public Questions allQuestions(Instance instance, Norm norm) {
    return Judge.questionsFor(Judge.applicable(rules, norm), rules, instance);
  }

  /** Returns the questions that one claim needs, where a crash may come at any of them. */
  public Questions questionsFor(Claim claim, Instance instance, Norm norm) {
    return Scope.of(claim) == Scope.CALL && claim != Claim.INSIDE
        ? allQuestions(instance, norm)
        : Judge.questionsFor(List.of(claim), rules, instance);
  }

  /**
   * Asks about a case of the audit. It is judged on {@link #close}, which the solver need not wait
   * for.
   *
   * @param failingAt a δ at which the decision step is known to have failed on it
   */
  public void submit(Case subject, Norm norm, Effort effort, Optional<Distance> failingAt) {
    Instance instance = subject.instance();
    try {
      EvenFrame.requireScalable(instance);
      instance.requireMeasurable(norm);
    } catch (InputException pastLimit) {
      throw pastLimit.at(subject.name());
    }
    Trial trial =
        conduct(subject, norm, rules, effort, allQuestions(instance, norm).repeating(failingAt));
    submitted.add(trial);
    if (trial.reply() instanceof Call.Abandoned && instance.size() > Watchdog.SMALL) {
      // Slowness proves nothing on a large instance, but a hang on a few of its rectangles does.
      Instance few = instance.subset(IntStream.range(0, Watchdog.SMALL).boxed().toList());
      Case part = Case.of("the start of " + subject.name(), few);
      if (trial.requests().sent() > 0) {
        probe(part, norm, Claim.NO_HANG, Questions.of(true, false));
      }
    }
  }

  /** Makes a probe a case of the audit, with the questions that it lacks. */
  public void submit(Examination probe) {
    Trial earlier = probe.trial();
    kept.removeIf(other -> other.equals(probe) && earlier.decisions().isEmpty());
    Trial trial = earlier.continued(rules, allQuestions(earlier.instance(), earlier.norm()));
    requests = requests.plus(trial.requests());
    submitted.add(trial);
  }

  /** Tries a case for the sake of one claim, and judges the replies by all. */
  public Examination probe(Case subject, Norm norm, Claim claim, Questions questions) {
    return keep(
        Examination.of(conduct(subject, norm, rules, Effort.QUICK, questions), claim::equals));
  }

  /** Tries one of the many cases of a search, which no slow oracle is asked about. */
  public Examination explore(Case subject, Norm norm, Questions questions) {
    Rules quick = rules.with(rules.oracle().quickest());
    return keep(
        Examination.of(conduct(subject, norm, quick, Effort.QUICK, questions), any -> false));
  }

  /** Tries one case by itself, outside any audit. */
  public static Examination examine(Rules rules, Case subject, Norm norm) {
    Examiner examiner = new Examiner(rules);
    Questions all = examiner.allQuestions(subject.instance(), norm);
    return Examination.of(examiner.conduct(subject, norm, rules, Effort.QUICK, all), any -> true);
  }

  /**
   * Judges what is left, and hands over the record since the last call.
   *
   * @param position the place of these cases in the campaign
   * @param profiled whether the solver's quality is measured closely
   */
  public Transcript close(long position, boolean profiled) {
    List<JudgedCase> cases =
        Stream.concat(
                submitted.stream().map(trial -> Examination.of(trial, any -> true)), kept.stream())
            .map(examination -> JudgedCase.of(examination, position, profiled))
            .toList();
    Transcript transcript = new Transcript(cases, requests);
    submitted.clear();
    kept.clear();
    requests = Requests.NONE;
    return transcript;
  }

  private Trial conduct(Case subject, Norm norm, Rules under, Effort effort, Questions questions) {
    Trial trial = Trial.conduct(subject, norm, under, effort, questions);
    requests = requests.plus(trial.requests());
    Rectangle box = subject.instance().boundingBox();
    if (trial.hidesItsArithmetic() && !(box.xmin().isZero() && box.ymin().isZero())) {
      // At the origin it may place points, and those show whether it is exact.
      Instance moved =
          subject.instance().map(x -> x.subtract(box.xmin()), y -> y.subtract(box.ymin()));
      Case near = Case.of(subject.name() + ", moved to the origin", moved);
      Questions deciding = Questions.of(false, true).with(questions.patience());
      trial.takeArithmeticFrom(probe(near, norm, Claim.FAILURE_BOUND, deciding).trial());
    }
    return trial;
  }

  private Examination keep(Examination probe) {
    Trial trial = probe.trial();
    if (trial.requests().sent() > 0
        && raised.addAll(Objection.among(probe.outcomes(), trial.norm()))) {
      kept.add(probe);
    }
    return probe;
  }
}
