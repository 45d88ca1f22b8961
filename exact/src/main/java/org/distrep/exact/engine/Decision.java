package org.distrep.exact.engine;

/** Whether points can be placed to meet a threshold. */
public sealed interface Decision permits Placement, Refutation, Decision.Open {
  /** The budget ran out, or the engine reached a limit of its own. */
  Decision OPEN = Open.INSTANCE;

  /** The type of {@link #OPEN}. */
  enum Open implements Decision {
    INSTANCE
  }
}
