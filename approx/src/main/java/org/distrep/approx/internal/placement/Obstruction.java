package org.distrep.approx.internal.placement;

import java.util.List;

/** Why Placement fails. Rectangles are named by their index in the instance, ascending. */
public sealed interface Obstruction {
  List<Integer> rectangles();

  /** Two small rectangles whose centres are less than δ apart. */
  record ClosePair(List<Integer> rectangles) implements Obstruction {}

  /** Big rectangles that outnumber the unowned shapes that touch them, against Hall's condition. */
  record HallViolator(List<Integer> rectangles, int shapes) implements Obstruction {}
}
