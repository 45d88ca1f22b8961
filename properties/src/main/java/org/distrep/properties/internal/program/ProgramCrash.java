package org.distrep.properties.internal.program;

import java.io.IOException;

/** A program ended without a reply, or replied with an error. */
public final class ProgramCrash extends IOException {
  private static final long serialVersionUID = 1;

  private final String signature;
  private final boolean exit;

  public ProgramCrash(String description, String signature, boolean exit) {
    super(description);
    this.exit = exit;
    this.signature = signature;
  }

  /** Tells whether the program ended, and did not just reply with an error. */
  public boolean isExit() {
    return exit;
  }

  /** Returns what tells this crash from others; see {@link CrashSignature}. */
  public String signature() {
    return signature;
  }
}
