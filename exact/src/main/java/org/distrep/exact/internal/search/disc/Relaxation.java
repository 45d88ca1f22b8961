package org.distrep.exact.internal.search.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.distrep.exact.internal.search.local.Simplex;
import org.jspecify.annotations.Nullable;

/** The linear program of the chords that hold at a node in L2, and the conflicts that it shows. */
final class Relaxation {
  /** Exceeds every distance in the unit square. */
  private static final double CAP = 2;

  /** Bounds the error that one row of weight 1 adds to a sum over the unit square. */
  private static final double ROW_ERROR = 0x1p-50;

  private static final int ERRORS_OF_A_CHORD = 16;

  final List<Cone> cones;
  final double value;
  final double[] points;
  final double[] multipliers;
  private final List<Simplex.Row> rows = new ArrayList<>();
  private final double radius;

  /** Finds the largest disc, of radius {@link #value}, whose chords the boxes leave room for. */
  Relaxation(List<Cone> cones, double[] min, double[] max, double radius) {
    this.cones = cones;
    this.radius = radius;
    for (Cone cone : cones) {
      rows.add(cone.chord(radius));
    }
    Simplex program = new Simplex(rows, min, max, CAP);
    value = program.value();
    points = program.points();
    multipliers = program.multipliers();
  }

  /** Returns the rows that have a positive multiplier. */
  int[] support() {
    return IntStream.range(0, multipliers.length).filter(r -> multipliers[r] > 0).toArray();
  }

  /** Returns the multipliers of the {@link #support}. */
  double[] supportWeights() {
    return Arrays.stream(multipliers).filter(multiplier -> multiplier > 0).toArray();
  }

  /** Returns the coefficient of each coordinate in the weighted sum of the chords. */
  double[] forces() {
    double[] forces = new double[points.length];
    for (int r = 0; r < multipliers.length; r++) {
      Simplex.Row row = rows.get(r);
      forces[2 * row.second()] += multipliers[r] * row.x();
      forces[2 * row.first()] -= multipliers[r] * row.x();
      forces[2 * row.second() + 1] += multipliers[r] * row.y();
      forces[2 * row.first() + 1] -= multipliers[r] * row.y();
    }
    return forces;
  }

  /**
   * Returns the earliest bounds under which the weighted sum of the chords cannot hold, whatever
   * the rounding errors, or null if it may hold in the boxes.
   */
  @Nullable List<NarrowedBoxes.Bound> refutingBounds(NarrowedBoxes boxes) {
    int[] support = support();
    double excess = 0;
    for (int r : support) {
      double error = ROW_ERROR * (ERRORS_OF_A_CHORD + 5.0 * support.length);
      excess += multipliers[r] * (cones.get(r).size * cones.get(r).arc.offset - error);
    }
    double[] forces = forces();
    List<NarrowedBoxes.Bound> bounds = new ArrayList<>();
    for (int k = 0; k < forces.length; k++) {
      bounds.add(
          boxes.bound(forces[k] > 0 ? NarrowedBoxes.nodeOf(k) ^ 2 : NarrowedBoxes.nodeOf(k)));
      excess += Math.abs(forces[k]) * bounds.get(k).value();
    }
    if (!(excess > 0)) {
      return null;
    }
    // What is kept of the excess is far above the errors of these subtractions.
    double kept = excess / 1024;
    for (int k = 0; k < forces.length; k++) {
      for (NarrowedBoxes.Bound weaker = bounds.get(k).before();
          weaker != null;
          weaker = weaker.before()) {
        double loss = Math.abs(forces[k]) * (bounds.get(k).value() - weaker.value());
        if (excess - loss < kept) {
          break;
        }
        excess -= loss;
        bounds.set(k, weaker);
      }
    }
    return bounds;
  }

  /** Returns the cone that most holds the value up, if arcs for chords may close the node. */
  @Nullable Cone coneToSplit(double margin) {
    int[] support = support();
    double gains = Arrays.stream(support).mapToDouble(this::gain).sum();
    if (gains <= margin || value - gains >= radius - margin) {
      return null;
    }
    return cones.get(
        Collections.max(
            Arrays.stream(support).boxed().toList(), Comparator.comparingDouble(this::gain)));
  }

  /** Estimates how much {@link #value} would fall if a row's chord were its arc. */
  private double gain(int row) {
    Cone cone = cones.get(row);
    return multipliers[row]
        * cone.size
        * cone.arc.offset
        / radius
        * Math.max(0, value - cone.length(points));
  }
}
