package org.distrep.approx;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;

/** Seeded instances of any size, with even coordinates up to a given extent. */
public enum Workload {
  /** Boxes about as wide as the space between them. */
  SCATTERED {
    @Override
    Rectangle next(int index, int n, long extent, SplittableRandom random) {
      long side = (long) (2 * extent / Math.sqrt(n + 4.0));
      long x = random.nextLong(extent - side);
      long y = random.nextLong(extent - side);
      return even(x, y, x + random.nextLong(side), y + random.nextLong(side));
    }
  },
  /** Boxes between two random corners, so that most pairs overlap. */
  OVERLAPPING {
    @Override
    Rectangle next(int index, int n, long extent, SplittableRandom random) {
      long[] c = random.longs(4, 0, extent).toArray();
      return even(c[0], c[1], c[2], c[3]);
    }
  },
  /** Copies of one square. */
  COPIES {
    @Override
    Rectangle next(int index, int n, long extent, SplittableRandom random) {
      return even(0, 0, extent, extent);
    }
  },
  /** Long horizontal and vertical segments by turns. */
  CROSSING {
    @Override
    Rectangle next(int index, int n, long extent, SplittableRandom random) {
      long[] c = random.longs(3, 0, extent).toArray();
      return index % 2 == 0 ? even(c[0], c[2], c[1], c[2]) : even(c[2], c[0], c[2], c[1]);
    }
  },
  /** Equal squares, each over about a hundred others, which makes augmenting paths long. */
  MARKERS {
    @Override
    Rectangle next(int index, int n, long extent, SplittableRandom random) {
      long side = (long) (5 * (extent / Math.sqrt(n + 100.0)));
      long x = random.nextLong(extent - side);
      long y = random.nextLong(extent - side);
      return even(x, y, x + side, y + side);
    }
  },
  /** Intervals on one line. */
  COLLINEAR {
    @Override
    Rectangle next(int index, int n, long extent, SplittableRandom random) {
      return even(random.nextLong(extent), 0, random.nextLong(extent), 0);
    }
  };

  abstract Rectangle next(int index, int n, long extent, SplittableRandom random);

  public Instance instance(int n, long extent) {
    SplittableRandom random = new SplittableRandom(n);
    return Instance.of(IntStream.range(0, n).mapToObj(i -> next(i, n, extent, random)).toList());
  }

  /** Returns the instance moved up and to the right, which makes its grid indices vast. */
  Instance shifted(int n, long extent, long offset) {
    return Instance.of(
        instance(n, extent).rectangles().stream()
            .map(
                r ->
                    new Rectangle(
                        r.xmin().add(offset),
                        r.ymin().add(offset),
                        r.xmax().add(offset),
                        r.ymax().add(offset)))
            .toList());
  }

  private static Rectangle even(long x1, long y1, long x2, long y2) {
    return Rectangle.of(
        Math.min(x1, x2) & -2, Math.min(y1, y2) & -2, Math.max(x1, x2) & -2, Math.max(y1, y2) & -2);
  }
}
