package org.distrep.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Alters certificates that the oracle wrote for three points in a square. */
class ForgeryTest {
  private static final Instance SQUARES = Certificates.instance("0 0 6 6; 0 0 6 6; 0 0 6 6");
  private static final String L1 = Certificates.of(SQUARES, Norm.L1);
  private static final String L2 = Certificates.of(SQUARES, Norm.L2);

  private static String verdictAfter(String genuine, String pattern, String replacement) {
    String forged = genuine.replaceFirst("(?m)" + pattern, replacement);
    assertThat(forged).isNotEqualTo(genuine);
    return Certificates.verdict(SQUARES, forged);
  }

  @Test
  void theGenuineCertificatesAreValid() {
    assertThat(Certificates.verdict(SQUARES, L1)).isEqualTo("valid");
    assertThat(Certificates.verdict(SQUARES, L2)).isEqualTo("valid");
  }

  @Test
  void aDroppedBranchLeavesAGap() {
    assertThat(verdictAfter(L1, "^(cover \\d+) \\d+", "$1")).endsWith("the cones leave a gap");
    Instance five = Instance.of(Collections.nCopies(5, SQUARES.get(0)));
    String forged = Certificates.of(five, Norm.L2).replaceFirst("(?m)^(split .*) \\d+$", "$1");
    assertThat(Certificates.verdict(five, forged)).endsWith("the cones leave a gap");
  }

  @Test
  void aDroppedPremiseBreaksItsResolution() {
    assertThat(verdictAfter(L1, "^(resolve .* by .*) \\d+$", "$1"))
        .endsWith("the premises do not end in a contradiction");
  }

  @Test
  void noLineButANarrowingCanBeDropped() {
    for (String genuine : List.of(L1, L2)) {
      List<String> lines = genuine.lines().toList();
      for (int k = 0; k < lines.size(); k++) {
        List<String> rest = new ArrayList<>(lines);
        if (!rest.remove(k).startsWith("narrow")) {
          assertThat(Certificates.verdict(SQUARES, String.join("\n", rest))).startsWith("line ");
        }
      }
    }
  }

  @Test
  void anAlteredMultiplierSpoilsItsSum() {
    String forged = L1.replaceAll("(?m)^(sum \\d+) 1 ", "$1 100 ");
    assertThat(Certificates.verdict(SQUARES, forged)).endsWith("the sum is no contradiction");
  }

  @Test
  void aNegativeMultiplierIsRefused() {
    assertThat(verdictAfter(L1, "^(sum \\d+) 1 ", "$1 -1 ")).endsWith("a multiplier is negative");
  }

  @Test
  void aTighterUpperBoundIsNotProved() {
    assertThat(verdictAfter(L1, "^upper 8$", "upper 7999/1000"))
        .endsWith("a ray is longer than the upper bound");
  }

  @Test
  void aTighterUpperBoundWithShorterRaysIsNotProvedEither() {
    String forged =
        L1.lines()
            .map(
                line ->
                    line.matches("(upper|case) .*")
                        ? line.replaceAll("(?<!^case )\\b8\\b", "7")
                        : line)
            .collect(Collectors.joining("\n"));
    assertThat(Certificates.verdict(SQUARES, forged)).endsWith("the sum is no contradiction");
  }

  @Test
  void aTighterLowerBoundIsNotReached() {
    assertThat(verdictAfter(L1, "^lower 8$", "lower 8001/1000"))
        .matches("line 8: the points of #. and #. are closer than the lower bound");
  }

  @Test
  void aPointOutsideItsRectangleIsRefused() {
    assertThat(verdictAfter(L1, "^point .*", "point 7 0"))
        .isEqualTo("line 6: the point is outside its rectangle");
  }

  @Test
  void anotherInstanceIsNoticedByItsDigestAndElseByTheProof() {
    Instance wider = Certificates.instance("0 0 7 6; 0 0 7 6; 0 0 7 6");
    assertThat(Certificates.verdict(wider, L1))
        .isEqualTo("line 2: the certificate is for another instance");
    assertThat(verdictAfter(L1, "^instance 3", "instance 4")).endsWith("another instance");
    String relabelled = L1.replaceFirst("instance .*", Certificates.instanceLine(wider));
    assertThat(Certificates.verdict(wider, relabelled)).endsWith("the sum is no contradiction");
  }

  @Test
  void anotherNormIsNoticedByTheCallerAndElseByTheClaims(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("proof"), L1);
    assertThat(CertificateChecker.check(SQUARES, file, Norm.L2))
        .isEqualTo(new CheckResult.Invalid("line 3: expected the norm l2 but found \"l1\""));
    assertThat(verdictAfter(L1, "^norm l1", "norm linf")).endsWith("closer than the lower bound");
    String linf = Certificates.of(SQUARES, Norm.LINF);
    assertThat(verdictAfter(linf, "^norm linf", "norm l1")).endsWith("can exceed the upper bound");
  }

  @Test
  void aRayThatIsMovedLeavesAGapBetweenCones() {
    String forged = L2.replaceAll("(?m)^(case \\d+ \\d \\d) (\\d+/\\d+) 0 ", "$1 6 -1/1000 ");
    assertThat(Certificates.verdict(SQUARES, forged)).endsWith("the cones leave a gap");
  }

  @Test
  void aFileCutOffAnywhereIsRejected() {
    for (int length = 0; length < L1.strip().length(); length++) {
      assertThat(Certificates.verdict(SQUARES, L1.substring(0, length))).startsWith("line ");
    }
    assertThat(verdictAfter(L1, "^end\n", "")).endsWith("the file is cut off");
  }

  @Test
  void aProofThatStopsEarlyProvesNothing() {
    assertThat(verdictAfter(L1, "^resolve \\d+ by .*\n", ""))
        .endsWith("the proof does not end in the empty clause");
  }
}
