package org.distrep.approx.internal.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.distrep.approx.internal.collection.PairTable;
import org.distrep.approx.internal.grid.Blocker;
import org.distrep.approx.internal.grid.GridOverlay;
import org.distrep.approx.internal.grid.Perturbation;
import org.distrep.approx.internal.grid.ShapeSet;
import org.distrep.approx.internal.grid.Site;
import org.distrep.approx.internal.grid.Window;

/** The paper's graph H with its edges listed, which pays when each rectangle touches few shapes. */
final class ContactGraph {
  private static final int MOST_EDGES_PER_RECTANGLE = 160;
  private static final int MOST_EDGES = 32_000_000;
  private static final int TILE_BITS = 3;
  private static final int TILE = 1 << TILE_BITS;

  // Rectangle r touches the shapes from shapes[firstShape[r]] up to those of r + 1, and conversely.
  final int[] firstShape;
  final int[] shapes;
  final int[] firstRectangle;
  final int[] rectangles;

  private final Blocker blocker;
  private final ShapeSet owned;
  private final List<Site> sites = new ArrayList<>();

  // For each site of the tiles met so far: its shape's number plus 1, −1 if owned, or 0 if unseen.
  private final PairTable tiles = new PairTable(0);
  private int[] numbers = new int[TILE * TILE];
  private int tileCount;

  /** Lists the edges between the big rectangles and the unowned shapes, if they are few enough. */
  static Optional<ContactGraph> of(
      GridOverlay overlay, Perturbation perturbation, boolean[] big, Supplier<ShapeSet> owned) {
    double edges = 0;
    for (int r = 0; r < big.length; r++) {
      if (big[r]) {
        Window sites = overlay.blocker().byEitherArm(overlay.rectangle(r, perturbation));
        edges +=
            Math.ceil((sites.right() - sites.left() + 1.0) / overlay.blocker().period())
                * (sites.top() - sites.bottom() + 1.0);
      }
    }
    return edges > Math.min(MOST_EDGES, (double) MOST_EDGES_PER_RECTANGLE * big.length)
        ? Optional.empty()
        : Optional.of(new ContactGraph(overlay, perturbation, big, owned.get(), (int) edges));
  }

  private ContactGraph(
      GridOverlay overlay,
      Perturbation perturbation,
      boolean[] big,
      ShapeSet owned,
      int mostEdges) {
    blocker = overlay.blocker();
    this.owned = owned;
    firstShape = new int[big.length + 1];
    shapes = new int[mostEdges];
    for (int r = 0; r < big.length; r++) {
      firstShape[r + 1] =
          big[r] ? list(overlay.rectangle(r, perturbation), firstShape[r]) : firstShape[r];
    }
    firstRectangle = new int[sites.size() + 1];
    rectangles = new int[firstShape[big.length]];
    transpose();
  }

  int rectangleCount() {
    return firstShape.length - 1;
  }

  int shapeCount() {
    return sites.size();
  }

  Site site(int shape) {
    return sites.get(shape);
  }

  /** Returns the number of a shape that touches a big rectangle. */
  int number(Site site) {
    return number(tileAt(site.column(), site.row()), site.column(), site.row());
  }

  private int list(Window rectangle, int start) {
    Window horizontal = blocker.byHorizontalArm(rectangle);
    Window vertical = blocker.byVerticalArm(rectangle);
    Window all = blocker.byEitherArm(rectangle);
    int end = start;
    for (long y = all.bottom() >> TILE_BITS; y <= all.top() >> TILE_BITS; y++) {
      for (long x = all.left() >> TILE_BITS; x <= all.right() >> TILE_BITS; x++) {
        int tile = tileAt(x * TILE, y * TILE);
        for (long row = Math.max(all.bottom(), y * TILE);
            row <= Math.min(all.top(), y * TILE + TILE - 1);
            row++) {
          Window arm =
              horizontal.bottom() <= row && row <= horizontal.top() ? horizontal : vertical;
          long left = Math.max(arm.left(), x * TILE);
          long right = Math.min(arm.right(), x * TILE + TILE - 1);
          for (long column = blocker.nextShape(left, row);
              column <= right;
              column += blocker.period()) {
            int shape = number(tile, column, row);
            if (shape >= 0) {
              shapes[end++] = shape;
            }
          }
        }
      }
    }
    return end;
  }

  /** Returns where the numbers of the tile that holds a site begin. */
  private int tileAt(long column, long row) {
    int tile = (int) tiles.get(column >> TILE_BITS, row >> TILE_BITS);
    if (tile == 0) {
      tile = ++tileCount;
      tiles.put(column >> TILE_BITS, row >> TILE_BITS, tile);
      if (tile * TILE * TILE > numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * numbers.length);
      }
    }
    return (tile - 1) * TILE * TILE;
  }

  private int number(int tile, long column, long row) {
    int at = tile + (int) (row & (TILE - 1)) * TILE + (int) (column & (TILE - 1));
    if (numbers[at] == 0) {
      boolean open = owned.add(column, row);
      if (open) {
        sites.add(new Site(column, row));
      }
      numbers[at] = open ? sites.size() : -1;
    }
    return numbers[at] - 1;
  }

  private void transpose() {
    for (int edge = 0; edge < rectangles.length; edge++) {
      firstRectangle[shapes[edge]]++;
    }
    for (int shape = 1; shape < firstRectangle.length; shape++) {
      firstRectangle[shape] += firstRectangle[shape - 1];
    }
    for (int r = rectangleCount() - 1; r >= 0; r--) {
      for (int edge = firstShape[r]; edge < firstShape[r + 1]; edge++) {
        rectangles[--firstRectangle[shapes[edge]]] = r;
      }
    }
  }
}
