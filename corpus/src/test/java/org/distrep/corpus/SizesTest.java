package org.distrep.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SizesTest {
  private static final Rectangle SPOT = Rectangle.of(0, 0, 0, 0);

  private static Instance items(String... sizes) {
    return Instance.of(Collections.nCopies(sizes.length, SPOT))
        .withSizes(Stream.of(sizes).map(Size::parse).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "l1, 2x4, 6x12, 2",
    "l2, 2x4, 6x12, sqrt(2)",
    "linf, 1x9, 3x1, 2",
    "linf, 0, 2x16, 4",
    "l1, 0, 4x4, 6"
  })
  void distanceIsTheNormOfTheDifferenceInTheMeanSize(
      String norm, String first, String second, String expected) {
    List<Point> points = List.of(Point.of(1, 1), Point.of(5, 9));

    assertThat(
            ClosestPair.of(items(first, second), points, Norm.parse(norm)).orElseThrow().distance())
        .hasToString(expected);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void closestPairAgreesWithTryingEveryPair(Norm norm) {
    Random random = new Random(5);
    List<String> kinds =
        norm == Norm.LINF
            ? List.of("1", "1/3x7", "90x1", "5000", "0", "0")
            : List.of("1x2", "1/3x2/3", "9x18", "5000x10000", "0", "0");
    for (int trial = 0; trial < 150; trial++) {
      int n = 2 + random.nextInt(40);
      int room = List.of(6, 1000, 1_000_000).get(trial % 3);
      BigFraction unit = BigFraction.of(10).pow(List.of(0, -30, 30, 0).get(trial % 4));
      Instance instance =
          items(
              IntStream.range(0, n)
                  .mapToObj(i -> kinds.get(random.nextInt(i == 1 ? 4 : kinds.size())))
                  .toArray(String[]::new));
      List<Point> points =
          Stream.generate(
                  () ->
                      Point.of(
                          unit.multiply(random.nextInt(room)), unit.multiply(random.nextInt(room))))
              .limit(n)
              .toList();

      assertThat(ClosestPair.of(instance, points, norm).orElseThrow().distance())
          .isEqualTo(byEveryPair(instance.sizes(), points, norm));
    }
  }

  private static Distance byEveryPair(List<Size> sizes, List<Point> points, Norm norm) {
    List<Distance> all = new ArrayList<>();
    for (int j = 0; j < points.size(); j++) {
      for (int i = 0; i < j; i++) {
        BigFraction width = sizes.get(i).width().add(sizes.get(j).width()).divide(2);
        BigFraction height = sizes.get(i).height().add(sizes.get(j).height()).divide(2);
        if (!width.isZero()) {
          all.add(
              norm.length(
                  points
                      .get(i)
                      .x()
                      .toFraction()
                      .subtract(points.get(j).x().toFraction())
                      .divide(width),
                  points
                      .get(i)
                      .y()
                      .toFraction()
                      .subtract(points.get(j).y().toFraction())
                      .divide(height)));
        }
      }
    }
    return Collections.min(all);
  }

  @Test
  void giantDoesNotWidenTheSearchAmongTheRest() {
    List<Point> points = new ArrayList<>(List.of(Point.of(-5000, 0)));
    IntStream.range(0, 10_000).forEach(i -> points.add(Point.of(i % 100, i / 100)));
    Instance instance =
        items(
            IntStream.range(0, points.size())
                .mapToObj(i -> i == 0 ? "1000" : "1")
                .toArray(String[]::new));

    assertThat(NearPairs.among(points, instance, Norm.L2).count()).isEqualTo(2 * 100 * 99);
  }

  @Test
  void barePointsHaveNoPairAndNoRatio() {
    assertThat(ClosestPair.of(items("0", "0"), List.of(Point.of(0, 0), Point.of(0, 0)), Norm.L1))
        .isEmpty();
    assertThat(items("0", "3").sizeRatio()).isEmpty();
    assertThat(items("2x1", "3x5").sizeRatio()).contains(BigFraction.of(5));
  }

  @Test
  void operationsKeepTheSizes() {
    Instance instance = items("1x2", "3x6", "5x10");

    assertThat(instance.subset(List.of(2, 0)).sizes()).hasToString("[5x10, 1x2]");
    assertThat(instance.map(x -> x.add(1), y -> y).sizes()).isEqualTo(instance.sizes());
    assertThat(EvenFrame.of(instance).instance().sizes()).isEqualTo(instance.sizes());
    assertThat(Size.parse("1x2").measure(instance).sizes()).hasToString("[1x1, 3x3, 5x5]");
    assertThat(instance).isNotEqualTo(instance.withSizes(List.of()));
  }

  @Test
  void refusesSizesThatMeanNothing() {
    assertThatThrownBy(() -> items("1", "0x2")).hasMessageContaining("the size of #2 is 0x2");
    assertThatThrownBy(() -> items("0", "1", "2x1").requireMeasurable(Norm.L2))
        .hasMessageContaining("#2 is 1x1 and #3 is 2x1");
    assertThatThrownBy(() -> items("1e-5", "1e5").requireMeasurable(Norm.LINF))
        .hasMessageContaining("past the limit");
  }
}
