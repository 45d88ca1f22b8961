package org.distrep.corpus.family;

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

/**
 * Instances of any size whose optimum is the pitch of a hidden square lattice, in all three norms.
 *
 * <p>Each rectangle is drawn around a lattice point of its own, so the pitch can be reached. Four
 * are the same lattice cell, and four points in a square are never further apart than its side.
 */
final class PlantedLattice {
  private final int count;
  private final int columns;
  private final long pitch;
  private final long reach;
  private final long segmentPercent;
  private final Random random;

  PlantedLattice(Parameters parameters, Random random) {
    this.count = parameters.count(4);
    this.columns = BigInteger.valueOf(count).sqrt().intValueExact();
    this.pitch = parameters.integer("pitch", 1, 1_000_000_000_000L);
    this.reach = pitch * parameters.integer("reach", 1, 10_000);
    this.segmentPercent = parameters.integer("segments", 0, 100);
    this.random = random;
  }

  Case build(String name) {
    long cellColumn = random.nextInt(columns - 1);
    long cellRow = random.nextInt(count / columns - 1);
    Rectangle cell =
        Rectangle.of(
            cellColumn * pitch, cellRow * pitch, (cellColumn + 1) * pitch, (cellRow + 1) * pitch);
    List<Integer> sites = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(sites, random);
    List<Point> witness = new ArrayList<>();
    List<Rectangle> rectangles = new ArrayList<>();
    for (int site : sites) {
      long x = (site % columns) * pitch;
      long y = (site / columns) * pitch;
      Point point = Point.of(x, y);
      witness.add(point);
      rectangles.add(cell.contains(point) ? cell : around(x, y));
    }
    List<Integer> core =
        IntStream.range(0, count).filter(i -> cell.contains(witness.get(i))).boxed().toList();
    List<KnownOptimum> known =
        Arrays.stream(Norm.values())
            .map(norm -> Distance.ofLength(norm, BigFraction.of(pitch)))
            .map(optimum -> new KnownOptimum(optimum, Optional.of(optimum), witness, core))
            .toList();
    return new Case(
        name, "The optimum is the pitch of a planted lattice.", Instance.of(rectangles), known);
  }

  private Rectangle around(long x, long y) {
    boolean segment = random.nextInt(100) < segmentPercent;
    boolean flat = segment && random.nextBoolean();
    boolean upright = segment && !flat;
    return Rectangle.of(
        upright ? x : below(x),
        flat ? y : below(y),
        upright ? x : above(x, columns - 1),
        flat ? y : above(y, (count - 1) / columns));
  }

  private long below(long value) {
    return Math.max(0, value - 1 - random.nextLong(reach));
  }

  private long above(long value, int lastLine) {
    return Math.min(lastLine * pitch, value + 1 + random.nextLong(reach));
  }
}
