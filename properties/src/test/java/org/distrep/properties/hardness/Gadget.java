package org.distrep.properties.hardness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.Oracle;
import org.distrep.exact.Reach;

/** A reduction's instance, whose parts can be picked by name, narrowed and put to the oracle. */
record Gadget(Instance instance) {
  static final Oracle ORACLE = Oracle.standard().withStepLimit(1_000_000);

  List<Integer> indices(String namePattern) {
    List<Integer> found =
        IntStream.range(0, instance.size())
            .filter(i -> instance.names().get(i).matches(namePattern))
            .boxed()
            .toList();
    assertThat(found).as("parts called %s", namePattern).isNotEmpty();
    return found;
  }

  int index(String name) {
    return indices(name).get(0);
  }

  Gadget only(String namePattern) {
    return new Gadget(instance.subset(indices(namePattern)));
  }

  Gadget with(int index, Rectangle narrower) {
    List<Rectangle> rectangles = new ArrayList<>(instance.rectangles());
    rectangles.set(index, narrower);
    return new Gadget(new Instance(rectangles, instance.names()));
  }

  /** Fixes the points of some parts where a solution of the whole has them. */
  Gadget fixing(String namePattern, List<Point> points) {
    Gadget fixed = this;
    for (int i : indices(namePattern)) {
      Point p = points.get(i);
      fixed =
          fixed.with(
              i,
              new Rectangle(
                  p.x().toFraction(), p.y().toFraction(), p.x().toFraction(), p.y().toFraction()));
    }
    return fixed;
  }

  boolean reaches(Distance distance) {
    return decided(ORACLE.atLeast(instance, distance));
  }

  boolean exceeds(Distance distance) {
    return decided(ORACLE.exceeds(instance, distance));
  }

  private static boolean decided(Reach answer) {
    assertThat(answer).isNotInstanceOf(Reach.Unknown.class);
    return answer instanceof Reach.Yes;
  }
}
