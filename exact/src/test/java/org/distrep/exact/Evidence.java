package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;

/** Checks what comes with an answer, by means that share nothing with the engines. */
final class Evidence {
  private Evidence() {}

  /** Returns the distance of points that must each lie in their rectangle. */
  static Distance distance(Instance instance, List<Point> points, Norm norm) {
    assertThat(points).hasSize(instance.size());
    for (int k = 0; k < instance.size(); k++) {
      assertThat(instance.get(k).contains(points.get(k))).as("point %d is inside", k).isTrue();
    }
    return ClosestPair.of(instance, points, norm).orElseThrow().distance();
  }

  static Distance distance(Instance instance, Reach reach, Norm norm) {
    assertThat(reach).isInstanceOf(Reach.Yes.class);
    return distance(instance, ((Reach.Yes) reach).points(), norm);
  }

  /** Returns the optimum, once the checker has accepted its certificate for the same bounds. */
  static Optimum certified(Oracle oracle, Instance instance, Norm norm) {
    try {
      Path file = Files.createTempFile("distrep", ".cert");
      try {
        Optimum optimum = oracle.certify(instance, norm, file);
        boolean interrupted = Thread.interrupted();
        assertThat(CertificateChecker.check(instance, file, norm))
            .isEqualTo(new CheckResult.Valid(optimum.lower(), optimum.upper(), optimum.points()));
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
        return optimum;
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
