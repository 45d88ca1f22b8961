package org.distrep.properties.internal.evidence;

/** How much work one case may take. Work is counted, not timed, so verdicts do not vary by load. */
public enum Effort {
  /** For one of thousands of instances. */
  QUICK(50_000, 500_000, 2_000),
  /** For an instance that the user asked about. */
  THOROUGH(2_000_000, 5_000_000, 50_000);

  final long boundSteps;
  final long querySteps;
  public final int sweptEvents;

  Effort(long boundSteps, long querySteps, int sweptEvents) {
    this.boundSteps = boundSteps;
    this.querySteps = querySteps;
    this.sweptEvents = sweptEvents;
  }
}
