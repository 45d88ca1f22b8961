package org.distrep.exact.proof;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Shape;

/** The lines that every certificate begins with. */
record Preamble(String version, Norm norm, Sharing sharing) {
  static final String FORMAT = "distrep-certificate";

  /**
   * Reads up to the norm, and checks that the certificate is about this instance and this question.
   */
  static Preamble read(
      CertificateReader words, Instance instance, List<Norm> norms, boolean movement)
      throws IOException {
    words.expect(FORMAT);
    String version = words.word();
    Rejection.unless(
        List.of("1", "2", "3").contains(version), "only versions 1 to 3 of the format are known");
    Set<String> uses = version.equals("3") ? uses(words) : Set.of();
    Rejection.unless(
        uses.contains("movement") == movement,
        movement
            ? "the certificate is about δ*, not about movement"
            : "the certificate is about movement from anchors, which takes --keep");
    Rejection.unless(
        uses.contains("sizes") == instance.hasSizes(),
        instance.hasSizes()
            ? "the certificate is for rectangles without sizes"
            : "the certificate is for items with sizes");
    Rejection.unless(
        uses.contains("shapes") == instance.hasShapes(),
        instance.hasShapes()
            ? "the certificate is for rectangles, not for shapes"
            : "the certificate is for shapes, which takes --shapes");
    words.beginLine("instance");
    Rejection.unless(
        words.integer() == instance.size() && words.word().equals(digest(instance)),
        "the certificate is for another instance");
    words.beginLine("norm");
    String id = words.word();
    List<String> ids = norms.stream().map(Norm::id).toList();
    if (!ids.contains(id)) {
      throw CertificateReader.unexpected(id, "the norm " + String.join(" or ", ids));
    }
    return new Preamble(
        version,
        Norm.parse(id),
        uses.contains("parts") && !movement ? Sharing.read(words) : Sharing.whole());
  }

  private static Set<String> uses(CertificateReader words) throws IOException {
    Set<String> uses = new HashSet<>();
    words.beginLine("uses");
    while (words.hasNext()) {
      String word = words.word();
      if (!List.of("sizes", "shapes", "movement", "parts").contains(word)) {
        throw CertificateReader.unexpected(word, "sizes, shapes, movement or parts");
      }
      uses.add(word);
    }
    return uses;
  }

  /** Checks a proof that δ* is at most a bound, from the next line to the end of the file. */
  void checkProof(CertificateReader words, Instance instance, Distance upper) throws IOException {
    String rule = words.nextRule();
    if (!version.equals("1") && rule.equals("regions")) {
      Rejection.unless(
          norm == Norm.L2 || version.equals("3"), "in version 2, regions prove bounds in l2 only");
      new RegionProof(instance, new Lattice(instance, upper, words), words, sharing).check();
    } else if (version.equals("3") && rule.equals("patterns")) {
      new PatternProof(instance, upper, words, sharing).check();
    } else if (!version.equals("1") && rule.equals("line")) {
      new LineProof(instance, upper, words).check();
    } else {
      new ClauseProof(instance, upper, words, sharing).check(rule);
    }
    words.expectNoMore();
    if (sharing.count == 1) {
      Sharing.requireCover(List.of(sharing));
    }
  }

  private static String digest(Instance instance) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      Stream.concat(
              IntStream.range(0, instance.size())
                  .mapToObj(
                      i ->
                          numbers(instance, i).stream()
                              .map(Rationals::format)
                              .collect(Collectors.joining(" "))),
              instance.shapes().stream().map(Shape::toString))
          .forEach(line -> digest.update((line + "\n").getBytes(StandardCharsets.US_ASCII)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private static List<BigFraction> numbers(Instance instance, int index) {
    List<BigFraction> numbers = new ArrayList<>(instance.get(index).coordinates());
    if (instance.hasSizes()) {
      numbers.add(instance.sizes().get(index).width());
      numbers.add(instance.sizes().get(index).height());
    }
    return numbers;
  }
}
