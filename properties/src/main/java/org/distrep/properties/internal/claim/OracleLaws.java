package org.distrep.properties.internal.claim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Size;
import org.distrep.properties.internal.evidence.Bounds;
import org.distrep.properties.internal.outcome.Basis;
import org.distrep.properties.internal.outcome.ClaimOutcome;
import org.distrep.properties.internal.trial.Trial;

/**
 * Relations between the optima of related instances, which the oracle must respect. In L2 and on
 * shapes its answers are enclosures, and a law holds when they are consistent with it.
 */
final class OracleLaws {

  private static final BigFraction SHIFT = BigFraction.of(-7, 3);
  private static final BigFraction SCALE = BigFraction.of(5, 3);

  /** States that {@code lesser} is at most {@code factor} times {@code greater}. */
  private record AtMost(String change, Bounds lesser, BigFraction factor, Bounds greater) {
    boolean isRefuted() {
      return lesser.lower().squared().compareTo(greater.upper().times(factor).squared()) > 0;
    }
  }

  private final Trial trial;
  private final Instance instance;
  private final Bounds base;
  private final List<AtMost> relations = new ArrayList<>();

  private OracleLaws(Trial trial) {
    this.trial = trial;
    this.instance = trial.evidence().bottleneck().instance();
    this.base = trial.evidence().bottleneck().bounds();
  }

  static ClaimOutcome symmetry(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    Instance instance = laws.instance;
    List<Integer> reversed =
        IntStream.range(0, instance.size()).mapToObj(i -> instance.size() - 1 - i).toList();
    List<Size> turned =
        instance.sizes().stream()
            .map(size -> new Size(/* width= */ size.height(), /* height= */ size.width()))
            .toList();
    List<Rectangle> swapped =
        instance.rectangles().stream()
            .map(r -> new Rectangle(r.ymin(), r.xmin(), r.ymax(), r.xmax()))
            .toList();
    laws.scales("reversing the order", instance.subset(reversed), BigFraction.ONE);
    laws.scales(
        "swapping the axes",
        Instance.of(swapped)
            .withShapes(mapped(instance, p -> new Point(/* x= */ p.y(), /* y= */ p.x())))
            .withSizes(turned),
        BigFraction.ONE);
    laws.scales("reflecting x", instance.map(BigFraction::negate, y -> y), BigFraction.ONE);
    laws.scales("shifting by -7/3", instance.map(SHIFT::add, SHIFT::add), BigFraction.ONE);
    laws.scales("scaling by 5/3", instance.map(SCALE::multiply, SCALE::multiply), SCALE);
    return laws.outcome();
  }

  static ClaimOutcome monotone(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    List<Rectangle> rectangles = laws.instance.rectangles();
    List<Rectangle> grown = new ArrayList<>(rectangles);
    grown.set(0, rectangles.get(0).union(rectangles.get(1)));
    laws.neverFalls(
        "growing the first rectangle over the second", laws.instance.withRectangles(grown));
    Instance rest = laws.instance.subset(IntStream.range(1, rectangles.size()).boxed().toList());
    if (rest.hasPair()) {
      laws.neverFalls("removing the first rectangle", rest);
    }
    return laws.outcome();
  }

  static ClaimOutcome equalSizes(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    Instance instance = laws.instance;
    Size size = instance.greatestSize();
    laws.agree(
        "giving all the size " + size + ", or measuring in it",
        instance.withSizes(Collections.nCopies(instance.size(), size)),
        size.measure(instance.withSizes(List.of())));
    return laws.outcome();
  }

  static ClaimOutcome sizeScaling(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    laws.scales("scaling all sizes by 5/3", laws.enlarged(i -> true), SCALE.reciprocal());
    return laws.outcome();
  }

  static ClaimOutcome sizeMonotone(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    int item =
        laws.base.core().stream().filter(i -> !laws.instance.isBare(i)).findFirst().orElse(0);
    laws.relations.add(
        new AtMost(
            "enlarging " + laws.instance.label(item),
            laws.boundsOf(laws.enlarged(i -> i == item)),
            BigFraction.ONE,
            laws.base));
    return laws.outcome();
  }

  static ClaimOutcome rectangleAsShape(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    Instance boxes = laws.instance.withShapes(List.of());
    laws.agree(
        "giving the bounding boxes as polygons, or as rectangles",
        boxes,
        boxes.withShapes(boxes.rectangles().stream().map(Shape::of).toList()));
    return laws.outcome();
  }

  static ClaimOutcome shapeInBox(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    laws.neverFalls("filling the bounding boxes", laws.instance.withShapes(List.of()));
    return laws.outcome();
  }

  static ClaimOutcome rotation(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    // Items are discs once they are measured in one of their sizes.
    Instance round = laws.instance.greatestSize().measure(laws.instance);
    BigFraction cosine = BigFraction.of(3, 5);
    BigFraction sine = BigFraction.of(4, 5);
    UnaryOperator<Point> turn =
        p ->
            new Point(
                p.x().multiply(cosine).add(p.y().toFraction().multiply(sine).negate()),
                p.x().multiply(sine).add(p.y().toFraction().multiply(cosine)));
    laws.scales(
        "turning by the angle whose cosine is 3/5",
        round.withShapes(mapped(round, turn)),
        BigFraction.ONE);
    return laws.outcome();
  }

  /** Each norm answers for the link of the chain that starts at it. */
  static ClaimOutcome normOrder(Trial trial) {
    OracleLaws laws = new OracleLaws(trial);
    Norm next =
        switch (trial.norm()) {
          case LINF -> Norm.L2;
          case L2 -> Norm.L1;
          case L1 -> Norm.LINF;
        };
    if (next == Norm.L2 && !Scope.hasOneShape(laws.instance)) {
      return new ClaimOutcome.Skipped("sizes of unlike shapes are measured in linf alone");
    }
    Bounds other = trial.evidence().boundsOf(laws.instance, next);
    BigFraction factor = BigFraction.of(next == Norm.LINF ? 2 : 1);
    laws.relations.add(new AtMost("changing the norm to " + next.id(), laws.base, factor, other));
    return laws.outcome();
  }

  private void scales(String change, Instance changed, BigFraction factor) {
    Bounds other = boundsOf(changed);
    relations.add(new AtMost(change, other, factor, base));
    relations.add(new AtMost(change, base, factor.reciprocal(), other));
  }

  private static List<Shape> mapped(Instance instance, UnaryOperator<Point> change) {
    return instance.shapes().stream().map(shape -> shape.map(change)).toList();
  }

  private void agree(String change, Instance first, Instance second) {
    Bounds one = boundsOf(first);
    Bounds other = boundsOf(second);
    relations.add(new AtMost(change, one, BigFraction.ONE, other));
    relations.add(new AtMost(change, other, BigFraction.ONE, one));
  }

  private void neverFalls(String change, Instance changed) {
    relations.add(new AtMost(change, base, BigFraction.ONE, boundsOf(changed)));
  }

  private Bounds boundsOf(Instance changed) {
    return trial.evidence().boundsOf(changed, trial.norm());
  }

  private Instance enlarged(IntPredicate chosen) {
    List<Size> sizes = instance.sizes();
    return instance.withSizes(
        IntStream.range(0, sizes.size())
            .mapToObj(
                i ->
                    chosen.test(i)
                        ? new Size(
                            sizes.get(i).width().multiply(SCALE),
                            sizes.get(i).height().multiply(SCALE))
                        : sizes.get(i))
            .toList());
  }

  private ClaimOutcome outcome() {
    for (AtMost relation : relations) {
      if (relation.isRefuted()) {
        boolean second = relation.greater.equals(base);
        Bounds before = second ? base : relation.lesser;
        Bounds after = second ? relation.lesser : relation.greater;
        return new ClaimOutcome.Violated(
            "The oracle finds δ* %s, but %s after %s.".formatted(before, after, relation.change));
      }
    }
    if (!relations.stream()
        .allMatch(relation -> relation.lesser.converged() && relation.greater.converged())) {
      return trial.beyondOracle();
    }
    return new ClaimOutcome.Holds(
        relations.stream()
            .map(relation -> relation.lesser.basis().and(relation.greater.basis()))
            .reduce(base.basis(), Basis::and));
  }
}
