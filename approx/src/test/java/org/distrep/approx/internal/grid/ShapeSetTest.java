package org.distrep.approx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.distrep.approx.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShapeSetTest {
  @ParameterizedTest
  @EnumSource(Blocker.class)
  void claimsEachNewShapeOfARectangleExactlyOnce(Blocker blocker) {
    Random random = new Random(7);
    for (int round = 0; round < 6 * Cases.DEPTH; round++) {
      ShapeSet set = new ShapeSet(blocker, 0);
      Set<Site> members = new HashSet<>();
      // Square, wide and tall by turns, and large enough for three levels.
      int width = new int[] {700, 9000, 30}[round % 3];
      int height = new int[] {700, 30, 9000}[round % 3];
      for (int i = 0; i < 8; i++) {
        int left = random.nextInt(width / 2) - 20;
        int bottom = random.nextInt(height / 2) - 20;
        Window rectangle =
            new Window(left, bottom, left + random.nextInt(width), bottom + random.nextInt(height));
        List<Site> claimed = new ArrayList<>();
        for (Site site = set.claim(rectangle); site != null; site = set.claim(rectangle)) {
          claimed.add(site);
        }
        Set<Site> expected = touching(blocker, rectangle);
        expected.removeIf(site -> !members.add(site));
        assertThat(claimed.size() == expected.size() && expected.equals(new HashSet<>(claimed)))
            .as("the shapes claimed in %s", rectangle)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Blocker.class)
  void onlyAShapeNotYetInTheSetIsNew(Blocker blocker) {
    ShapeSet set = new ShapeSet(blocker, 0);

    assertThat(set.add(-7, 5)).isTrue();
    assertThat(set.add(-7, 5)).isFalse();
    assertThat(set.add(-7, 4)).isFalse();
  }

  private static Set<Site> touching(Blocker blocker, Window rectangle) {
    Set<Site> sites = new HashSet<>();
    for (long a = -12; blocker.anchor(a - 1) <= rectangle.right(); a++) {
      for (long b = -12; blocker.anchor(b - 1) <= rectangle.top(); b++) {
        if (blocker.hasShape(a, b) && blocker.touches(rectangle, a, b)) {
          sites.add(new Site(a, b));
        }
      }
    }
    return sites;
  }
}
