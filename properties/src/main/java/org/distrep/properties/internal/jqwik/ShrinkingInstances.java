package org.distrep.properties.internal.jqwik;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.cases.KnownCases;
import org.distrep.properties.internal.outcome.Failure;
import org.distrep.properties.internal.schedule.Deadline;
import org.distrep.properties.internal.schedule.Lazy;
import org.distrep.properties.internal.shrink.Simplifications;
import org.distrep.properties.internal.trial.Watchdog;

/**
 * Instances that jqwik shrinks by the audit's own steps. Its usual steps would stay within the
 * recipe that made an instance, and stop far from the simplest failure.
 */
final class ShrinkingInstances implements Arbitrary<Instance> {
  private static final List<Instance> EDGE_CASES = listEdgeCases();
  private static final int EXACT_BITS = 32;

  private final Inputs inputs;
  private final List<Instance> first;
  private final long salt;
  private final Lazy<Deadline> deadline;

  /**
   * Makes the generator of one property.
   *
   * @param first failures that were saved, to be tried before any other
   * @param salt makes properties that share a seed try different instances
   */
  ShrinkingInstances(Inputs inputs, List<Instance> first, long salt, Duration shrinkTime) {
    this.deadline = new Lazy<>(() -> Deadline.after(shrinkTime));
    this.inputs = inputs;
    this.first = first;
    this.salt = salt;
  }

  @Override
  public RandomGenerator<Instance> generator(int genSize) {
    RandomGenerator<Instance> generator = inputs.instances().generator(genSize);
    Iterator<Instance> saved = first.iterator();
    return random ->
        new Step(
            saved.hasNext()
                ? saved.next()
                : generator.next(new Random(random.nextLong() ^ salt)).value());
  }

  @Override
  public boolean isGeneratorMemoizable() {
    return false;
  }

  @Override
  public EdgeCases<Instance> edgeCases(int most) {
    return EdgeCases.fromSuppliers(
        EDGE_CASES.stream()
            .filter(inputs::admits)
            .limit(Math.max(0, most))
            .<Supplier<Shrinkable<Instance>>>map(instance -> () -> new Step(instance))
            .toList());
  }

  /** Returns the stored traps, and each pair of a point, a segment and a square that touch. */
  private static List<Instance> listEdgeCases() {
    List<Rectangle> shapes =
        List.of(Rectangle.of(0, 0, 0, 0), Rectangle.of(0, 0, 1, 0), Rectangle.of(0, 0, 1, 1));
    return Stream.concat(
            KnownCases.stored(Inputs.standard().withSize(2, Watchdog.SMALL)).stream()
                .map(Case::instance),
            IntStream.range(0, shapes.size())
                .boxed()
                .flatMap(
                    i ->
                        shapes.subList(i, shapes.size()).stream()
                            .map(other -> Instance.of(shapes.get(i), other))))
        .toList();
  }

  /** Keeps the order of numbers that a long cannot hold, as far as their leading bits show it. */
  private static long compressed(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - EXACT_BITS);
    return ((long) dropped << EXACT_BITS) + value.shiftRight(dropped).longValue();
  }

  private final class Step implements Shrinkable<Instance> {
    private final Instance instance;

    Step(Instance instance) {
      this.instance = instance;
    }

    @Override
    public Instance value() {
      return instance;
    }

    @Override
    public Stream<Shrinkable<Instance>> shrink() {
      return Simplifications.within(inputs, instance)
          .takeWhile(any -> !deadline.get().hasPassed())
          .map(Step::new);
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of(
          Failure.complexity(instance).stream()
              .mapToLong(ShrinkingInstances::compressed)
              .toArray());
    }
  }
}
