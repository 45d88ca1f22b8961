package org.distrep.properties.internal.evidence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.exact.Reach;
import org.distrep.properties.internal.schedule.Lazy;

/** What can be proved about the optimum of one case, cheapest means first. */
public final class Evidence {

  /** Past this size, the optimum is not asked for where a threshold query will do. */
  public static final int ORACLE_SIZE = 20;

  private static final long QUICK_STEPS_WHEN_LARGE = 2_000;

  private final Instance instance;
  private final Norm norm;
  private final Optional<KnownOptimum> known;
  private final OptimumOracle oracle;
  private final Effort effort;
  private final Supplier<List<Point>> polished;
  private final Lazy<Bounds> bounds;
  private final Lazy<Optional<Witness>> best = new Lazy<>(this::findBest);

  public Evidence(
      Case subject,
      Norm norm,
      OptimumOracle oracle,
      Effort effort,
      Supplier<List<Point>> polished) {
    this.polished = polished;
    this.instance = subject.instance();
    this.norm = norm;
    this.known = subject.knownIn(norm);
    this.oracle = oracle;
    this.effort = effort;
    this.bounds = new Lazy<>(() -> boundsOf(subject.instance(), norm));
  }

  public Bounds bounds() {
    return bounds.get();
  }

  public Bounds boundsOf(Instance other, Norm otherNorm) {
    return oracle.bounds(other, otherNorm, effort.boundSteps);
  }

  /** Returns the best points that come cheaply. */
  public Optional<Witness> best() {
    return best.get();
  }

  /** Is the optimum above x, or, if not {@code strictly}, at least x? */
  public OptimumComparison compare(Distance x, boolean strictly) {
    Optional<Witness> witness = best().filter(found -> found.reaches(x, strictly));
    if (witness.isPresent()) {
      return new OptimumComparison.Reached(witness.get());
    }
    if (coreExcludes(x, strictly)
        || (instance.size() <= ORACLE_SIZE && excludes(bounds().upper(), x, strictly))) {
      return new OptimumComparison.Unreachable("");
    }
    Reach reach = ask(x, strictly);
    if (reach instanceof Reach.No) {
      return new OptimumComparison.Unreachable("");
    }
    if (reach instanceof Reach.Yes yes) {
      return Witness.verify(instance, yes.points(), norm)
          .filter(found -> found.reaches(x, strictly))
          .<OptimumComparison>map(OptimumComparison.Reached::new)
          .orElseGet(OptimumComparison.Open::new);
    }
    return statedUpper().filter(upper -> excludes(upper, x, strictly)).isPresent()
        ? new OptimumComparison.Unreachable("rests on the upper bound that the instance carries")
        : new OptimumComparison.Open();
  }

  public Reach ask(Distance x, boolean strictly) {
    boolean hurried = effort == Effort.QUICK && instance.size() > ORACLE_SIZE;
    return oracle.reaches(
        instance, x, strictly, hurried ? QUICK_STEPS_WHEN_LARGE : effort.querySteps);
  }

  /** The optimum of a subset bounds the whole, so a stated core is proved from and not trusted. */
  boolean coreExcludes(Distance x, boolean strictly) {
    List<Integer> core = known.map(KnownOptimum::core).orElse(List.of());
    if (core.size() < 2) {
      return false;
    }
    Instance few = instance.subset(core);
    return oracle.reaches(few, x, strictly, effort.querySteps) instanceof Reach.No;
  }

  /** Tells whether the optimum is given by construction, in an instance too large to solve. */
  public boolean isPlanted() {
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
      return stated.or(() -> Witness.verify(instance, polished.get(), norm));
    }
    return Stream.concat(
            stated.stream(), Witness.verify(instance, bounds().points(), norm).stream())
        .max(Comparator.comparing(Witness::distance));
  }

  private static boolean excludes(Distance upper, Distance x, boolean strictly) {
    return upper.compareTo(x) < (strictly ? 1 : 0);
  }
}
