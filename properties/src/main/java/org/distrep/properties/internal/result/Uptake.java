package org.distrep.properties.internal.result;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.text.Phrases;

/** How many of the generated cases a solver took, and which flags would give it more. */
final class Uptake {
  // A verdict on fewer than one case in this many says too little about the inputs.
  private static final int LEAST_ONE_IN = 10;

  /** A flag, and the cases that it lets through. */
  private record Flag(String text, Predicate<CaseRow> admits) {}

  private Uptake() {}

  /**
   * Says that too few were taken, if they were: of all, or in one norm. A norm that is declined
   * outright is reported as skipped, and misleads nobody.
   */
  static Optional<String> doubt(List<CaseRow> rows) {
    return Stream.concat(
            Stream.of(doubt(rows, "", true)),
            Arrays.stream(Norm.values())
                .map(
                    norm ->
                        doubt(
                            rows.stream().filter(row -> row.norm() == norm).toList(),
                            " in " + norm.id(),
                            false)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> doubt(List<CaseRow> rows, String where, boolean evenIfNone) {
    List<CaseRow> generated =
        rows.stream().filter(row -> row.name().startsWith(CaseRow.GENERATED)).toList();
    List<CaseRow> declined = generated.stream().filter(CaseRow::declined).toList();
    List<CaseRow> taken = rows.stream().filter(row -> !row.declined()).toList();
    int count = generated.size() - declined.size();
    if (count * LEAST_ONE_IN >= generated.size() || (taken.isEmpty() && !evenIfNone)) {
      return Optional.empty();
    }
    return Optional.of(
        "The solver took %s of the %s%s, which is under a tenth. %s"
            .formatted(
                count,
                Phrases.count(generated.size(), "generated case"),
                where,
                advice(taken, declined)));
  }

  private static String advice(List<CaseRow> taken, List<CaseRow> declined) {
    // The generator reshapes a case to fit its coordinates, but keeps its norm and its size.
    List<String> flags =
        Stream.of(normsAndSizes(taken), coordinates(taken))
            .flatMap(candidates -> needed(candidates, taken, declined).stream())
            .map(Flag::text)
            .toList();
    return flags.isEmpty()
        ? "Narrow the cases with --norm, --family, --max-size, --range, --integers or --no-degenerate."
        : "These flags fit the cases that it took: " + String.join(" ", flags);
  }

  /**
   * Of the flags that keep all that was taken, leaves out those that earlier ones make needless.
   */
  private static List<Flag> needed(
      List<Flag> candidates, List<CaseRow> taken, List<CaseRow> declined) {
    List<Flag> flags = new ArrayList<>(candidates);
    flags.removeIf(flag -> taken.isEmpty() || !taken.stream().allMatch(flag.admits));
    long left = admitted(declined, flags);
    for (int i = flags.size() - 1; i >= 0; i--) {
      Flag dropped = flags.remove(i);
      if (admitted(declined, flags) > left) {
        flags.add(i, dropped);
      }
    }
    return flags;
  }

  private static long admitted(List<CaseRow> rows, List<Flag> flags) {
    return rows.stream()
        .filter(row -> flags.stream().allMatch(flag -> flag.admits.test(row)))
        .count();
  }

  private static List<Flag> normsAndSizes(List<CaseRow> taken) {
    List<Norm> norms = taken.stream().map(CaseRow::norm).distinct().sorted().toList();
    IntSummaryStatistics sizes = taken.stream().mapToInt(CaseRow::size).summaryStatistics();
    return List.of(
        new Flag(
            "--norm " + norms.stream().map(Norm::id).collect(Collectors.joining(",")),
            row -> norms.contains(row.norm())),
        new Flag("--max-size " + sizes.getMax(), row -> row.size() <= sizes.getMax()),
        new Flag("--min-size " + sizes.getMin(), row -> row.size() >= sizes.getMin()));
  }

  /** Lists the likeliest reasons for declining first. */
  private static List<Flag> coordinates(List<CaseRow> taken) {
    Inputs any = Inputs.standard().withSize(0, Integer.MAX_VALUE);
    List<Flag> flags = new ArrayList<>();
    flags.add(flag("--integers", any.integersOnly()));
    flags.add(flag("--no-degenerate", any.withoutDegenerate()));
    range(taken, any).ifPresent(flags::add);
    for (InputFamily family : InputFamily.values()) {
      flags.add(flag("--family " + family.id(), any.inFamily(family)));
    }
    return flags;
  }

  private static Optional<Flag> range(List<CaseRow> taken, Inputs any) {
    Rectangle box =
        taken.stream()
            .flatMap(row -> row.rectangles().stream())
            .map(Instance::boundingBox)
            .reduce(Rectangle::union)
            .orElse(Rectangle.of(0, 0, 0, 0));
    BigInteger low = Rationals.floor(Rationals.min(box.xmin(), box.ymin()));
    BigInteger high =
        Rationals.floor(Rationals.max(box.xmax(), box.ymax()).negate())
            .negate()
            .max(low.add(BigInteger.ONE));
    return Math.max(low.bitLength(), high.bitLength()) < Long.SIZE - 1
        ? Optional.of(
            flag("--range " + low + ".." + high, any.withRange(low.longValue(), high.longValue())))
        : Optional.empty();
  }

  private static Flag flag(String text, Inputs inputs) {
    return new Flag(text, row -> row.rectangles().map(inputs::admits).orElse(true));
  }
}
