package org.distrep.properties.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;

class EventsTest {
  @Test
  void eventsOfASegmentAreThoseWorkedOutByHand() {
    // Edges and centre of (0,2)–(2,2) give k = 1 and 2; the diagonals add 3. In L1, δ = 2k/m.
    EvenFrame frame = EvenFrame.of(Instance.of(Rectangle.of(0, 2, 2, 2)));
    assertThat(between(frame, Norm.L1, 1, 3)).containsExactly("1", "6/5", "4/3", "3/2", "2", "3");
    assertThat(between(frame, Norm.LINF, 1, 3)).containsExactly("1", "2", "3");
    assertThat(between(frame, Norm.L2, 1, 2)).containsExactly("1", "sqrt(9/8)", "sqrt(2)", "2");
  }

  @Test
  void distanceBetweenCentresIsAnEvent() {
    EvenFrame frame = EvenFrame.of(Instance.of(Rectangle.of(0, 2, 0, 2), Rectangle.of(4, 0, 4, 0)));
    assertThat(between(frame, Norm.L2, 4, 5)).containsExactly("4", "sqrt(20)", "5");
  }

  private static List<String> between(EvenFrame frame, Norm norm, int low, int high) {
    return new Events(frame, norm)
            .between(
                Distance.ofLength(norm, BigFraction.of(low)),
                Distance.ofLength(norm, BigFraction.of(high)))
            .stream()
            .map(Distance::toString)
            .toList();
  }
}
