package example;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.exact.Oracle;
import org.distrep.exact.Reach;
import org.distrep.properties.inputs.Inputs;

class MyPropertyTest {
  @Provide
  Arbitrary<Instance> instances() {
    return Inputs.standard().withoutDegenerate().instances();
  }

  @Property(tries = 50, seed = "1")
  boolean nothingBeatsMyUpperBound(@ForAll("instances") Instance instance) {
    Distance bound = Approximation.of(instance, Norm.L1).upperBound().orElseThrow();
    return Oracle.standard().exceeds(instance, bound) instanceof Reach.No;
  }
}
