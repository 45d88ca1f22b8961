package org.distrep.properties.suites;

import java.nio.file.Path;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.exact.Oracle;
import org.distrep.properties.Audit;
import org.distrep.properties.Depth;
import org.distrep.properties.Factor;
import org.distrep.properties.solver.Solution;

class OverlapTest implements OverlapSuite {
  @Override
  public Solution separate(Anchors anchors) {
    return Solution.of(
        Oracle.standard()
            .withGap(BigFraction.of(1, 100))
            .withStepLimit(2_000_000)
            .leastMovement(anchors)
            .points());
  }

  @Override
  public Audit configure(Audit audit) {
    return audit
        .factor(Factor.parse("1.05"))
        .inputs(inputs -> inputs.withSize(2, 4))
        .tries(25 * Depth.FACTOR)
        .savedFailures(Path.of("target/counterexamples"));
  }

  @Override
  public boolean undecidedFails() {
    return true;
  }
}
