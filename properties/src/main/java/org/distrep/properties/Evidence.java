package org.distrep.properties;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.exact.Reach;

/** What can be proved about the optimum of one case, cheapest means first. */
final class Evidence {
  /** How the optimum compares with a threshold. */
  sealed interface Comparison {
    record Reached(Witness witness) implements Comparison {}

    record Unreachable(String remark) implements Comparison {}

    record Open() implements Comparison {}
  }

  /** Past this size, the optimum is not asked for where a threshold query will do. */
  static final int ORACLE_SIZE = 20;

  private static final long QUICK_STEPS_WHEN_LARGE = 2_000;

  private final Instance instance;
  private final Norm norm;
  private final Optional<KnownOptimum> known;
  private final Referee referee;
  private final Effort effort;
  private final Lazy<Bounds> bounds;
  private final Lazy<Optional<Witness>> best = new Lazy<>(this::findBest);

  Evidence(Case subject, Norm norm, Referee referee, Effort effort) {
    this.instance = subject.instance();
    this.norm = norm;
    this.known = subject.knownIn(norm);
    this.referee = referee;
    this.effort = effort;
    this.bounds = new Lazy<>(() -> boundsOf(subject.instance(), norm));
  }

  Bounds bounds() {
    return bounds.get();
  }

  Bounds boundsOf(Instance other, Norm otherNorm) {
    return referee.bounds(other, otherNorm, effort.boundSteps);
  }

  /** Returns the best points that come cheaply. */
  Optional<Witness> best() {
    return best.get();
  }

  /** Is the optimum above x, or, if not {@code strictly}, at least x? */
  Comparison compare(Distance x, boolean strictly) {
    Optional<Witness> witness = best().filter(found -> found.reaches(x, strictly));
    if (witness.isPresent()) {
      return new Comparison.Reached(witness.get());
    }
    if (coreExcludes(x, strictly)
        || (instance.size() <= ORACLE_SIZE && excludes(bounds().upper(), x, strictly))) {
      return new Comparison.Unreachable("");
    }
    Reach reach = ask(x, strictly);
    if (reach instanceof Reach.No) {
      return new Comparison.Unreachable("");
    }
    if (reach instanceof Reach.Yes yes) {
      return Witness.verify(instance, yes.points(), norm)
          .filter(found -> found.reaches(x, strictly))
          .<Comparison>map(Comparison.Reached::new)
          .orElseGet(Comparison.Open::new);
    }
    return statedUpper().filter(upper -> excludes(upper, x, strictly)).isPresent()
        ? new Comparison.Unreachable("rests on the upper bound that the instance carries")
        : new Comparison.Open();
  }

  Reach ask(Distance x, boolean strictly) {
    boolean hurried = effort == Effort.QUICK && instance.size() > ORACLE_SIZE;
    return referee.reaches(
        instance, x, strictly, hurried ? QUICK_STEPS_WHEN_LARGE : effort.querySteps);
  }

  /** The optimum of a subset bounds the whole, so a stated core is proved from and not trusted. */
  boolean coreExcludes(Distance x, boolean strictly) {
    List<Integer> core = known.map(KnownOptimum::core).orElse(List.of());
    if (core.size() < 2) {
      return false;
    }
    Instance few = instance.subset(core);
    return referee.reaches(few, x, strictly, effort.querySteps) instanceof Reach.No;
  }

  /** Tells whether the optimum is given by construction, in an instance too large to solve. */
  boolean isPlanted() {
    return instance.size() > ORACLE_SIZE && known.filter(k -> !k.witness().isEmpty()).isPresent();
  }

  private Optional<Distance> statedUpper() {
    return known
        .flatMap(KnownOptimum::upper)
        .filter(upper -> best().filter(found -> found.reaches(upper, true)).isEmpty());
  }

  private Optional<Witness> findBest() {
    Optional<Witness> stated = known.flatMap(k -> Witness.verify(instance, k.witness(), norm));
    if (instance.size() > ORACLE_SIZE) {
      return stated.or(
          () ->
              Witness.verify(instance, Approximation.of(instance, norm).polished().points(), norm));
    }
    return Stream.concat(
            stated.stream(), Witness.verify(instance, bounds().points(), norm).stream())
        .max(Comparator.comparing(Witness::distance));
  }

  private static boolean excludes(Distance upper, Distance x, boolean strictly) {
    return upper.compareTo(x) < (strictly ? 1 : 0);
  }
}
