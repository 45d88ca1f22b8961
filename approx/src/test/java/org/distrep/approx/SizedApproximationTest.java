package org.distrep.approx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.corpus.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The solver on items with their own sizes. */
class SizedApproximationTest {
  private static Instance items(Rectangle box, String... sizes) {
    return Instance.of(Collections.nCopies(sizes.length, box))
        .withSizes(Stream.of(sizes).map(Size::parse).toList());
  }

  @Test
  void boundsHoldTheOptimaOfZ3AndPolishReachesNineInTen() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("../corpus/data/reference/sized-optima.jsonl"));
    int optimal = 0;
    for (String line : rows) {
      Json row = Json.parse(line);
      Norm norm = row.get("norm").as(Norm::parse);
      Instance instance = row.instance();
      Distance optimum = new Distance(norm, row.get("optimum").fraction());
      Approximation found = Approximation.of(instance, norm).polished();

      assertThat(Answer.reaching(found.distance().orElseThrow(), found.points()).fault(instance))
          .isEmpty();
      assertThat(
              List.of(
                  found.delta().orElseThrow(),
                  found.distance().orElseThrow(),
                  optimum,
                  found.upperBound().orElseThrow()))
          .isSorted();
      instance
          .sizeRatio()
          .ifPresent(
              ratio ->
                  assertThat(found.upperBound().orElseThrow())
                      .isLessThanOrEqualTo(
                          found
                              .delta()
                              .orElseThrow()
                              .times(ratio.multiply(norm == Norm.L1 ? 5 : 6))));
      optimal += found.distance().orElseThrow().equals(optimum) ? 1 : 0;
    }
    assertThat(10 * optimal).isGreaterThanOrEqualTo(9 * rows.size());
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void barePointsShareAPlaceAndKeepClearOfAnItem(Norm norm) {
    Rectangle origin = Rectangle.of(0, 0, 0, 0);
    Instance instance =
        items(origin, "0", "0", "4")
            .withRectangles(List.of(origin, origin, Rectangle.of(0, 0, 6, 0)));
    Approximation found = Approximation.of(instance, norm).polished();

    assertThat(List.of(found.distance(), found.upperBound()))
        .containsOnly(Optional.of(Distance.ofLength(norm, BigFraction.of(3))));
    assertThat(Approximation.of(items(origin, "0", "0"), norm).ending())
        .isEqualTo(Approximation.Ending.TRIVIAL);
    assertThat(Approximation.of(items(origin, "0", "0", "1"), norm).ending())
        .isEqualTo(Approximation.Ending.COINCIDENT);
  }

  /** Sharing the movement evenly is least, and a width of 2 and one of 6 need 4 between them. */
  @Test
  void keepingMovesItemsJustClearOfEachOther() {
    Separation kept =
        Separation.of(
            items(Rectangle.of(-9, 0, 9, 0), "2x1", "6x5"),
            new Distance(Norm.LINF, BigFraction.ONE));

    assertThat(kept.status()).isEqualTo(Separation.Status.KEPT);
    assertThat(kept.points())
        .allSatisfy(
            point ->
                assertThat(point.x().toFraction().abs().doubleValue()).isCloseTo(2, within(0.01)));
  }

  /**
   * At the far end of its segment the giant is 1,500 / 500.5 from all others, which have room to
   * spare.
   */
  @ParameterizedTest
  @EnumSource(Norm.class)
  void giantAmongManyIsClearedAway(Norm norm) {
    Random random = new Random(1);
    List<Rectangle> boxes = new ArrayList<>(List.of(Rectangle.of(-1500, 100, 100, 100)));
    while (boxes.size() < 2000) {
      long x = random.nextInt(400);
      long y = random.nextInt(400);
      boxes.add(Rectangle.of(x, y, x + 20, y + 20));
    }
    Instance instance =
        Instance.of(boxes)
            .withSizes(
                IntStream.range(0, boxes.size())
                    .mapToObj(i -> Size.parse(i == 0 ? "1000" : "1"))
                    .toList());
    Approximation found = Approximation.of(instance, norm).polished();

    assertThat(
            Answer.reaching(Distance.ofLength(norm, BigFraction.of(29, 10)), found.points())
                .fault(instance))
        .isEmpty();
  }

  @Test
  void decisionStepRefusesSizes() {
    assertThatThrownBy(() -> Placement.of(items(Rectangle.of(0, 0, 1, 1), "1", "1"), Norm.L1))
        .isInstanceOf(InputException.class);
  }

  @Test
  void oneTinyItemSpoilsNeitherTheSearchNorTheBound() {
    Random random = new Random(1);
    Instance boxes =
        Instance.of(
            Stream.generate(
                    () ->
                        Size.parse("2")
                            .around(
                                BigFraction.of(random.nextInt(1700), 100),
                                BigFraction.of(random.nextInt(1700), 100)))
                .limit(300)
                .toList());
    Approximation equal = Approximation.of(boxes, Norm.LINF).polished();
    Approximation mixed =
        Approximation.of(
                boxes.withSizes(
                    IntStream.range(0, 300)
                        .mapToObj(i -> Size.parse(i == 0 ? "0.001" : "1"))
                        .toList()),
                Norm.LINF)
            .polished();

    assertThat(mixed.distance().orElseThrow())
        .isGreaterThan(equal.distance().orElseThrow().times(BigFraction.of(9, 10)));
    assertThat(mixed.upperBound().orElseThrow())
        .isLessThan(equal.upperBound().orElseThrow().times(BigFraction.of(11, 10)));
  }
}
