package org.distrep.properties.internal.evidence;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Movement;
import org.distrep.approx.PolishOptions;
import org.distrep.approx.Separation;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Axis;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.exact.Oracle;
import org.distrep.exact.proof.MovementChecker;
import org.distrep.properties.internal.schedule.Lazy;

/**
 * What is known of the least greatest movement of one case. Checked points stand behind the upper
 * bound, and a checked certificate behind the lower one. Each is sought only when it is first
 * needed.
 */
public final class MovementEvidence {
  /** More items than this are tried for overlaps alone. */
  public static final int MOST_ITEMS = 100;

  private static final BigFraction FINE_GAP = BigFraction.of(1, 10_000_000_000L);

  private final Anchors anchors;
  private final Oracle oracle;
  private final Lazy<List<Point>> ours;
  private final Lazy<List<Point>> points;
  private final Lazy<BigFraction> lower = new Lazy<>(this::prove);

  private MovementEvidence(Anchors anchors, Oracle oracle) {
    this.anchors = anchors;
    this.oracle = oracle;
    ours = new Lazy<>(() -> Separation.of(anchors, PolishOptions.quick()).points());
    points = new Lazy<>(this::search);
  }

  /** Takes anchors without a frame, which some movement always parts. */
  public static Optional<MovementEvidence> of(Anchors anchors, Effort effort) {
    int size = anchors.items().size();
    Oracle oracle =
        Oracle.standard()
            .withGap(CertifiedOracle.USUAL_GAP)
            .withStepLimit(effort.querySteps(Math.min(size, Effort.ORACLE_SIZE)));
    return size > MOST_ITEMS
        ? Optional.empty()
        : Optional.of(new MovementEvidence(exactly(anchors), oracle));
  }

  /** On a line all norms agree, and in L∞ the answer is exact. */
  private static Anchors exactly(Anchors anchors) {
    return anchors.along().equals(Optional.of(Axis.X))
            && anchors.items().boundingBox().height().isZero()
            && anchors.kept().measure().isOne()
        ? new Anchors(
            anchors.items(),
            new Distance(Norm.LINF, BigFraction.ONE),
            anchors.along(),
            anchors.frame(),
            anchors.avoided())
        : anchors;
  }

  /** Returns the same with bounds that are as close as the oracle can bring them in L2. */
  public MovementEvidence closer() {
    return anchors.kept().norm().isSquared()
        ? new MovementEvidence(anchors, oracle.withGap(FINE_GAP))
        : this;
  }

  public Anchors anchors() {
    return anchors;
  }

  /** Returns points that part the items, and move none by more than {@link #upper}. */
  public List<Point> points() {
    return points.get();
  }

  public BigFraction upper() {
    return anchors.movementTo(points());
  }

  public BigFraction lower() {
    return lower.get();
  }

  /**
   * Returns the root mean square movement of some points over the least that was found, theirs
   * included.
   */
  public double rootMeanSquareRatio(List<Point> others) {
    double own = Movement.rootMeanSquare(anchors.items(), others).doubleValue();
    double best =
        Stream.of(points(), ours.get())
            .filter(found -> anchors.fault(found).isEmpty())
            .mapToDouble(found -> Movement.rootMeanSquare(anchors.items(), found).doubleValue())
            .min()
            .orElse(own);
    return own <= best ? 1 : own / best;
  }

  private List<Point> search() {
    List<Point> start = anchors.items().size() > Effort.EASY_SIZE ? ours.get() : List.of();
    List<Point> found = oracle.withStart(start).leastMovement(anchors).points();
    return Stream.<Supplier<List<Point>>>of(() -> found, ours::get, this::inARow)
        .map(Supplier::get)
        .filter(candidate -> anchors.fault(candidate).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** Items that stand the greatest width apart are clear, whatever the searches have found. */
  private List<Point> inARow() {
    Instance items = anchors.items();
    return IntStream.range(0, items.size())
        .mapToObj(
            i ->
                Point.of(
                    items.boundingBox().xmin().add(items.greatestSize().width().multiply(i)),
                    items.get(i).ymin()))
        .toList();
  }

  private BigFraction prove() {
    StringWriter certificate = new StringWriter();
    try {
      oracle.withStart(points()).certify(anchors, certificate);
      MovementChecker.Result checked =
          MovementChecker.check(
              anchors,
              new ByteArrayInputStream(certificate.toString().getBytes(StandardCharsets.US_ASCII)));
      if (!(checked instanceof MovementChecker.Valid valid)) {
        throw new IllegalStateException(
            "the checker rejects the oracle's proof (" + checked + "), for " + anchors);
      }
      return valid.lower();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
