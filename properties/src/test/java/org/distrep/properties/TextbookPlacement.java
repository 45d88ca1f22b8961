package org.distrep.properties;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Surd;
import org.distrep.properties.solver.Attempt;

/**
 * The paper's decision step, written plainly and apart from {@code approx}. Each method is a place
 * where real implementations go wrong, and a faulty solver overrides one.
 *
 * <p>A length is compared with grid lines through its <i>position</i>: 2i on line i, and 2i + 1
 * between it and the next. The sign {@code epsilon} stands for δ − ε, δ or δ + ε.
 */
class TextbookPlacement {
  record Spot(BigInteger x, BigInteger y) {}

  /** A segment from grid point (i1, j1) to (i2, j2). */
  record Arm(BigInteger i1, BigInteger j1, BigInteger i2, BigInteger j2) {}

  /** One run of the ten steps. */
  public record Run(
      List<EvenFrame.Box> boxes, Distance delta, BigFraction pitchSquared, int epsilon) {
    Norm norm() {
      return delta.norm();
    }

    Run at(int otherEpsilon) {
      return new Run(boxes, delta, pitchSquared, otherEpsilon);
    }
  }

  Attempt place(Instance even, Distance delta) {
    Optional<List<Point>> points = run(even, delta, 0);
    return points
        .map(Attempt::placed)
        .orElseGet(Attempt::failed)
        .withCritical(points.isPresent() && failsJustAbove(even, delta));
  }

  boolean failsJustAbove(Instance even, Distance delta) {
    return run(even, delta, 1).isEmpty();
  }

  Optional<List<Point>> run(Instance even, Distance delta, int epsilon) {
    Run run = new Run(EvenFrame.of(even).boxes(), delta, pitchSquared(delta), epsilon);
    Point[] points = new Point[even.size()];
    List<Spot> centres = new ArrayList<>();
    Set<Spot> owned = new HashSet<>();
    for (int r = 0; r < points.length; r++) {
      if (!isBig(run, run.boxes.get(r))) {
        Spot centre = representative(run.boxes.get(r));
        if (rivals(centres).stream().anyMatch(other -> areClose(run, centre, other))) {
          return Optional.empty();
        }
        centres.add(centre);
        owned.addAll(ownedBy(run, centre));
        points[r] = Point.of(BigFraction.of(centre.x), BigFraction.of(centre.y));
      }
    }
    Map<Integer, List<Spot>> edges = new HashMap<>();
    Map<Spot, Integer> matched = new HashMap<>();
    for (int r = 0; r < points.length; r++) {
      if (points[r] == null) {
        edges.put(r, touching(run, run.boxes.get(r), owned, degreeCap(points.length)));
        if (!augment(r, edges, matched, new HashSet<>())) {
          return Optional.empty();
        }
      }
    }
    matched.forEach((anchor, r) -> points[r] = pointOn(run, anchor, run.boxes.get(r)));
    return Optional.of(List.of(points));
  }

  BigFraction pitchSquared(Distance delta) {
    return delta.squared().divide(delta.norm().length(BigFraction.ONE, BigFraction.ONE).squared());
  }

  BigInteger position(Run run, BigInteger length) {
    BigInteger scaled = length.pow(2).multiply(run.pitchSquared.getDenominator());
    BigInteger square = scaled.divide(run.pitchSquared.getNumerator());
    // Below 2^50 the double's root rounds down to the exact one, and is far faster.
    BigInteger line =
        square.bitLength() < 50 ? big((long) Math.sqrt(square.doubleValue())) : square.sqrt();
    boolean onLine = line.pow(2).multiply(run.pitchSquared.getNumerator()).equals(scaled);
    return line.shiftLeft(1).add(big(onLine ? -run.epsilon : 1)).multiply(big(length.signum()));
  }

  boolean isAnchor(Norm norm, int i, int j) {
    return norm == Norm.LINF ? (i - j) % 3 == 0 : i % 2 == 0 && (i - j) % 4 == 0;
  }

  List<Arm> arms(Norm norm, Spot anchor) {
    BigInteger back = big(norm == Norm.LINF ? 0 : 1);
    return List.of(
        new Arm(anchor.x.subtract(back), anchor.y, anchor.x.add(big(1)), anchor.y),
        new Arm(anchor.x, anchor.y.subtract(back), anchor.x, anchor.y.add(big(1))));
  }

  boolean isBig(Run run, EvenFrame.Box box) {
    return touchesAny(run, box) && (run.epsilon != 0 || touchesAny(run.at(-1), box));
  }

  boolean touchesAny(Run run, EvenFrame.Box box) {
    return !touching(run, box, Set.of(), 1).isEmpty();
  }

  Spot representative(EvenFrame.Box box) {
    return new Spot(
        box.xmin().add(box.xmax()).shiftRight(1), box.ymin().add(box.ymax()).shiftRight(1));
  }

  List<Spot> rivals(List<Spot> earlierCentres) {
    return earlierCentres;
  }

  boolean areClose(Run run, Spot a, Spot b) {
    Distance apart =
        run.norm().length(BigFraction.of(a.x.subtract(b.x)), BigFraction.of(a.y.subtract(b.y)));
    return apart.compareTo(run.delta) < run.epsilon;
  }

  List<Spot> ownedBy(Run run, Spot centre) {
    List<BigInteger> at =
        Stream.of(centre.x, centre.y, centre.x.add(centre.y), centre.x.subtract(centre.y))
            .map(length -> position(run, length))
            .toList();
    return anchors(run.norm(), line(at.get(0), -3), line(at.get(1), -3), 8, 8)
        .filter(anchor -> arms(run.norm(), anchor).stream().anyMatch(arm -> isNear(run, at, arm)))
        .toList();
  }

  /** Within one pitch in L∞, or two in L1: a box, whose corners the diagonals cut off. */
  boolean isNear(Run run, List<BigInteger> at, Arm arm) {
    int radius = run.norm() == Norm.LINF ? 1 : 2;
    return isWithin(at.get(0), arm.i1, arm.i2, radius)
        && isWithin(at.get(1), arm.j1, arm.j2, radius)
        && (radius == 1
            || (isWithin(at.get(2), arm.i1.add(arm.j1), arm.i2.add(arm.j2), radius)
                && isWithin(at.get(3), arm.i1.subtract(arm.j2), arm.i2.subtract(arm.j1), radius)));
  }

  boolean isWithin(BigInteger position, BigInteger low, BigInteger high, int radius) {
    return position.compareTo(low.subtract(big(radius)).shiftLeft(1)) > 0
        && position.compareTo(high.add(big(radius)).shiftLeft(1)) < 0;
  }

  int degreeCap(int rectangles) {
    return rectangles;
  }

  boolean meets(List<BigInteger> edges, Arm arm) {
    return edges.get(0).compareTo(arm.i2.shiftLeft(1)) <= 0
        && edges.get(1).compareTo(arm.j2.shiftLeft(1)) <= 0
        && edges.get(2).compareTo(arm.i1.shiftLeft(1)) >= 0
        && edges.get(3).compareTo(arm.j1.shiftLeft(1)) >= 0;
  }

  boolean augment(
      int r, Map<Integer, List<Spot>> edges, Map<Spot, Integer> matched, Set<Spot> seen) {
    for (Spot anchor : edges.get(r)) {
      if (seen.add(anchor)
          && (!matched.containsKey(anchor) || augment(matched.get(anchor), edges, matched, seen))) {
        matched.put(anchor, r);
        return true;
      }
    }
    return false;
  }

  Point pointOn(Run run, Spot anchor, EvenFrame.Box box) {
    List<BigInteger> edges = edges(run, box);
    Arm arm =
        arms(run.norm(), anchor).stream()
            .filter(candidate -> meets(edges, candidate))
            .findFirst()
            .orElseThrow();
    return new Point(
        atLeast(box.xmin(), gridLine(run, arm.i1)), atLeast(box.ymin(), gridLine(run, arm.j1)));
  }

  static Surd gridLine(Run run, BigInteger index) {
    return Surd.sqrt(run.pitchSquared).multiply(BigFraction.of(index));
  }

  static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private List<Spot> touching(Run run, EvenFrame.Box box, Set<Spot> owned, int most) {
    List<BigInteger> edges = edges(run, box);
    // A strip this long meets enough shapes that are not owned.
    BigInteger enough = big(40L * run.boxes.size());
    int columns = edges.get(2).subtract(edges.get(0)).shiftRight(1).min(enough).intValue() + 4;
    int rows = edges.get(3).subtract(edges.get(1)).shiftRight(1).min(enough).intValue() + 4;
    return anchors(run.norm(), line(edges.get(0), -1), line(edges.get(1), -1), columns, rows)
        .filter(anchor -> meetsShape(run, edges, anchor) && !owned.contains(anchor))
        .limit(most)
        .toList();
  }

  private boolean meetsShape(Run run, List<BigInteger> edges, Spot anchor) {
    List<Arm> arms = arms(run.norm(), anchor);
    return meets(edges, arms.get(0)) || meets(edges, arms.get(1));
  }

  private Stream<Spot> anchors(
      Norm norm, BigInteger left, BigInteger bottom, int columns, int rows) {
    int i = left.mod(big(120)).intValue();
    int j = bottom.mod(big(120)).intValue();
    return IntStream.range(0, columns * rows)
        .filter(cell -> isAnchor(norm, i + cell % columns, j + cell / columns))
        .mapToObj(cell -> new Spot(left.add(big(cell % columns)), bottom.add(big(cell / columns))));
  }

  private List<BigInteger> edges(Run run, EvenFrame.Box box) {
    return Stream.of(box.xmin(), box.ymin(), box.xmax(), box.ymax())
        .map(edge -> position(run, edge))
        .toList();
  }

  private static BigInteger line(BigInteger position, int offset) {
    return position.shiftRight(1).add(big(offset));
  }

  private static Surd atLeast(BigInteger edge, Surd value) {
    return Collections.max(List.of(Surd.of(BigFraction.of(edge)), value));
  }
}
