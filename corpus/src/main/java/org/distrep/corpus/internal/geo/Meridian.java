package org.distrep.corpus.internal.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;

/**
 * A stretch of longitudes along which the globe can be cut open.
 *
 * @param west within [−180, 180)
 * @param east beyond 180 if the stretch holds the antimeridian
 * @param severed how many boxes lie across it
 */
public record Meridian(BigFraction west, BigFraction east, int severed) {
  /** Returns the stretch that the fewest boxes lie across, and of those the widest. */
  public static Meridian clearest(List<Rectangle> boxes) {
    // At each longitude, how many more boxes begin than end.
    NavigableMap<BigFraction, Integer> changes = new TreeMap<>();
    int across = 0;
    for (Rectangle box : boxes) {
      BigFraction from = normal(box.xmin());
      BigFraction to = from.add(Rationals.min(box.width(), Globe.TURN));
      changes.merge(from, 1, Integer::sum);
      changes.merge(normal(to), -1, Integer::sum);
      across += to.compareTo(Globe.HALF_TURN) >= 0 ? 1 : 0;
    }
    List<Meridian> stretches = new ArrayList<>();
    stretches.add(new Meridian(changes.lastKey(), changes.firstKey().add(Globe.TURN), across));
    for (Map.Entry<BigFraction, Integer> change : changes.headMap(changes.lastKey()).entrySet()) {
      across += change.getValue();
      stretches.add(
          new Meridian(
              change.getKey(), Objects.requireNonNull(changes.higherKey(change.getKey())), across));
    }
    return Collections.min(
        stretches,
        Comparator.comparingInt(Meridian::severed)
            .thenComparing(Meridian::width, Comparator.reverseOrder()));
  }

  public BigFraction width() {
    return east.subtract(west);
  }

  public boolean holdsAntimeridian() {
    return east.compareTo(Globe.HALF_TURN) > 0;
  }

  /** Tells whether all else fits in half the globe, around the antimeridian. */
  public boolean isOverHalfTheGlobe() {
    return severed == 0 && !holdsAntimeridian() && width().compareTo(Globe.HALF_TURN) > 0;
  }

  /** Returns the longitude of the cut, at which the map starts. */
  public BigFraction middle() {
    BigFraction middle = west.add(east).divide(2);
    return holdsAntimeridian() ? middle.subtract(Globe.TURN) : middle;
  }

  /** Moves a box by whole turns, so that its centre lies within one turn east of the cut. */
  public Rectangle unroll(Rectangle box) {
    BigFraction beyond = box.centre().x().toFraction().subtract(middle());
    BigFraction shift = Globe.TURN.multiply(Rationals.floor(beyond.divide(Globe.TURN))).negate();
    return new Rectangle(box.xmin().add(shift), box.ymin(), box.xmax().add(shift), box.ymax());
  }

  /** Returns the same longitude within [−180, 180). */
  public static BigFraction normal(BigFraction longitude) {
    return longitude.subtract(
        Globe.TURN.multiply(Rationals.floor(longitude.add(Globe.HALF_TURN).divide(Globe.TURN))));
  }
}
