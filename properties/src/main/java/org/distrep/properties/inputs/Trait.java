package org.distrep.properties.inputs;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;

/** A feature that uniform random boxes seldom have. It is read off an instance, not its maker. */
public enum Trait {
  /** A rectangle is a single point. */
  POINTS,
  /** A rectangle has length but no area. */
  SEGMENTS,
  /** Two rectangles are equal. */
  DUPLICATES,
  /** A rectangle lies within another. */
  NESTS,
  /** Three or more rectangles span the same range of x, or of y. */
  STACKS,
  /** A rectangle ends where another begins. */
  SHARED_EDGES,
  /** All edges are multiples of one step above 2, so many meet the paper's grid lines at once. */
  GRID_LINES,
  /** The instance is over a billion times as large as one of its sides. */
  MIXED_SCALES,
  /** A coordinate is not a whole number. */
  FRACTIONS,
  /** A coordinate is negative. */
  NEGATIVES,
  /** There are 100 rectangles or more. */
  LARGE;

  private static final int MANY = 100;
  private static final int BILLION = 1_000_000_000;

  /**
   * Returns the traits of an instance. Those of single rectangles and pairs go by its first 100.
   */
  public static Set<Trait> of(Instance instance) {
    List<Rectangle> some = instance.rectangles().subList(0, Math.min(MANY, instance.size()));
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Arrays.stream(values()).filter(trait -> trait.isIn(some)).forEach(traits::add);
    return traits;
  }

  /** Returns the name as reports print it, such as {@code shared-edges}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private boolean isIn(List<Rectangle> all) {
    return switch (this) {
      case POINTS -> all.stream().anyMatch(Rectangle::isPoint);
      case SEGMENTS -> all.stream().anyMatch(r -> !r.isPoint() && Inputs.isDegenerate(r));
      case DUPLICATES -> anyPair(all, Rectangle::equals);
      case NESTS -> anyPair(all, (a, b) -> !a.equals(b) && a.union(b).equals(a));
      case STACKS ->
          thrice(all, r -> List.of(r.xmin(), r.xmax()))
              || thrice(all, r -> List.of(r.ymin(), r.ymax()));
      case SHARED_EDGES ->
          anyPair(all, (a, b) -> a.xmax().equals(b.xmin()) || a.ymax().equals(b.ymin()));
      case GRID_LINES ->
          coordinates(all).allMatch(Rationals::isInteger)
              && commonStep(all).compareTo(BigInteger.TWO) > 0;
      case MIXED_SCALES -> hasTinySide(all);
      case FRACTIONS -> !coordinates(all).allMatch(Rationals::isInteger);
      case NEGATIVES -> coordinates(all).anyMatch(value -> value.signum() < 0);
      case LARGE -> all.size() == MANY;
    };
  }

  private static boolean anyPair(List<Rectangle> all, BiPredicate<Rectangle, Rectangle> test) {
    return IntStream.range(0, all.size())
        .anyMatch(
            i ->
                IntStream.range(0, all.size())
                    .anyMatch(j -> i != j && test.test(all.get(i), all.get(j))));
  }

  private static boolean thrice(List<Rectangle> all, Function<Rectangle, List<BigFraction>> span) {
    return all.stream().collect(Collectors.groupingBy(span)).values().stream()
        .anyMatch(group -> group.size() >= 3);
  }

  private static BigInteger commonStep(List<Rectangle> all) {
    return coordinates(all).map(BigFraction::getNumerator).reduce(BigInteger.ZERO, BigInteger::gcd);
  }

  private static boolean hasTinySide(List<Rectangle> all) {
    Rectangle box = Instance.of(all).boundingBox();
    BigFraction tiny = Rationals.max(box.width(), box.height()).divide(BILLION);
    return all.stream()
        .flatMap(r -> Stream.of(r.width(), r.height()))
        .anyMatch(side -> side.signum() > 0 && side.compareTo(tiny) < 0);
  }

  private static Stream<BigFraction> coordinates(List<Rectangle> all) {
    return all.stream().flatMap(r -> r.coordinates().stream());
  }
}
