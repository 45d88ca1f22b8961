package org.distrep.exact.internal.search.region;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.distrep.exact.internal.engine.Budget;
import org.distrep.exact.internal.engine.Finding;
import org.distrep.exact.internal.engine.Proof;
import org.distrep.exact.internal.engine.Refutation;
import org.distrep.exact.internal.engine.Share;
import org.distrep.exact.internal.engine.Threshold;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.frame.Pairs;
import org.distrep.exact.internal.search.local.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * Refutes a threshold for equal items in one rectangle. Each lies in a tile of its own, so it is
 * enough to refute every choice of full tiles. A search by regions refutes one choice. The tiles
 * that it used are a <em>lemma</em>: they cannot all be full anywhere on the grid, in any of their
 * reflections. Most choices contain a lemma, and need no search.
 */
final class PatternSearch implements Refuter, Proof {
  private static final int PATTERNS_PER_STEP = 2_000;

  /** Keeps a search within about 200 MB, and its proof within the checker's limit. */
  private static final int MOST_IMAGES = 1 << 22;

  /** What it costs to set up a search among some tiles. */
  private static final int STEPS_PER_ATTEMPT = 20;

  private final Frame frame;
  private final Pairs pairs;
  private final TileGrid grid;
  private final Frame tiles;
  private final Pairs tilePairs;
  private final RegionLog log;
  private final BranchingScores scores;
  private final Vacancies vacancies;
  private final List<Lemma> lemmas = new ArrayList<>();
  private Threshold threshold;
  private @Nullable Attempt attempt;

  /** A pattern that cannot be full, whose steps begin at a mark in the log. */
  private record Lemma(long pattern, RegionLog.Mark start) {}

  /** The search for one choice, whose steps begin at a mark in the log. */
  private record Attempt(RegionLog.Mark start, RegionSearch search) {}

  PatternSearch(Frame frame, Pairs pairs, TileGrid grid, Threshold threshold, Share share) {
    this.frame = frame;
    this.pairs = pairs;
    this.grid = grid;
    this.threshold = threshold;
    tiles = new Frame(grid.tilesOf(frame.problem));
    tilePairs = Pairs.within(tiles, tiles.measureInFrame(frame.measureForUser(pairs.reach)));
    log = new RegionLog(tiles, List.of());
    scores = new BranchingScores(tiles.size);
    vacancies = new Vacancies(grid, frame.size, share);
  }

  private Threshold inTiles() {
    return tiles.inFrame(
        new Threshold(frame.measureForUser(threshold.measure()), threshold.strict()));
  }

  @Override
  public void raiseTo(Threshold higher) {
    threshold = higher;
    if (attempt != null) {
      attempt.search.raiseTo(inTiles());
    }
  }

  @Override
  public boolean hasEnded() {
    return vacancies.areExhausted()
        || vacancies.forbiddenCount() > MOST_IMAGES
        || (attempt != null && attempt.search.hasEnded());
  }

  /** Any of the points will do, if there are more than enough. */
  @Override
  public Optional<double[]> takeGuess() {
    double scale = frame.high[0] / tiles.high[2 * tiles.size - 2];
    return Optional.ofNullable(attempt)
        .flatMap(current -> current.search.takeGuess())
        .map(
            spots ->
                Arrays.stream(spots).limit(2L * frame.size).map(spot -> spot * scale).toArray());
  }

  @Override
  public Finding run(Budget budget) {
    while (!hasEnded() && budget.spend(1 + vacancies.takeWork() / PATTERNS_PER_STEP)) {
      if (attempt == null) {
        begin(vacancies.advance(), budget);
      } else if (attempt.search.advance(budget) instanceof Refutation found) {
        long pattern = found.core().stream().mapToLong(tile -> 1L << tile).sum();
        lemmas.add(new Lemma(pattern, attempt.start));
        vacancies.forbid(grid.images(pattern));
        attempt = null;
      } else if (attempt.search.hasEnded()) {
        return takeGuess()
            .<Finding>map(points -> Rounding.best(frame, pairs, points))
            .orElse(Finding.OPEN);
      }
    }
    return vacancies.areExhausted()
        ? new Refutation(
            frame.measureForUser(threshold.measure()),
            frame.problem.indices(),
            true,
            frame.problem.wantsProof() ? this : null)
        : Finding.OPEN;
  }

  private void begin(long choice, Budget budget) {
    if (choice != 0) {
      budget.spend(STEPS_PER_ATTEMPT);
      attempt =
          new Attempt(
              log.beginAnother(),
              new RegionSearch(tiles, tilePairs, inTiles(), scores, choice, log));
    }
  }

  @Override
  public int version() {
    return 3;
  }

  @Override
  public long writingNanos() {
    return log.writingNanos();
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    out.write(
        "patterns "
            + grid.columns()
            + " "
            + grid.rows()
            + numbers(frame.problem.indices().stream().mapToInt(index -> index))
            + "\n");
    log.writeLattice(out);
    out.write("\n");
    for (int k = lemmas.size() - 1; k >= 0; k--) {
      Lemma lemma = lemmas.get(k);
      out.write("lemma" + numbers(Arrays.stream(TileGrid.members(lemma.pattern))));
      log.writeSince(lemma.start, out);
    }
  }

  private static String numbers(IntStream indices) {
    return indices.mapToObj(index -> " " + (index + 1)).collect(Collectors.joining());
  }
}
