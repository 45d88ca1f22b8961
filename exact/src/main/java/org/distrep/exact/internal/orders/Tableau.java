package org.distrep.exact.internal.orders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Budget;

/**
 * Maximises the last of some non-negative variables, subject to rows a · z ≤ b with b ≥ 0. This is
 * the textbook simplex method in fractions, with Bland's rule against cycling.
 */
final class Tableau {
  private static final int NONE = -1;

  private final int columns;

  /** Each holds its coefficients, then its bound. The first is the negated objective. */
  private final List<BigFraction[]> rows = new ArrayList<>();

  /** The variable that each row defines. Slack variables are numbered after the others. */
  private final List<Integer> basic = new ArrayList<>();

  private final int[] free;

  Tableau(int variables) {
    columns = variables;
    free = IntStream.range(0, variables).toArray();
    addRow(Map.of(variables - 1, BigFraction.of(-1)), BigFraction.ZERO);
  }

  void addRow(Map<Integer, BigFraction> coefficients, BigFraction bound) {
    BigFraction[] row = new BigFraction[columns + 1];
    Arrays.fill(row, BigFraction.ZERO);
    coefficients.forEach((variable, value) -> row[variable] = value);
    row[columns] = bound;
    basic.add(columns + rows.size());
    rows.add(row);
  }

  /** Solves a program that is bounded, and tells whether the budget sufficed. */
  boolean maximise(Budget budget) {
    for (int column = entering(); column != NONE; column = entering()) {
      if (!budget.spend(rows.size())) {
        return false;
      }
      pivot(leaving(column), column);
    }
    return true;
  }

  BigFraction valueOf(int variable) {
    int row = basic.indexOf(variable);
    return row < 0 ? BigFraction.ZERO : rows.get(row)[columns];
  }

  private int entering() {
    int best = NONE;
    for (int column = 0; column < columns; column++) {
      if (rows.get(0)[column].signum() < 0 && (best == NONE || free[column] < free[best])) {
        best = column;
      }
    }
    return best;
  }

  private int leaving(int column) {
    Comparator<Integer> byRatio =
        Comparator.comparing(row -> rows.get(row)[columns].divide(rows.get(row)[column]));
    return IntStream.range(1, rows.size())
        .filter(row -> rows.get(row)[column].signum() > 0)
        .boxed()
        .min(byRatio.thenComparing(basic::get))
        .orElseThrow();
  }

  private void pivot(int index, int column) {
    BigFraction[] pivot = rows.get(index);
    BigFraction inverse = pivot[column].reciprocal();
    pivot[column] = BigFraction.ONE;
    Arrays.setAll(pivot, c -> pivot[c].multiply(inverse));
    int[] nonZero = IntStream.rangeClosed(0, columns).filter(c -> !pivot[c].isZero()).toArray();
    for (int r = 0; r < rows.size(); r++) {
      BigFraction[] row = rows.get(r);
      BigFraction factor = row[column];
      if (r != index && !factor.isZero()) {
        row[column] = BigFraction.ZERO;
        for (int c : nonZero) {
          row[c] = row[c].subtract(factor.multiply(pivot[c]));
        }
      }
    }
    free[column] = basic.set(index, free[column]);
  }
}
