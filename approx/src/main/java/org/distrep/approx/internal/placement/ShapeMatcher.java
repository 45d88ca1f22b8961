package org.distrep.approx.internal.placement;

import static org.distrep.approx.internal.placement.ShapeAssignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.distrep.approx.internal.collection.Worklist;
import org.distrep.approx.internal.grid.GridOverlay;
import org.distrep.approx.internal.grid.Perturbation;
import org.distrep.approx.internal.grid.ShapeSet;
import org.distrep.approx.internal.grid.Site;
import org.distrep.approx.internal.grid.Window;

/**
 * A matching of big rectangles to unowned blocker shapes, in a graph whose edges need not be
 * listed.
 *
 * <p>After a greedy start, two methods take turns. A breadth-first search from one unmatched
 * rectangle finds an augmenting path or proves that there is none; it alone decides. Then, for a
 * few times as long, unmatched rectangles bid for their cheapest shape and evict its holder, as in
 * push-relabel. Prices remember where free shapes are not, which each search would learn afresh.
 *
 * <p>If that takes long and the edges are few after all, {@link PushRelabel} finishes on a list of
 * them.
 */
final class ShapeMatcher {
  private static final int BIDS_PER_VISIT = 2;
  // Listing the edges costs about as much as a bid for every other rectangle.
  private static final int LEAST_BIDS_TO_LIST = 200;
  private static final int BIDS_PER_UNMATCHED = 20;

  private final GridOverlay overlay;
  private final Perturbation perturbation;
  private final Supplier<ShapeSet> owned;
  private ShapeAssignment assignment;
  private final Worklist unmatched;
  // Set p holds the shapes that cost more than p. A free shape costs 0, and prices never fall.
  private final List<ShapeSet> dearerThan = new ArrayList<>();
  // No shape of the rectangle costs less than this.
  private final int[] leastPrice;
  private final int[] parent;
  private final int[] tree;
  private int treeSize;

  /** Starts an empty matching, given a source of fresh sets of the owned shapes. */
  ShapeMatcher(GridOverlay overlay, Perturbation perturbation, Supplier<ShapeSet> owned) {
    this.owned = owned;
    int n = overlay.boxes().size();
    this.overlay = overlay;
    this.perturbation = perturbation;
    assignment = new ShapeAssignment(n);
    unmatched = new Worklist(n);
    dearerThan.add(owned.get());
    leastPrice = new int[n];
    parent = new int[n];
    tree = new int[n];
  }

  ShapeAssignment assignment() {
    return assignment;
  }

  /**
   * Matches all big rectangles, or finds some that have too few shapes. Each first keeps its shape
   * from a matching at another δ, if that still touches it and is free.
   */
  Optional<Obstruction> cover(boolean[] big, ShapeAssignment earlier) {
    // On a line the greedy start is optimal, and an earlier matching could only spoil it.
    boolean afresh = overlay.isOneLine();
    for (int r = 0; r < big.length; r++) {
      if (big[r] && (afresh || !keepShape(r, earlier))) {
        unmatched.add(r);
      }
    }
    for (int turns = unmatched.size(); turns > 0; turns--) {
      int r = unmatched.remove();
      if (!takeFreeShape(r)) {
        unmatched.add(r);
      }
    }
    return augmentAll(big);
  }

  private Optional<Obstruction> augmentAll(boolean[] big) {
    long bids = 0;
    long turnEnd = 0;
    boolean mayList = true;
    while (!unmatched.isEmpty()) {
      if (mayList
          && turnEnd + (long) BIDS_PER_UNMATCHED * unmatched.size()
              > LEAST_BIDS_TO_LIST + big.length / 2) {
        mayList = false;
        Optional<ContactGraph> listed = ContactGraph.of(overlay, perturbation, big, owned);
        if (listed.isPresent()) {
          return finish(new PushRelabel(listed.get(), big, assignment));
        }
      }
      for (; bids < turnEnd && !unmatched.isEmpty(); bids++) {
        bid(unmatched.remove());
      }
      if (!unmatched.isEmpty() && !augment(unmatched.remove())) {
        return Optional.of(violator(tree, treeSize));
      }
      // Turns lengthen, so searches are few, and few bids are lost if the next one fails.
      turnEnd = bids + bids / 3 + (long) BIDS_PER_VISIT * treeSize;
    }
    return Optional.empty();
  }

  private Optional<Obstruction> finish(PushRelabel matcher) {
    int[] violator = matcher.cover();
    assignment = matcher.assignment();
    return violator.length == 0
        ? Optional.empty()
        : Optional.of(violator(violator, violator.length));
  }

  /** Grows an alternating tree from an unmatched rectangle until a member has a free shape. */
  private boolean augment(int root) {
    tree[0] = root;
    treeSize = 1;
    if (takeFreeShape(root)) {
      return true;
    }
    ShapeSet visited = new ShapeSet(overlay.blocker(), 0);
    for (int next = 0; next < treeSize; next++) {
      Window rectangle = overlay.rectangle(tree[next], perturbation);
      for (Site shape = visited.claim(rectangle); shape != null; shape = visited.claim(rectangle)) {
        // The rectangle has no free shape, so one without a slot is owned.
        int slot = assignment.slotAt(shape);
        if (slot != NONE) {
          int holder = assignment.holder(slot);
          if (takeFreeShape(holder)) {
            passUp(slot, tree[next]);
            return true;
          }
          parent[holder] = tree[next];
          tree[treeSize++] = holder;
        }
      }
    }
    return false;
  }

  /** Gives a slot to a member of the tree, that member's old one to its parent, and so on. */
  private void passUp(int vacated, int member) {
    int slot = vacated;
    for (int r = member; slot != NONE; r = parent[r]) {
      int old = assignment.slotOf(r);
      assignment.handOver(slot, r);
      slot = old;
    }
  }

  /** A tree that cannot grow has been through all its members' shapes, and its root holds none. */
  private Obstruction violator(int[] members, int size) {
    return new Obstruction.HallViolator(
        overlay.boxes().originals(Arrays.stream(members, 0, size)), size - 1);
  }

  /** Takes a shape at the rectangle's least price and makes it dearer, or learns there is none. */
  private void bid(int r) {
    if (takeFreeShape(r)) {
      return;
    }
    Window rectangle = overlay.rectangle(r, perturbation);
    Site shape = dearerThan(leastPrice[r]).claim(rectangle);
    if (shape == null) {
      shape = dearerThan(++leastPrice[r]).claim(rectangle);
    }
    int slot = shape == null ? NONE : assignment.slotAt(shape);
    if (slot == NONE) {
      unmatched.add(r);
    } else {
      unmatched.add(assignment.evict(slot));
      assignment.handOver(slot, r);
    }
  }

  private boolean keepShape(int r, ShapeAssignment earlier) {
    Site shape = earlier.shapeOf(r);
    if (shape == null
        || !overlay
            .blocker()
            .touches(overlay.rectangle(r, perturbation), shape.column(), shape.row())
        || !dearerThan(0).add(shape.column(), shape.row())) {
      return false;
    }
    assignment.assign(r, shape);
    return true;
  }

  private boolean takeFreeShape(int r) {
    if (leastPrice[r] > 0) {
      return false;
    }
    Site shape = dearerThan(0).claim(overlay.rectangle(r, perturbation));
    if (shape == null) {
      leastPrice[r] = 1;
      return false;
    }
    assignment.assign(r, shape);
    return true;
  }

  private ShapeSet dearerThan(int price) {
    if (price == dearerThan.size()) {
      dearerThan.add(new ShapeSet(overlay.blocker(), 0));
    }
    return dearerThan.get(price);
  }
}
