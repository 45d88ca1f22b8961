package org.distrep.properties.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.evidence.Evidence;
import org.distrep.properties.internal.evidence.OptimumOracle;

/**
 * The allowance for a solver that prints the nearest multiple of a step. Such a number stands for
 * those within half a step of it, and any other number for itself.
 *
 * @param step 0 for a solver that does not round so
 * @param oracle finds the best points that a reply may stand for
 */
public record Rounding(BigFraction step, OptimumOracle oracle) {
  // A multiple of 0.1 that went through a double is off by far less than this part of a step.
  private static final BigFraction NEARLY = BigFraction.of(1, 1_000_000);

  public static Rounding of(Rules rules) {
    return new Rounding(rules.roundsTo(), rules.oracle());
  }

  /** Returns how far the number that the solver had may be from one that it printed. */
  public BigFraction slack(Surd printed) {
    if (step.isZero() || !printed.isRational()) {
      return BigFraction.ZERO;
    }
    BigFraction steps = printed.toFraction().divide(step).add(NEARLY);
    boolean multiple = steps.subtract(Rationals.floor(steps)).compareTo(NEARLY.multiply(2)) <= 0;
    return multiple ? step.divide(2) : BigFraction.ZERO;
  }

  /** Returns the least (for the sign −1) or the greatest δ that a printed one may stand for. */
  Distance extreme(Distance printed, int sign) {
    BigFraction onLength = step.isZero() ? step : slack(Surd.sqrt(printed.squared()));
    if (!onLength.isZero() || !printed.norm().isSquared()) {
      return Allowance.lengthened(printed, onLength.multiply(sign));
    }
    BigFraction square = printed.measure().add(slack(Surd.of(printed.measure())).multiply(sign));
    return new Distance(printed.norm(), Rationals.max(BigFraction.ZERO, square));
  }

  /**
   * Returns what is known of the points before they were rounded. Each lay in a small part of its
   * rectangle, so the most that they can have reached is the optimum of those parts.
   */
  Optional<Evidence> unrounded(List<Point> points, Instance instance, Norm norm) {
    if (step.isZero() || !points.stream().allMatch(Point::isRational)) {
      return Optional.empty();
    }
    List<Rectangle> parts = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Rectangle r = instance.get(i);
      Point p = points.get(i);
      parts.add(
          new Rectangle(
              end(p.x(), -1, r.xmin(), r.xmax()),
              end(p.y(), -1, r.ymin(), r.ymax()),
              end(p.x(), 1, r.xmin(), r.xmax()),
              end(p.y(), 1, r.ymin(), r.ymax())));
    }
    Instance cells = instance.withRectangles(parts);
    return Optional.of(
        new Evidence(
            Case.of("", cells),
            norm,
            oracle,
            Effort.QUICK,
            () -> Approximation.of(cells, norm).polished().points()));
  }

  private BigFraction end(Surd printed, int sign, BigFraction low, BigFraction high) {
    BigFraction end = printed.toFraction().add(slack(printed).multiply(sign));
    return Rationals.min(high, Rationals.max(low, end));
  }
}
