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

/**
 * What can be proved about the optimum of one case, cheapest means first. What the case itself says
 * of its optimum is a hint: its points are checked, and its bounds are proved again or not used.
 */
public final class Evidence {
  private final Instance instance;
  private final Norm norm;
  private final Optional<KnownOptimum> known;
  private final OptimumOracle oracle;
  private final Effort effort;
  private final Supplier<List<Point>> polished;
  private final Lazy<Bounds> bounds;
  private final Lazy<Optional<Witness>> stated;
  private final Lazy<Optional<Witness>> best = new Lazy<>(this::findBest);
  private final Lazy<Bottleneck> bottleneck = new Lazy<>(() -> Bottleneck.of(this));

  /** Takes a source of good points for an instance that is too large for the oracle. */
  public Evidence(
      Case subject,
      Norm norm,
      OptimumOracle oracle,
      Effort effort,
      Supplier<List<Point>> polished) {
    this.instance = subject.instance();
    this.norm = norm;
    this.known = subject.knownIn(norm);
    this.oracle = oracle;
    this.effort = effort;
    this.polished = polished;
    this.bounds = new Lazy<>(() -> boundsOf(subject.instance(), norm));
    this.stated =
        new Lazy<>(
            () ->
                subject
                    .knownIn(norm)
                    .flatMap(k -> Witness.verify(subject.instance(), k.witness(), norm)));
  }

  public Bounds bounds() {
    return bounds.get();
  }

  public Bounds boundsOf(Instance other, Norm otherNorm) {
    return oracle.bounds(other, otherNorm, effort.boundSteps(other.size()));
  }

  /** Returns the best points that come cheaply. They depend on the case alone. */
  public Optional<Witness> best() {
    return best.get();
  }

  /** Returns the points that the case carries, if they are valid. */
  public Optional<Witness> stated() {
    return stated.get();
  }

  public Bottleneck bottleneck() {
    return bottleneck.get();
  }

  /** Is the optimum above x, or, if not {@code strictly}, at least x? */
  public OptimumComparison compare(Distance x, boolean strictly) {
    Optional<Witness> witness =
        (isSmall() ? best() : stated()).filter(found -> found.reaches(x, strictly));
    if (witness.isPresent()) {
      return new OptimumComparison.Reached(witness.get());
    }
    if (isSmall() && bounds().upper().compareTo(x) < (strictly ? 1 : 0)) {
      return new OptimumComparison.Unreachable(bounds().basis());
    }
    OptimumOracle.ThresholdAnswer answer =
        refutedByCore(x, strictly).orElseGet(() -> ask(x, strictly));
    if (answer.reach() instanceof Reach.No) {
      return new OptimumComparison.Unreachable(answer.basis());
    }
    List<Point> offered = answer.reach() instanceof Reach.Yes yes ? yes.points() : List.of();
    return Witness.verify(instance, offered, norm)
        .or(this::best)
        .filter(found -> found.reaches(x, strictly))
        .<OptimumComparison>map(OptimumComparison.Reached::new)
        .orElseGet(OptimumComparison.Open::new);
  }

  public OptimumOracle.ThresholdAnswer ask(Distance x, boolean strictly) {
    // A stated bound proves nothing, but it shows where more work is likely to pay.
    boolean promising =
        isSmall() && statedUpper().filter(upper -> upper.compareTo(x) <= 0).isPresent();
    return oracle.reaches(
        instance, x, strictly, (promising ? Effort.THOROUGH : effort).querySteps(instance.size()));
  }

  /** Returns the upper bound that the case states, which nothing has checked. */
  public Optional<Distance> statedUpper() {
    return known.flatMap(KnownOptimum::upper);
  }

  /** Tells whether a large case carries points that attain the upper bound that it states. */
  public boolean isPlanted() {
    return !isSmall()
        && stated()
            .filter(found -> statedUpper().equals(Optional.of(found.distance())))
            .isPresent();
  }

  Instance instance() {
    return instance;
  }

  Norm norm() {
    return norm;
  }

  /** The optimum of a subset bounds the whole, so a stated core is proved from and not trusted. */
  private Optional<OptimumOracle.ThresholdAnswer> refutedByCore(Distance x, boolean strictly) {
    return known
        .map(KnownOptimum::core)
        .filter(core -> instance.subset(core).hasPair())
        .map(
            core ->
                oracle.reaches(instance.subset(core), x, strictly, effort.querySteps(core.size())))
        .filter(answer -> answer.reach() instanceof Reach.No);
  }

  private Optional<Witness> findBest() {
    boolean carriesItsBest =
        known
            .filter(
                k ->
                    !k.lower().isZero()
                        && stated().filter(found -> found.reaches(k.lower(), false)).isPresent())
            .isPresent();
    if (!isSmall() && carriesItsBest) {
      return stated();
    }
    List<Point> found = isSmall() ? bounds().points() : polished.get();
    return Stream.concat(stated().stream(), Witness.verify(instance, found, norm).stream())
        .max(Comparator.comparing(Witness::distance));
  }

  /** Tells whether the optimum itself is cheap enough to ask for. */
  public boolean isSmall() {
    return instance.size() <= Effort.ORACLE_SIZE;
  }
}
