package org.distrep.properties;

/** How much work one case may take. Work is counted, not timed, so verdicts do not vary by load. */
enum Effort {
  /** For one of thousands of instances. */
  QUICK(20_000, 1_000_000, 2_000),
  /** For an instance that the user asked about. */
  THOROUGH(5_000_000, 20_000_000, 50_000);

  final long boundSteps;
  final long querySteps;
  final int sweptEvents;

  Effort(long boundSteps, long querySteps, int sweptEvents) {
    this.boundSteps = boundSteps;
    this.querySteps = querySteps;
    this.sweptEvents = sweptEvents;
  }
}
