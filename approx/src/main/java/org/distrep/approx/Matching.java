package org.distrep.approx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A matching of big rectangles to unowned blocker shapes, in a graph whose edges are never listed.
 *
 * <p>After a greedy start, two methods take turns. A breadth-first search from one unmatched
 * rectangle finds an augmenting path or proves that there is none; it alone decides. Then, for a
 * few times as long, unmatched rectangles bid for their cheapest shape and evict its holder, as in
 * push-relabel. Prices remember where free shapes are not, which each search would learn afresh.
 */
final class Matching {
  private static final int NONE = -1;
  private static final int BIDS_PER_VISIT = 2;

  private final Overlay overlay;
  private final Nudge nudge;
  private final @Nullable Site[] shapes;
  private final PairTable holders;
  private final Worklist unmatched;
  // Set p holds the shapes that cost more than p. A free shape costs 0, and prices never fall.
  private final List<ShapeSet> dearerThan = new ArrayList<>();
  // No shape of the rectangle costs less than this.
  private final int[] leastPrice;
  private final int[] parent;
  private final int[] tree;
  private int treeSize;

  /** Starts an empty matching, which goes on to add the shapes that it takes to {@code owned}. */
  Matching(Overlay overlay, Nudge nudge, ShapeSet owned) {
    int n = overlay.boxes().size();
    this.overlay = overlay;
    this.nudge = nudge;
    shapes = new Site[n];
    holders = new PairTable(n);
    unmatched = new Worklist(n);
    dearerThan.add(owned);
    leastPrice = new int[n];
    parent = new int[n];
    tree = new int[n];
  }

  /** Returns the shape of each rectangle, where it has one. */
  @Nullable Site[] shapes() {
    return shapes;
  }

  /** Matches a rectangle to a shape if they touch and the shape is free. */
  void offer(int r, Site shape) {
    if (overlay.blocker().touches(overlay.rectangle(r, nudge), shape.column(), shape.row())
        && dearerThan(0).add(shape.column(), shape.row())) {
      assign(r, shape);
    }
  }

  /** Matches all the given rectangles, or finds some of them that have too few shapes. */
  Optional<Outcome.NoMatching> cover(int[] rectangles) {
    for (int r : rectangles) {
      if (shapes[r] == null && !takeFreeShape(r)) {
        unmatched.add(r);
      }
    }
    long bids = 0;
    while (!unmatched.isEmpty()) {
      if (!augment(unmatched.remove())) {
        List<Integer> crowd = Arrays.stream(tree, 0, treeSize).sorted().boxed().toList();
        return Optional.of(new Outcome.NoMatching(crowd, treeSize - 1));
      }
      // Turns lengthen, so searches are few, and few bids are lost if the next one fails.
      long end = bids + bids / 3 + (long) BIDS_PER_VISIT * treeSize;
      for (; bids < end && !unmatched.isEmpty(); bids++) {
        bid(unmatched.remove());
      }
    }
    return Optional.empty();
  }

  /** Grows an alternating tree from an unmatched rectangle until a member has a free shape. */
  private boolean augment(int root) {
    parent[root] = NONE;
    tree[0] = root;
    treeSize = 1;
    if (takeFreeShape(root)) {
      return true;
    }
    ShapeSet visited = new ShapeSet(overlay.blocker(), 0);
    for (int next = 0; next < treeSize; next++) {
      Window rectangle = overlay.rectangle(tree[next], nudge);
      for (Site shape = visited.claim(rectangle); shape != null; shape = visited.claim(rectangle)) {
        // The rectangle has no free shape, so one without a holder is owned.
        int holder = holder(shape);
        if (holder != NONE) {
          if (takeFreeShape(holder)) {
            passUp(shape, tree[next]);
            return true;
          }
          parent[holder] = tree[next];
          tree[treeSize++] = holder;
        }
      }
    }
    return false;
  }

  /** Gives a shape to a member of the tree, that member's old one to its parent, and so on. */
  private void passUp(Site freed, int member) {
    Site shape = freed;
    for (int r = member; shape != null; r = parent[r]) {
      Site old = shapes[r];
      assign(r, shape);
      shape = old;
    }
  }

  /** Takes a shape at the rectangle's least price and makes it dearer, or learns there is none. */
  private void bid(int r) {
    if (takeFreeShape(r)) {
      return;
    }
    Site shape = dearerThan(leastPrice[r]).claim(overlay.rectangle(r, nudge));
    int loser = r;
    if (shape == null) {
      leastPrice[r]++;
    } else if (holder(shape) != NONE) {
      loser = holder(shape);
      shapes[loser] = null;
      assign(r, shape);
    }
    unmatched.add(loser);
  }

  private boolean takeFreeShape(int r) {
    if (leastPrice[r] > 0) {
      return false;
    }
    Site shape = dearerThan(0).claim(overlay.rectangle(r, nudge));
    if (shape == null) {
      leastPrice[r] = 1;
      return false;
    }
    assign(r, shape);
    return true;
  }

  private ShapeSet dearerThan(int price) {
    if (price == dearerThan.size()) {
      dearerThan.add(new ShapeSet(overlay.blocker(), 0));
    }
    return dearerThan.get(price);
  }

  private int holder(Site shape) {
    return (int) holders.get(shape.column(), shape.row()) - 1;
  }

  private void assign(int r, Site shape) {
    shapes[r] = shape;
    holders.put(shape.column(), shape.row(), r + 1L);
  }
}
