package org.distrep.exact.proof;

import java.io.IOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;

/**
 * Checks a proof by patterns. Equal items in one rectangle lie in different tiles of a grid. Each
 * lemma shows by regions that some tiles cannot all be full, and every choice of tiles must contain
 * an image of a lemma.
 */
final class PatternProof {
  private final CertificateReader words;
  private final Distance upper;
  private final Instance tiles;
  private final Patterns patterns;

  /** Reads the rest of the line that begins with {@code patterns}. */
  PatternProof(Instance instance, Distance upper, CertificateReader words, Sharing sharing)
      throws IOException {
    this.words = words;
    this.upper = upper;
    int columns = (int) words.whole(Patterns.MAX_TILES);
    int rows = (int) words.whole(Patterns.MAX_TILES);
    Rejection.unless(
        columns > 0 && rows > 0 && columns * rows <= Patterns.MAX_TILES,
        "there must be from 1 to 63 tiles");
    Set<Integer> listed = new TreeSet<>(List.of(words.rectangle(instance)));
    while (words.hasNext()) {
      listed.add(words.rectangle(instance));
    }
    Instance items = instance.subset(List.copyOf(listed));
    Rejection.unless(Set.copyOf(items.rectangles()).size() == 1, "the tiled rectangles differ");
    Rejection.unless(
        Set.copyOf(items.sizes()).size() <= 1 && !items.isBare(0),
        "the tiled items differ in size, or are bare");
    Rectangle box = items.get(0);
    Vec tile = new Vec(box.width().divide(columns), box.height().divide(rows));
    Vec measured = tile.in(items.pairSize(0, 0));
    Rejection.unless(
        ConeCase.isWithin(measured, upper), "the tiles are larger than the upper bound");
    tiles =
        Instance.of(
                IntStream.range(0, columns * rows)
                    .mapToObj(
                        k -> {
                          BigFraction left = box.xmin().add(tile.x().multiply(k % columns));
                          BigFraction bottom = box.ymin().add(tile.y().multiply(k / columns));
                          return new Rectangle(
                              left, bottom, left.add(tile.x()), bottom.add(tile.y()));
                        })
                    .toList())
            .withSizes(
                items.hasSizes()
                    ? Collections.nCopies(columns * rows, items.sizes().get(0))
                    : List.of());
    patterns = new Patterns(columns, rows, measured.x().equals(measured.y()), items.size());
    sharing.list("patterns " + columns + " " + rows + " " + listed);
    sharing.offer(patterns);
  }

  /**
   * Reads and checks the lines up to and including {@code end}. Whether the lemmas are enough is
   * left to the {@link Sharing}.
   */
  void check() throws IOException {
    words.beginLine("regions");
    Lattice lattice = new Lattice(tiles, upper, words);
    String rule = words.nextRule();
    while (rule.equals("lemma")) {
      BitSet listed = new BitSet();
      do {
        listed.set(words.rectangle(tiles));
      } while (words.hasNext());
      RegionProof lemma = new RegionProof(tiles, lattice, words, Sharing.whole());
      rule = lemma.checkTree(words.nextRule());
      Rejection.unless(
          IntStream.range(0, tiles.size()).filter(lemma::names).allMatch(listed::get),
          "the lemma before this line uses a tile that it does not list");
      patterns.forbid(listed);
    }
    Rejection.unless(rule.equals("end"), "a step follows the last case");
  }
}
