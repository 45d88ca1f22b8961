package org.distrep.properties.cli;

import org.distrep.properties.Verdict;

/** The exit codes. */
final class Exit {
  static final int ANSWERED = 0;
  static final int VIOLATED = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;
  static final int OUR_FAULT = 70;

  private Exit() {}

  static int of(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> ANSWERED;
      case VIOLATED -> VIOLATED;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
