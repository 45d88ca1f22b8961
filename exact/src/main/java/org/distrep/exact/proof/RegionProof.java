package org.distrep.exact.proof;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Checks a proof by regions. It supposes points with every pair further apart than the bound, and
 * follows a tree of cases in which each point has a convex region, down to contradictions.
 */
final class RegionProof {
  /** Bounds the memory, and the time of a step. */
  static final int MAX_HELD_CORNERS = 1 << 23;

  private static final int MAX_TILES_ACROSS = 1 << 15;

  private static final int NO_TILE = -1;

  /** What is known of a point: its region, and its tile if it has been placed. */
  private record Whereabouts(LatticePolygon region, int tile) {}

  /** A case of a point, and the half-plane or the number of the tile that sets it apart. */
  private record Branch(Whereabouts whereabouts, Object name) {}

  private record Change(int point, Whereabouts before) {}

  /** The cases of a point that are still to come, and how many changes hold in all of them. */
  private record Cases(int point, Iterator<Branch> rest, int changes) {}

  /** A place in a tiling: the member before, if any, and how many come after. */
  private record Member(int previous, int later, int columns, int rows, boolean ofOneShape) {}

  private final Instance instance;
  private final CertificateReader words;
  private final Lattice lattice;
  private final Sharing sharing;
  private final @Nullable Whereabouts[] known;
  private final Map<Integer, Member> members = new HashMap<>();
  private final Deque<Change> changes = new ArrayDeque<>();
  private final Deque<Cases> open = new ArrayDeque<>();
  // The name of the current branch of each of those.
  private final Deque<Object> path = new ArrayDeque<>();
  private int heldCorners;
  private int sharedCases;
  private @Nullable String lastShared;

  RegionProof(Instance instance, Lattice lattice, CertificateReader words, Sharing sharing) {
    this.sharing = sharing;
    this.instance = instance;
    this.words = words;
    this.lattice = lattice;
    known = new Whereabouts[instance.size()];
  }

  /** Reads and checks the lines up to and including {@code end}. */
  void check() throws IOException {
    sharing.list(lattice.toString());
    String rule = words.nextRule();
    for (; rule.equals("tiles"); rule = words.nextRule()) {
      tiles();
    }
    Rejection.unless(checkTree(rule).equals("end"), "a step follows the last case");
  }

  /** Checks steps until no case is left, given the first word. Returns the word after them. */
  String checkTree(String firstRule) throws IOException {
    String rule = firstRule;
    for (boolean unproved = true; unproved; rule = words.nextRule()) {
      unproved =
          switch (rule) {
            case "cut" -> cut();
            case "trim" -> trim();
            case "split" -> split();
            case "place" -> place();
            case "clash" -> clash();
            case "outside" -> outside();
            case "sum" -> sum();
            case "share" -> share();
            case "end", "lemma" -> throw new Rejection("a case is left open");
            default -> throw CertificateReader.unexpected(rule, "a rule");
          };
    }
    return rule;
  }

  /** Tells whether any step has named a point. */
  boolean names(int point) {
    return known[point] != null;
  }

  private boolean cut() throws IOException {
    int point = words.rectangle(instance);
    int other = words.otherRectangle(instance, point);
    LatticePolygon.Edge edge = edge();
    Rejection.unless(
        region(point).clip(edge.opposite()).isNear(region(other), lattice.bound(point, other)),
        "the part that is cut off has room");
    change(point, part(point, edge));
    return true;
  }

  private boolean trim() throws IOException {
    int point = words.rectangle(instance);
    LatticePolygon.Edge edge = edge();
    Rejection.unless(
        shape(point).misses(region(point).clip(edge.opposite())),
        "the part that is trimmed off may meet the shape");
    change(point, part(point, edge));
    return true;
  }

  private boolean outside() throws IOException {
    int point = words.rectangle(instance);
    Rejection.unless(shape(point).misses(region(point)), "the region may meet the shape");
    return nextCase();
  }

  /** A point that may have traded places with one of another shape need not lie in its own. */
  private LatticeShape shape(int point) {
    Member member = members.get(point);
    Rejection.unless(member == null || member.ofOneShape, "the tiled shapes differ");
    return lattice.shape(point);
  }

  private boolean split() throws IOException {
    int point = words.rectangle(instance);
    LatticePolygon.Edge edge = edge();
    return branch(
        point,
        Stream.of(edge, edge.opposite())
            .map(side -> new Branch(part(point, side), side))
            .toList()
            .iterator());
  }

  private boolean clash() throws IOException {
    int point = words.rectangle(instance);
    int other = words.otherRectangle(instance, point);
    Rejection.unless(
        region(point).isNear(region(other), lattice.bound(point, other)), "the regions have room");
    return nextCase();
  }

  private boolean sum() throws IOException {
    LatticeSum sum = new LatticeSum(this::region);
    do {
      int first = words.rectangle(instance);
      int second = words.otherRectangle(instance, first);
      sum.add(
          first,
          second,
          new LatticePolygon.Edge(
              words.whole(LatticeSum.MAX_NORMAL),
              words.whole(LatticeSum.MAX_NORMAL),
              words.whole(LatticeSum.MAX_OFFSET)),
          lattice.bound(first, second));
    } while (words.hasNext());
    Rejection.unless(sum.isContradiction(), "the sum is no contradiction");
    return nextCase();
  }

  /**
   * Lists the current case by the branches that lead to it, and ends it if it is another part's.
   */
  private boolean share() {
    StringBuilder name = new StringBuilder();
    Iterator<Object> branches = path.descendingIterator();
    open.descendingIterator()
        .forEachRemaining(
            cases -> name.append(cases.point).append(' ').append(branches.next()).append(';'));
    Rejection.unless(
        lastShared == null || !name.toString().startsWith(lastShared),
        "a shared case lies within another");
    lastShared = name.toString();
    sharing.list(lastShared);
    return !sharing.skips(sharedCases++) || nextCase();
  }

  /** Takes equal items in equal rectangles to be numbered in the order of their tiles. */
  private void tiles() throws IOException {
    int columns = (int) words.whole(MAX_TILES_ACROSS);
    int rows = (int) words.whole(MAX_TILES_ACROSS);
    List<Integer> points = new ArrayList<>(List.of(words.rectangle(instance)));
    while (words.hasNext()) {
      points.add(words.rectangle(instance));
    }
    sharing.list("tiles " + columns + " " + rows + " " + points);
    long[] box = lattice.box(points.get(0));
    Rejection.unless(
        instance.subset(points).sizes().stream().distinct().count() <= 1
            && !instance.isBare(points.get(0)),
        "the tiled items differ in size, or are bare");
    Rejection.unless(
        1 <= columns && columns <= box[2] - box[0] && 1 <= rows && rows <= box[3] - box[1],
        "a tile has no area");
    Rejection.unless(
        lattice
            .bound(points.get(0), points.get(0))
            .isShort((box[2] - box[0] - 1) / columns + 1, (box[3] - box[1] - 1) / rows + 1),
        "the tiles are larger than the upper bound");
    boolean ofOneShape = instance.subset(points).shapes().stream().distinct().count() <= 1;
    for (int k = 0; k < points.size(); k++) {
      Rejection.unless(
          Arrays.equals(lattice.box(points.get(k)), box), "the tiled rectangles differ");
      Member member =
          new Member(
              k == 0 ? -1 : points.get(k - 1), points.size() - 1 - k, columns, rows, ofOneShape);
      Rejection.unless(members.put(points.get(k), member) == null, "a rectangle is tiled twice");
    }
  }

  private boolean place() throws IOException {
    int point = words.rectangle(instance);
    Member member = members.get(point);
    if (member == null) {
      throw new Rejection("the rectangle has no tiles");
    }
    int taken = member.previous < 0 ? NO_TILE : whereabouts(member.previous).tile;
    long[] box = lattice.box(point);
    int last = member.columns * member.rows - 1 - member.later;
    return branch(
        point,
        IntStream.iterate(last, tile -> tile > taken, tile -> tile - 1)
            .mapToObj(tile -> new Branch(tile(box, member, tile), tile))
            .iterator());
  }

  private static Whereabouts tile(long[] box, Member member, int tile) {
    long column = tile % member.columns;
    long row = tile / member.columns;
    long width = box[2] - box[0];
    long height = box[3] - box[1];
    return new Whereabouts(
        LatticePolygon.box(
            box[0] + width * column / member.columns,
            box[1] + height * row / member.rows,
            box[0] + width * (column + 1) / member.columns,
            box[1] + height * (row + 1) / member.rows),
        tile);
  }

  private boolean branch(int point, Iterator<Branch> cases) {
    open.push(new Cases(point, cases, changes.size()));
    path.push("");
    return nextCase();
  }

  /** Enters the next case that is still to be refuted, and tells whether there is one. */
  private boolean nextCase() {
    while (!open.isEmpty() && !open.element().rest.hasNext()) {
      open.pop();
      path.pop();
    }
    if (open.isEmpty()) {
      return false;
    }
    Cases cases = open.element();
    while (changes.size() > cases.changes) {
      Change change = changes.pop();
      heldCorners -= region(change.point).corners().size();
      known[change.point] = change.before;
    }
    Branch next = cases.rest.next();
    path.pop();
    path.push(next.name);
    change(cases.point, next.whereabouts);
    return true;
  }

  private void change(int point, Whereabouts after) {
    heldCorners += after.region.corners().size();
    Rejection.unless(heldCorners <= MAX_HELD_CORNERS, "a case is past the limit of 2^23 corners");
    changes.push(new Change(point, whereabouts(point)));
    known[point] = after;
  }

  private Whereabouts part(int point, LatticePolygon.Edge edge) {
    return new Whereabouts(region(point).clip(edge), whereabouts(point).tile);
  }

  private LatticePolygon.Edge edge() throws IOException {
    return new LatticePolygon.Edge(
        words.whole(LatticePolygon.MAX_NORMAL),
        words.whole(LatticePolygon.MAX_NORMAL),
        words.whole(LatticePolygon.MAX_OFFSET));
  }

  private LatticePolygon region(int point) {
    return whereabouts(point).region;
  }

  private Whereabouts whereabouts(int point) {
    Whereabouts found = known[point];
    if (found == null) {
      long[] box = lattice.box(point);
      found = new Whereabouts(LatticePolygon.box(box[0], box[1], box[2], box[3]), NO_TILE);
      known[point] = found;
    }
    return found;
  }
}
