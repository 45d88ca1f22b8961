package org.distrep.properties.internal.evidence;

/** How much work one case may take. Work is counted, not timed, so verdicts do not vary by load. */
public enum Effort {
  /** For one of thousands of instances. */
  QUICK(2_000),
  /** For an instance that the user asked about. */
  THOROUGH(50_000);

  /** Past this size, the optimum is not asked for where a threshold query will do. */
  public static final int ORACLE_SIZE = 20;

  /** Up to this size, the oracle is expected to close every instance. */
  static final int EASY_SIZE = 10;

  private static final long STEPS_PER_RECTANGLE = 100;

  public final int sweptEvents;

  Effort(int sweptEvents) {
    this.sweptEvents = sweptEvents;
  }

  /** No claim needs the optimum of a hard instance, so a larger one gets fewer steps. */
  long boundSteps(int size) {
    if (this == QUICK) {
      return 50_000;
    }
    return size <= EASY_SIZE ? 2_000_000 : 200_000 + STEPS_PER_RECTANGLE * size;
  }

  long querySteps(int size) {
    if (this == QUICK) {
      return size <= ORACLE_SIZE ? 500_000 : 2_000;
    }
    return 5_000_000;
  }
}
