package org.distrep.approx.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Cases;
import org.distrep.approx.RecordingProbe;
import org.distrep.approx.Workload;
import org.distrep.approx.internal.grid.EvenRectangles;
import org.distrep.approx.internal.grid.NormRules;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The searches, against probes whose intervals of success are made up. */
class DeltaSearchTest {
  private static final EvenRectangles WIDE = boxes(Workload.COPIES.instance(10, 1L << 60));

  @ParameterizedTest
  @CsvSource({"1,10", "1,1", "2,3", "89,55", "1000001,1000000", "355,113", "987654321987654321,7"})
  void findsAThresholdInAFewCallsPerBitAndNeverAsksTwice(long numerator, long denominator) {
    BigFraction threshold = BigFraction.of(numerator, denominator);
    RecordingProbe probe = new RecordingProbe(x -> x.compareTo(threshold) <= 0, threshold::equals);

    assertThat(DeltaSearch.run(WIDE, NormRules.L1, probe)).isEqualTo(SearchEnd.CRITICAL);

    int bits = threshold.getNumerator().bitLength();
    assertThat(probe.asked()).doesNotHaveDuplicates().hasSizeLessThan(12 + 2 * bits);
    assertThat(probe.asked()).endsWith(threshold);
  }

  @Test
  void findsAPowerOfTwoByItsExponent() {
    for (int exponent = -3; exponent <= 60; exponent++) {
      BigFraction threshold = BigFraction.of(2).pow(exponent);
      RecordingProbe probe =
          new RecordingProbe(x -> x.compareTo(threshold) <= 0, threshold::equals);
      DeltaSearch.run(WIDE, NormRules.L1, probe);
      assertThat(probe.asked()).endsWith(threshold).hasSizeLessThanOrEqualTo(2 + 7);
    }
  }

  @Test
  void endsOnARightEndWhenSuccessIsNotMonotone() {
    Random random = new Random(5);
    for (int i = 0; i < 200 * Cases.DEPTH; i++) {
      NavigableSet<BigFraction> ends = new TreeSet<>();
      while (ends.size() < 9) {
        ends.add(BigFraction.of(20 + random.nextInt(300), 1 + random.nextInt(100)));
      }
      // Success up to the first end, from the second to the third, and so on.
      RecordingProbe probe =
          new RecordingProbe(
              x -> ends.contains(x) || ends.headSet(x).size() % 2 == 0,
              x -> ends.contains(x) && ends.headSet(x).size() % 2 == 0);

      DeltaSearch.run(WIDE, NormRules.L1, probe);

      assertThat(probe.wasCritical()).isTrue();
    }
  }

  @Test
  void bracketsConsecutiveCandidatesAsIfTheyWereListed() {
    Random random = new Random(6);
    for (int i = 0; i < 150 * Cases.DEPTH; i++) {
      Instance instance = Cases.instance(2 + random.nextInt(5), random);
      List<BigFraction> listed = new ArrayList<>(listCandidates(instance));
      int last = random.nextInt(listed.size());
      BigFraction threshold = listed.get(last).divide(6);
      RecordingProbe probe = new RecordingProbe(x -> x.compareTo(threshold) <= 0, x -> false);

      SearchEnd ending = DeltaSearch.run(boxes(instance), NormRules.LINF, probe);

      assertThat(probe.latestSuccess()).isEqualTo(threshold);
      assertThat(probe.asked()).allMatch(x -> listed.contains(x.multiply(6)));
      assertThat(ending).isEqualTo(last == listed.size() - 1 ? SearchEnd.TOP : SearchEnd.BRACKETED);
      if (ending == SearchEnd.BRACKETED) {
        assertThat(probe.asked()).contains(listed.get(last + 1).divide(6));
      }
    }
  }

  @Test
  void bisectsTheCandidatesAndDoesNotWalkThem() {
    Instance instance = Workload.OVERLAPPING.instance(12, 1L << 40);
    List<BigFraction> listed = new ArrayList<>(listCandidates(instance));
    int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(listed.size());
    for (int last = 0; last < listed.size(); last += 97) {
      BigFraction threshold = listed.get(last).divide(6);
      RecordingProbe probe = new RecordingProbe(x -> x.compareTo(threshold) <= 0, x -> false);
      DeltaSearch.run(boxes(instance), NormRules.LINF, probe);
      assertThat(probe.asked()).hasSizeLessThan(2 * halvings);
    }
  }

  @Test
  void failureAtTheLeastCandidateContradictsThePaperAndIsNotPassedOver() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                DeltaSearch.run(WIDE, NormRules.LINF, new RecordingProbe(x -> false, x -> false)));
  }

  private static NavigableSet<BigFraction> listCandidates(Instance instance) {
    NavigableSet<BigFraction> all = new TreeSet<>();
    for (Rectangle a : instance.rectangles()) {
      for (Rectangle b : instance.rectangles()) {
        for (int k = 1; k <= instance.size(); k++) {
          all.add(a.xmax().subtract(b.xmin()).divide(k));
          all.add(a.ymax().subtract(b.ymin()).divide(k));
        }
      }
    }
    return all.tailSet(BigFraction.ZERO, false);
  }

  private static EvenRectangles boxes(Instance instance) {
    return new EvenRectangles(EvenFrame.of(instance));
  }
}
