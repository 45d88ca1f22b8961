package org.distrep.exact.internal.search.portfolio;

import java.util.Optional;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.polygon.PolygonSearch;
import org.distrep.exact.internal.search.region.Refuter;

/** The search over sides in L1 and L∞, for a {@link RefutingWorker}. */
record SideRefuter(PolygonSearch search) implements Refuter {
  @Override
  public Finding run(Budget budget) {
    return search.run(budget);
  }

  @Override
  public void raiseTo(Threshold higher) {
    search.raisedTo(higher);
  }

  @Override
  public boolean hasEnded() {
    return search.hasEnded();
  }

  @Override
  public Optional<double[]> takeGuess() {
    return Optional.empty();
  }
}
