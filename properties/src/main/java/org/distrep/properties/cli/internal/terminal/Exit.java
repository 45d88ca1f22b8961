package org.distrep.properties.cli.internal.terminal;

import org.distrep.properties.Verdict;

/** The exit codes. */
public final class Exit {
  public static final int ANSWERED = 0;
  public static final int VIOLATED = 1;
  public static final int BAD_INPUT = 2;
  public static final int UNDECIDED = 3;
  public static final int OUR_FAULT = 70;

  private Exit() {}

  public static int of(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> ANSWERED;
      case VIOLATED -> VIOLATED;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
