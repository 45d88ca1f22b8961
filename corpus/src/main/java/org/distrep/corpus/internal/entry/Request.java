package org.distrep.corpus.internal.entry;

import java.util.Optional;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Size;
import org.distrep.corpus.internal.column.ColumnChoice;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.text.ReadSettings;

/**
 * What is wanted of a file, and what the user has settled about it.
 *
 * @param answerTo the instance whose points are sought; empty if rectangles are
 * @param box the size of the rectangle that each point stands for
 */
public record Request(
    Optional<Instance> answerTo,
    Optional<Size> box,
    Optional<ColumnChoice> columns,
    Optional<Crossing> crossing,
    ReadSettings settings) {
  /**
   * What to do with a shape across the antimeridian. The public {@code Antimeridian} explains each.
   */
  public enum Crossing {
    SHIFT,
    SKIP,
    PLANE
  }

  public Goal goal() {
    return answerTo.isPresent() || box.isPresent() ? Goal.POINTS : Goal.RECTANGLES;
  }

  public void warn(String warning) {
    settings.warn(warning);
  }
}
