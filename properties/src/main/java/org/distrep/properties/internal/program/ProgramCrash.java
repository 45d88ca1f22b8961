package org.distrep.properties.internal.program;

import java.io.IOException;

/** A program ended without a reply, or replied with an error. */
public final class ProgramCrash extends IOException {
  private static final long serialVersionUID = 1;

  private final String signature;

  public ProgramCrash(String description, String signature) {
    super(description);
    this.signature = signature;
  }

  /** Returns what tells this crash from others; see {@link CrashSignature}. */
  public String signature() {
    return signature;
  }
}
