package org.distrep.exact.internal.ortools;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.sides.WholeSizes;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Norm;
import org.distrep.exact.internal.engine.Vector;

/**
 * The model for one distance p/q. Each point is given by its positions along two adjacent normals
 * of the ball: x and y in L∞, and x + y and y − x in L1. Every constraint is then on the sum or the
 * difference of two variables, so if there is a solution there is one in multiples of 1/2q.
 */
final class CpSatModel {
  final CpModel model = new CpModel();
  private final boolean turned;
  private final long scale;

  private final List<Position> positions = new ArrayList<>();

  private record Position(IntVar variable, long min, long max) {}

  CpSatModel(List<EvenFrame.Box> boxes, WholeSizes sizes, Norm norm, BigFraction length) {
    turned = norm == Norm.L1;
    scale = 2 * length.getDenominator().longValueExact();
    BigInteger perPart = length.getNumerator().shiftLeft(1);
    boxes.forEach(this::addPoint);
    for (int j = 1; j < boxes.size(); j++) {
      for (int i = 0; i < j; i++) {
        if (sizes.across(i, j, 0).signum() > 0) {
          separate(
              i,
              j,
              sizes.across(i, j, 0).multiply(perPart),
              sizes.across(i, j, 1).multiply(perPart));
        }
      }
    }
  }

  private void addPoint(EvenFrame.Box box) {
    long left = box.xmin().longValueExact() * scale;
    long right = box.xmax().longValueExact() * scale;
    long bottom = box.ymin().longValueExact() * scale;
    long top = box.ymax().longValueExact() * scale;
    if (turned) {
      IntVar[] both = {
        addPosition(left + bottom, right + top), addPosition(bottom - right, top - left)
      };
      model.addLinearConstraint(
          LinearExpr.weightedSum(both, new long[] {1, -1}), 2 * left, 2 * right);
      model.addLinearConstraint(LinearExpr.sum(both), 2 * bottom, 2 * top);
    } else {
      addPosition(left, right);
      addPosition(bottom, top);
    }
  }

  private IntVar addPosition(long min, long max) {
    IntVar variable = model.newIntVar(min, max, "");
    positions.add(new Position(variable, min, max));
    return variable;
  }

  /** Leaves out a pair that is always far enough apart, and each side that is impossible. */
  private void separate(int i, int j, BigInteger... wanted) {
    long[] distances =
        Stream.of(wanted)
            .mapToLong(length -> length.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue())
            .toArray();
    List<Position> behind =
        Stream.of(2 * i, 2 * j, 2 * i + 1, 2 * j + 1).map(positions::get).toList();
    if (IntStream.range(0, 4)
        .anyMatch(s -> behind.get(s ^ 1).min - behind.get(s).max >= distances[s / 2])) {
      return;
    }
    List<Literal> choices = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      long distance = distances[side / 2];
      Position rear = behind.get(side);
      Position front = behind.get(side ^ 1);
      if (front.max - rear.min >= distance) {
        BoolVar choice = model.newBoolVar("");
        model
            .addGreaterOrEqual(front.variable, LinearExpr.affine(rear.variable, 1, distance))
            .onlyEnforceIf(choice);
        choices.add(choice);
      }
    }
    model.addBoolOr(choices);
  }

  List<Vector> points(CpSolver solver) {
    List<Vector> points = new ArrayList<>();
    for (int k = 0; k < positions.size(); k += 2) {
      long u = solver.value(positions.get(k).variable);
      long v = solver.value(positions.get(k + 1).variable);
      points.add(
          turned
              ? new Vector(BigFraction.of(u - v, 2 * scale), BigFraction.of(u + v, 2 * scale))
              : new Vector(BigFraction.of(u, scale), BigFraction.of(v, scale)));
    }
    return points;
  }
}
