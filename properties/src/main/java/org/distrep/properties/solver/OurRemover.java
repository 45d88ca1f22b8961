package org.distrep.properties.solver;

import org.distrep.approx.PolishOptions;
import org.distrep.approx.Separation;
import org.distrep.corpus.Anchors;

/** The {@code approx} module as an overlap remover. */
enum OurRemover implements OverlapRemover {
  INSTANCE;

  @Override
  public Solution separate(Anchors anchors) {
    return Solution.of(Separation.of(anchors, PolishOptions.quick()).points());
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public String toString() {
    return "distrep's overlap remover";
  }
}
