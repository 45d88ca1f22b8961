package org.distrep.approx;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.distrep.corpus.Point;
import org.distrep.corpus.Surd;
import org.jspecify.annotations.Nullable;

/** One run of the paper's ten steps, in its even integers, at δ or at δ + ε. */
final class Attempt {
  private final Overlay overlay;
  private final Nudge nudge;
  private final Blocker blocker;
  private final boolean[] big;
  private final Blocker.Centre[] centres;
  private final @Nullable Outcome failure;
  private Seating seating;

  /** Takes earlier attempts on the same rectangles, latest last, only to save work. */
  private Attempt(Overlay overlay, Nudge nudge, List<Attempt> earlier) {
    this.overlay = overlay;
    this.nudge = nudge;
    blocker = overlay.blocker();
    big = new boolean[overlay.boxes().size()];
    seating = earlier.isEmpty() ? new Seating(big.length) : earlier.get(earlier.size() - 1).seating;

    // 1. Partition the rectangles into small and big.
    int[] small = partition();
    // 2. Represent each small rectangle by its centre.
    centres = new Blocker.Centre[small.length];
    Arrays.setAll(centres, i -> overlay.centre(small[i], nudge));
    // 3. Fail if two such centres are less than δ apart. Else go on to steps 4 to 8.
    failure = findClosePair(small).or(() -> matchOrRecall(earlier)).orElse(null);
  }

  /** Runs Placement. Earlier attempts can change the points and the evidence, but nothing else. */
  static Attempt at(Overlay overlay, List<Attempt> earlier) {
    return new Attempt(overlay, Nudge.NONE, earlier);
  }

  /** Steps 4 to 8. Returns the reason for failure, if there is one. */
  private Optional<Outcome> match() {
    // 4. Find the shapes that small rectangles own.
    ShapeSet owned = ownedShapes();
    // 5, 6. The graph joins each big rectangle to the unowned shapes that touch it. It stays
    // implicit, so its degrees need no cap.
    Matching matching = new Matching(overlay, nudge, owned);
    // 7, 8. Fail unless a maximum matching covers the big rectangles.
    Optional<Outcome> crowd = matching.cover(big, seating);
    seating = matching.seating();
    return crowd;
  }

  /** Steps 9 and 10, after a success: a point of its shape for each big rectangle. */
  List<Point> points() {
    Surd pitch = overlay.pitch();
    return overlay
        .boxes()
        .inOriginalOrder(
            r -> {
              Site shape = seating.shapeOf(r);
              return shape == null ? overlay.centrePoint(r) : overlay.pointOn(shape, r, pitch);
            });
  }

  Overlay overlay() {
    return overlay;
  }

  boolean succeeded() {
    return failure == null;
  }

  Optional<Outcome> failure() {
    return Optional.ofNullable(failure);
  }

  List<Boolean> big() {
    return overlay.boxes().inOriginalOrder(r -> big[r]);
  }

  /** Returns why Placement fails at δ + ε, if δ is critical. */
  Optional<Outcome> failureJustAbove() {
    return succeeded() && overlay.mayBeAtEvent()
        ? new Attempt(overlay, Nudge.ABOVE, List.of(this)).failure()
        : Optional.empty();
  }

  /** Marks the big rectangles and returns the small ones. */
  private int[] partition() {
    // Shapes are closed, so one that touches at δ − ε touches at δ. Just below δ + ε is above δ.
    Nudge justBelow = nudge == Nudge.NONE ? Nudge.BELOW : nudge;
    int[] small = new int[big.length];
    int count = 0;
    for (int r = 0; r < big.length; r++) {
      big[r] = blocker.touchesAny(overlay.rectangle(r, justBelow));
      if (!big[r]) {
        small[count++] = r;
      }
    }
    return Arrays.copyOf(small, count);
  }

  /** Hashes centres by the cells between sites, which are at least δ wide and so hold few. */
  private Optional<Outcome> findClosePair(int[] small) {
    PairTable lastInCell = new PairTable(small.length);
    int[] earlierInCell = new int[small.length];
    for (int i = 0; i < small.length; i++) {
      long column = blocker.siteUpTo(centres[i].x());
      long row = blocker.siteUpTo(centres[i].y());
      for (int cell = 0; cell < 9; cell++) {
        int j = (int) lastInCell.get(column + cell % 3 - 1, row + cell / 3 - 1) - 1;
        for (; j >= 0; j = earlierInCell[j]) {
          if (overlay.centresAreClose(small[j], small[i], nudge)) {
            List<Integer> pair = overlay.boxes().originals(IntStream.of(small[i], small[j]));
            return Optional.of(new Outcome.SmallPair(pair.get(0), pair.get(1)));
          }
        }
      }
      earlierInCell[i] = (int) lastInCell.get(column, row) - 1;
      lastInCell.put(column, row, i + 1L);
    }
    return Optional.empty();
  }

  /** Late in a search δ moves too little to change the graph, and then its answer is known. */
  private Optional<Outcome> matchOrRecall(List<Attempt> earlier) {
    for (Attempt other : earlier) {
      if (nudge == other.nudge
          && !(other.failure instanceof Outcome.SmallPair)
          && overlay.hasSameEdges(other.overlay)
          && Arrays.equals(centres, other.centres)) {
        seating = other.seating;
        return other.failure();
      }
    }
    return earlier.isEmpty() ? match() : findOverflow().or(this::match);
  }

  /**
   * Early in a search there may be more big rectangles than shapes under all of them. Counting
   * shows that far sooner than a maximum matching does.
   */
  private Optional<Outcome> findOverflow() {
    if (overlay.roughShapeCount() > big.length) {
      return Optional.empty();
    }
    int[] all = IntStream.range(0, big.length).filter(r -> big[r]).toArray();
    ShapeSet counted = ownedShapes();
    int shapes = 0;
    for (int r : all) {
      while (shapes < all.length && counted.claim(overlay.rectangle(r, nudge)) != null) {
        shapes++;
      }
    }
    return shapes < all.length
        ? Optional.of(new Outcome.NoMatching(overlay.boxes().originals(IntStream.of(all)), shapes))
        : Optional.empty();
  }

  private ShapeSet ownedShapes() {
    ShapeSet owned = new ShapeSet(blocker, big.length / 16);
    for (Blocker.Centre centre : centres) {
      Window near = blocker.around(centre);
      for (long column = near.left(); column <= near.right(); column++) {
        for (long row = near.bottom(); row <= near.top(); row++) {
          if (blocker.isOwned(column, row, centre) && blocker.hasShape(column, row)) {
            owned.add(column, row);
          }
        }
      }
    }
    return owned;
  }
}
