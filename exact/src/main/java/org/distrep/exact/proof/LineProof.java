package org.distrep.exact.proof;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;

/**
 * Checks a proof for segments on one line, by the forbidden regions of Garey, Johnson, Simons and
 * Tarjan. It supposes points more than a spacing apart, and finds stretches where none can lie.
 */
final class LineProof {
  private record Span(BigFraction from, BigFraction to) {}

  private final CertificateReader words;
  private final BigFraction spacing;
  private final List<Span> segments;

  /** No point lies in [from, to) of any of these. Their ends descend. */
  private final List<Span> forbidden = new ArrayList<>();

  /** Reads the rest of the line that begins with {@code line}. */
  LineProof(Instance instance, Distance upper, CertificateReader words) throws IOException {
    this.words = words;
    spacing = words.fraction();

    Set<Integer> members = new HashSet<>();
    do {
      members.add(words.rectangle(instance));
    } while (words.hasNext());
    Instance listed = instance.subset(List.copyOf(members));
    boolean horizontal = listed.boundingBox().height().isZero();
    Rejection.unless(
        horizontal || listed.boundingBox().width().isZero(), "the rectangles are not on one line");
    Vec step = horizontal ? new Vec(spacing, BigFraction.ZERO) : new Vec(BigFraction.ZERO, spacing);
    Rejection.unless(
        spacing.signum() >= 0 && ConeCase.isWithin(step.in(Grid.leastSize(listed)), upper),
        "the spacing is not between 0 and the upper bound");
    segments =
        listed.rectangles().stream()
            .map(r -> horizontal ? new Span(r.xmin(), r.xmax()) : new Span(r.ymin(), r.ymax()))
            .toList();
  }

  /** Reads and checks the lines up to and including {@code end}. */
  void check() throws IOException {
    do {
      words.nextLine();
      words.expect("window");
    } while (hasRoom(new Span(words.fraction(), words.fraction())));
    words.nextLine();
    words.expect("end");
  }

  /**
   * Packs the points of the segments within a window to its far end, and tells whether they fit.
   */
  private boolean hasRoom(Span window) {
    Rejection.unless(
        forbidden.isEmpty() || window.from.compareTo(forbidden.get(forbidden.size() - 1).to) < 0,
        "the windows do not begin ever earlier");
    long count =
        segments.stream()
            .filter(s -> window.from.compareTo(s.from) <= 0 && s.to.compareTo(window.to) <= 0)
            .count();
    Rejection.unless(count > 0, "the window holds no segment");
    // The point being packed lies below the limit, or at it as well if that is not strict.
    BigFraction limit = window.to;
    boolean strict = false;
    int next = 0;
    for (int packed = 1; ; packed++) {
      for (; next < forbidden.size() && isBelow(limit, strict, forbidden.get(next).to); next++) {
        strict |= forbidden.get(next).from.compareTo(limit) <= 0;
        limit = Rationals.min(limit, forbidden.get(next).from);
      }
      if (packed == count) {
        break;
      }
      limit = limit.subtract(spacing);
      strict = true;
    }
    // A point before the window is none of these, and so must keep clear of the first.
    forbidden.add(new Span(limit.subtract(spacing), window.from));
    return !isBelow(limit, strict, window.from);
  }

  /** Tells whether all that a limit allows lies strictly below a value. */
  private static boolean isBelow(BigFraction limit, boolean strict, BigFraction value) {
    return limit.compareTo(value) < (strict ? 1 : 0);
  }
}
