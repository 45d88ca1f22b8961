package org.distrep.exact.internal.search.local;

/** Minimises a function by the limited-memory BFGS method, with a backtracking line search. */
final class QuasiNewtonDescent {
  private static final int MEMORY = 5;
  private static final int HALVINGS = 20;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final double FIRST_STEP = 0.2;

  /** A function with a gradient. */
  interface Objective {
    /** Returns the value at x, and fills in the gradient. */
    double evaluate(double[] x, double[] gradient);
  }

  private final Objective objective;
  private final double[] x;
  private final double[] trial;
  private final double[] direction;
  private final double[][] moves;
  private final double[][] turns;
  private final double[] curvatures = new double[MEMORY];
  private final double[] shares = new double[MEMORY];
  private double[] gradient;
  private double[] trialGradient;
  private double value;
  private int stored;

  /** Works on the given array in place. */
  QuasiNewtonDescent(Objective objective, double[] x) {
    this.objective = objective;
    this.x = x;
    trial = new double[x.length];
    direction = new double[x.length];
    gradient = new double[x.length];
    trialGradient = new double[x.length];
    moves = new double[MEMORY][x.length];
    turns = new double[MEMORY][x.length];
    value = objective.evaluate(x, gradient);
  }

  double value() {
    return value;
  }

  double gradientLength() {
    return Math.sqrt(dot(gradient, gradient));
  }

  /** Takes one step, and tells whether it found one that goes down. */
  boolean step() {
    chooseDirection();
    double slope = dot(direction, gradient);
    double length = 1;
    for (int halving = 0; halving < HALVINGS && slope > 0; halving++, length /= 2) {
      for (int k = 0; k < x.length; k++) {
        trial[k] = x[k] - length * direction[k];
      }
      double reached = objective.evaluate(trial, trialGradient);
      if (reached < value - SUFFICIENT_DECREASE * length * slope) {
        accept(reached);
        return true;
      }
    }
    return false;
  }

  /** The two-loop recursion. */
  private void chooseDirection() {
    System.arraycopy(gradient, 0, direction, 0, x.length);
    int oldest = Math.max(0, stored - MEMORY);
    for (int age = stored - 1; age >= oldest; age--) {
      int slot = age % MEMORY;
      shares[slot] = dot(moves[slot], direction) / curvatures[slot];
      add(-shares[slot], turns[slot]);
    }
    int newest = (stored + MEMORY - 1) % MEMORY;
    double scale =
        stored == 0 ? FIRST_STEP : curvatures[newest] / dot(turns[newest], turns[newest]);
    for (int k = 0; k < x.length; k++) {
      direction[k] *= scale;
    }
    for (int age = oldest; age < stored; age++) {
      int slot = age % MEMORY;
      add(shares[slot] - dot(turns[slot], direction) / curvatures[slot], moves[slot]);
    }
  }

  private void accept(double reached) {
    int slot = stored % MEMORY;
    for (int k = 0; k < x.length; k++) {
      moves[slot][k] = trial[k] - x[k];
      turns[slot][k] = trialGradient[k] - gradient[k];
      x[k] = trial[k];
    }
    curvatures[slot] = dot(moves[slot], turns[slot]);
    stored = curvatures[slot] > 0 ? stored + 1 : 0;
    double[] spare = gradient;
    gradient = trialGradient;
    trialGradient = spare;
    value = reached;
  }

  private void add(double factor, double[] vector) {
    for (int k = 0; k < direction.length; k++) {
      direction[k] += factor * vector[k];
    }
  }

  /** Four sums at once, since each addition waits for the one before. */
  private static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = 0;
    for (; k + 3 < a.length; k += 4) {
      first += a[k] * b[k];
      second += a[k + 1] * b[k + 1];
      third += a[k + 2] * b[k + 2];
      fourth += a[k + 3] * b[k + 3];
    }
    for (; k < a.length; k++) {
      first += a[k] * b[k];
    }
    return first + second + third + fourth;
  }
}
