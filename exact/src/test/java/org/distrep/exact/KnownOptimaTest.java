package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class KnownOptimaTest {
  private static final Oracle ORACLE = Oracle.standard();

  @Test
  void everyReferenceOptimumIsFoundAndCertified() {
    assertThat(Reference.optima())
        .hasSize(308)
        .allSatisfy(
            row -> {
              Optimum optimum = Evidence.certified(ORACLE, row.instance(), row.norm());
              assertThat(optimum.status()).isEqualTo(Optimum.Status.OPTIMAL);
              assertThat(optimum.lower().measure()).isEqualTo(Rationals.parse(row.note()));
            });
  }

  @Test
  void everySquarePackingIsEnclosedAndCertified() {
    assertThat(Reference.squarePackings())
        .hasSize(17)
        .allSatisfy(row -> assertEncloses(ORACLE, row, "1e-6"));
  }

  @Test
  void upToFivePointsInASquareAreEnclosedToNineDigitsOnRequest() {
    Oracle fine = ORACLE.withGap(Rationals.parse("1e-9"));
    assertThat(Reference.squarePackings())
        .filteredOn(row -> row.norm() == Norm.L2 && row.instance().size() <= 5)
        .hasSize(4)
        .allSatisfy(row -> assertEncloses(fine, row, "1e-9"));
  }

  private static void assertEncloses(Oracle oracle, Reference.Row row, String gap) {
    Optimum optimum = Evidence.certified(oracle, row.instance(), row.norm());
    assertThat(Reference.encloses(optimum, row.note())).as("%s", optimum).isTrue();
    assertThat(optimum.upper())
        .isLessThanOrEqualTo(optimum.lower().times(Rationals.parse(gap).add(1)));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "4, 1", "5, 1/2"})
  void aRationalOptimumInL2IsProvedExactlyAndItsTieDecided(int count, String squared) {
    Instance squares = Reference.squares(count);
    Distance known = new Distance(Norm.L2, Rationals.parse(squared));
    Optimum optimum = Evidence.certified(ORACLE, squares, Norm.L2);
    assertThat(List.of(optimum.lower(), optimum.upper())).containsOnly(known);
    assertThat(Evidence.distance(squares, ORACLE.atLeast(squares, known), Norm.L2))
        .isEqualTo(known);
    assertThat(ORACLE.exceeds(squares, known)).isInstanceOf(Reach.No.class);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void everyMapIsClosedWithACertificateAndASmallCore(Norm norm) {
    for (String name : Reference.MAPS) {
      Optimum optimum = Evidence.certified(ORACLE, Reference.map(name), norm);
      assertThat(optimum.status()).as(name).isNotEqualTo(Optimum.Status.BOUNDED);
      assertThat(optimum.core()).as(name).hasSizeBetween(2, 6);
    }
  }

  @Test
  void aThousandPointsInASquareInLinfFormAGridOf32By32() {
    Optimum optimum = Evidence.certified(ORACLE, Reference.squares(1000), Norm.LINF);
    assertThat(List.of(optimum.lower(), optimum.upper()))
        .containsOnly(new Distance(Norm.LINF, BigFraction.of(1, 31)));
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void coincidingPointsHaveOptimumZero(Norm norm) {
    Instance instance =
        Instances.of(new long[] {1, 2, 1, 2}, new long[] {0, 0, 9, 9}, new long[] {1, 2, 1, 2});
    Optimum optimum = Evidence.certified(ORACLE, instance, norm);
    assertThat(optimum.upper()).isEqualTo(Distance.zero(norm));
    assertThat(optimum.core()).containsExactly(0, 2);
    assertThat(ORACLE.atLeast(instance, Distance.zero(norm))).isInstanceOf(Reach.Yes.class);
    assertThat(ORACLE.exceeds(instance, Distance.zero(norm)))
        .isEqualTo(new Reach.No(List.of(0, 2)));
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void threePointsOnATinySegmentFarAwaySetTheOptimum(Norm norm) {
    BigFraction far = BigFraction.of(10).pow(400);
    BigFraction length = far.reciprocal();
    Rectangle segment = new Rectangle(far, far, far.add(length), far);
    Rectangle vast = new Rectangle(far.negate(), far.negate(), far, far);
    Optimum optimum =
        Evidence.certified(ORACLE, Instance.of(vast, segment, segment, vast, segment), norm);
    assertThat(List.of(optimum.lower(), optimum.upper()))
        .containsOnly(Distance.ofLength(norm, length.divide(2)));
    assertThat(optimum.core()).containsExactly(1, 2, 4);
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aThousandPrimeDenominatorsNeedNoCommonOne(Norm norm) {
    List<Rectangle> segments = new ArrayList<>();
    BigInteger prime = BigInteger.ONE;
    for (int k = 0; k < 1000; k++) {
      prime = prime.nextProbablePrime();
      BigFraction start = BigFraction.of(10L * k);
      BigFraction end = start.add(BigFraction.of(BigInteger.ONE, prime));
      segments.addAll(Collections.nCopies(2, new Rectangle(start, end, end, end)));
    }
    assertThat(Evidence.certified(ORACLE, Instance.of(segments), norm).upper())
        .isEqualTo(Distance.ofLength(norm, BigFraction.of(1, 7919)));
  }

  /** At the threshold the rungs must alternate, so the two end points agree on one parity only. */
  @ParameterizedTest
  @CsvSource({"L1, 1, 1, 2", "L2, 5, 12, 13"})
  void aLongLadderWithNoSlackIsDecidedByItsParity(Norm norm, int width, int pitch, int diagonal) {
    Distance threshold = Distance.ofLength(norm, BigFraction.of(diagonal));
    Instance odd = ladder(201, width, pitch, diagonal);
    assertThat(Evidence.distance(odd, ORACLE.atLeast(odd, threshold), norm)).isEqualTo(threshold);
    Instance even = ladder(200, width, pitch, diagonal);
    assertThat(ORACLE.atLeast(even, threshold))
        .isInstanceOfSatisfying(Reach.No.class, no -> assertThat(no.core()).hasSize(202));
    assertThat(Evidence.certified(ORACLE, even, norm).upper()).isLessThan(threshold);
  }

  /** Rungs between two single points, with a wire of segments leaving every other rung. */
  private static Instance ladder(int rungs, int width, int pitch, int diagonal) {
    List<Rectangle> segments = new ArrayList<>();
    for (long rung = 0; rung < rungs; rung++) {
      for (long link = 0; link < (rung % 2 == 0 ? 4 : 1); link++) {
        segments.add(
            Rectangle.of(link * diagonal, rung * pitch, link * diagonal + width, rung * pitch));
      }
    }
    segments.add(Rectangle.of(0, -pitch, 0, -pitch));
    segments.add(Rectangle.of(0, (long) rungs * pitch, 0, (long) rungs * pitch));
    Collections.shuffle(segments, new Random(1));
    return Instance.of(segments);
  }
}
