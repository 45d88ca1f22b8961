package org.distrep.corpus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Case;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
  private static final List<String> AWKWARD_NAMES =
      List.of("=1+1", "'@x", "-2", "# a,\"b\"\nc", "//d;e", "Åland");

  @TempDir Path folder;

  private static Instance sevenths() {
    return new Instance(
        IntStream.range(0, AWKWARD_NAMES.size())
            .mapToObj(
                i ->
                    new Rectangle(
                        BigFraction.of(i, 7),
                        BigFraction.of(-1, 3),
                        BigFraction.of(3 * i + 1, 21),
                        BigFraction.ONE))
            .toList(),
        AWKWARD_NAMES);
  }

  private static List<Point> lowerLeftCorners(Instance instance) {
    return instance.rectangles().stream().map(r -> Point.of(r.xmin(), r.ymin())).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.csv", "p.JSON", "p.geojson"})
  void writtenPointsAreValidAndReachTheirOwnDistance(String name) {
    Instance instance = sevenths();
    Answer written =
        AnswerFiles.write(folder.resolve(name), instance, lowerLeftCorners(instance), Norm.L1);
    Answer read = AnswerFiles.read(folder.resolve(name), instance, ReadOptions.detect());
    assertThat(read.points()).isEqualTo(written.points());
    assertThat(read.fault(instance)).isEmpty();
    assertThat(written.claimed())
        .isEqualTo(ClosestPair.of(read.points(), Norm.L1).map(ClosestPair::distance));
    assertThat(written.claimed().orElseThrow().measure().doubleValue())
        .isCloseTo(1.0 / 7, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"i.csv", "i.json", "i.geojson"})
  void instancesAndNamesComeBack(String name) {
    Instance instance =
        sevenths().map(x -> x.multiply(21 * 20).divide(8).subtract(150), y -> y.multiply(3));
    InstanceFiles.write(folder.resolve(name), Case.of("", instance));
    assertThat(InstanceFiles.read(folder.resolve(name))).isEqualTo(instance);
  }

  @Test
  void formulaStaysTextInASpreadsheet() throws IOException {
    AnswerFiles.write(folder.resolve("p.csv"), sevenths(), lowerLeftCorners(sevenths()), Norm.L2);
    assertThat(Files.readAllLines(folder.resolve("p.csv")))
        .noneMatch(line -> line.matches("\"?[=@+-].*"))
        .anyMatch(line -> line.startsWith("'=1+1,"));
  }

  @Test
  void sortedSheetIsMatchedByName() throws IOException {
    Instance instance =
        new Instance(
            List.of(Rectangle.of(5, 5, 5, 5), Rectangle.of(0, 0, 0, 0)), List.of("b", "a"));
    Path sorted = Files.writeString(folder.resolve("p.csv"), "name,x,y\na,0,0\nb,5,5\n");
    assertThat(AnswerFiles.read(sorted, instance, ReadOptions.detect()).points())
        .containsExactly(Point.of(5, 5), Point.of(0, 0));
  }

  @Test
  void coordinateThatNoDecimalHoldsIsNeverRoundedOutside() throws IOException {
    BigFraction third = BigFraction.of(1, 3);
    Instance instance = Instance.of(new Rectangle(third, third, third, third));
    AnswerFiles.write(folder.resolve("p.csv"), instance, lowerLeftCorners(instance), Norm.L2);
    assertThat(Files.readString(folder.resolve("p.csv"))).isEqualTo("x,y\n1/3,1/3\n");
    assertThatThrownBy(
            () ->
                AnswerFiles.write(
                    folder.resolve("p.geojson"), instance, lowerLeftCorners(instance), Norm.L2))
        .hasMessageContaining("no decimal");
  }

  @Test
  void failedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.csv"), "old");
    WholeFile.Content failing =
        writer -> {
          writer.write("new".repeat(100_000));
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> WholeFile.write(file, failing))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("kept.csv", "disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept.csv");
  }

  @Test
  void writingThroughALinkKeepsTheLink() throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    WholeFile.write(link, writer -> writer.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
  }
}
