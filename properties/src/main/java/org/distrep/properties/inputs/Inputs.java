package org.distrep.properties.inputs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.properties.internal.schedule.DaemonThreads;

/**
 * The inputs that a solver supports, and a generator of small ones among them. Immutable. By
 * default: 2 to 2,000 rectangles, points and segments too, with any rational coordinates.
 */
public final class Inputs {
  private static final int DEFAULT_MOST = 2_000;
  // The oracle settles this many in about a millisecond, in every norm.
  private static final int SMALL = 6;
  private static final List<BigFraction> UNITS =
      Stream.of("1", "2", "0.1", "0.001", "1000").map(Rationals::parse).toList();

  // A jqwik session cannot start on a thread of jqwik's engine, and sessions share static state.
  private static final ExecutorService SESSIONS =
      Executors.newSingleThreadExecutor(DaemonThreads.named("generator"));

  private record Range(BigFraction low, BigFraction high) {
    BigFraction length() {
      return high.subtract(low);
    }
  }

  private final int fewest;
  private final int most;
  private final Optional<Range> range;
  private final boolean integers;
  private final boolean degenerate;
  private final Optional<InputFamily> family;
  private final boolean anchored;

  private Inputs(
      int fewest,
      int most,
      Optional<Range> range,
      boolean integers,
      boolean degenerate,
      Optional<InputFamily> family,
      boolean anchored) {
    this.anchored = anchored;
    this.family = family;
    this.fewest = fewest;
    this.most = most;
    this.range = range;
    this.integers = integers;
    this.degenerate = degenerate;
  }

  /** Returns the default inputs. */
  public static Inputs standard() {
    return new Inputs(2, DEFAULT_MOST, Optional.empty(), false, true, Optional.empty(), false);
  }

  /**
   * Returns the inputs of an overlap remover: single points, with sizes that are positive. The
   * family {@code markers} narrows them to equal sizes, {@code intervals} to a line, and {@code
   * equal-intervals} to both.
   */
  public static Inputs ofAnchors() {
    return new Inputs(2, DEFAULT_MOST, Optional.empty(), false, true, Optional.empty(), true);
  }

  /**
   * Bounds the number of rectangles.
   *
   * @throws InputException unless 0 ≤ fewest ≤ most
   */
  public Inputs withSize(int fewest, int most) {
    if (fewest < 0 || fewest > most) {
      throw new InputException("no instance has from " + fewest + " to " + most + " rectangles");
    }
    return new Inputs(fewest, most, range, integers, degenerate, family, anchored);
  }

  /**
   * Bounds every coordinate.
   *
   * @throws InputException unless low is below high
   */
  public Inputs withRange(long low, long high) {
    if (low >= high) {
      throw new InputException("the range " + low + ".." + high + " is empty");
    }
    Range bounds = new Range(BigFraction.of(low), BigFraction.of(high));
    return new Inputs(fewest, most, Optional.of(bounds), integers, degenerate, family, anchored);
  }

  /** Keeps to whole coordinates. */
  public Inputs integersOnly() {
    return new Inputs(fewest, most, range, true, degenerate, family, anchored);
  }

  /**
   * Leaves out points and segments, items that are bare points, and shapes that are not valid
   * polygons.
   */
  public Inputs withoutDegenerate() {
    return new Inputs(fewest, most, range, integers, false, family, anchored);
  }

  /** Keeps to a family. In one of segments, {@link #withoutDegenerate} leaves out only points. */
  public Inputs inFamily(InputFamily kind) {
    if (anchored
        && List.of(
                InputFamily.SQUARE,
                InputFamily.DISJOINT_INTERVALS,
                InputFamily.SEGMENTS,
                InputFamily.SHAPES)
            .contains(kind)) {
      throw new InputException(
          "the families of an overlap remover are markers, intervals and equal-intervals");
    }
    return new Inputs(fewest, most, range, integers, degenerate, Optional.of(kind), anchored);
  }

  /** Returns the family, if these inputs keep to one. */
  public Optional<InputFamily> family() {
    return family;
  }

  /** Mends an instance that a small change took out of the family, where that can be done. */
  public Instance keepInFamily(Instance instance) {
    return anchored
        ? asAnchors(instance)
        : family.map(kind -> kind.conform(instance)).orElse(instance);
  }

  private Instance asAnchors(Instance instance) {
    boolean line = family.filter(InputFamily::isOnALine).isPresent();
    boolean equal =
        family
            .filter(kind -> kind == InputFamily.MARKERS || kind == InputFamily.EQUAL_INTERVALS)
            .isPresent();
    Instance points =
        instance.withRectangles(
            instance.rectangles().stream()
                .map(
                    r -> {
                      BigFraction y = line ? instance.get(0).ymin() : r.ymin();
                      return new Rectangle(r.xmin(), y, r.xmin(), y);
                    })
                .toList());
    return equal && instance.hasSizes()
        ? points.withSizes(Collections.nCopies(instance.size(), instance.sizes().get(0)))
        : points;
  }

  /** Tells whether these are the inputs of an overlap remover. */
  public boolean areAnchors() {
    return anchored;
  }

  /** Returns the least number of rectangles. */
  public int fewest() {
    return fewest;
  }

  /** Returns the greatest number of rectangles. */
  public int most() {
    return most;
  }

  /** Tells whether an instance is one of these inputs. */
  public boolean admits(Instance instance) {
    return instance.size() >= fewest
        && instance.size() <= most
        && instance.rectangles().stream().allMatch(this::admits)
        && (anchored
            ? instance.hasSizes() && asAnchors(instance).equals(instance)
            : family
                .map(kind -> kind.admits(instance))
                .orElse(!instance.hasSizes() && !instance.hasShapes()))
        && admitsSizes(instance)
        && instance.shapes().stream().allMatch(this::admits);
  }

  private boolean admits(Shape shape) {
    return (degenerate || ShapeArbitraries.isValidPolygon(shape))
        && shape.paths().stream()
            .flatMap(List::stream)
            .allMatch(p -> admits(p.x().toFraction()) && admits(p.y().toFraction()));
  }

  private boolean admitsSizes(Instance instance) {
    return !instance.hasSizes()
        || (instance.sizes().stream()
                .flatMap(size -> Stream.of(size.width(), size.height()))
                .allMatch(
                    side ->
                        ((degenerate && !anchored) || !side.isZero())
                            && (!integers || Rationals.isInteger(side)))
            && (instance.hasPair() || instance.size() < 2));
  }

  /**
   * Returns a jqwik generator of these inputs, with up to six rectangles unless more are needed.
   */
  public Arbitrary<Instance> instances() {
    int largest = Math.max(fewest, Math.min(most, SMALL));
    if (anchored) {
      return new AnchorArbitraries(Math.max(1, fewest), Math.max(1, largest))
          .all()
          .flatMap(
              items ->
                  range.isPresent() || integers
                      ? Arbitraries.just(range.map(bounds -> squeeze(items, bounds)).orElse(items))
                      : AnchorArbitraries.inAnyUnit(items))
          .map(this::asAnchors);
    }
    if (family.isEmpty()) {
      return InstanceArbitraries.all(fewest, largest).map(this::fit);
    }
    if (family.get() == InputFamily.SIZED) {
      return new Inputs(fewest, most, range, integers, degenerate, Optional.empty(), false)
          .instances()
          .flatMap(
              plain ->
                  SizeArbitraries.of(plain.size(), integers, degenerate).map(plain::withSizes));
    }
    BigFraction low = range.map(Range::low).orElse(BigFraction.ZERO);
    BigFraction widest = BigFraction.of(Integer.MAX_VALUE);
    int room = Rationals.min(widest, range.map(Range::length).orElse(widest)).intValue();
    List<BigFraction> units = range.isPresent() || integers ? UNITS.subList(0, 1) : UNITS;
    return Combinators.combine(
            family.get() == InputFamily.SHAPES
                ? ShapeArbitraries.of(fewest, largest, room, degenerate)
                : FamilyArbitraries.of(family.get(), fewest, largest, room, degenerate ? 0 : 1),
            Arbitraries.of(units))
        .as(
            (whole, unit) ->
                whole.map(x -> x.multiply(unit).add(low), y -> y.multiply(unit).add(low)));
  }

  /**
   * Returns the generator's instances for the given seeds. Each depends on its seed alone. This
   * works inside and outside jqwik's engine.
   */
  public List<Instance> sample(List<Long> seeds) {
    List<Instance> drawn = new ArrayList<>();
    Runnable draw =
        () -> {
          RandomGenerator<Instance> generator = instances().generator(1_000);
          seeds.forEach(seed -> drawn.add(generator.next(new Random(seed)).value()));
        };
    try {
      CompletableFuture.runAsync(() -> JqwikSession.run(draw::run), SESSIONS).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof InputException refusal ? refusal : e;
    }
    return drawn;
  }

  @Override
  public String toString() {
    return "%s to %s %s".formatted(fewest, most, anchored ? "items on anchors" : "rectangles")
        + family.map(kind -> " of the family " + kind.id()).orElse("")
        + range
            .map(r -> ", within " + Rationals.format(r.low) + ".." + Rationals.format(r.high))
            .orElse("")
        + (integers ? ", whole coordinates" : "")
        + (degenerate ? "" : ", no points or segments");
  }

  static boolean isDegenerate(Rectangle rectangle) {
    return rectangle.width().signum() == 0 || rectangle.height().signum() == 0;
  }

  private boolean admits(Rectangle rectangle) {
    boolean thin = family.filter(kind -> !kind.hasArea()).isPresent();
    return (degenerate || anchored || !(thin ? rectangle.isPoint() : isDegenerate(rectangle)))
        && rectangle.coordinates().stream().allMatch(this::admits);
  }

  private boolean admits(BigFraction value) {
    return (!integers || Rationals.isInteger(value))
        && range.map(r -> r.low.compareTo(value) <= 0 && value.compareTo(r.high) <= 0).orElse(true);
  }

  /** Reshapes an instance into these inputs. Discarding it instead would starve narrow ones. */
  private Instance fit(Instance instance) {
    if (admits(instance)) {
      return instance;
    }
    Instance whole = EvenFrame.of(instance).instance();
    Instance ranged = range.map(bounds -> squeeze(whole, bounds)).orElse(whole);
    return degenerate
        ? ranged
        : Instance.of(ranged.rectangles().stream().map(this::thicken).toList());
  }

  private static Instance squeeze(Instance whole, Range range) {
    Rectangle box = whole.boundingBox();
    BigFraction extent = Rationals.max(Rationals.max(box.xmax(), box.ymax()), range.length());
    UnaryOperator<BigFraction> inward =
        value -> range.low.add(Rationals.floor(value.multiply(range.length()).divide(extent)));
    return whole.map(inward, inward);
  }

  private Rectangle thicken(Rectangle r) {
    return Rectangle.spanning(
        r.xmin(), r.ymin(), apart(r.xmin(), r.xmax()), apart(r.ymin(), r.ymax()));
  }

  private BigFraction apart(BigFraction low, BigFraction high) {
    return low.equals(high) ? high.add(admits(high.add(1)) ? 1 : -1) : high;
  }
}
