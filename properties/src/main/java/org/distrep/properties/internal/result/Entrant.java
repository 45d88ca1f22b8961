package org.distrep.properties.internal.result;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of the audits that are compared.
 *
 * @param index its place among them
 * @param file where it was read from
 * @param label its name, or the file where that does not tell it from the others
 */
public record Entrant(int index, String file, String label, Findings findings) {
  /** Returns the solver, and the verdict of its whole audit. */
  public String summary() {
    return findings.header().solver()
        + Stream.concat(Stream.of(findings.verdictInWords()), findings.caveats().stream())
            .collect(Collectors.joining("; ", " (", ")"));
  }
}
