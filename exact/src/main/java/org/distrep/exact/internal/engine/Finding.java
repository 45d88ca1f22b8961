package org.distrep.exact.internal.engine;

/** Whether points can be placed to meet a threshold. */
public sealed interface Finding permits LowerBound, Refutation, Finding.Open {
  /** The budget ran out, or the engine reached a limit of its own. */
  Finding OPEN = Open.INSTANCE;

  /** The type of {@link #OPEN}. */
  enum Open implements Finding {
    INSTANCE
  }
}
