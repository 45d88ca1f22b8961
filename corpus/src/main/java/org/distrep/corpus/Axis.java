package org.distrep.corpus;

import java.util.Locale;

/** One of the two axes. */
public enum Axis {
  /** The horizontal one. */
  X,
  /** The vertical one. */
  Y;

  /** Returns {@code x} or {@code y}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
