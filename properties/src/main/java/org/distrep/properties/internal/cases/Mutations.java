package org.distrep.properties.internal.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.internal.shrink.Simplifications;

/** Small random changes to an instance. Steps are even, so the paper's grid stays in place. */
record Mutations(Random random) {
  private static final int GREATEST_BITS = 14;

  Instance of(Instance instance) {
    Instance once = change(instance);
    return random.nextInt(3) == 0 ? change(once) : once;
  }

  private Instance change(Instance instance) {
    Rectangle box = instance.boundingBox();
    int bits =
        Math.min(GREATEST_BITS, Rationals.floor(Rationals.max(box.xmax(), box.ymax())).bitLength());
    BigFraction step =
        BigFraction.of((random.nextBoolean() ? 2L : -2L) << random.nextInt(Math.max(1, bits - 1)));
    int slot = random.nextInt(4 * instance.size());
    int axis = slot % 2;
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
    return Instance.of(rectangles);
  }

  private Instance withoutOrTwice(Instance instance, int index) {
    List<Rectangle> rectangles = new ArrayList<>(instance.rectangles());
    if (rectangles.size() > 2 && random.nextBoolean()) {
      rectangles.remove(index);
    } else {
      rectangles.add(instance.get(index));
    }
    return Instance.of(rectangles);
  }

  private static BigFraction coordinate(Instance instance, int slot) {
    return instance.get(slot / 4).coordinates().get(slot % 4);
  }
}
