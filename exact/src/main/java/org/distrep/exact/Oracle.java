package org.distrep.exact;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Share;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.movement.MovementBracket;
import org.distrep.exact.internal.movement.MovementSearch;
import org.distrep.exact.proof.CertificateChecker;

/**
 * Answers questions about δ*, the greatest distance at which a point from each rectangle can keep
 * from all the others. An oracle is immutable and safe to share between threads.
 *
 * <p>Every query needs two or more rectangles, not all of them for bare points, and throws {@link
 * IllegalArgumentException} for fewer. It throws {@link InputException} if the engine cannot take
 * the input. When a limit is reached or the thread is interrupted, it returns what is known so far,
 * and an interrupt stays set.
 */
public final class Oracle {

  private static final int MOST_THREADS = 256;
  private static final int MOST_JOBS = 1_024;

  private static final Oracle STANDARD =
      new Oracle(
          Engine.NATIVE,
          Long.MAX_VALUE,
          Long.MAX_VALUE,
          OptimumBracket.STANDARD_GAP,
          (lower, upper) -> {},
          Math.min(2, Runtime.getRuntime().availableProcessors()),
          List.of());

  private final Engine engine;
  private final long nanos;
  private final long steps;
  private final BigFraction gap;
  private final BiConsumer<Distance, Distance> progress;
  private final int threads;
  private final List<Point> start;

  private Oracle(
      Engine engine,
      long nanos,
      long steps,
      BigFraction gap,
      BiConsumer<Distance, Distance> progress,
      int threads,
      List<Point> start) {
    this.engine = engine;
    this.nanos = nanos;
    this.steps = steps;
    this.gap = gap;
    this.progress = progress;
    this.threads = threads;
    this.start = start;
  }

  /** Returns the oracle with the native engine, no limits and a gap of 10<sup>−6</sup>. */
  public static Oracle standard() {
    return STANDARD;
  }

  /** Returns this oracle with another engine. */
  public Oracle withEngine(Engine other) {
    return new Oracle(Objects.requireNonNull(other), nanos, steps, gap, progress, threads, start);
  }

  /**
   * Returns this oracle with a limit on the time of each query, writing a certificate included.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public Oracle withTimeLimit(Duration limit) {
    require(!limit.isNegative(), "a time limit cannot be negative");
    return new Oracle(
        engine, TimeUnit.NANOSECONDS.convert(limit), steps, gap, progress, threads, start);
  }

  /**
   * Returns this oracle with a limit on the work of each query. Unlike a time limit, it gives the
   * same answer on every run and machine. A step is about one node of a search or one rectangle
   * placed, and takes 1 to 10 microseconds in the native engine.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public Oracle withStepLimit(long limit) {
    require(limit >= 0, "a step limit cannot be negative");
    return new Oracle(engine, nanos, limit, gap, progress, threads, start);
  }

  /**
   * Returns this oracle with another gap: in L2, where δ* need not be rational, and on shapes, a
   * search ends once upper ≤ (1 + gap) · lower as lengths. Gaps below about 10<sup>−9</sup> are in
   * reach only if the core is small.
   *
   * @throws IllegalArgumentException if the gap is not positive
   */
  public Oracle withGap(BigFraction relativeGap) {
    require(relativeGap.signum() > 0, "a gap must be positive");
    return new Oracle(engine, nanos, steps, relativeGap, progress, threads, start);
  }

  /** Returns this oracle with a listener, told both bounds on the querying thread as they move. */
  public Oracle withProgress(BiConsumer<Distance, Distance> lowerAndUpper) {
    return new Oracle(
        engine, nanos, steps, gap, Objects.requireNonNull(lowerAndUpper), threads, start);
  }

  /**
   * Returns this oracle with a limit on the threads of each query, the caller's included. The
   * default is two, or one on a single processor. The native engine starts threads only in a long
   * search for the optimum, and never under a step limit. With one thread and no time limit, its
   * answers are the same on every run.
   *
   * @throws IllegalArgumentException if the limit is not between 1 and 256
   */
  public Oracle withThreads(int limit) {
    require(
        1 <= limit && limit <= MOST_THREADS, "the threads must number from 1 to " + MOST_THREADS);
    return new Oracle(engine, nanos, steps, gap, progress, limit, start);
  }

  /**
   * Returns this oracle with points to start from, in the order of the instance that it will be
   * asked about. Their distance is measured exactly, and the lower bound is never below it. An
   * irrational coordinate is first rounded by less than 2<sup>−200</sup> of its rectangle's size. A
   * query throws {@link InputException} unless there is one point in each rectangle. An empty list
   * stands for no start.
   */
  public Oracle withStart(List<Point> points) {
    return new Oracle(engine, nanos, steps, gap, progress, threads, List.copyOf(points));
  }

  /** Returns δ*, or bounds on it. */
  public Optimum optimum(Instance instance, Norm norm) {
    return summary(solve(instance, norm, false), norm);
  }

  /**
   * Returns δ* or bounds on it, and writes a certificate for both bounds, whole or not at all. A
   * name that ends in {@code .gz} is compressed.
   *
   * @throws InputException if the engine is not the native one, a number is too long for the
   *     format, or the file cannot be written
   */
  public Optimum certify(Instance instance, Norm norm, Path certificate) {
    OptimumBracket bracket = solve(instance, norm, true);
    CertificateWriter.write(
        certificate,
        Problem.of(instance, norm, true),
        Share.WHOLE,
        bracket.placement(),
        bracket.refutation());
    return summary(bracket, norm);
  }

  /**
   * Returns δ* or bounds on it, and writes a certificate for both bounds to an open writer.
   *
   * @throws InputException if the engine is not the native one, or a number is too long for the
   *     format
   */
  public Optimum certify(Instance instance, Norm norm, Writer certificate) throws IOException {
    OptimumBracket bracket = solve(instance, norm, true);
    CertificateWriter.write(
        certificate, instance, norm, Share.WHOLE, bracket.placement(), bracket.refutation());
    return summary(bracket, norm);
  }

  /** Decides whether δ* ≥ x, in the norm of x. This is often far cheaper than finding δ*. */
  public Reach atLeast(Instance instance, Distance x) {
    return answer(decide(admitted(instance, x.norm(), false), Threshold.atLeast(x.measure())));
  }

  /** Decides whether δ* &gt; x, in the norm of x. */
  public Reach exceeds(Instance instance, Distance x) {
    return answer(decide(admitted(instance, x.norm(), false), Threshold.above(x.measure())));
  }

  /**
   * Decides whether δ* &gt; x. If the answer is {@link Reach.No}, it writes a certificate whose
   * upper bound is at most x, and otherwise it writes nothing.
   *
   * @throws InputException if the engine is not the native one, or a number is too long for the
   *     format
   */
  public Reach exceeds(Instance instance, Distance x, Writer certificate) throws IOException {
    Problem problem = admitted(instance, x.norm(), true);
    Finding finding = decide(problem, Threshold.above(x.measure()));
    if (finding instanceof Refutation refutation) {
      CertificateWriter.write(
          certificate, instance, x.norm(), Share.WHOLE, problem.corners(), refutation);
    }
    return answer(finding);
  }

  /**
   * Does one of several jobs that together prove δ* &lt; x, and need no contact. If its share of
   * the cases is refuted, it writes its part of the proof, whole or not at all. {@link
   * CertificateChecker#check(Instance, List, List)} takes all parts. A single job writes an
   * ordinary certificate. The bound that they prove is a billionth of x's measure below x, or for a
   * single job less if need be.
   *
   * @param job from 1 to the number of jobs, which is at most 1,024
   * @throws InputException if the engine is not the native one, or the file cannot be written
   */
  public Part refute(Instance instance, Distance x, int job, int jobs, Path part) {
    require(1 <= job && job <= jobs && jobs <= MOST_JOBS, "a job is one of up to " + MOST_JOBS);
    require(!x.isZero(), "δ* is never below 0");
    Problem problem = admitted(instance, x.norm(), true);
    LowerBound given = StartingPoints.of(problem, start);
    return given.measure().compareTo(x.measure()) >= 0
        ? new Part(Part.Status.REACHED, points(given), List.of())
        : PartSearch.run(problem, x, new Share(job, jobs), part, Budget.of(steps, nanos, threads));
  }

  /**
   * Returns the least greatest movement, or bounds on it. Any starting points that solve the
   * problem are used.
   */
  public LeastMovement leastMovement(Anchors anchors) {
    return LeastMovement.of(move(anchors, false), anchors.items().size());
  }

  /**
   * Returns the least greatest movement or bounds on it, and writes a certificate for them to an
   * open writer.
   *
   * @throws InputException if the engine is not the native one, or a number is too long for the
   *     format
   */
  public LeastMovement certify(Anchors anchors, Writer certificate) throws IOException {
    MovementBracket bracket = move(anchors, true);
    CertificateWriter.write(certificate, anchors, bracket);
    return LeastMovement.of(bracket, anchors.items().size());
  }

  private MovementBracket move(Anchors anchors, boolean wantsProof) {
    requireProofs(wantsProof);
    MovementBracket bracket = new MovementBracket(anchors, gap);
    if (start.stream().allMatch(Point::isRational)) {
      bracket.offer(start);
    }
    new MovementSearch(
            anchors, bracket, engine.solver(), wantsProof, Budget.of(steps, nanos, threads))
        .run();
    return bracket;
  }

  private void requireProofs(boolean wanted) {
    if (wanted && engine != Engine.NATIVE) {
      throw new InputException("the " + engine.id() + " engine writes no certificate: use native");
    }
  }

  private OptimumBracket solve(Instance instance, Norm norm, boolean wantsProof) {
    Budget budget = Budget.of(steps, nanos, threads);
    Problem problem = admitted(instance, norm, wantsProof);
    OptimumBracket bracket =
        new OptimumBracket(
            problem,
            gap,
            moved -> {
              budget.reserve(wantsProof ? CertificateWriter.writingNanos(moved) : 0);
              progress.accept(new Distance(norm, moved.lower()), new Distance(norm, moved.upper()));
            });
    bracket.record(StartingPoints.of(problem, start));
    problem.coincidence().ifPresent(bracket::record);
    if (!bracket.isExact()) {
      engine.solver().optimise(problem, bracket, budget);
    }
    return bracket;
  }

  private Finding decide(Problem problem, Threshold threshold) {
    Budget budget = Budget.of(steps, nanos, threads);
    LowerBound given = StartingPoints.of(problem, start);
    if (threshold.isMetBy(given.measure())) {
      return given;
    }
    return problem
        .coincidence()
        .map(Finding.class::cast)
        .orElseGet(() -> engine.solver().decide(problem, threshold, budget));
  }

  private static Reach answer(Finding finding) {
    if (finding instanceof LowerBound placement) {
      return new Reach.Yes(points(placement));
    }
    return finding instanceof Refutation refutation && refutation.isProved()
        ? new Reach.No(refutation.core())
        : new Reach.Unknown();
  }

  private Problem admitted(Instance instance, Norm norm, boolean wantsProof) {
    requireProofs(wantsProof);
    require(instance.size() >= 2, "fewer than two rectangles have no closest pair");
    require(instance.hasPair(), "bare points have no closest pair");
    instance.requireMeasurable(norm);
    if (!start.isEmpty()) {
      Answer.of(start)
          .fault(instance)
          .ifPresent(
              fault -> {
                throw new InputException("the starting points are invalid: " + fault);
              });
    }
    if (instance.hasShapes() && engine != Engine.NATIVE) {
      throw new InputException("the " + engine.id() + " engine takes no shapes: use native");
    }
    Problem problem = Problem.of(instance, norm, wantsProof);
    engine.solver().admit(problem);
    return problem;
  }

  private static Optimum summary(OptimumBracket bracket, Norm norm) {
    Optimum.Status inexact = bracket.isClosed() ? Optimum.Status.ENCLOSED : Optimum.Status.BOUNDED;
    return new Optimum(
        bracket.isExact() ? Optimum.Status.OPTIMAL : inexact,
        new Distance(norm, bracket.lower()),
        new Distance(norm, bracket.upper()),
        points(bracket.placement()),
        bracket.refutation().core(),
        bracket.refutation().isProved());
  }

  private static List<Point> points(LowerBound placement) {
    return placement.points().stream().map(Vector::toPoint).toList();
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
