package org.distrep.exact.internal.search.disc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Vector;

/**
 * The exact rays at which cones are split first, because some points at or very near the threshold
 * lie along them. Cones that were split at rounded copies could never settle such a tie.
 *
 * @param differences vectors that are at most as long as the threshold
 * @param axis if the points fall just short of the threshold, a length between the two; all the
 *     differences are then shorter than the threshold too
 */
public record TieRays(List<Vector> differences, Optional<BigFraction> axis) {
  /** No tie is known. */
  public static final TieRays NONE = new TieRays(List.of(), Optional.empty());

  TieRays with(TieRays more) {
    return new TieRays(
        Stream.concat(differences.stream(), more.differences.stream()).toList(),
        more.axis.or(() -> axis));
  }
}
