package org.distrep.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.exact.Depth;
import org.junit.jupiter.api.Test;

/** Alters proofs by regions and on a line that the oracle wrote. */
@AddLifecycleHook(Depth.class)
class RegionForgeryTest {
  /**
   * δ*² is (4 − 2√3)² = 0.287187078..., as Schaer proved. The eighth point keeps patterns out of
   * it.
   */
  private static final Instance SEVEN = Certificates.instance("0 0 1 1;".repeat(7) + "3 0 3 0");

  private static final String REGIONS = Certificates.of(SEVEN, Norm.L2);

  /** The points can be 0, 5, ..., 45, and the first and the last leave no more room. */
  private static final Instance TEN =
      Certificates.instance(
          "0 0 3 0; 1 0 22 0; 9 0 11 0; 2 0 16 0; 19 0 21 0; 12 0 36 0; 29 0 31 0; 24 0 44 0; 39 0 41 0; 33 0 45 0");

  private static final String LINE = Certificates.of(TEN, Norm.L1);

  private static String verdictAfter(String pattern, String replacement) {
    String forged = REGIONS.replaceFirst("(?m)" + pattern, replacement);
    assertThat(forged).isNotEqualTo(REGIONS);
    return Certificates.verdict(SEVEN, forged);
  }

  @Test
  void theGenuineCertificatesAreValidAndUseEveryRule() {
    assertThat(Certificates.verdict(SEVEN, REGIONS)).isEqualTo("valid");
    assertThat(REGIONS).contains("\ntiles ", "\nplace ", "\nsplit ", "\ncut ", "\nclash ");
    assertThat(Certificates.verdict(TEN, LINE)).isEqualTo("valid");
    assertThat(LINE).contains("\nupper 5\n", "\nline 5 ", "\nwindow ");
  }

  @Test
  void aBoundJustBelowTheOptimumIsNotProved() {
    assertThat(verdictAfter("^upper .*", "upper 28718707/100000000"))
        .containsPattern("ha(s|ve) room");
    assertThat(
            Certificates.verdict(
                TEN, LINE.replace("upper 5", "upper 499/100").replace("line 5 ", "line 499/100 ")))
        .endsWith("expected \"window\" but found \"end\"");
  }

  @Test
  void noBranchOrContradictionCanBeDropped() {
    List<String> lines = REGIONS.lines().toList();
    for (int k = 0; k < lines.size(); k++) {
      List<String> rest = new ArrayList<>(lines);
      if (!rest.remove(k).startsWith("cut")) {
        assertThat(Certificates.verdict(SEVEN, String.join("\n", rest)))
            .as(lines.get(k))
            .startsWith("line ");
      }
    }
  }

  @Test
  void aCoarserLatticeOrFewerTilesAreNoticed() {
    assertThat(verdictAfter("^(regions 0 0) .*", "$1 1/1000")).startsWith("line ");
    assertThat(verdictAfter("^tiles \\d+ \\d+", "tiles 2 3"))
        .endsWith("the tiles are larger than the upper bound");
  }

  @Test
  void aProofForSevenPointsIsNoneForSix() {
    assertThat(verdictAfter("^(tiles .*) 7$", "$1")).startsWith("line ");
  }

  /** The bound is false, so whatever else is altered, the certificate must be invalid. */
  @Property(tries = 300)
  void noAlteredNumberRescuesAFalseBound(@ForAll Random random, @ForAll boolean onALine) {
    String forged =
        onALine
            ? LINE.replace("upper 5", "upper 4999/1000").replace("line 5 ", "line 4999/1000 ")
            : REGIONS.replaceFirst("upper .*", "upper 28718707/100000000");
    int start = forged.indexOf(onALine ? "\nline " : "\nregions ");
    String[] words = forged.substring(start).split("(?<=[ \n])|(?=[ \n])");
    for (int changes = 1 + random.nextInt(3); changes > 0; ) {
      int k = random.nextInt(words.length);
      if (words[k].matches("-?\\d+")) {
        long value = Long.parseLong(words[k]);
        words[k] =
            String.valueOf(
                List.of(value + 1, value - 1, -value, 0L, 2 * value).get(random.nextInt(5)));
        changes--;
      }
    }
    assertThat(
            Certificates.verdict(
                onALine ? TEN : SEVEN, forged.substring(0, start) + String.join("", words)))
        .startsWith("line ");
  }

  /**
   * The polygon's corners are compared with ones worked out in fractions, at the limits of a long.
   */
  @Property(tries = 300)
  void clippingInLongsAgreesWithFractions(@ForAll Random random) {
    long side = LatticePolygon.SIDE;
    LatticePolygon polygon = LatticePolygon.box(0, 0, side, side);
    List<Vec> exact =
        Stream.of(0, 1, 3, 2)
            .map(k -> new Vec(BigFraction.of(k % 2 * side), BigFraction.of(k / 2 * side)))
            .toList();
    for (int cut = 0; cut < 12; cut++) {
      long a = random.nextBoolean() ? 1024 - random.nextInt(3) : random.nextInt(-1024, 1025);
      long b = random.nextBoolean() ? random.nextInt(3) - 1024 : random.nextInt(-1024, 1025);
      Vec normal = new Vec(BigFraction.of(a), BigFraction.of(b));
      List<BigFraction> heights = exact.stream().map(normal::dot).toList();
      long c =
          Rationals.floor(heights.get(random.nextInt(heights.size()))).longValueExact()
              + random.nextInt(2);
      if (Collections.min(heights).compareTo(BigFraction.of(c)) < 0
          && Collections.max(heights).compareTo(BigFraction.of(c)) > 0) {
        polygon = polygon.clip(new LatticePolygon.Edge(a, b, c));
        exact = clipped(exact, heights.stream().map(height -> height.subtract(c)).toList());
        assertThat(polygon.corners())
            .map(
                p ->
                    new Vec(
                        BigFraction.of(p.restX(), p.divisor()).add(p.x()),
                        BigFraction.of(p.restY(), p.divisor()).add(p.y())))
            .containsExactlyInAnyOrderElementsOf(exact);
      }
    }
  }

  private static List<Vec> clipped(List<Vec> corners, List<BigFraction> excess) {
    List<Vec> kept = new ArrayList<>();
    for (int k = 0; k < corners.size(); k++) {
      int next = (k + 1) % corners.size();
      if (excess.get(k).signum() <= 0) {
        kept.add(corners.get(k));
      }
      if (excess.get(k).signum() * excess.get(next).signum() < 0) {
        BigFraction share = excess.get(k).divide(excess.get(k).subtract(excess.get(next)));
        kept.add(corners.get(k).plus(corners.get(next).minus(corners.get(k)).times(share)));
      }
    }
    return kept;
  }
}
