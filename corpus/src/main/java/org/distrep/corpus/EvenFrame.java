package org.distrep.corpus;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An instance in the coordinates that the paper assumes, even integers in [0, D], with the way
 * there and back. An instance that already has such coordinates is kept as it stands. Any other is
 * moved to the origin and scaled by the least factor that makes it so.
 */
public final class EvenFrame {
  private static final int MAX_DENOMINATOR_DIGITS = 2_000;
  private static final BigInteger DENOMINATOR_LIMIT = BigInteger.TEN.pow(MAX_DENOMINATOR_DIGITS);

  /**
   * A rectangle in the frame.
   *
   * @param xmin the left edge
   * @param ymin the bottom edge
   * @param xmax the right edge
   * @param ymax the top edge
   */
  public record Box(BigInteger xmin, BigInteger ymin, BigInteger xmax, BigInteger ymax) {}

  private final List<Box> boxes;
  private final List<Size> sizes;
  private final BigInteger extent;
  private final BigFraction originX;
  private final BigFraction originY;
  private final BigFraction unit;

  private EvenFrame(
      List<Box> boxes,
      List<Size> sizes,
      BigFraction originX,
      BigFraction originY,
      BigFraction unit) {
    this.sizes = sizes;
    this.boxes = boxes;
    this.extent =
        boxes.stream().map(box -> box.xmax.max(box.ymax)).reduce(BigInteger.ZERO, BigInteger::max);
    this.originX = originX;
    this.originY = originY;
    this.unit = unit;
  }

  /**
   * Returns the frame of an instance.
   *
   * @throws InputException if the common denominator of its coordinates passes 2,000 digits
   */
  public static EvenFrame of(Instance instance) {
    BigInteger denominator = commonDenominator(instance);
    List<Box> whole = instance.rectangles().stream().map(r -> cleared(r, denominator)).toList();
    if (denominator.equals(BigInteger.ONE) && whole.stream().allMatch(EvenFrame::isEvenNatural)) {
      return new EvenFrame(
          whole, instance.sizes(), BigFraction.ZERO, BigFraction.ZERO, BigFraction.ONE);
    }
    BigInteger left = whole.stream().map(Box::xmin).reduce(BigInteger::min).orElseThrow();
    BigInteger bottom = whole.stream().map(Box::ymin).reduce(BigInteger::min).orElseThrow();
    BigInteger step = commonStep(whole, left, bottom);
    List<Box> even =
        whole.stream()
            .map(
                box ->
                    new Box(
                        box.xmin.subtract(left).divide(step).shiftLeft(1),
                        box.ymin.subtract(bottom).divide(step).shiftLeft(1),
                        box.xmax.subtract(left).divide(step).shiftLeft(1),
                        box.ymax.subtract(bottom).divide(step).shiftLeft(1)))
            .toList();
    return new EvenFrame(
        even,
        instance.sizes(),
        BigFraction.of(left, denominator),
        BigFraction.of(bottom, denominator),
        BigFraction.of(step, denominator.shiftLeft(1)));
  }

  /**
   * Refuses an instance that has no frame within the limit, without building one.
   *
   * @throws InputException if the common denominator of its coordinates passes 2,000 digits
   */
  public static void requireScalable(Instance instance) {
    commonDenominator(instance);
    commonDenominator(
        Instance.of(
            instance.sizes().stream()
                .map(
                    size ->
                        new Rectangle(
                            BigFraction.ZERO, BigFraction.ZERO, size.width(), size.height()))
                .toList()));
  }

  /** Returns the rectangles in the frame, in the instance's order. */
  public List<Box> boxes() {
    return boxes;
  }

  /** Returns the rectangles in the frame as an instance, without names but with any sizes. */
  public Instance instance() {
    return Instance.of(
            boxes.stream()
                .map(
                    box ->
                        new Rectangle(
                            BigFraction.of(box.xmin),
                            BigFraction.of(box.ymin),
                            BigFraction.of(box.xmax),
                            BigFraction.of(box.ymax)))
                .toList())
        .withSizes(sizes);
  }

  /** Returns the paper's D: the greatest coordinate in the frame. */
  public BigInteger extent() {
    return extent;
  }

  /** Takes a point of the frame to the user's coordinates. */
  public Point toUser(Point point) {
    return new Point(point.x().multiply(unit).add(originX), point.y().multiply(unit).add(originY));
  }

  /** Takes a distance in the frame to the user's units. */
  public Distance toUser(Distance distance) {
    return distance.times(unit);
  }

  /** Takes a distance in the user's units to the frame. */
  public Distance toFrame(Distance distance) {
    return distance.times(unit.reciprocal());
  }

  private static BigInteger commonDenominator(Instance instance) {
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < instance.size(); i++) {
      for (BigFraction coordinate : instance.get(i).coordinates()) {
        BigInteger denominator = coordinate.getDenominator();
        if (!denominator.equals(BigInteger.ONE) && common.mod(denominator).signum() != 0) {
          common = common.multiply(denominator.divide(common.gcd(denominator)));
        }
      }
      if (common.compareTo(DENOMINATOR_LIMIT) >= 0) {
        throw new InputException(
            "at rectangle %s the coordinates' common denominator passes the limit of %s digits"
                    .formatted(instance.label(i), MAX_DENOMINATOR_DIGITS)
                + "; round them to decimals");
      }
    }
    return common;
  }

  private static BigInteger commonStep(List<Box> boxes, BigInteger left, BigInteger bottom) {
    BigInteger step = BigInteger.ZERO;
    for (int i = 0; i < boxes.size() && !step.equals(BigInteger.ONE); i++) {
      Box box = boxes.get(i);
      step = step.gcd(box.xmin.subtract(left)).gcd(box.xmax.subtract(left));
      step = step.gcd(box.ymin.subtract(bottom)).gcd(box.ymax.subtract(bottom));
    }
    return step.max(BigInteger.ONE);
  }

  private static Box cleared(Rectangle rectangle, BigInteger denominator) {
    return new Box(
        cleared(rectangle.xmin(), denominator),
        cleared(rectangle.ymin(), denominator),
        cleared(rectangle.xmax(), denominator),
        cleared(rectangle.ymax(), denominator));
  }

  private static BigInteger cleared(BigFraction value, BigInteger denominator) {
    return denominator.equals(value.getDenominator())
        ? value.getNumerator()
        : value.getNumerator().multiply(denominator.divide(value.getDenominator()));
  }

  private static boolean isEvenNatural(Box box) {
    return box.xmin.signum() >= 0
        && box.ymin.signum() >= 0
        && !box.xmin.testBit(0)
        && !box.ymin.testBit(0)
        && !box.xmax.testBit(0)
        && !box.ymax.testBit(0);
  }
}
