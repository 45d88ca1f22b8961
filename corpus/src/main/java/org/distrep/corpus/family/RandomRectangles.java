package org.distrep.corpus.family;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;

/** Families whose optimum is not known in advance. */
final class RandomRectangles {
  private static final long LARGEST = 1_000_000_000_000_000_000L;

  private final int count;
  private final long size;
  private final long side;
  private final Random random;

  RandomRectangles(Parameters parameters, Random random) {
    this.count = parameters.count(0);
    this.size = parameters.integer("size", 1, LARGEST);
    this.side = parameters.integer("side", 1, size);
    this.random = random;
  }

  Instance boxes() {
    return build(i -> anywhere(anySide(), anySide()));
  }

  Instance markers() {
    return build(i -> anywhere(side, side));
  }

  Instance segments() {
    return build(i -> i % 2 == 0 ? anywhere(anySide(), 0) : anywhere(0, anySide()));
  }

  Instance intervals() {
    return build(i -> anywhere(anySide(), 0)).map(x -> x, y -> BigFraction.ZERO);
  }

  private Instance build(IntFunction<Rectangle> rectangle) {
    return Instance.of(IntStream.range(0, count).mapToObj(rectangle).toList());
  }

  private long anySide() {
    return 1 + random.nextLong(side);
  }

  private Rectangle anywhere(long width, long height) {
    long x = random.nextLong(size - width + 1);
    long y = random.nextLong(size - height + 1);
    return Rectangle.of(x, y, x + width, y + height);
  }
}
