package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Axis;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.exact.proof.MovementChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The least greatest movement, against answers that were found in other ways. */
class LeastMovementTest {
  private static Anchors anchors(Norm norm, String... items) {
    List<String[]> parts = Stream.of(items).map(item -> item.split(" ")).toList();
    return Anchors.of(
        Instance.of(
                parts.stream()
                    .map(p -> Size.parse("0").around(Rationals.parse(p[0]), Rationals.parse(p[1])))
                    .toList())
            .withSizes(parts.stream().map(p -> Size.parse(p[2])).toList()),
        Distance.ofLength(norm, BigFraction.ONE));
  }

  private static Anchors limited(Anchors free, Axis along, Rectangle frame, boolean avoided) {
    return new Anchors(
        free.items(), free.kept(), Optional.ofNullable(along), Optional.ofNullable(frame), avoided);
  }

  private static MovementChecker.Result check(Anchors anchors, String certificate)
      throws IOException {
    return MovementChecker.check(
        anchors, new ByteArrayInputStream(certificate.getBytes(StandardCharsets.US_ASCII)));
  }

  private static String certificate(Anchors anchors) throws IOException {
    StringWriter text = new StringWriter();
    Oracle.standard().certify(anchors, text);
    return text.toString();
  }

  private static MovementChecker.Valid certified(Anchors anchors) throws IOException {
    MovementChecker.Result result = check(anchors, certificate(anchors));
    assertThat(result).as("%s", anchors).isInstanceOf(MovementChecker.Valid.class);
    return (MovementChecker.Valid) result;
  }

  private static void assertLeast(Anchors anchors, BigFraction expected) throws IOException {
    MovementChecker.Valid valid = certified(anchors);
    assertThat(List.of(valid.lower(), valid.upper().orElseThrow()))
        .as("%s", anchors)
        .containsOnly(expected);
  }

  @Test
  void everyRowOfZ3IsExactAndCertified() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("../corpus/data/reference/movement-optima.jsonl"));
    assertThat(rows).hasSize(60);
    for (String line : rows) {
      JsonNode row = new ObjectMapper().readTree(line);
      String[] items = new String[row.get("anchors").size()];
      Arrays.setAll(
          items,
          i ->
              "%s %s %sx%s"
                  .formatted(
                      row.at("/anchors/" + i + "/0"),
                      row.at("/anchors/" + i + "/1"),
                      row.at("/sizes/" + i + "/0"),
                      row.at("/sizes/" + i + "/1")));
      assertLeast(anchors(Norm.LINF, items), Rationals.parse(row.get("movement").asText()));
    }
  }

  /**
   * The boxes of the answer reach 1, and smaller ones do not, by an engine that shares no search.
   */
  @Test
  void enumerationAgreesInL1() throws IOException {
    Random random = new Random(1);
    Oracle other = Oracle.standard().withEngine(Engine.ENUMERATION);
    for (int round = 0; round < 25; round++) {
      String[] items = new String[2 + round % 3];
      Arrays.setAll(
          items,
          i -> {
            int side = 1 + random.nextInt(4);
            return "%s %s %sx%s"
                .formatted(random.nextInt(3), random.nextInt(3), 3 * side, 2 * side);
          });
      Anchors anchors = anchors(Norm.L1, items);
      MovementChecker.Valid valid = certified(anchors);
      assertThat(valid.upper()).contains(valid.lower());
      Distance reached = other.optimum(anchors.boxes(valid.lower()).orElseThrow(), Norm.L1).lower();
      if (valid.lower().signum() > 0) {
        assertThat(reached).isEqualTo(anchors.kept());
        assertThat(
                other
                    .optimum(
                        anchors.boxes(valid.lower().multiply(999).divide(1000)).orElseThrow(),
                        Norm.L1)
                    .lower())
            .isLessThan(anchors.kept());
      }
    }
  }

  @Test
  void twinDiscsPartAlongTheDiagonal() throws IOException {
    MovementChecker.Valid valid = certified(anchors(Norm.L2, "0 0 2", "0 0 2"));

    // Each moves by √½ in x and in y.
    assertThat(valid.lower().pow(2)).isBetween(Rationals.parse("0.499999"), BigFraction.of(1, 2));
    assertThat(valid.upper().orElseThrow().pow(2))
        .isBetween(BigFraction.of(1, 2), Rationals.parse("0.500001"));
  }

  @Test
  void limitsOnTheMovementCost() throws IOException {
    Anchors twins = anchors(Norm.LINF, "0 0 6x2", "0 0 6x2");

    assertLeast(twins, BigFraction.ONE);
    assertLeast(limited(twins, Axis.X, null, false), BigFraction.of(3));
    assertLeast(limited(twins, null, Rectangle.of(-9, -1, 9, 9), false), BigFraction.of(2));
    assertLeast(limited(twins, null, Rectangle.of(-4, -1, 9, 1), false), BigFraction.of(5));
    assertLeast(limited(anchors(Norm.LINF, "0 0 6x2"), null, null, true), BigFraction.ONE);
    assertLeast(
        limited(anchors(Norm.LINF, "0 0 6x2", "0 1/2 0"), Axis.X, null, true), BigFraction.of(3));
  }

  @ParameterizedTest
  @CsvSource({"11, 3, true", "5, 9, true", "12, 2, false", "6, 4, false"})
  void frameThatIsTooSmallIsProvedSo(int width, int height, boolean impossible) throws IOException {
    Anchors framed =
        limited(
            anchors(Norm.LINF, "0 0 6x2", "0 0 6x2"),
            null,
            Rectangle.of(0, 0, width, height),
            false);

    assertThat(certified(framed).impossible()).isEqualTo(impossible);
  }

  @ParameterizedTest
  @CsvSource({
    "lower 3, lower 4",
    "lower 3, lower 3001/1000",
    "upper 3, upper 2999/1000",
    "keep 1, keep 2",
    "along x, along none",
    "avoid none, avoid anchors",
    "within none, within 0 0 9 9",
    "norm linf, norm l1",
    "uses sizes movement, uses sizes",
    "boxes [0-9/]+, boxes 3",
    "boxes [0-9/]+, boxes 2",
    "reach [0-9/]+, reach 1",
    "reach [0-9/]+, reach 1/2",
    "point -?3 0, point 0 3",
    "(?s)boxes.*, end"
  })
  void forgeryIsRejected(String sound, String forged) throws IOException {
    Anchors anchors = limited(anchors(Norm.LINF, "0 0 6x2", "0 0 6x2"), Axis.X, null, false);
    String certificate = certificate(anchors);
    String forgery = certificate.replaceFirst(sound, forged);

    assertThat(forgery).isNotEqualTo(certificate);
    assertThat(check(anchors, forgery)).isInstanceOf(MovementChecker.Invalid.class);
  }

  @Test
  void stepLimitLeavesTrueBoundsOnACrowd() throws IOException {
    // Eleven rows of eleven unit squares reach 5 from their middle.
    Anchors heap = anchors(Norm.LINF, Collections.nCopies(121, "0 0 1").toArray(String[]::new));
    LeastMovement least = Oracle.standard().withStepLimit(200_000).leastMovement(heap);

    assertThat(least.lower()).isBetween(BigFraction.of(2), BigFraction.of(5));
    assertThat(least.upper().orElse(BigFraction.of(5))).isGreaterThanOrEqualTo(BigFraction.of(5));
  }

  @ParameterizedTest
  @CsvSource({"9, 1", "1, 0"})
  void claimWithoutAProofEndsAtItsEnd(int side, int points) throws IOException {
    // The item stays in the large frame, and has no place in the small one.
    Anchors lone =
        limited(anchors(Norm.LINF, "0 0 6x2"), null, Rectangle.of(-side, -side, side, side), false);
    String certificate = certificate(lone);

    assertThat(certified(lone).points()).hasSize(points);
    assertThat(check(lone, certificate + "end\n")).isInstanceOf(MovementChecker.Invalid.class);
  }
}
