package org.distrep.properties.internal.program;

/** A program was ended before it replied. The message says what it was doing. */
public final class ProgramStopped extends InterruptedException {
  private static final long serialVersionUID = 1;

  public ProgramStopped(String activity) {
    super(activity);
  }
}
