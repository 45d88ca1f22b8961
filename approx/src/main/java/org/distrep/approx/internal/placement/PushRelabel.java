package org.distrep.approx.internal.placement;

import static org.distrep.approx.internal.placement.ShapeAssignment.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.distrep.approx.internal.collection.Worklist;
import org.distrep.approx.internal.grid.Site;

/**
 * Completes a matching in a {@link ContactGraph} by push-relabel with global relabelling.
 *
 * <p>A shape's label is a lower bound on the length of an alternating path from it to a free shape.
 * An unmatched rectangle takes its shape of least label, and evicts the holder. Now and then one
 * search from all free shapes makes the labels exact, which also shows who can reach none.
 */
final class PushRelabel {
  private static final int UNREACHABLE = Integer.MAX_VALUE;
  private static final double PUSHES_PER_RECTANGLE = 1;

  private final ContactGraph graph;
  private final int[] shapeOf;
  private final int[] holders;
  private final int[] labels;
  private final Worklist unmatched;

  PushRelabel(ContactGraph graph, boolean[] big, ShapeAssignment start) {
    this.graph = graph;
    shapeOf = new int[big.length];
    holders = new int[graph.shapeCount()];
    labels = new int[graph.shapeCount()];
    unmatched = new Worklist(big.length);
    Arrays.fill(holders, NONE);
    for (int r = 0; r < big.length; r++) {
      Site shape = start.shapeOf(r);
      shapeOf[r] = shape == null ? NONE : graph.number(shape);
      if (shape != null) {
        holders[shapeOf[r]] = r;
      } else if (big[r]) {
        unmatched.add(r);
      }
    }
  }

  /** Matches every big rectangle and returns none, or returns some that have one shape too few. */
  int[] cover() {
    while (!unmatched.isEmpty()) {
      int stuck = relabel();
      if (stuck != NONE) {
        return reachableFrom(stuck);
      }
      for (int pushes = 0;
          pushes <= PUSHES_PER_RECTANGLE * shapeOf.length && !unmatched.isEmpty();
          pushes++) {
        int r = unmatched.remove();
        if (!push(r)) {
          return reachableFrom(r);
        }
      }
    }
    return new int[0];
  }

  ShapeAssignment assignment() {
    ShapeAssignment assignment = new ShapeAssignment(shapeOf.length);
    for (int r = 0; r < shapeOf.length; r++) {
      if (shapeOf[r] != NONE) {
        assignment.assign(r, graph.site(shapeOf[r]));
      }
    }
    return assignment;
  }

  /** Tells whether any of the rectangle's shapes may still lead to a free one. */
  private boolean push(int r) {
    int best = NONE;
    int least = UNREACHABLE;
    int next = UNREACHABLE;
    for (int edge = graph.firstShape[r]; edge < graph.firstShape[r + 1]; edge++) {
      int label = labels[graph.shapes[edge]];
      if (label < least) {
        next = least;
        least = label;
        best = graph.shapes[edge];
      } else if (label < next) {
        next = label;
      }
    }
    if (best == NONE) {
      return false;
    }
    if (holders[best] != NONE) {
      shapeOf[holders[best]] = NONE;
      unmatched.add(holders[best]);
    }
    holders[best] = r;
    shapeOf[r] = best;
    labels[best] = next == UNREACHABLE ? next : next + 1;
    return true;
  }

  /**
   * Makes the labels exact, and returns an unmatched rectangle that reaches no free shape, or NONE.
   */
  private int relabel() {
    int[] queue = new int[labels.length];
    int size = 0;
    for (int shape = 0; shape < labels.length; shape++) {
      labels[shape] = holders[shape] == NONE ? 0 : UNREACHABLE;
      if (holders[shape] == NONE) {
        queue[size++] = shape;
      }
    }
    boolean[] reached = new boolean[shapeOf.length];
    for (int head = 0; head < size; head++) {
      int shape = queue[head];
      for (int edge = graph.firstRectangle[shape]; edge < graph.firstRectangle[shape + 1]; edge++) {
        int r = graph.rectangles[edge];
        if (!reached[r]) {
          reached[r] = true;
          if (shapeOf[r] != NONE) {
            labels[shapeOf[r]] = labels[shape] + 1;
            queue[size++] = shapeOf[r];
          }
        }
      }
    }
    return IntStream.range(0, reached.length)
        .filter(r -> !reached[r] && unmatched.contains(r))
        .findFirst()
        .orElse(NONE);
  }

  /**
   * Walks all alternating paths from an unmatched rectangle, which confirms that none ends free.
   */
  private int[] reachableFrom(int root) {
    int[] tree = new int[shapeOf.length];
    boolean[] seen = new boolean[labels.length];
    int size = 0;
    tree[size++] = root;
    for (int head = 0; head < size; head++) {
      for (int edge = graph.firstShape[tree[head]];
          edge < graph.firstShape[tree[head] + 1];
          edge++) {
        int shape = graph.shapes[edge];
        if (!seen[shape]) {
          if (holders[shape] == NONE) {
            throw new IllegalStateException("a free shape was labelled unreachable");
          }
          seen[shape] = true;
          tree[size++] = holders[shape];
        }
      }
    }
    return Arrays.copyOf(tree, size);
  }
}
