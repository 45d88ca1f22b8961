package org.distrep.exact.proof;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Axis;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;

/** Verifies a certificate about the least greatest movement, in exact fractions. */
public final class MovementChecker {
  /** The verdict on such a certificate. */
  public sealed interface Result {}

  /**
   * The certificate proves these bounds.
   *
   * @param impossible whether no movement suffices
   * @param lower a movement below which the distance cannot be kept
   * @param upper a movement that the points do not exceed, if there are any
   * @param points a point for each item, or none
   */
  public record Valid(
      boolean impossible, BigFraction lower, Optional<BigFraction> upper, List<Point> points)
      implements Result {
    /** Copies the list. */
    public Valid {
      points = List.copyOf(points);
    }
  }

  /**
   * The certificate does not prove its claim.
   *
   * @param reason the line and the cause
   */
  public record Invalid(String reason) implements Result {}

  private MovementChecker() {}

  /** Checks the certificate in a stream, which is invalid unless it is for this very problem. */
  public static Result check(Anchors anchors, InputStream certificate) throws IOException {
    CertificateReader words = new CertificateReader(certificate, CertificateReader.MAX_BYTES);
    try {
      Preamble preamble =
          Preamble.read(words, anchors.items(), List.of(anchors.kept().norm()), true);
      expectLine(words, "keep", Rationals.format(anchors.kept().measure()));
      expectLine(words, "along", anchors.along().map(Axis::id).orElse("none"));
      expectLine(
          words,
          "within",
          anchors
              .frame()
              .map(
                  frame ->
                      String.join(
                          " ", frame.coordinates().stream().map(Rationals::format).toList()))
              .orElse("none"));
      expectLine(words, "avoid", anchors.avoided() ? "anchors" : "none");
      BigFraction lower = words.bound("lower");
      words.beginLine("upper");
      Optional<BigFraction> upper =
          Optional.of(words.word())
              .filter(word -> !word.equals("none"))
              .map(CertificateReader::fraction);
      List<Point> points = upper.isPresent() ? readPoints(words, anchors, upper.get()) : List.of();
      words.nextLine();
      String rule = words.word();
      if (rule.equals("end") && lower.isZero()) {
        words.expectNoMore();
        return new Valid(false, lower, upper, points);
      }
      if (!rule.equals("boxes")) {
        throw CertificateReader.unexpected(rule, "\"boxes\"");
      }
      BigFraction limit = words.fraction();
      Rejection.unless(
          limit.signum() >= 0 && lower.subtract(anchors.resolutionAt(lower)).compareTo(limit) <= 0,
          "the boxes are too small for the lower bound");
      checkShortfall(words, preamble, anchors, limit);
      return new Valid(limit.compareTo(anchors.enough()) >= 0, lower, upper, points);
    } catch (Rejection e) {
      return new Invalid("line " + words.line() + ": " + e.getMessage());
    }
  }

  private static void expectLine(CertificateReader words, String keyword, String values)
      throws IOException {
    words.beginLine(keyword);
    for (String value : values.split(" ", -1)) {
      Rejection.unless(
          words.word().equals(value),
          "the certificate is for another problem than \"" + keyword + " " + values + "\"");
    }
  }

  private static List<Point> readPoints(CertificateReader words, Anchors anchors, BigFraction upper)
      throws IOException {
    List<Point> points = new ArrayList<>();
    while (points.size() < anchors.items().size()) {
      words.beginLine("point");
      points.add(Point.of(words.fraction(), words.fraction()));
    }
    anchors
        .fault(points)
        .ifPresent(
            fault -> {
              throw new Rejection(fault);
            });
    Rejection.unless(
        anchors.movementTo(points).compareTo(upper) <= 0,
        "a point moves further than the upper bound");
    return points;
  }

  /**
   * Checks that a limit does not suffice: an item has no place in the frame, or the boxes fall
   * short.
   */
  private static void checkShortfall(
      CertificateReader words, Preamble preamble, Anchors anchors, BigFraction limit)
      throws IOException {
    Optional<Instance> boxes = anchors.boxes(limit);
    if (boxes.isEmpty()) {
      words.beginLine("end");
      words.expectNoMore();
      return;
    }
    Distance reach = new Distance(preamble.norm(), words.bound("reach"));
    Rejection.unless(reach.compareTo(anchors.kept()) < 0, "the boxes are not said to fall short");
    preamble.checkProof(words, boxes.get(), reach);
  }
}
