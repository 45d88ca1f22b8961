package org.distrep.properties.internal.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Size;
import org.distrep.properties.inputs.InputFamily;

/**
 * A large case within a family, whose optimum is the pitch of a hidden lattice in every norm. Each
 * rectangle holds a lattice point of its own, and a few in one corner allow no more than the pitch.
 */
final class PlantedSpecialCase {
  private static final long PITCH = 20;

  /** The side of the items in the core, if there are sizes. No other item is larger. */
  private static final int SIDE = 4;

  private final InputFamily family;
  private final int size;
  private final int columns;
  private final Random random;

  PlantedSpecialCase(InputFamily family, int size, Random random) {
    boolean onALine =
        family == InputFamily.INTERVALS
            || family == InputFamily.DISJOINT_INTERVALS
            || family == InputFamily.EQUAL_INTERVALS;
    this.family = family;
    this.size = size;
    this.columns = onALine ? size : BigInteger.valueOf(size).sqrt().intValueExact();
    this.random = random;
  }

  Case build() {
    List<Integer> sites = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(sites, random);
    List<Point> points = sites.stream().map(site -> Point.of(x(site), y(site))).toList();
    List<Integer> core =
        IntStream.range(0, size).filter(i -> isInCore(sites.get(i))).boxed().toList();
    List<KnownOptimum> known =
        Arrays.stream(Norm.values())
            .map(
                norm ->
                    Distance.ofLength(
                        norm, BigFraction.of(PITCH, family == InputFamily.SIZED ? SIDE : 1)))
            .map(optimum -> new KnownOptimum(optimum, Optional.of(optimum), points, core))
            .toList();
    Instance instance =
        Instance.of(
            sites.stream().map(site -> isInCore(site) ? tight(site) : loose(site)).toList());
    if (family == InputFamily.SIZED) {
      instance =
          instance.withSizes(
              sites.stream()
                  .map(site -> BigFraction.of(isInCore(site) ? SIDE : random.nextInt(1, SIDE + 1)))
                  .map(side -> new Size(side, side))
                  .toList());
    }
    if (family == InputFamily.SHAPES) {
      instance = Instance.ofShapes(sites.stream().map(this::shape).toList());
    }
    return new Case(size + " planted " + family.id(), "", instance, known);
  }

  private boolean hasMarkers() {
    return family == InputFamily.MARKERS
        || family == InputFamily.SIZED
        || family == InputFamily.SHAPES;
  }

  private boolean isInCore(int site) {
    return site % columns < 2 && site / columns < (hasMarkers() ? 2 : 1);
  }

  /** Four markers share one cell, and two segments reach towards each other from its corners. */
  private Rectangle tight(int site) {
    if (hasMarkers()) {
      return Rectangle.of(x(0), y(0), x(1), y(columns));
    }
    if (family == InputFamily.EQUAL_INTERVALS) {
      return Rectangle.of(x(0), y(0), x(1), y(0));
    }
    return site == 0
        ? Rectangle.of(x(0), y(0), x(0) + 2, y(0))
        : Rectangle.of(x(1) - 2, y(1), x(1), y(1));
  }

  private Rectangle loose(int site) {
    long x = x(site);
    long y = y(site);
    if (hasMarkers()) {
      long left = x - random.nextLong(PITCH + 1);
      long bottom = y - random.nextLong(PITCH + 1);
      return Rectangle.of(left, bottom, left + PITCH, bottom + PITCH);
    }
    if (family == InputFamily.EQUAL_INTERVALS) {
      long left = x - random.nextLong(PITCH + 1);
      return Rectangle.of(left, y, left + PITCH, y);
    }
    long reach = family == InputFamily.DISJOINT_INTERVALS ? PITCH / 2 : 2 * PITCH;
    long back = random.nextLong(reach);
    long forth = random.nextLong(1, reach);
    boolean upright = family == InputFamily.SEGMENTS && random.nextBoolean();
    return upright
        ? Rectangle.of(x, y - back, x, y + forth)
        : Rectangle.of(x - back, y, x + forth, y);
  }

  /** Outside the core, a triangle has its site at one corner. */
  private Shape shape(int site) {
    long x = x(site);
    long y = y(site);
    long way = random.nextBoolean() ? 1 : -1;
    return isInCore(site)
        ? Shape.of(tight(site))
        : Shape.of(
            List.of(
                List.of(
                    List.of(
                        Point.of(x, y),
                        Point.of(
                            x + way * random.nextLong(1, 2 * PITCH),
                            y + way * random.nextLong(1, 2 * PITCH)),
                        Point.of(
                            x - way * random.nextLong(1, 2 * PITCH),
                            y + way * random.nextLong(1, 2 * PITCH))))),
            List.of());
  }

  /** The margin keeps every coordinate from being negative. */
  private long x(int site) {
    return PITCH * (2 + site % columns);
  }

  private long y(int site) {
    return columns == size ? 0 : PITCH * (2 + site / columns);
  }
}
