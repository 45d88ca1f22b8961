package org.distrep.properties.internal.outcome;

import java.util.Arrays;
import java.util.Locale;
import org.distrep.corpus.InputException;

/** How a claim fared. The gravest status of its parts is that of the whole. */
public enum Status {
  SKIPPED,
  HOLDS,
  UNDECIDED,
  VIOLATED;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Status parse(String id) {
    return Arrays.stream(values())
        .filter(status -> status.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new InputException("there is no status \"" + id + "\""));
  }
}
