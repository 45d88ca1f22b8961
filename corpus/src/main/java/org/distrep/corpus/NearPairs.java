package org.distrep.corpus;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Narrows all pairs of points to O(n) that include a closest one, by a plane sweep over coordinates
 * rounded to fixed point. Rounding spares the sweep from comparing fractions and roots.
 */
final class NearPairs {
  record Pair(int first, int second) {}

  private record Site(BigInteger x, BigInteger y, int index) {}

  private record Near(Pair pair, BigInteger measure) {}

  private static final int FEW_POINTS = 4;
  private static final int FIRST_PRECISION = 32;
  // Rounding moves a coordinate by under 2 units, so a distance by under 4 in any norm. A closest
  // pair therefore appears less than 8 units longer than any other pair.
  private static final BigInteger SLACK = BigInteger.valueOf(8);
  // Below this many units apart, the slack would let in more than a few pairs for each point.
  private static final BigInteger RESOLVED = BigInteger.valueOf(1 << 16);
  private static final Comparator<Site> BY_X = (a, b) -> a.x.compareTo(b.x);
  private static final Comparator<Site> BY_Y =
      (a, b) -> a.y.equals(b.y) ? Integer.compare(a.index, b.index) : a.y.compareTo(b.y);

  private final Norm norm;
  private final List<Near> found = new ArrayList<>();
  private Near nearest;
  private BigInteger reach;
  private BigInteger reachMeasure;

  private NearPairs(List<Point> points, Norm norm, int bits) {
    this.norm = norm;
    List<Site> sites =
        IntStream.range(0, points.size())
            .mapToObj(
                i -> {
                  Point point = points.get(i);
                  return new Site(
                      point.x().toSum().fixedPoint(bits), point.y().toSum().fixedPoint(bits), i);
                })
            .sorted(BY_X)
            .toList();
    narrowTo(near(sites.get(0), sites.get(1)));
    sweep(sites);
  }

  static Stream<Pair> among(List<Point> points, Norm norm) {
    if (points.size() <= FEW_POINTS) {
      return IntStream.range(0, points.size())
          .boxed()
          .flatMap(j -> IntStream.range(0, j).mapToObj(i -> new Pair(i, j)));
    }
    for (int bits = FIRST_PRECISION; ; bits *= 2) {
      NearPairs pairs = new NearPairs(points, norm, bits);
      if (pairs.isResolved()) {
        return pairs.found.stream().filter(pairs::isWithinReach).map(Near::pair);
      }
      Pair nearest = pairs.nearest.pair;
      if (points.get(nearest.first).equals(points.get(nearest.second))) {
        return Stream.of(nearest);
      }
    }
  }

  private void sweep(List<Site> sites) {
    NavigableSet<Site> strip = new TreeSet<>(BY_Y);
    int oldest = 0;
    for (int i = 0; i < sites.size() && isResolved(); i++) {
      Site site = sites.get(i);
      BigInteger left = site.x.subtract(reach);
      while (sites.get(oldest).x.compareTo(left) < 0) {
        strip.remove(sites.get(oldest++));
      }
      Site bottom = new Site(site.x, site.y.subtract(reach), -1);
      Site top = new Site(site.x, site.y.add(reach), sites.size());
      for (Site other : strip.subSet(bottom, top)) {
        consider(near(other, site));
      }
      strip.add(site);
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
    return new Near(new Pair(a.index, b.index), norm.measure(a.x.subtract(b.x), a.y.subtract(b.y)));
  }
}
