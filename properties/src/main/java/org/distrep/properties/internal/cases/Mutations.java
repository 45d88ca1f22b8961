package org.distrep.properties.internal.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.properties.internal.shrink.ShapeChanges;
import org.distrep.properties.internal.shrink.Simplifications;
import org.distrep.properties.internal.shrink.SizeChanges;

/** Small random changes to an instance. Steps are even, so the paper's grid stays in place. */
record Mutations(Random random) {
  private static final int GREATEST_BITS = 14;
  private static final BigFraction GREATEST_RATIO = BigFraction.of(1000);

  Instance of(Instance instance) {
    Instance once = change(instance);
    return random.nextInt(3) == 0 ? change(once) : once;
  }

  private Instance change(Instance instance) {
    if (instance.hasSizes() && random.nextInt(4) == 0) {
      return resized(instance, random.nextInt(instance.size()));
    }
    Rectangle box = instance.boundingBox();
    int bits =
        Math.min(GREATEST_BITS, Rationals.floor(Rationals.max(box.xmax(), box.ymax())).bitLength());
    BigFraction step =
        BigFraction.of((random.nextBoolean() ? 2L : -2L) << random.nextInt(Math.max(1, bits - 1)));
    int slot = random.nextInt(4 * instance.size());
    int axis = slot % 2;
    if (instance.hasShapes() && random.nextInt(4) > 0) {
      return ShapeChanges.withVertexMoved(instance, slot / 4, axis, step.divide(2), random);
    }
    BigFraction value = coordinate(instance, slot);
    BigFraction opposite = coordinate(instance, slot ^ 2);
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> Simplifications.with(instance, slot, value.add(step));
      case 3, 4 -> movedAlong(instance, slot / 4, axis, step);
      case 5 -> Simplifications.mapAxis(instance, axis, v -> v.equals(value) ? v.add(step) : v);
      case 6, 7 -> Simplifications.mapAxis(instance, axis, step::add);
      case 8 ->
          Simplifications.mapAxis(instance, axis, v -> v.compareTo(value) >= 0 ? v.add(step) : v);
      case 9 -> Simplifications.with(instance, slot, opposite);
      case 10 ->
          bits < GREATEST_BITS ? instance.map(x -> x.multiply(2), y -> y.multiply(2)) : instance;
      default -> withoutOrTwice(instance, slot / 4);
    };
  }

  private static Instance movedAlong(Instance instance, int index, int axis, BigFraction step) {
    List<Rectangle> rectangles = new ArrayList<>(instance.rectangles());
    rectangles.set(
        index, Simplifications.mapAxis(Instance.of(instance.get(index)), axis, step::add).get(0));
    return instance.withRectangles(rectangles);
  }

  /**
   * An item takes another's size, or a multiple of that, as long as the sizes stay within a ratio.
   */
  private Instance resized(Instance instance, int index) {
    Size model = instance.sizes().get(random.nextInt(instance.size()));
    int across = 1 + random.nextInt(3);
    int up = random.nextInt(4) == 0 ? 1 : across;
    Instance changed =
        SizeChanges.with(
            instance, index, new Size(model.width().multiply(across), model.height().multiply(up)));
    return changed.sizeRatio().filter(ratio -> ratio.compareTo(GREATEST_RATIO) <= 0).isPresent()
        ? changed
        : instance;
  }

  private Instance withoutOrTwice(Instance instance, int index) {
    IntStream all = IntStream.range(0, instance.size());
    return instance.subset(
        (instance.size() > 2 && random.nextBoolean()
                ? all.filter(i -> i != index)
                : IntStream.concat(all, IntStream.of(index)))
            .boxed()
            .toList());
  }

  private static BigFraction coordinate(Instance instance, int slot) {
    return instance.get(slot / 4).coordinates().get(slot % 4);
  }
}
