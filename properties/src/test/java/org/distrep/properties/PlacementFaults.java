package org.distrep.properties;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Surd;
import org.distrep.properties.cli.Run;

/** Mistakes in the decision step, each a change to one method of {@link TextbookPlacement}. */
final class PlacementFaults {
  private PlacementFaults() {}

  static Stream<Fault> all() {
    return Stream.of(
            inTheGrid(), inOwnership(), inSmallRectangles(), inTheMatching(), inArithmetic())
        .flatMap(List::stream);
  }

  private static Fault fault(String name, Norm norm, TextbookPlacement placement) {
    return Fault.inSolver(name, norm, new TextbookSolver(placement));
  }

  private static TextbookPlacement withPitchSquared(String partOfDeltaSquared) {
    return new TextbookPlacement() {
      @Override
      BigFraction pitchSquared(Distance delta) {
        return delta.squared().multiply(Rationals.parse(partOfDeltaSquared));
      }
    };
  }

  private static TextbookPlacement withAnchorPeriod(int period) {
    return new TextbookPlacement() {
      @Override
      boolean isAnchor(Norm norm, int i, int j) {
        return (i - j) % period == 0;
      }
    };
  }

  private static List<Fault> inTheGrid() {
    return List.of(
        fault("L2 takes the pitch of L1", Norm.L2, withPitchSquared("1/4")),
        fault("L1 takes the pitch of Linf", Norm.L1, withPitchSquared("1")),
        fault("the L2 pitch is 0.7071 delta", Norm.L2, withPitchSquared("0.49999041")),
        fault("anchors on every second diagonal", Norm.LINF, withAnchorPeriod(2)),
        fault("anchors on every fourth diagonal", Norm.LINF, withAnchorPeriod(4)),
        fault("anchors of +-shapes on odd columns too", Norm.L1, withAnchorPeriod(4)),
        fault(
            "rectangles are open on the right",
            Norm.L1,
            new TextbookPlacement() {
              @Override
              boolean meets(List<BigInteger> edges, Arm arm) {
                return super.meets(edges, arm) && !edges.get(2).equals(arm.i1().shiftLeft(1));
              }
            }),
        fault(
            "the anchor stands for its shape",
            Norm.L1,
            new TextbookPlacement() {
              @Override
              Point pointOn(Run run, Spot anchor, EvenFrame.Box box) {
                return new Point(gridLine(run, anchor.x()), gridLine(run, anchor.y()));
              }
            }));
  }

  private static List<Fault> inOwnership() {
    return List.of(
        fault(
            "ownership is not strict",
            Norm.L1,
            new TextbookPlacement() {
              @Override
              boolean isWithin(BigInteger position, BigInteger low, BigInteger high, int radius) {
                return position.compareTo(low.subtract(big(radius)).shiftLeft(1)) >= 0
                    && position.compareTo(high.add(big(radius)).shiftLeft(1)) <= 0;
              }
            }),
        fault(
            "ownership is measured in L2",
            Norm.L2,
            new TextbookPlacement() {
              @Override
              List<Spot> ownedBy(Run run, Spot centre) {
                return super.ownedBy(run, centre).stream()
                    .filter(
                        anchor ->
                            arms(run.norm(), anchor).stream()
                                .anyMatch(arm -> isEuclideanNear(run, centre, arm)))
                    .toList();
              }
            }),
        fault(
            "nothing is owned",
            Norm.LINF,
            new TextbookPlacement() {
              @Override
              List<Spot> ownedBy(Run run, Spot centre) {
                return List.of();
              }
            }),
        fault(
            "ownership is measured to the anchor",
            Norm.L1,
            new TextbookPlacement() {
              @Override
              List<Spot> ownedBy(Run run, Spot centre) {
                BigInteger x = position(run, centre.x());
                BigInteger y = position(run, centre.y());
                return super.ownedBy(run, centre).stream()
                    .filter(a -> isWithin(x, a.x(), a.x(), 2) && isWithin(y, a.y(), a.y(), 2))
                    .toList();
              }
            }));
  }

  private static boolean isEuclideanNear(
      TextbookPlacement.Run run, TextbookPlacement.Spot centre, TextbookPlacement.Arm arm) {
    BigFraction pitch = Surd.sqrt(run.pitchSquared()).roundDown(400);
    BigFraction dx = gap(centre.x(), pitch.multiply(arm.i1()), pitch.multiply(arm.i2()));
    BigFraction dy = gap(centre.y(), pitch.multiply(arm.j1()), pitch.multiply(arm.j2()));
    return Norm.L2.length(dx, dy).compareTo(run.delta()) < run.epsilon();
  }

  private static BigFraction gap(BigInteger value, BigFraction low, BigFraction high) {
    return Rationals.max(
        BigFraction.ZERO, Rationals.max(low.subtract(value), high.negate().add(value)));
  }

  private static List<Fault> inSmallRectangles() {
    return List.of(
        fault(
            "big is decided at delta alone",
            Norm.L1,
            new TextbookPlacement() {
              @Override
              boolean isBig(Run run, EvenFrame.Box box) {
                return touchesAny(run, box);
              }
            }),
        fault(
            "a small rectangle takes its corner",
            Norm.LINF,
            new TextbookPlacement() {
              @Override
              Spot representative(EvenFrame.Box box) {
                return new Spot(box.xmin(), box.ymin());
              }
            }),
        fault(
            "centres exactly delta apart are too close",
            Norm.LINF,
            new TextbookPlacement() {
              @Override
              boolean areClose(Run run, Spot a, Spot b) {
                return super.areClose(run.at(1), a, b);
              }
            }),
        fault(
            "only consecutive centres are compared",
            Norm.L1,
            new TextbookPlacement() {
              @Override
              List<Spot> rivals(List<Spot> earlier) {
                return earlier.subList(Math.max(0, earlier.size() - 1), earlier.size());
              }
            }),
        fault(
            "a squared distance is compared with delta",
            Norm.L1,
            new TextbookPlacement() {
              @Override
              boolean areClose(Run run, Spot a, Spot b) {
                return super.areClose(
                    new Run(
                        run.boxes(),
                        new Distance(Norm.L2, run.delta().measure()),
                        run.pitchSquared(),
                        run.epsilon()),
                    a,
                    b);
              }
            }));
  }

  private static List<Fault> inTheMatching() {
    return List.of(
        fault(
            "the matching is greedy",
            Norm.LINF,
            new TextbookPlacement() {
              @Override
              boolean augment(
                  int r,
                  Map<Integer, List<Spot>> edges,
                  Map<Spot, Integer> matched,
                  Set<Spot> seen) {
                return edges.get(r).stream()
                    .anyMatch(anchor -> matched.putIfAbsent(anchor, r) == null);
              }
            }),
        fault(
            "the degree cap is one too low",
            Norm.L1,
            new TextbookPlacement() {
              @Override
              int degreeCap(int rectangles) {
                return rectangles - 1;
              }
            }),
        fault(
            "the degree cap is three",
            Norm.L1,
            new TextbookPlacement() {
              @Override
              int degreeCap(int rectangles) {
                return 3;
              }
            }));
  }

  private static List<Fault> inArithmetic() {
    return List.of(
        fault(
            "doubles stand in for fractions",
            Norm.L2,
            new TextbookPlacement() {
              @Override
              BigInteger position(Run run, BigInteger length) {
                double lines =
                    Math.abs(length.doubleValue()) / Math.sqrt(run.pitchSquared().doubleValue());
                BigInteger line = new BigDecimal(lines).toBigInteger();
                return line.shiftLeft(1)
                    .add(big(lines == Math.floor(lines) ? -run.epsilon() : 1))
                    .multiply(big(length.signum()));
              }
            }),
        fault(
            "squared distances overflow a long",
            Norm.L2,
            new TextbookPlacement() {
              @Override
              boolean areClose(Run run, Spot a, Spot b) {
                long dx = a.x().subtract(b.x()).longValue();
                long dy = a.y().subtract(b.y()).longValue();
                return BigFraction.of(dx * dx + dy * dy).compareTo(run.delta().measure())
                    < run.epsilon();
              }
            }),
        fault(
            "epsilon is a tiny number",
            Norm.L1,
            new TextbookPlacement() {
              @Override
              boolean failsJustAbove(Instance even, Distance delta) {
                return run(
                        even,
                        new Distance(delta.norm(), delta.measure().add(Rationals.parse("1e-9"))),
                        0)
                    .isEmpty();
              }
            }));
  }
}
