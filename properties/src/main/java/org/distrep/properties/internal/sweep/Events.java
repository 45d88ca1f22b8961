package org.distrep.properties.internal.sweep;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;

/**
 * The values of δ at which the paper's decision step can change, derived from its definition and
 * from no solver's code. Between two neighbouring events, nothing that it looks at changes.
 *
 * <p>Let γ be the grid's pitch. A shape meets or leaves a rectangle when a grid line lies on an
 * edge. Ownership changes when a centre lies on a grid line or, for the +-shapes, on a diagonal
 * through grid points. Either way γ = k/m, where m is a positive integer and k is an edge, a
 * centre's x or y, or their sum or difference. The other events are the distances between centres.
 */
public final class Events {
  private record Centre(BigInteger x, BigInteger y) {}

  private final Norm norm;
  // In every norm, δ is the diagonal of a grid cell. This is that of a unit cell.
  private final Distance unit;
  private final Set<BigInteger> numerators = new HashSet<>();
  private final List<Centre> centres;

  public Events(EvenFrame frame, Norm norm) {
    this.norm = norm;
    unit = norm.length(BigFraction.ONE, BigFraction.ONE);
    Set<Centre> distinct = new HashSet<>();
    for (EvenFrame.Box box : frame.boxes()) {
      BigInteger x = box.xmin().add(box.xmax()).shiftRight(1);
      BigInteger y = box.ymin().add(box.ymax()).shiftRight(1);
      distinct.add(new Centre(x, y));
      numerators.addAll(List.of(box.xmin(), box.ymin(), box.xmax(), box.ymax(), x, y));
      if (norm != Norm.LINF) {
        numerators.addAll(List.of(x.add(y), x.subtract(y).abs()));
      }
    }
    numerators.remove(BigInteger.ZERO);
    centres = distinct.stream().sorted(Comparator.comparing(Centre::x)).toList();
  }

  /** Returns roughly how many grid events lie above a positive δ, and at least 1. */
  public BigInteger countAbove(Distance delta) {
    return pitchesIn(
            numerators.stream().reduce(BigInteger.ZERO, BigInteger::add), pitchSquared(delta))
        .max(BigInteger.ONE);
  }

  /** Returns the events from a positive low to high, and those two as well, in rising order. */
  public List<Distance> between(Distance low, Distance high) {
    NavigableSet<Distance> events = new TreeSet<>(List.of(low, high));
    BigFraction finest = pitchSquared(low);
    BigFraction coarsest = pitchSquared(high);
    for (BigInteger k : numerators) {
      BigInteger last = pitchesIn(k, finest);
      for (BigInteger m = pitchesIn(k, coarsest).add(BigInteger.ONE);
          m.compareTo(last) <= 0;
          m = m.add(BigInteger.ONE)) {
        events.add(diagonal(k, m));
      }
    }
    BigInteger reach = Rationals.floor(high.squared()).sqrt();
    for (int i = 0; i < centres.size(); i++) {
      Centre a = centres.get(i);
      BigInteger right = a.x.add(reach);
      for (int j = i + 1; j < centres.size() && centres.get(j).x.compareTo(right) <= 0; j++) {
        BigInteger rise = centres.get(j).y.subtract(a.y).abs();
        if (rise.compareTo(reach) <= 0) {
          events.add(
              norm.length(BigFraction.of(centres.get(j).x.subtract(a.x)), BigFraction.of(rise)));
        }
      }
    }
    return List.copyOf(events.subSet(low, true, high, true));
  }

  /** Returns the δ whose pitch is k/m. */
  private Distance diagonal(BigInteger k, BigInteger m) {
    int power = norm.isSquared() ? 2 : 1;
    return new Distance(
        norm, BigFraction.of(k.pow(power).multiply(unit.measure().getNumerator()), m.pow(power)));
  }

  private BigFraction pitchSquared(Distance delta) {
    return Rationals.normalize(delta.squared().divide(unit.squared()));
  }

  /** Returns ⌊length/γ⌋. */
  private static BigInteger pitchesIn(BigInteger length, BigFraction pitchSquared) {
    return length
        .pow(2)
        .multiply(pitchSquared.getDenominator())
        .divide(pitchSquared.getNumerator())
        .sqrt();
  }
}
