package org.distrep.properties.internal.evidence;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Movement;
import org.distrep.approx.PolishOptions;
import org.distrep.approx.Separation;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Point;
import org.distrep.exact.LeastMovement;
import org.distrep.exact.Oracle;
import org.distrep.exact.proof.MovementChecker;

/**
 * What is proved about the least greatest movement of one case. The checker has accepted both
 * bounds.
 *
 * @param points move no item by more than {@code upper}
 * @param isClosed whether the bounds are equal, or in L2 within the audit's gap
 * @param ours the points of our own remover, whose sum of squares is low
 */
public record MovementEvidence(
    Anchors anchors,
    BigFraction lower,
    BigFraction upper,
    List<Point> points,
    boolean isClosed,
    List<Point> ours) {
  /** More items than this are tried for overlaps alone. */
  public static final int MOST_ITEMS = 100;

  /** Takes anchors without a frame, which some movement always parts. */
  public static Optional<MovementEvidence> of(Anchors anchors, Effort effort) {
    int size = anchors.items().size();
    if (size > MOST_ITEMS) {
      return Optional.empty();
    }
    List<Point> ours = Separation.of(anchors, PolishOptions.quick()).points();
    StringWriter certificate = new StringWriter();
    try {
      LeastMovement least =
          Oracle.standard()
              .withGap(CertifiedOracle.USUAL_GAP)
              .withStepLimit(effort.querySteps(Math.min(size, Effort.ORACLE_SIZE)))
              .withStart(ours)
              .certify(anchors, certificate);
      MovementChecker.Result checked =
          MovementChecker.check(
              anchors,
              new ByteArrayInputStream(certificate.toString().getBytes(StandardCharsets.US_ASCII)));
      if (!(checked instanceof MovementChecker.Valid valid)) {
        throw new IllegalStateException(
            "the checker rejects the oracle's proof (" + checked + "), for " + anchors);
      }
      return valid
          .upper()
          .map(
              upper ->
                  new MovementEvidence(
                      anchors,
                      valid.lower(),
                      upper,
                      valid.points(),
                      least.status() != LeastMovement.Status.BOUNDED,
                      ours));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the root mean square movement of some points over the least that was found, theirs
   * included.
   */
  public double rootMeanSquareRatio(List<Point> others) {
    double own = Movement.rootMeanSquare(anchors.items(), others).doubleValue();
    double best =
        Stream.of(points, ours)
            .filter(found -> anchors.fault(found).isEmpty())
            .mapToDouble(found -> Movement.rootMeanSquare(anchors.items(), found).doubleValue())
            .min()
            .orElse(own);
    return own <= best ? 1 : own / best;
  }
}
