package org.distrep.approx.internal.polish;

import java.util.function.DoubleConsumer;
import org.distrep.approx.internal.scaled.PointConfiguration;

/** The best places so far for a configuration's points, and the distance at which to stop. */
public final class Incumbent {
  private final PointConfiguration points;
  private final double ceiling;
  private final DoubleConsumer progress;
  private PointConfiguration.Snapshot best;

  public Incumbent(PointConfiguration points, double ceiling, DoubleConsumer progress) {
    this.points = points;
    this.ceiling = ceiling;
    this.progress = progress;
    best = points.snapshot(ceiling);
  }

  public double distance() {
    return best.distance();
  }

  public PointConfiguration.Snapshot places() {
    return best;
  }

  public double ceiling() {
    return ceiling;
  }

  public boolean isAtCeiling() {
    return best.distance() > ceiling - 1;
  }

  /** Keeps the present places if they are better. Distances beyond the reach count as the reach. */
  public void offer(double reach) {
    PointConfiguration.Snapshot present = points.snapshot(reach);
    if (present.distance() > best.distance()) {
      best = present;
      report();
    }
  }

  /** Puts the points back on the best places. */
  void restore() {
    points.restore(best);
  }

  void report() {
    progress.accept(best.distance());
  }
}
