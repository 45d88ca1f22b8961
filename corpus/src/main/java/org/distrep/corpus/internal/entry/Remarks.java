package org.distrep.corpus.internal.entry;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the entries of which something was assumed or passed over, for one warning of each kind.
 */
final class Remarks {
  /** What was found, and what follows. */
  enum Kind {
    MISSING("entries lack a coordinate", "they are passed over"),
    SIZELESS("entries lack a size", "they are passed over"),
    SHAPELESS("features have no geometry", "they are passed over"),
    CROSSING("features cross the antimeridian", "they are left out"),
    LONG_EDGE(
        "geometries have an edge of over 180°",
        "it is taken as a straight line, as RFC 7946 says; if it runs across the antimeridian, cut it there, or write its longitudes on past 180"),
    SHIFTED(
        "geometries seem to cross the antimeridian",
        "each is taken the short way round; if one spans the globe instead, add a vertex in the middle of its long edges"),
    IRREGULAR(
        "geometries are not rectangles",
        "each stands for its bounding box, so its point may lie outside the shape; --shapes keeps it inside"),
    ELEVATED("geometries have a third coordinate", "it has no part in distances"),
    UNBOXED("geometries are not points", "--box leaves them as they are");

    private final String state;
    private final String consequence;

    Kind(String state, String consequence) {
      this.state = state;
      this.consequence = consequence;
    }
  }

  private static final int SHOWN = 3;

  private final Map<Kind, List<String>> labels = new EnumMap<>(Kind.class);

  void add(Kind kind, String label) {
    labels.computeIfAbsent(kind, any -> new ArrayList<>()).add(label);
  }

  boolean has(Kind kind) {
    return labels.containsKey(kind);
  }

  void warn(Request request, int entries) {
    labels.forEach(
        (kind, all) ->
            request.warn(
                "%s of %s %s, such as %s: %s"
                    .formatted(
                        all.size(),
                        entries,
                        kind.state,
                        String.join(", ", all.subList(0, Math.min(SHOWN, all.size()))),
                        kind.consequence)));
  }
}
