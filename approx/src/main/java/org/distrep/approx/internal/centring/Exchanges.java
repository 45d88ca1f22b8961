package org.distrep.approx.internal.centring;

import org.distrep.approx.internal.scaled.Intervals;
import org.distrep.approx.internal.scaled.PointConfiguration;
import org.distrep.approx.internal.scaled.ScaledInstance;

/**
 * Lets two points trade places when that brings them nearer their centres. It costs no distance.
 */
public final class Exchanges {
  private static final int MOST_ROUNDS = 30;
  private static final int FEWEST_ROUNDS = 3;
  private static final int MOST_LOOKS = 300_000;
  // Once fewer points than this share trade in a round, another is not worth its time.
  private static final double FEW = 0.02;

  private final PointConfiguration points;
  private final Intervals across;
  private final Intervals up;
  private final double spacing;

  /** Takes points whose grid suits their spacing. */
  Exchanges(PointConfiguration points, double spacing) {
    this.points = points;
    across = points.scaled().across();
    up = points.scaled().up();
    this.spacing = spacing;
  }

  /** Trades places among points that are about the given distance apart, while many gain. */
  public static void makeAll(PointConfiguration points, double spacing) {
    points.grid().setReach(spacing / 2);
    Exchanges exchanges = new Exchanges(points, spacing);
    int n = points.scaled().size();
    int trades = n;
    for (int round = 0;
        round < Math.min(MOST_ROUNDS, Math.max(FEWEST_ROUNDS, MOST_LOOKS / n)) && trades > FEW * n;
        round++) {
      trades = 0;
      for (int point = 0; point < n; point++) {
        // Partners are sought at the centre, and by turns on the way to it.
        int partner = exchanges.bestPartner(point, round % 2 == 0 ? 1 : 0.5);
        if (partner != point) {
          exchanges.trade(point, partner);
          trades++;
        }
      }
    }
  }

  /** Returns the best partner a share of the way to a point's centre, or else the point itself. */
  int bestPartner(int point, double share) {
    double x = points.x(point);
    double y = points.y(point);
    double cost = points.offCentre(point);
    int best = point;
    double mostGain = spacing;
    int count =
        cost == 0
            ? 0
            : points
                .grid()
                .findWithin(
                    point,
                    x + share * (across.centre(point) - x),
                    y + share * (up.centre(point) - y),
                    0,
                    1.5 * spacing);
    for (int i = 0; i < count; i++) {
      int other = points.grid().found(i);
      double gain =
          cost
              - points.offCentre(point, points.x(other), points.y(other))
              + points.offCentre(other)
              - points.offCentre(other, x, y);
      if (gain > mostGain && mayTrade(point, other)) {
        mostGain = gain;
        best = other;
      }
    }
    return best;
  }

  void trade(int point, int other) {
    double x = points.x(point);
    double y = points.y(point);
    points.move(point, points.x(other), points.y(other));
    points.move(other, x, y);
  }

  private boolean mayTrade(int p, int q) {
    ScaledInstance scaled = points.scaled();
    return scaled.spacing().areAlike(p, q)
        && scaled.admits(p, points.x(q), points.y(q))
        && scaled.admits(q, points.x(p), points.y(p));
  }
}
