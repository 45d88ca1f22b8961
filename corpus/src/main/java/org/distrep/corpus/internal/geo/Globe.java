package org.distrep.corpus.internal.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.json.Json;

/** What follows from coordinates being degrees of longitude and latitude. */
public final class Globe {
  public static final BigFraction TURN = BigFraction.of(360);

  private static final BigFraction HALF_TURN = BigFraction.of(180);
  // With a margin, since real data overshoots by rounding.
  private static final Rectangle ALL = Rectangle.of(-181, -91, 181, 91);
  // With room for boxes around points, and for shapes that run on past 180.
  private static final Rectangle SHIFTED = Rectangle.of(-200, -100, 380, 100);
  private static final BigFraction NEAR_THE_CUT = BigFraction.of(17_999, 100);
  private static final BigFraction LEAP = BigFraction.of(300);
  private static final Pattern IN_DEGREES = Pattern.compile("(?i)CRS:?8[34]|\\b4[0-9]{3}\\b");

  private Globe() {}

  private static boolean holds(Rectangle box) {
    return ALL.union(box).equals(ALL);
  }

  /** Tells whether a GeoJSON {@code crs} is in degrees, as EPSG's codes from 4000 to 4999 are. */
  public static boolean isInDegrees(Json crs) {
    return IN_DEGREES.matcher(crs.toString()).find();
  }

  /**
   * If a shape lies across the antimeridian, returns its box as it runs on eastwards past 180. It
   * does if its vertices leave a gap of over 180°, if it was cut in two there, or if an edge leaps
   * across.
   */
  public static Optional<Rectangle> acrossAntimeridian(FeatureGeometry shape, Rectangle box) {
    if (!holds(box) || box.width().compareTo(HALF_TURN) <= 0) {
      return Optional.empty();
    }
    List<Rectangle> covered = new ArrayList<>();
    boolean leaps = false;
    for (List<Rectangle> path : shape.paths()) {
      for (int i = 0; i < path.size(); i++) {
        Rectangle edge =
            path.get(i).union(path.get(shape.type().equals("multipoint") ? i : Math.max(0, i - 1)));
        covered.add(edge.width().compareTo(HALF_TURN) <= 0 ? edge : path.get(i));
        leaps |= edge.width().compareTo(LEAP) > 0 && edge.width().compareTo(TURN) < 0;
      }
    }
    boolean cut =
        shape.paths().size() > 1
            && box.xmax().compareTo(NEAR_THE_CUT) > 0
            && box.xmin().negate().compareTo(NEAR_THE_CUT) > 0;
    BigFraction least = cut || leaps ? BigFraction.ZERO : HALF_TURN;
    return widestGap(covered)
        .filter(gap -> gap.width().compareTo(least) > 0 && gap.width().compareTo(TURN) < 0)
        .map(gap -> new Rectangle(gap.xmax(), box.ymin(), gap.xmin().add(TURN), box.ymax()));
  }

  /**
   * Says how much treating degrees as a plane stretches east–west distances in a region, if it can
   * be in degrees.
   */
  public static Optional<String> distortion(Rectangle region) {
    if (!SHIFTED.union(region).equals(SHIFTED)) {
      return Optional.empty();
    }
    double latitude = region.centre().y().toFraction().doubleValue();
    return Optional.of(
        String.format(
            Locale.ROOT,
            "degrees are taken as a plane, though at latitude %.0f a degree of longitude is %.1f%% shorter than one of latitude",
            latitude,
            100 * (1 - Math.cos(Math.toRadians(latitude)))));
  }

  private static Optional<Rectangle> widestGap(List<Rectangle> covered) {
    covered.sort(Comparator.comparing(Rectangle::xmin));
    List<Rectangle> gaps = new ArrayList<>();
    BigFraction reached = covered.get(0).xmax();
    for (Rectangle next : covered) {
      if (next.xmin().compareTo(reached) > 0) {
        gaps.add(new Rectangle(reached, BigFraction.ZERO, next.xmin(), BigFraction.ZERO));
      }
      reached = Rationals.max(reached, next.xmax());
    }
    return gaps.stream().max(Comparator.comparing(Rectangle::width));
  }
}
