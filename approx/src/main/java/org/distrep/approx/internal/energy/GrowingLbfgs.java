package org.distrep.approx.internal.energy;

/**
 * Limited-memory BFGS with a backtracking line search, after Nocedal and Wright, Numerical
 * Optimization, algorithm 7.4. The function may gain variables as it is evaluated, which is why a
 * library's minimiser will not do.
 */
final class GrowingLbfgs {
  /** A function whose first {@link #dimension} variables are in use. */
  interface Objective {
    int dimension();

    /**
     * Returns the value and sets the gradient. A new variable gets its first value in {@code x}.
     */
    double evaluate(double[] x, double[] gradient);
  }

  private static final int MEMORY = 4;
  private static final int MOST_HALVINGS = 12;
  private static final double FIRST_SCALE = 0.15;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  private final Objective objective;
  private final double[] x;
  private final double[] from;
  private final double[] direction;
  private final double[] gradient;
  private final double[] trialGradient;

  // A ring of the latest steps, with the change that each made to the gradient.
  private final double[][] steps;
  private final double[][] changes;
  private final int[] lengths = new int[MEMORY];
  private final double[] curvatures = new double[MEMORY];
  private final double[] weights = new double[MEMORY];
  private int remembered;
  private double scale;

  private int dimension;
  private double value;

  GrowingLbfgs(Objective objective, double[] x) {
    this.objective = objective;
    this.x = x;
    from = new double[x.length];
    direction = new double[x.length];
    gradient = new double[x.length];
    trialGradient = new double[x.length];
    steps = new double[MEMORY][x.length];
    changes = new double[MEMORY][x.length];
  }

  /** Forgets the earlier steps, and evaluates the function where the variables now stand. */
  void start() {
    remembered = 0;
    scale = FIRST_SCALE;
    value = objective.evaluate(x, gradient);
    dimension = objective.dimension();
  }

  double value() {
    return value;
  }

  /** Takes a step downhill, and tells whether there was one. */
  boolean step() {
    findDirection();
    double slope = dot(direction, gradient, dimension);
    if (!(slope > 0)) {
      return false;
    }
    System.arraycopy(x, 0, from, 0, dimension);
    double length = 1;
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, length /= 2) {
      for (int k = 0; k < dimension; k++) {
        x[k] = from[k] - length * direction[k];
      }
      double trial = objective.evaluate(x, trialGradient);
      if (trial < value - SUFFICIENT_DECREASE * length * slope) {
        value = trial;
        remember();
        return true;
      }
    }
    System.arraycopy(from, 0, x, 0, dimension);
    start();
    return false;
  }

  private void findDirection() {
    System.arraycopy(gradient, 0, direction, 0, dimension);
    int oldest = Math.max(0, remembered - MEMORY);
    for (int age = remembered - 1; age >= oldest; age--) {
      int i = age % MEMORY;
      weights[i] = dot(steps[i], direction, lengths[i]) / curvatures[i];
      addToDirection(-weights[i], changes[i], lengths[i]);
    }
    for (int k = 0; k < dimension; k++) {
      direction[k] *= scale;
    }
    for (int age = oldest; age < remembered; age++) {
      int i = age % MEMORY;
      double weight = weights[i] - dot(changes[i], direction, lengths[i]) / curvatures[i];
      addToDirection(weight, steps[i], lengths[i]);
    }
  }

  /** A variable that joined during the step counts as having been at rest. */
  private void remember() {
    for (; dimension < objective.dimension(); dimension++) {
      from[dimension] = x[dimension];
      gradient[dimension] = 0;
    }
    int i = remembered % MEMORY;
    double[] step = steps[i];
    double[] change = changes[i];
    for (int k = 0; k < dimension; k++) {
      step[k] = x[k] - from[k];
      change[k] = trialGradient[k] - gradient[k];
    }
    System.arraycopy(trialGradient, 0, gradient, 0, dimension);
    lengths[i] = dimension;
    curvatures[i] = dot(step, change, dimension);
    if (curvatures[i] > 0) {
      scale = curvatures[i] / dot(change, change, dimension);
      remembered++;
    } else {
      scale = FIRST_SCALE;
      remembered = 0;
    }
  }

  private void addToDirection(double factor, double[] vector, int length) {
    for (int k = 0; k < length; k++) {
      direction[k] += factor * vector[k];
    }
  }

  /** Two sums, for the x and the y of points, so that the additions do not wait for each other. */
  private static double dot(double[] a, double[] b, int length) {
    double even = 0;
    double odd = 0;
    for (int k = 0; k < length; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd;
  }
}
