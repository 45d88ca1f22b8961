package org.distrep.approx.internal.grid;

import java.math.BigInteger;
import org.distrep.corpus.EvenFrame.Box;

/** The numbers of a rectangle that Placement compares with grid lines. All are whole. */
public enum Coordinate {
  LEFT,
  BOTTOM,
  RIGHT,
  TOP,
  CENTRE_X,
  CENTRE_Y,
  CENTRE_SUM,
  CENTRE_DIFFERENCE;

  public BigInteger of(Box box) {
    return switch (this) {
      case LEFT -> box.xmin();
      case BOTTOM -> box.ymin();
      case RIGHT -> box.xmax();
      case TOP -> box.ymax();
      case CENTRE_X -> box.xmin().add(box.xmax()).shiftRight(1);
      case CENTRE_Y -> box.ymin().add(box.ymax()).shiftRight(1);
      case CENTRE_SUM -> CENTRE_X.of(box).add(CENTRE_Y.of(box));
      case CENTRE_DIFFERENCE -> CENTRE_X.of(box).subtract(CENTRE_Y.of(box));
    };
  }
}
