package org.distrep.exact.internal.search.region;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Proof;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;

/**
 * The steps that refutations by regions used. A step is known to be used only when the search takes
 * it back, so steps arrive last first, and are written in reverse.
 */
final class RegionLog implements Proof {
  private static final int WORDS_PER_STEP = 3;
  private static final int POINT_BITS = 28;
  private static final int WRITING_NANOS_PER_STEP = 320;
  private static final int FLUSHED_LENGTH = 1 << 15;

  /**
   * How a step is written: its first words, how many points it names, and whether it has a line.
   */
  private enum Kind {
    CUT("\ncut", 2, true),
    TRIM("\ntrim", 1, true),
    SPLIT("\nsplit", 1, true),
    CLASH("\nclash", 2, false),
    OUTSIDE("\noutside", 1, false),
    PLACE("\nplace", 1, false),
    SHARE("\nshare", 0, false),
    SUM("\nsum", 2, true),
    TERM("", 2, true);

    final String start;
    final int points;
    final boolean hasLine;

    Kind(String start, int points, boolean hasLine) {
      this.start = start;
      this.points = points;
      this.hasLine = hasLine;
    }
  }

  private static final List<Kind> KINDS = List.of(Kind.values());

  private final Frame frame;
  final List<Tiles> tilings;
  private final boolean recording;
  private final Spool spool = new Spool();
  private BitSet core = new BitSet();
  private boolean hasSums;

  /** A state to which the log can return. */
  record Mark(long words, BitSet core) {}

  RegionLog(Frame frame, List<Tiles> tilings) {
    this.frame = frame;
    this.tilings = tilings;
    recording = frame.problem.wantsProof();
  }

  /** A point that is its own cause is trimmed to its shape. */
  void cut(int point, int cause, HalfPlane plane) {
    add(point == cause ? Kind.TRIM : Kind.CUT, point, cause, plane.a, plane.b, plane.c);
  }

  /** Follows the steps of both halves, of which the one in the given half-plane came last. */
  void split(int point, HalfPlane plane) {
    add(Kind.SPLIT, point, point, plane.a, plane.b, plane.c);
  }

  /** A point that clashes with itself is outside its shape. */
  void clash(int first, int second) {
    add(first == second ? Kind.OUTSIDE : Kind.CLASH, first, second, 0, 0, 0);
  }

  void sum(List<RegionProgram.Term> terms) {
    hasSums |= !terms.isEmpty();
    for (int k = terms.size() - 1; k >= 0; k--) {
      RegionProgram.Term term = terms.get(k);
      add(k == 0 ? Kind.SUM : Kind.TERM, term.first(), term.second(), term.a(), term.b(), term.c());
    }
  }

  /** Follows the steps for each of a point's tiles. */
  void place(int point) {
    add(Kind.PLACE, point, point, 0, 0, 0);
  }

  /**
   * Follows the steps for one of the cases that jobs share, of which there are none if it is
   * another's.
   */
  void share() {
    add(Kind.SHARE, 0, 0, 0, 0, 0);
  }

  private void add(Kind kind, int first, int second, int a, int b, long c) {
    core.set(first);
    core.set(second);
    if (recording) {
      spool.push(c);
      spool.push((long) a << Integer.SIZE | Integer.toUnsignedLong(b));
      spool.push(((long) KINDS.indexOf(kind) << POINT_BITS | first) << POINT_BITS | second);
    }
  }

  Mark mark() {
    return new Mark(spool.size(), (BitSet) core.clone());
  }

  void returnTo(Mark mark) {
    spool.truncate(mark.words);
    core = (BitSet) mark.core.clone();
  }

  /** Begins another refutation, whose core starts empty. */
  Mark beginAnother() {
    core.clear();
    return mark();
  }

  /** Returns the rectangles that the steps name, as indices into the user's instance. */
  List<Integer> core() {
    return core.stream().mapToObj(frame.problem.indices()::get).toList();
  }

  /** Counts points in the core that no step names, but whose number a step relies on. */
  void include(List<Integer> points) {
    points.forEach(core::set);
  }

  /** Tells whether the proof would not be written in time. */
  boolean isTooLarge(Budget budget) {
    return spool.size() > 0 && writingNanos() > budget.nanosLeft();
  }

  @Override
  public int version() {
    return frame.norm.isSquared() && !hasSums ? 2 : 3;
  }

  @Override
  public long writingNanos() {
    return spool.size() / WORDS_PER_STEP * WRITING_NANOS_PER_STEP;
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    writeLattice(out);
    writeSince(new Mark(0, core), out);
  }

  /** Writes the lines that come before the steps. Like the steps, they lack the last line's end. */
  void writeLattice(Writer out) throws IOException {
    StringBuilder text = new StringBuilder("regions");
    for (int axis = 0; axis < 2; axis++) {
      text.append(' ').append(Proof.text(frame.coordinateForUser(BigFraction.ZERO, axis)));
    }
    BigFraction pitch = frame.fromUnit(1 / ActiveRegions.SIDE);
    Vector unit = frame.vectorForUser(new Vector(pitch, pitch));
    text.append(' ').append(Proof.text(unit.x()));
    if (frame.problem.instance().hasSizes()) {
      text.append(' ').append(Proof.text(unit.y()));
    }
    for (Tiles tiles : tilings) {
      text.append("\ntiles ").append(tiles.columns()).append(' ').append(tiles.rows());
      tiles.members().forEach(point -> appendPoint(text, point));
    }
    out.append(text);
  }

  /**
   * Writes the steps that have arrived since a mark, on lines that follow an unfinished one, and
   * drops them.
   */
  void writeSince(Mark mark, Writer out) throws IOException {
    StringBuilder text = new StringBuilder();
    while (spool.size() > mark.words) {
      append(text, spool.pop(), spool.pop(), spool.pop());
      if (text.length() > FLUSHED_LENGTH) {
        out.append(text);
        text.setLength(0);
      }
    }
    out.append(text.append('\n'));
  }

  private void append(StringBuilder text, long head, long normal, long offset) {
    Kind kind = KINDS.get((int) (head >> (2 * POINT_BITS)));
    text.append(kind.start);
    for (int k = 0; k < kind.points; k++) {
      appendPoint(text, (int) (head >> ((1 - k) * POINT_BITS)) & ((1 << POINT_BITS) - 1));
    }
    if (kind.hasLine) {
      text.append(' ')
          .append(normal >> Integer.SIZE)
          .append(' ')
          .append((int) normal)
          .append(' ')
          .append(offset);
    }
  }

  private void appendPoint(StringBuilder text, int point) {
    text.append(' ').append(frame.problem.indices().get(point) + 1);
  }
}
