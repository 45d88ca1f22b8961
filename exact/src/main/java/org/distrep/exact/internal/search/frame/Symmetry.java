package org.distrep.exact.internal.search.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.distrep.corpus.Instance;

/** Which points may trade places, and so which arrangements a search need not look at. */
public final class Symmetry {
  private Symmetry() {}

  /** Returns the sets of points that can take each other's places in any order. */
  public static List<List<Integer>> interchangeable(Frame frame) {
    Instance instance = frame.problem.instance();
    Map<Object, List<List<Integer>>> byPlace = new LinkedHashMap<>();
    for (int point = 0; point < frame.size; point++) {
      List<List<Integer>> sets =
          byPlace.computeIfAbsent(
              instance.hasShapes() ? instance.shapes().get(point) : instance.get(point),
              key -> new ArrayList<>());
      int set = 0;
      while (set < sets.size() && !frame.problem.areAlike(sets.get(set).get(0), point)) {
        set++;
      }
      if (set == sets.size()) {
        sets.add(new ArrayList<>());
      }
      sets.get(set).add(point);
    }
    return byPlace.values().stream().flatMap(List::stream).toList();
  }

  /**
   * Tells whether the search may ignore that point {@code j} lies in a quadrant from point {@code
   * i}, for i &lt; j. Quadrants count counterclockwise from the upper right.
   */
  public static boolean isNeedless(Frame frame, int i, int j, int quadrant) {
    boolean rightward = quadrant == 0 || quadrant == 3;
    boolean upward = quadrant < 2;
    return isOnlyTouched(frame, 2 * i, 2 * j, rightward)
        || isOnlyTouched(frame, 2 * i + 1, 2 * j + 1, upward)
        || isSwappable(frame, rightward ? i : j, rightward ? j : i, rightward == upward);
  }

  /** Tells whether b − a is never of the given sign, so that the other sign can stand for 0. */
  private static boolean isOnlyTouched(Frame frame, int a, int b, boolean positive) {
    boolean neverNegative = frame.min[b].compareTo(frame.max[a]) >= 0;
    return positive ? !neverNegative && frame.max[b].compareTo(frame.min[a]) <= 0 : neverNegative;
  }

  /**
   * Tells whether two points that lie so could trade places, which would bring them nearer the
   * left-to-right order of their rectangles.
   */
  private static boolean isSwappable(Frame frame, int left, int right, boolean rising) {
    return frame.problem.areAlike(left, right)
        && isNotAfter(frame, 2 * right, 2 * left)
        && (right < left || !isNotAfter(frame, 2 * left, 2 * right))
        && isNotAfter(frame, 2 * (rising ? right : left) + 1, 2 * (rising ? left : right) + 1);
  }

  private static boolean isNotAfter(Frame frame, int a, int b) {
    return frame.min[a].compareTo(frame.min[b]) <= 0 && frame.max[a].compareTo(frame.max[b]) <= 0;
  }
}
