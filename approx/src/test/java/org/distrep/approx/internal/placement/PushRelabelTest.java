package org.distrep.approx.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.approx.PlainPlacement;
import org.distrep.approx.Workload;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.approx.internal.grid.GridOverlay;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.approx.internal.grid.Perturbation;
import org.distrep.approx.internal.grid.ShapeSet;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PushRelabelTest {
  @ParameterizedTest
  @EnumSource(Norm.class)
  void matchesFromNothingJustWhenThePlainTranscriptionDoes(Norm norm) {
    Instance instance = Workload.MARKERS.instance(150, 1000);
    EvenRectangles boxes = new EvenRectangles(EvenFrame.of(instance));
    Distance critical = Approximation.of(instance, norm).delta().orElseThrow();
    Set<Boolean> outcomes = new HashSet<>();
    for (int percent = 96; percent <= 112; percent += 4) {
      Distance delta = critical.times(BigFraction.of(percent, 100));
      GridOverlay overlay = new GridOverlay(boxes, NormRules.of(norm), delta);
      boolean[] big = new boolean[instance.size()];
      Arrays.fill(big, true);
      ContactGraph graph =
          ContactGraph.of(overlay, Perturbation.NONE, big, () -> new ShapeSet(overlay.blocker(), 0))
              .orElseThrow();
      PlainPlacement plain = new PlainPlacement(instance, delta);
      assertThat(boxes.inOriginalOrder(r -> (long) graph.firstShape[r + 1] - graph.firstShape[r]))
          .isEqualTo(
              IntStream.range(0, big.length).mapToObj(r -> plain.openShapes(r).count()).toList());

      List<Integer> violator =
          boxes.originals(
              IntStream.of(new PushRelabel(graph, big, new ShapeAssignment(big.length)).cover()));
      assertThat(violator.isEmpty()).isEqualTo(plain.succeeded());
      assertThat(violator.stream().flatMap(plain::openShapes).distinct())
          .hasSize(Math.max(0, violator.size() - 1));
      outcomes.add(violator.isEmpty());
    }
    assertThat(outcomes).hasSize(2);
  }
}
