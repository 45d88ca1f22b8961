package org.distrep.exact.internal.search.disc;

import java.util.List;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.local.Simplex;

/**
 * A case in L2: the second point of a pair lies in an {@link Arc} of a quadrant from the first.
 * Their difference is measured in the pair's size.
 */
final class Cone {
  final int number;
  final int pair;
  final int first;
  final int second;
  final int quadrant;
  final Arc arc;
  final double size;

  /** The two cones into which this has been split, or none. */
  List<Cone> parts = List.of();

  Cone(int number, Pairs pairs, int pair, int quadrant, Arc arc) {
    this.number = number;
    this.pair = pair;
    this.first = pairs.first[pair];
    this.second = pairs.second[pair];
    this.quadrant = quadrant;
    this.arc = arc;
    size = pairs.needed(pair, 1);
  }

  /** Returns the part along the quadrant's first axis of the pair's difference. */
  double along(double[] points) {
    return difference(points, quadrant);
  }

  double across(double[] points) {
    return difference(points, quadrant + 1);
  }

  private double difference(double[] points, int direction) {
    int axis = direction & 1;
    double difference = (points[2 * second + axis] - points[2 * first + axis]) / size;
    return (direction & 2) == 0 ? difference : -difference;
  }

  double length(double[] points) {
    return Math.sqrt(along(points) * along(points) + across(points) * across(points));
  }

  /** Tells whether splitting could cut the points off: they are not out at an end of the arc. */
  boolean isNearChord(double[] points, double radius) {
    double height = arc.normalAlong * along(points) + arc.normalAcross * across(points);
    return height > arc.offset + 0x1p-48 || length(points) < radius - 0x1p-48;
  }

  /** Returns the chord as a row of the linear program, for a disc of the given radius. */
  Simplex.Row chord(double radius) {
    double x = quadrant % 2 == 0 ? arc.normalAlong : -arc.normalAcross;
    double y = quadrant % 2 == 0 ? arc.normalAcross : arc.normalAlong;
    double sign = quadrant < 2 ? 1 : -1;
    return new Simplex.Row(first, second, sign * x, sign * y, size * arc.offset / radius, 0);
  }

  /** Turns a vector from the quadrant's own axes to those of the plane. */
  Vector turned(Vector local) {
    Vector result = local;
    for (int turn = 0; turn < quadrant; turn++) {
      result = new Vector(result.y().negate(), result.x());
    }
    return result;
  }
}
