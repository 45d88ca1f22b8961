package org.distrep.corpus;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Narrows all pairs of points to O(n) that include a closest one, by a plane sweep over coordinates
 * rounded to fixed point. Rounding spares the sweep from comparing fractions and roots.
 *
 * <p>Items of about one size form a class, and each two classes get a sweep of their own. A giant
 * thus widens only the sweeps that it takes part in.
 */
final class NearPairs {
  record Pair(int first, int second) {}

  private record Site(BigInteger x, BigInteger y, int index) {}

  private record Near(Pair pair, BigInteger measure) {}

  /** Sites in the order of x, and whole sides that none of their items exceeds. */
  private record SizeClass(List<Site> sites, BigInteger width, BigInteger height) {}

  private static final int FEW_POINTS = 4;
  private static final int FIRST_PRECISION = 32;
  // Rounding moves each part of a difference by under 3 units, so a distance by under 6 in any
  // norm. A closest pair therefore appears less than 12 units longer than any other pair.
  private static final BigInteger SLACK = BigInteger.valueOf(12);
  // Below this many units apart, the slack would let in more than a few pairs for each point.
  private static final BigInteger RESOLVED = BigInteger.valueOf(1 << 16);
  // Sizes are scaled to at least 2 to this power, so that rounding them up adds little.
  private static final int SIZE_BITS = 4;
  private static final Comparator<Site> BY_X =
      (a, b) -> a.x.equals(b.x) ? Integer.compare(a.index, b.index) : a.x.compareTo(b.x);
  private static final Comparator<Site> BY_Y =
      (a, b) -> a.y.equals(b.y) ? Integer.compare(a.index, b.index) : a.y.compareTo(b.y);

  private final Norm norm;
  private final Instance items;
  // Coordinates get this many more bits, and sizes are scaled to match.
  private final int spare;
  private final List<Near> found = new ArrayList<>();
  private Near nearest;
  private BigInteger reach;
  private BigInteger reachMeasure;

  private NearPairs(List<Point> points, Instance items, Norm norm, int bits) {
    this.norm = norm;
    this.items = items;
    Size least = items.leastSize();
    spare =
        items.hasSizes()
            ? SIZE_BITS
                + Rationals.floor(Rationals.min(least.width(), least.height()).reciprocal())
                    .bitLength()
            : 0;
    List<Site> sites =
        IntStream.range(0, points.size())
            .mapToObj(
                i ->
                    new Site(
                        points.get(i).x().toSum().fixedPoint(bits + spare),
                        points.get(i).y().toSum().fixedPoint(bits + spare),
                        i))
            .sorted(BY_X)
            .toList();
    Site solid =
        sites.stream()
            .skip(1)
            .filter(site -> !items.isBare(site.index))
            .findFirst()
            .orElse(sites.get(1));
    narrowTo(near(sites.get(0), solid));
    List<SizeClass> classes =
        items.hasSizes()
            ? classesOf(sites)
            : List.of(new SizeClass(sites, BigInteger.ONE, BigInteger.ONE));
    for (int shift = 0; shift < classes.size(); shift++) {
      for (int k = 0; k < classes.size(); k++) {
        sweep(classes.get(k), classes.get((k + shift) % classes.size()));
      }
    }
  }

  /** Takes an instance that has a pair and the points' sizes, or one without sizes. */
  static Stream<Pair> among(List<Point> points, Instance items, Norm norm) {
    if (points.size() <= FEW_POINTS) {
      return IntStream.range(0, points.size())
          .boxed()
          .flatMap(
              j ->
                  IntStream.range(0, j)
                      .filter(i -> !items.isBare(i) || !items.isBare(j))
                      .mapToObj(i -> new Pair(i, j)));
    }
    for (int bits = FIRST_PRECISION; ; bits *= 2) {
      NearPairs pairs = new NearPairs(points, items, norm, bits);
      if (pairs.isResolved()) {
        return pairs.found.stream().filter(pairs::isWithinReach).map(Near::pair);
      }
      Pair nearest = pairs.nearest.pair;
      if (points.get(nearest.first).equals(points.get(nearest.second))) {
        return Stream.of(nearest);
      }
    }
  }

  /** The sides within a class differ by less than a factor of four. Bare points have their own. */
  private List<SizeClass> classesOf(List<Site> sites) {
    Map<List<Integer>, SizeClass> classes = new LinkedHashMap<>();
    for (Site site : sites) {
      BigInteger width = roundedUp(items.sizes().get(site.index).width());
      BigInteger height = roundedUp(items.sizes().get(site.index).height());
      classes
          .compute(
              List.of(width.bitLength() / 2, height.bitLength() / 2),
              (key, earlier) ->
                  earlier == null
                      ? new SizeClass(new ArrayList<>(), width, height)
                      : new SizeClass(
                          earlier.sites, width.max(earlier.width), height.max(earlier.height)))
          .sites
          .add(site);
    }
    return List.copyOf(classes.values());
  }

  private BigInteger roundedUp(BigFraction side) {
    return Rationals.floorDivide(
            side.getNumerator().shiftLeft(spare).negate(), side.getDenominator())
        .negate();
  }

  /** Sets each site of one class against those of another, or its own, that come before it. */
  private void sweep(SizeClass later, SizeClass earlier) {
    BigInteger width = later.width.add(earlier.width).add(BigInteger.ONE).shiftRight(1);
    BigInteger height = later.height.add(earlier.height).add(BigInteger.ONE).shiftRight(1);
    NavigableSet<Site> strip = new TreeSet<>(BY_Y);
    int oldest = 0;
    int next = 0;
    for (int i = 0; i < later.sites.size() && width.signum() > 0 && isResolved(); i++) {
      Site site = later.sites.get(i);
      BigInteger left = site.x.subtract(reach.multiply(width));
      for (;
          oldest < earlier.sites.size() && earlier.sites.get(oldest).x.compareTo(left) < 0;
          oldest++) {
        strip.remove(earlier.sites.get(oldest));
      }
      for (next = Math.max(next, oldest);
          next < earlier.sites.size() && BY_X.compare(earlier.sites.get(next), site) < 0;
          next++) {
        strip.add(earlier.sites.get(next));
      }
      BigInteger up = reach.multiply(height);
      for (Site other :
          strip.subSet(
              new Site(site.x, site.y.subtract(up), -1),
              new Site(site.x, site.y.add(up), Integer.MAX_VALUE))) {
        consider(near(other, site));
      }
    }
  }

  private void consider(Near near) {
    if (near.measure.compareTo(nearest.measure) < 0) {
      narrowTo(near);
    }
    if (isWithinReach(near)) {
      found.add(near);
    }
  }

  private void narrowTo(Near near) {
    nearest = near;
    BigInteger length =
        norm.isSquared() ? Rationals.floorSqrt(near.measure).add(BigInteger.ONE) : near.measure;
    reach = length.add(SLACK);
    reachMeasure = norm.measure(reach, BigInteger.ZERO);
  }

  private boolean isResolved() {
    return reach.compareTo(RESOLVED) >= 0;
  }

  private boolean isWithinReach(Near near) {
    return near.measure.compareTo(reachMeasure) <= 0;
  }

  private Near near(Site a, Site b) {
    BigInteger dx = a.x.subtract(b.x);
    BigInteger dy = a.y.subtract(b.y);
    if (items.hasSizes()) {
      Size first = items.sizes().get(a.index);
      Size second = items.sizes().get(b.index);
      dx = overMean(dx, first.width(), second.width());
      dy = overMean(dy, first.height(), second.height());
    }
    return new Near(new Pair(a.index, b.index), norm.measure(dx, dy));
  }

  /** Divides by the mean of two sides, without the cost of reducing a fraction. */
  private BigInteger overMean(BigInteger length, BigFraction a, BigFraction b) {
    BigInteger sum =
        a.getNumerator()
            .multiply(b.getDenominator())
            .add(b.getNumerator().multiply(a.getDenominator()));
    return length
        .multiply(a.getDenominator().multiply(b.getDenominator()))
        .divide(sum.shiftLeft(spare - 1));
  }
}
