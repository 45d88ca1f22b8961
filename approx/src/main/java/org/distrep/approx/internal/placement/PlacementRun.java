package org.distrep.approx.internal.placement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.distrep.approx.internal.collection.PairTable;
import org.distrep.approx.internal.grid.Blocker;
import org.distrep.approx.internal.grid.GridOverlay;
import org.distrep.approx.internal.grid.Perturbation;
import org.distrep.approx.internal.grid.ShapeSet;
import org.distrep.approx.internal.grid.Site;
import org.distrep.approx.internal.grid.Window;
import org.distrep.corpus.Point;
import org.distrep.corpus.Surd;
import org.jspecify.annotations.Nullable;

/** One run of the paper's ten steps, in its even integers, at δ or at δ + ε. */
public final class PlacementRun {
  private final GridOverlay overlay;
  private final Perturbation perturbation;
  private final Blocker blocker;
  private final boolean[] big;
  private final Blocker.Centre[] centres;
  private final @Nullable Obstruction failure;
  private ShapeAssignment assignment;

  /** Takes earlier attempts on the same rectangles, latest last, only to save work. */
  private PlacementRun(GridOverlay overlay, Perturbation perturbation, List<PlacementRun> earlier) {
    this.overlay = overlay;
    this.perturbation = perturbation;
    blocker = overlay.blocker();
    big = new boolean[overlay.boxes().size()];
    assignment =
        earlier.isEmpty()
            ? new ShapeAssignment(big.length)
            : earlier.get(earlier.size() - 1).assignment;

    // 1. Partition the rectangles into small and big.
    int[] small = partition();
    // 2. Represent each small rectangle by its centre.
    centres = new Blocker.Centre[small.length];
    Arrays.setAll(centres, i -> overlay.centre(small[i], perturbation));
    // 3. Fail if two such centres are less than δ apart. Else go on to steps 4 to 8.
    failure = findClosePair(small).or(() -> matchOrRecall(earlier)).orElse(null);
  }

  /** Runs Placement. Earlier attempts can change the points and the evidence, but nothing else. */
  public static PlacementRun at(GridOverlay overlay, List<PlacementRun> earlier) {
    return new PlacementRun(overlay, Perturbation.NONE, earlier);
  }

  /** Steps 4 to 8. Returns the reason for failure, if there is one. */
  private Optional<Obstruction> match() {
    // 4. Find the shapes that small rectangles own.
    Supplier<ShapeSet> owned = this::ownedShapes;
    // 5, 6. The graph joins each big rectangle to the unowned shapes that touch it. It stays
    // implicit, so its degrees need no cap.
    ShapeMatcher matching = new ShapeMatcher(overlay, perturbation, owned);
    // 7, 8. Fail unless a maximum matching covers the big rectangles.
    Optional<Obstruction> culprits = matching.cover(big, assignment);
    assignment = matching.assignment();
    return culprits;
  }

  /** Steps 9 and 10, after a success: a point of its shape for each big rectangle. */
  public List<Point> points() {
    Surd pitch = overlay.pitch();
    return overlay
        .boxes()
        .inOriginalOrder(
            r -> {
              Site shape = assignment.shapeOf(r);
              return shape == null ? overlay.centrePoint(r) : overlay.pointOn(shape, r, pitch);
            });
  }

  public GridOverlay overlay() {
    return overlay;
  }

  public boolean succeeded() {
    return failure == null;
  }

  public Optional<Obstruction> failure() {
    return Optional.ofNullable(failure);
  }

  public List<Boolean> big() {
    return overlay.boxes().inOriginalOrder(r -> big[r]);
  }

  /** Returns why Placement fails at δ + ε, if δ is critical. */
  public Optional<Obstruction> failureJustAbove() {
    return succeeded() && overlay.mayBeAtEvent()
        ? new PlacementRun(overlay, Perturbation.ABOVE, List.of(this)).failure()
        : Optional.empty();
  }

  /** Marks the big rectangles and returns the small ones. */
  private int[] partition() {
    // Shapes are closed, so one that touches at δ − ε touches at δ. Just below δ + ε is above δ.
    Perturbation justBelow = perturbation == Perturbation.NONE ? Perturbation.BELOW : perturbation;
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
  private Optional<Obstruction> findClosePair(int[] small) {
    PairTable lastInCell = new PairTable(small.length);
    int[] earlierInCell = new int[small.length];
    for (int i = 0; i < small.length; i++) {
      long column = blocker.siteUpTo(centres[i].x());
      long row = blocker.siteUpTo(centres[i].y());
      for (int cell = 0; cell < 9; cell++) {
        int j = (int) lastInCell.get(column + cell % 3 - 1, row + cell / 3 - 1) - 1;
        for (; j >= 0; j = earlierInCell[j]) {
          if (overlay.centresAreClose(small[j], small[i], perturbation)) {
            List<Integer> pair = overlay.boxes().originals(IntStream.of(small[i], small[j]));
            return Optional.of(new Obstruction.ClosePair(pair));
          }
        }
      }
      earlierInCell[i] = (int) lastInCell.get(column, row) - 1;
      lastInCell.put(column, row, i + 1L);
    }
    return Optional.empty();
  }

  /** Late in a search δ moves too little to change the graph, and then its answer is known. */
  private Optional<Obstruction> matchOrRecall(List<PlacementRun> earlier) {
    for (PlacementRun other : earlier) {
      if (perturbation == other.perturbation
          && !(other.failure instanceof Obstruction.ClosePair)
          && overlay.hasSameEdges(other.overlay)
          && Arrays.equals(centres, other.centres)) {
        assignment = other.assignment;
        return other.failure();
      }
    }
    return earlier.isEmpty() ? match() : findOverflow().or(this::match);
  }

  /**
   * Early in a search there may be more big rectangles than shapes under all of them. Counting
   * shows that far sooner than a maximum matching does.
   */
  private Optional<Obstruction> findOverflow() {
    if (overlay.roughShapeCount() > big.length) {
      return Optional.empty();
    }
    int[] all = IntStream.range(0, big.length).filter(r -> big[r]).toArray();
    ShapeSet counted = ownedShapes();
    int shapes = 0;
    for (int r : all) {
      while (shapes < all.length && counted.claim(overlay.rectangle(r, perturbation)) != null) {
        shapes++;
      }
    }
    return shapes < all.length
        ? Optional.of(
            new Obstruction.HallViolator(overlay.boxes().originals(IntStream.of(all)), shapes))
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
