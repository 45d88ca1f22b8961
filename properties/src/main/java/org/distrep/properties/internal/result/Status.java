package org.distrep.properties.internal.result;

import java.util.Locale;

/** How a claim fared. The gravest status of its parts is that of the whole. */
public enum Status {
  SKIPPED,
  HOLDS,
  UNDECIDED,
  VIOLATED;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
