package org.distrep.exact.internal.search.region;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Proof;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;

/**
 * The steps that a refutation by regions used. A step is known to be used only when the search
 * takes it back, so steps arrive last first, and are written in reverse.
 */
final class RegionLog implements Proof {
  /** The points that a step can name. */
  static final int MOST_POINTS = 1 << 18;

  private static final int POINT_BITS = 18;
  private static final int NORMAL_BITS = 12;
  private static final int CHUNK_BITS = 13;
  private static final int WRITING_NANOS_PER_STEP = 320;
  private static final int FLUSHED_LENGTH = 1 << 15;

  /** Keeps a certificate within the format's 4 GiB, at up to 50 bytes a line. */
  private static final long MOST_STEPS = 80_000_000;

  /** Two searches may run while the proof of a third is kept. */
  private static final int SHARE_OF_HEAP = 5;

  private enum Kind {
    CUT,
    SPLIT,
    CLASH,
    PLACE
  }

  private static final List<Kind> KINDS = List.of(Kind.values());

  private final Frame frame;
  private final List<Tiles> tilings;
  private final boolean recording;
  private final List<long[]> chunks = new ArrayList<>();
  private BitSet core = new BitSet();
  private long steps;

  /** A state to which the log can return. */
  record Mark(long steps, BitSet core) {}

  RegionLog(Frame frame, List<Tiles> tilings) {
    this.frame = frame;
    this.tilings = tilings;
    recording = frame.problem.wantsProof();
  }

  /** A point that is its own cause is trimmed to its shape. */
  void cut(int point, int cause, HalfPlane plane) {
    add(Kind.CUT, point, cause, plane.a, plane.b, plane.c);
  }

  /** Follows the steps of both halves, of which the one in the given half-plane came last. */
  void split(int point, HalfPlane plane) {
    add(Kind.SPLIT, point, point, plane.a, plane.b, plane.c);
  }

  /** A point that clashes with itself is outside its shape. */
  void clash(int first, int second) {
    add(Kind.CLASH, first, second, 0, 0, 0);
  }

  /** Follows the steps for each of a point's tiles. */
  void place(int point) {
    add(Kind.PLACE, point, point, 0, 0, 0);
  }

  private void add(Kind kind, int first, int second, int a, int b, long number) {
    core.set(first);
    core.set(second);
    if (recording) {
      if (steps >> CHUNK_BITS == chunks.size()) {
        chunks.add(new long[2 << CHUNK_BITS]);
      }
      long word = ((long) KINDS.indexOf(kind) << POINT_BITS | first) << POINT_BITS | second;
      int mask = (1 << NORMAL_BITS) - 1;
      chunk(steps)[offset(steps)] = (word << NORMAL_BITS | (a & mask)) << NORMAL_BITS | (b & mask);
      chunk(steps)[offset(steps) + 1] = number;
      steps++;
    }
  }

  private long[] chunk(long step) {
    return chunks.get((int) (step >> CHUNK_BITS));
  }

  private static int offset(long step) {
    return 2 * (int) (step & ((1 << CHUNK_BITS) - 1));
  }

  Mark mark() {
    return new Mark(steps, (BitSet) core.clone());
  }

  void returnTo(Mark mark) {
    steps = mark.steps;
    core = mark.core;
  }

  /** Returns the rectangles that the steps name, as indices into the user's instance. */
  List<Integer> core() {
    return core.stream().mapToObj(frame.problem.indices()::get).toList();
  }

  /** Counts points in the core that no step names, but whose number a step relies on. */
  void include(List<Integer> points) {
    points.forEach(core::set);
  }

  /** Tells whether the proof would not fit in memory if it grew, or not be written in time. */
  boolean isTooLarge(Budget budget) {
    return steps > MOST_STEPS
        || 2 * Long.BYTES * steps > Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP
        || (steps > 0 && writingNanos() > budget.nanosLeft());
  }

  @Override
  public int version() {
    return frame.norm.isSquared() ? 2 : 3;
  }

  @Override
  public long writingNanos() {
    return steps * WRITING_NANOS_PER_STEP;
  }

  @Override
  public void writeTo(Writer out) throws IOException {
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
    for (long step = steps - 1; step >= 0; step--) {
      append(text, chunk(step)[offset(step)], chunk(step)[offset(step) + 1]);
      if (text.length() > FLUSHED_LENGTH) {
        out.append(text);
        text.setLength(0);
      }
    }
    out.append(text.append('\n'));
  }

  private void append(StringBuilder text, long word, long number) {
    int first = (int) (word >> (2 * NORMAL_BITS + POINT_BITS)) & (MOST_POINTS - 1);
    int second = (int) (word >> (2 * NORMAL_BITS)) & (MOST_POINTS - 1);
    switch (KINDS.get((int) (word >> (2 * NORMAL_BITS + 2 * POINT_BITS)))) {
      case CUT -> appendLine(appendPair(text, "\ncut", "\ntrim", first, second), word, number);
      case SPLIT -> appendLine(appendPoint(text.append("\nsplit"), first), word, number);
      case CLASH -> appendPair(text, "\nclash", "\noutside", first, second);
      case PLACE -> appendPoint(text.append("\nplace"), first);
    }
  }

  private StringBuilder appendPair(
      StringBuilder text, String rule, String ruleForOne, int first, int second) {
    return first == second
        ? appendPoint(text.append(ruleForOne), first)
        : appendPoint(appendPoint(text.append(rule), first), second);
  }

  private StringBuilder appendPoint(StringBuilder text, int point) {
    return text.append(' ').append(frame.problem.indices().get(point) + 1);
  }

  private static void appendLine(StringBuilder text, long word, long offset) {
    int unused = Long.SIZE - NORMAL_BITS;
    text.append(' ').append(word << (unused - NORMAL_BITS) >> unused);
    text.append(' ').append(word << unused >> unused).append(' ').append(offset);
  }
}
