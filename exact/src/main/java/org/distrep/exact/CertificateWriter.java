package org.distrep.exact;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Axis;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Size;
import org.distrep.corpus.io.WholeFile;
import org.distrep.exact.internal.engine.LowerBound;
import org.distrep.exact.internal.engine.OptimumBracket;
import org.distrep.exact.internal.engine.Problem;
import org.distrep.exact.internal.engine.Proof;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Share;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.movement.MovementBracket;

/** Writes a certificate: the claim, the points, and the steps that the engine recorded. */
final class CertificateWriter {
  private static final long NANOS_PER_POINT = 5_000;

  private CertificateWriter() {}

  static long writingNanos(OptimumBracket bracket) {
    Proof proof = bracket.refutation().proof();
    return NANOS_PER_POINT * bracket.placement().points().size()
        + (proof == null ? 0 : proof.writingNanos());
  }

  /** An interrupt ends the search, but must not close the file of what it found. */
  static void write(
      Path file, Problem problem, Share share, LowerBound placement, Refutation refutation) {
    boolean interrupted = Thread.interrupted();
    try {
      WholeFile.write(
          file,
          out -> write(out, problem.instance(), problem.norm(), share, placement, refutation));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  static void write(
      Writer out,
      Instance instance,
      Norm norm,
      Share share,
      LowerBound placement,
      Refutation refutation)
      throws IOException {
    Proof proof = Objects.requireNonNull(refutation.proof());
    writePreamble(out, proof.version(), share.count() > 1 ? " parts" : "", instance, norm);
    if (share.count() > 1) {
      out.write("part " + share.index() + " " + share.count() + "\n");
    }
    out.write("lower " + Proof.text(placement.measure()) + "\n");
    out.write("upper " + Proof.text(refutation.measure()) + "\n");
    for (Vector point : placement.points()) {
      writePoint(out, point.x(), point.y());
    }
    proof.writeTo(out);
    out.write("end\n");
  }

  static void write(Writer out, Anchors anchors, MovementBracket bracket) throws IOException {
    Instance items = anchors.items();
    writePreamble(out, 3, " movement", items, anchors.kept().norm());
    out.write("keep " + Proof.text(anchors.kept().measure()) + "\n");
    out.write("along " + anchors.along().map(Axis::id).orElse("none") + "\n");
    out.write(
        "within "
            + anchors
                .frame()
                .map(
                    frame ->
                        String.join(" ", frame.coordinates().stream().map(Proof::text).toList()))
                .orElse("none")
            + "\n");
    out.write("avoid " + (anchors.avoided() ? "anchors" : "none") + "\n");
    out.write("lower " + Proof.text(bracket.lower()) + "\n");
    out.write("upper " + bracket.upper().map(Proof::text).orElse("none") + "\n");
    for (Point point : bracket.points()) {
      writePoint(out, point.x().toFraction(), point.y().toFraction());
    }
    if (bracket.shortfall().isPresent()) {
      out.write("boxes " + Proof.text(bracket.shortfall().get().limit()) + "\n");
      Optional<Refutation> refutation = bracket.shortfall().get().refutation();
      if (refutation.isPresent()) {
        out.write("reach " + Proof.text(refutation.get().measure()) + "\n");
        Objects.requireNonNull(refutation.get().proof()).writeTo(out);
      }
    }
    out.write("end\n");
  }

  private static void writePreamble(
      Writer out, int version, String question, Instance instance, Norm norm) throws IOException {
    String uses =
        (instance.hasSizes() ? " sizes" : "") + (instance.hasShapes() ? " shapes" : "") + question;
    out.write(
        "distrep-certificate "
            + (uses.isEmpty() && version < 3 ? version : "3\nuses" + uses)
            + "\n");
    out.write("instance " + instance.size() + " " + digest(instance) + "\n");
    out.write("norm " + norm.id() + "\n");
  }

  private static void writePoint(Writer out, BigFraction x, BigFraction y) throws IOException {
    out.write("point " + Proof.text(x) + " " + Proof.text(y) + "\n");
  }

  private static String digest(Instance instance) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (int i = 0; i < instance.size(); i++) {
        Size size = instance.pairSize(i, i);
        List<String> numbers =
            Stream.concat(
                    instance.get(i).coordinates().stream(),
                    instance.hasSizes() ? Stream.of(size.width(), size.height()) : Stream.empty())
                .map(Rationals::format)
                .toList();
        digest.update((String.join(" ", numbers) + "\n").getBytes(StandardCharsets.US_ASCII));
      }
      for (Shape shape : instance.shapes()) {
        digest.update((shape + "\n").getBytes(StandardCharsets.US_ASCII));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
