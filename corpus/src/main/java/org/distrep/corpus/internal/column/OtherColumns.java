package org.distrep.corpus.internal.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.distrep.corpus.InputException;

/** What is made of the columns that hold no coordinate of the scheme. */
public final class OtherColumns {
  /** The headings of a column of names, the likeliest first. */
  public static final List<String> NAMES = List.of("name", "label", "title", "id");

  private static final String RADIUS = "r|radius|radii|rad";
  private static final Pattern INDEX = Pattern.compile("|index|idx|unnamed0|row|rownames?");
  private static final Pattern CHANGES_THE_PROBLEM =
      Pattern.compile(RADIUS + "|diameter|angle|rotation|theta|weight|depth");

  private OtherColumns() {}

  /**
   * Returns the column of the names, or −1. It is one that says so, or else the first. Where that
   * is a mere index, it is the first that holds text.
   */
  public static int names(
      List<String> header, List<Integer> coordinates, IntPredicate holdsText, boolean usual) {
    List<String> keys = header.stream().map(Heading::key).toList();
    Optional<Integer> named =
        NAMES.stream().map(keys::indexOf).filter(column -> column >= 0).findFirst();
    if (named.isPresent()) {
      return named.get();
    }
    boolean indexed = isIndex(header.get(0));
    if (usual && !indexed) {
      return coordinates.contains(0) ? -1 : 0;
    }
    return IntStream.range(0, keys.size())
        .filter(column -> !coordinates.contains(column) && holdsText.test(column))
        .boxed()
        .min(Comparator.comparing(column -> !keys.get(column).endsWith("name")))
        .orElse(keys.get(0).isEmpty() || coordinates.contains(0) ? -1 : 0);
  }

  /** Tells whether a heading is that of a column which only numbers or names the rows. */
  public static boolean isIndex(String heading) {
    return INDEX.matcher(Heading.key(heading)).matches();
  }

  public static boolean isRadius(String heading) {
    return Heading.key(heading).matches(RADIUS + "|diameter");
  }

  public static String key(String heading) {
    return Heading.key(heading);
  }

  public static boolean isIndexOrName(String heading) {
    return isIndex(heading) || NAMES.contains(Heading.key(heading));
  }

  /** Tells whether a word names a coordinate, or a part of one. */
  public static boolean isCoordinate(String word) {
    return Heading.parse(0, word).isPresent()
        || Heading.key(word).matches("c?[xy]\\w{0,4}|(lat|lon)\\w?");
  }

  /**
   * Returns a warning if unused columns would make it another problem, such as discs or boxes in
   * space.
   */
  public static Optional<String> warning(
      List<String> header, Scheme scheme, boolean inAnswer, boolean offersSizes) {
    List<Integer> used = scheme.columns();
    boolean points = !scheme.x().isRange() && !scheme.y().isRange();
    List<String> ignored =
        IntStream.range(0, header.size())
            .filter(column -> !used.contains(column))
            .mapToObj(header::get)
            .filter(
                heading ->
                    CHANGES_THE_PROBLEM.matcher(Heading.key(heading)).matches()
                        || Heading.parse(0, heading)
                            .filter(
                                parts ->
                                    parts.axis() == Heading.Axis.Z
                                        || parts.end() == Heading.End.LATER
                                        || (points && parts.end() == Heading.End.SIZE))
                            .isPresent())
            .toList();
    return ignored.isEmpty()
        ? rival(header, scheme).filter(any -> !inAnswer)
        : Optional.of(
            "%s %s ignored: only %s in the plane are read"
                    .formatted(
                        String.join(", ", ignored),
                        ignored.size() == 1 ? "is" : "are",
                        points ? "points" : "upright rectangles")
                + sizeFlag(ignored)
                    .filter(any -> offersSizes)
                    .map(
                        flag ->
                            "; --sizes "
                                + ColumnChoice.forShell(flag)
                                + " gives each item its size")
                    .orElse(""));
  }

  private static Optional<String> sizeFlag(List<String> headings) {
    Function<String, Optional<String>> find =
        keys ->
            headings.stream()
                .filter(heading -> Heading.withoutPrefix(heading).matches(keys))
                .findFirst();
    return find.apply(RADIUS + "|weight")
        .map("radius="::concat)
        .or(() -> find.apply("diameter").map("diameter="::concat))
        .or(
            () ->
                find.apply("w|width")
                    .flatMap(
                        width ->
                            find.apply("h|height")
                                .map(height -> "width=" + width + ",height=" + height)));
  }

  /** Tells of other columns that would give rectangles too. */
  private static Optional<String> rival(List<String> header, Scheme scheme) {
    List<String> rest = new ArrayList<>(header);
    scheme.columns().forEach(column -> rest.set(column, ""));
    try {
      return Schemes.match(Goal.RECTANGLES, rest)
          .filter(other -> !other.isFlat())
          .map(
              other ->
                  "other columns give rectangles too, and are not read; %s chooses them"
                      .formatted(ColumnChoice.describing(other, header)));
    } catch (InputException several) {
      return Optional.of("other columns give rectangles too, and are not read");
    }
  }
}
