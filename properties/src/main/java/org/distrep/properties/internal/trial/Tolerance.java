package org.distrep.properties.internal.trial;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;

/**
 * The allowance for a solver's floating point. It is weighed against the length at stake, so that
 * neither a distant rectangle nor a distant origin can excuse a poor answer.
 *
 * @param relative the audit's tolerance; 0 for none at all
 * @param magnitude the greatest absolute number that the solver computes with
 * @param unit the length that a distance of 1 stands for: the least side of any items
 * @param beyondDoubles whether the case will be skipped unless the solver is off by more than the
 *     tolerance of the magnitude itself
 */
public record Tolerance(
    BigFraction relative, BigFraction magnitude, BigFraction unit, boolean beyondDoubles) {
  public static final Tolerance NONE =
      new Tolerance(BigFraction.ZERO, BigFraction.ZERO, BigFraction.ONE, false);

  // A few units in the last place of a double.
  private static final BigFraction LAST_PLACES = BigFraction.of(1, 1L << 50);
  // Doubles resolve a length if their last places are within one part in this many of it.
  private static final int RESOLVED_PARTS = 100_000;
  // The magnitude counts for at most this many times the numbers at hand.
  private static final int REACH = 100;
  // Four coordinates make a distance, so this keeps the allowance on it within a hundredth.
  private static final int NEGLIGIBLE_PARTS = 400;

  /** A case that the user gave is owed an answer, however fine it is. */
  static Tolerance of(Instance instance, BigFraction relative, boolean given) {
    Size least = instance.leastSize();
    return new Tolerance(
        relative,
        magnitude(instance.boundingBox()),
        Rationals.min(least.width(), least.height()),
        !given && relative.signum() > 0 && !doublesResolve(instance));
  }

  /** Tells whether doubles can tell apart what an instance asks them to. No reply bears on it. */
  static boolean doublesResolve(Instance instance) {
    BigFraction noise = magnitude(instance.boundingBox()).multiply(LAST_PLACES);
    return noise.multiply(RESOLVED_PARTS).compareTo(finestLength(instance)) <= 0;
  }

  /** Returns the least size of a rectangle or gap between single points, but for those of 0. */
  static BigFraction finestLength(Instance instance) {
    List<Point> points =
        instance.rectangles().stream()
            .filter(Rectangle::isPoint)
            .distinct()
            .map(Rectangle::centre)
            .toList();
    return Stream.concat(
            instance.rectangles().stream().filter(r -> !r.isPoint()).map(Tolerance::size),
            ClosestPair.of(points, Norm.LINF).map(pair -> pair.distance().measure()).stream())
        .reduce(Rationals::min)
        .orElseGet(() -> magnitude(instance.boundingBox()));
  }

  public boolean isNone() {
    return relative.signum() == 0;
  }

  /**
   * Returns how far outside its rectangle a point may lie. Rounding in its own coordinates does not
   * convict while it is small beside the distance reached.
   *
   * @param finest stands in for the size of a single point, unless the distance is greater
   */
  Allowance outside(Rectangle rectangle, BigFraction reached, Supplier<BigFraction> finest) {
    BigFraction distance = reached.multiply(unit);
    BigFraction length =
        rectangle.isPoint() ? Rationals.max(distance, finest.get()) : size(rectangle);
    BigFraction own = magnitude(rectangle);
    Allowance usual =
        onCoordinate(
            length,
            rectangle.isPoint() ? Rationals.max(finest.get(), own) : Rationals.max(length, own));
    BigFraction harmless = Rationals.min(relative.multiply(own), distance.divide(NEGLIGIBLE_PARTS));
    return new Allowance(usual.forgiven(), Rationals.max(usual.doubtful(), harmless));
  }

  public Allowance on(Distance distance) {
    BigFraction length = isNone() ? BigFraction.ZERO : Allowance.lengthOf(distance).multiply(unit);
    return onCoordinate(length, length).times(BigFraction.of(4).divide(unit));
  }

  /** A movement is weighed against itself, or against the least item if that is larger. */
  Allowance onMovement(BigFraction movement) {
    BigFraction length = isNone() ? BigFraction.ZERO : Rationals.max(movement, unit);
    return onCoordinate(length, length);
  }

  private Allowance onCoordinate(BigFraction length, BigFraction atHand) {
    BigFraction negligible = length.divide(NEGLIGIBLE_PARTS);
    BigFraction whole = relative.multiply(magnitude);
    BigFraction noise = isNone() ? BigFraction.ZERO : magnitude.multiply(LAST_PLACES);
    return new Allowance(
        Rationals.min(negligible, within(atHand))
            .add(Rationals.min(noise, length.divide(RESOLVED_PARTS))),
        Rationals.max(within(length), beyondDoubles ? whole : Rationals.min(negligible, whole))
            .add(noise));
  }

  private BigFraction within(BigFraction atHand) {
    return relative.multiply(Rationals.min(magnitude, atHand.multiply(REACH)));
  }

  private static BigFraction size(Rectangle rectangle) {
    return Rationals.max(rectangle.width(), rectangle.height());
  }

  private static BigFraction magnitude(Rectangle rectangle) {
    return rectangle.coordinates().stream()
        .map(BigFraction::abs)
        .reduce(BigFraction.ZERO, Rationals::max);
  }
}
