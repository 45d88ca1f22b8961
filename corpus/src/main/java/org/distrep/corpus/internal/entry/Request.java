package org.distrep.corpus.internal.entry;

import java.util.List;
import java.util.Optional;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Size;
import org.distrep.corpus.internal.column.ColumnChoice;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.column.OtherColumns;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.column.SizeChoice;
import org.distrep.corpus.internal.text.ReadSettings;

/**
 * What is wanted of a file, and what the user has settled about it.
 *
 * @param answerTo the instance whose points are sought; empty if rectangles are
 * @param box the size of the rectangle that each point stands for
 * @param wantsAnchors whether points without a box are meant to move
 * @param wantsShapes whether a point must lie in its geometry, and not only in the box of that
 * @param where which entries are wanted, if not all
 */
public record Request(
    Optional<Instance> answerTo,
    Optional<Size> box,
    Optional<SizeChoice> sizes,
    Optional<ColumnChoice> columns,
    Optional<Crossing> crossing,
    Optional<Selection> where,
    boolean skipsMissing,
    boolean wantsAnchors,
    boolean wantsShapes,
    ReadSettings settings) {
  /**
   * What to do with a shape across the antimeridian. The public {@code Antimeridian} explains each.
   */
  public enum Crossing {
    SHIFT,
    SKIP,
    PLANE
  }

  /** The entries in which a field has a value. */
  public record Selection(String field, String value) {
    boolean admits(Attributes others) {
      return others.cells().entrySet().stream()
          .anyMatch(cell -> cell.getKey().equalsIgnoreCase(field) && cell.getValue().equals(value));
    }

    @Override
    public String toString() {
      return field + "=" + value;
    }
  }

  boolean crosses(Crossing way) {
    return crossing.equals(Optional.of(way));
  }

  public Goal goal() {
    return answerTo.isPresent() || (box.isPresent() && !hasOwnSizes())
        ? Goal.POINTS
        : Goal.RECTANGLES;
  }

  /** Tells whether each rectangle is an item, and not the place for one. */
  public boolean hasOwnSizes() {
    return sizes.filter(choice -> choice.kind() == SizeChoice.Kind.OWN).isPresent();
  }

  /** Returns a warning of the columns that a scheme and the sizes leave unread, if they matter. */
  public Optional<String> unreadColumns(List<String> header, Scheme scheme) {
    if (answerTo.filter(Instance::hasSizes).isPresent()) {
      return Optional.empty();
    }
    return OtherColumns.warning(
        header.stream()
            .map(
                heading ->
                    sizes
                            .filter(
                                choice -> choice.reads(heading) || OtherColumns.isRadius(heading))
                            .isPresent()
                        ? ""
                        : heading)
            .toList(),
        scheme,
        answerTo.isPresent(),
        answerTo.isEmpty() && sizes.isEmpty());
  }

  public void warn(String warning) {
    settings.warn(warning);
  }
}
