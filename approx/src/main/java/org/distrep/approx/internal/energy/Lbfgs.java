package org.distrep.approx.internal.energy;

/**
 * Limited-memory BFGS with a backtracking line search, in the notation of Nocedal and Wright,
 * Numerical Optimization, algorithms 3.1, 7.4 and 7.5. The function may gain variables as it is
 * evaluated, which is why a library's minimiser will not do.
 */
final class Lbfgs {
  /** A function whose first {@link #dimension} variables are in use. */
  interface Objective {
    int dimension();

    /**
     * Returns the value and sets the gradient. A new variable gets its first value in {@code x}.
     */
    double evaluate(double[] x, double[] gradient);
  }

  /** The book's m: how many correction pairs are kept. Descents here are too short to use more. */
  private static final int MEMORY = 4;

  /** The book's c₁, of the Armijo condition. */
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** The first γ, about the inverse of the curvature that three contacts give a point. */
  private static final double FIRST_GAMMA = 0.15;

  private static final int MOST_HALVINGS = 12;

  private final Objective objective;
  private final double[] x;
  private final double[] previousX;
  private final double[] gradient;
  private final double[] nextGradient;
  // The product of the inverse Hessian H and the gradient. The search direction is −r.
  private final double[] r;

  // A ring of correction pairs: the step s, the change y that it made to the gradient, 1 / y·s,
  // and the dimension at the time.
  private final double[][] s;
  private final double[][] y;
  private final double[] rho = new double[MEMORY];
  private final int[] dimensions = new int[MEMORY];
  private final double[] alpha = new double[MEMORY];
  private int pairs;
  // The first estimate of H is γ times the identity.
  private double gamma;
  private int dimension;
  private double value;

  Lbfgs(Objective objective, double[] x) {
    this.objective = objective;
    this.x = x;
    previousX = new double[x.length];
    r = new double[x.length];
    gradient = new double[x.length];
    nextGradient = new double[x.length];
    s = new double[MEMORY][x.length];
    y = new double[MEMORY][x.length];
  }

  /** Forgets the earlier steps, and evaluates the function where the variables now stand. */
  void start() {
    pairs = 0;
    gamma = FIRST_GAMMA;
    value = objective.evaluate(x, gradient);
    dimension = objective.dimension();
  }

  double value() {
    return value;
  }

  /** Takes a step downhill, and tells whether there was one. */
  boolean step() {
    twoLoopRecursion();
    double slope = dot(r, gradient, dimension);
    if (!(slope > 0)) {
      return false;
    }
    System.arraycopy(x, 0, previousX, 0, dimension);
    double stepLength = 1;
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, stepLength /= 2) {
      for (int k = 0; k < dimension; k++) {
        x[k] = previousX[k] - stepLength * r[k];
      }
      double next = objective.evaluate(x, nextGradient);
      if (next < value - SUFFICIENT_DECREASE * stepLength * slope) {
        value = next;
        storeCorrectionPair();
        return true;
      }
    }
    System.arraycopy(previousX, 0, x, 0, dimension);
    start();
    return false;
  }

  private void twoLoopRecursion() {
    System.arraycopy(gradient, 0, r, 0, dimension);
    int oldest = Math.max(0, pairs - MEMORY);
    for (int age = pairs - 1; age >= oldest; age--) {
      int i = age % MEMORY;
      alpha[i] = rho[i] * dot(s[i], r, dimensions[i]);
      addToR(-alpha[i], y[i], dimensions[i]);
    }
    for (int k = 0; k < dimension; k++) {
      r[k] *= gamma;
    }
    for (int age = oldest; age < pairs; age++) {
      int i = age % MEMORY;
      double beta = rho[i] * dot(y[i], r, dimensions[i]);
      addToR(alpha[i] - beta, s[i], dimensions[i]);
    }
  }

  /** A variable that joined during the step counts as having been at rest. */
  private void storeCorrectionPair() {
    for (; dimension < objective.dimension(); dimension++) {
      previousX[dimension] = x[dimension];
      gradient[dimension] = 0;
    }
    int i = pairs % MEMORY;
    for (int k = 0; k < dimension; k++) {
      s[i][k] = x[k] - previousX[k];
      y[i][k] = nextGradient[k] - gradient[k];
    }
    System.arraycopy(nextGradient, 0, gradient, 0, dimension);
    dimensions[i] = dimension;
    double curvature = dot(y[i], s[i], dimension);
    rho[i] = 1 / curvature;
    gamma = curvature > 0 ? curvature / dot(y[i], y[i], dimension) : FIRST_GAMMA;
    pairs = curvature > 0 ? pairs + 1 : 0;
  }

  private void addToR(double factor, double[] vector, int length) {
    for (int k = 0; k < length; k++) {
      r[k] += factor * vector[k];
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
