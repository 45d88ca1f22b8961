package org.distrep.corpus;

import java.util.List;
import java.util.Optional;

/**
 * An instance with a name and with whatever is known of its optimum.
 *
 * @param name what reports call it
 * @param note what it shows, and the source of the known values; may be empty
 * @param instance the rectangles
 * @param known at most one entry for each norm
 */
public record Case(String name, String note, Instance instance, List<KnownOptimum> known) {
  /** Refuses, with {@link InputException}, a witness or a core that does not fit the instance. */
  public Case {
    int size = instance.size();
    for (KnownOptimum optimum : known) {
      if (!optimum.witness().isEmpty() && optimum.witness().size() != size) {
        throw new InputException(
            "a known answer has "
                + optimum.witness().size()
                + " points for "
                + size
                + " rectangles");
      }
      // A rectangle that was listed twice would lower the core's optimum below the instance's.
      if (optimum.core().stream().filter(i -> i >= 0 && i < size).distinct().count()
          != optimum.core().size()) {
        throw new InputException("a core must list different indices below " + size);
      }
    }
    known = List.copyOf(known);
  }

  /** Returns a case of which nothing is known. */
  public static Case of(String name, Instance instance) {
    return new Case(name, "", instance, List.of());
  }

  /** Returns what is known of the optimum in a norm. */
  public Optional<KnownOptimum> knownIn(Norm norm) {
    return known.stream().filter(optimum -> optimum.norm() == norm).findFirst();
  }
}
