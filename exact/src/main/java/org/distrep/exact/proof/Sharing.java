package org.distrep.exact.proof;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one certificate leaves to others. All parts of a proof list the same cases, of which no two
 * overlap. Each case has one owner, and only the other parts may skip it.
 */
final class Sharing {
  private static final int MAX_PARTS = 1 << 10;
  private static final int MAX_LISTED_LETTERS = 1 << 28;

  final int index;
  final int count;
  private final List<String> listed = new ArrayList<>();
  private long letters;
  private boolean skips;
  private @Nullable Patterns patterns;

  private Sharing(int index, int count) {
    this.index = index;
    this.count = count;
  }

  /** Returns that of a certificate which stands alone, and so owns every case. */
  static Sharing whole() {
    return new Sharing(1, 1);
  }

  static Sharing read(CertificateReader words) throws IOException {
    words.beginLine("part");
    Sharing sharing = new Sharing(words.integer(), words.integer());
    Rejection.unless(
        1 <= sharing.index && sharing.index <= sharing.count && sharing.count <= MAX_PARTS,
        "a part is one of up to 1,024");
    return sharing;
  }

  /** Notes something that must be the same in all parts. */
  void list(String description) {
    letters += description.length();
    Rejection.unless(
        letters <= MAX_LISTED_LETTERS, "the shared cases are past the limit of 2^28 letters");
    listed.add(description);
  }

  /** Tells whether a case is another part's, and takes it to be skipped if so. */
  boolean skips(long number) {
    boolean foreign = number * 40_503 % 65_536 * count / 65_536 + 1 != index;
    skips |= foreign;
    return foreign;
  }

  /** Takes lemmas, which with those of the other parts must forbid every choice of tiles. */
  void offer(Patterns lemmas) {
    patterns = lemmas;
    skips = true;
  }

  boolean isComplete() {
    return !skips;
  }

  boolean fits(Sharing other) {
    return listed.equals(other.listed) && (patterns == null) == (other.patterns == null);
  }

  /** Checks that parts which fit, one for each index, leave nothing open. */
  static void requireCover(List<Sharing> parts) {
    parts.stream()
        .map(part -> part.patterns)
        .filter(Objects::nonNull)
        .reduce(Patterns::join)
        .ifPresent(Patterns::requireEveryChoiceForbidden);
  }
}
