package org.distrep.exact.internal.engine;

import java.io.IOException;
import java.io.Writer;

/** The part of a certificate that proves the upper bound. */
@FunctionalInterface
public interface Proof {
  /** Writes the steps, numbered from 1. A proof is written at most once. */
  void writeTo(Writer out) throws IOException;

  /** Estimates how long writing takes, so that a time limit can leave room for it. */
  default long writingNanos() {
    return 0;
  }
}
