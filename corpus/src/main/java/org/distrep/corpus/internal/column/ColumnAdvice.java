package org.distrep.corpus.internal.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.internal.text.Cells;

/**
 * Advises on columns that are not understood. Users paste what they are shown, so it names columns
 * only where the row leaves little doubt, and gives each reading that the row allows.
 */
public final class ColumnAdvice {
  private static final String RULE = "say which column is which, checking each role: ";
  private static final List<String> CORNER_AND_SIZE = List.of("x", "y", "width", "height");
  private static final Pattern WHOLE = Pattern.compile("[0-9]++");
  // Tools round a share to a little below 0 or above 1.
  private static final Pattern SHARE =
      Pattern.compile("0|1(\\.(0[0-9]*+)?)?|-0?\\.0[0-9]*+|0?\\.[0-9]++|[0-9.]++e-[0-9]++");

  private ColumnAdvice() {}

  /** Takes the header, which is blank if there is none, and a row below it. */
  public static String of(Goal goal, List<String> header, List<String> row) {
    Optional<String> meant = ignoringPrefixes(goal, header);
    if (meant.isPresent()) {
      return RULE + meant.get();
    }
    boolean headed = header.stream().anyMatch(heading -> !heading.isEmpty());
    if (goal == Goal.RECTANGLES && !headed && mayBeYolo(row)) {
      return "if each row is a class, a centre and a size, as in YOLO, give --columns cx=2,cy=3,w=4,h=5"
          + (ascends(row, List.of(1, 2, 3, 4))
              ? "; if it is a number and two corners, --columns xmin=2,ymin=3,xmax=4,ymax=5"
              : "");
    }
    List<Integer> numeric =
        IntStream.range(0, Math.min(header.size(), row.size()))
            .filter(i -> Cells.looksNumeric(row.get(i)))
            .filter(i -> !headed || !OtherColumns.isIndexOrName(header.get(i)))
            .boxed()
            .toList();
    int count = goal.roles().size();
    // One whole number before four is a class or an index, if those make a rectangle.
    boolean led =
        !headed
            && goal == Goal.RECTANGLES
            && numeric.size() == count + 1
            && WHOLE.matcher(row.get(numeric.get(0))).matches();
    List<String> readings =
        numeric.size() == count || led
            ? readings(goal, header, row, numeric.subList(led ? 1 : 0, numeric.size()), led)
            : List.of();
    if (!readings.isEmpty()) {
      return RULE + String.join(" or ", readings);
    }
    return "say which column is which, by heading or number, as in --columns "
        + goal.roles().stream().map(role -> role + "=COLUMN").collect(Collectors.joining(","));
  }

  /** Tells whether a row is a class and four shares of an image, and perhaps a confidence. */
  public static boolean mayBeYolo(List<String> row) {
    return endsInShares(row) && WHOLE.matcher(row.get(0)).matches();
  }

  /** Tells the same of a row whose class may be a word. */
  public static boolean endsInShares(List<String> row) {
    return (row.size() == 5 || row.size() == 6)
        && row.stream().skip(1).allMatch(SHARE.asMatchPredicate())
        && row.stream().skip(1).anyMatch(cell -> cell.contains("."));
  }

  /**
   * Returns the flag for headings that would be understood if they shared their prefix. Only the
   * user knows if {@code img_width} belongs to {@code x_center}.
   */
  public static Optional<String> ignoringPrefixes(Goal goal, List<String> header) {
    List<String> bare = header.stream().map(Heading::withoutPrefix).toList();
    try {
      return Schemes.match(goal, bare)
          .filter(scheme -> !scheme.isFlat())
          .map(Scheme::columns)
          .map(
              used ->
                  ColumnChoice.of(used.stream().map(bare::get).toList(), header, used).toString());
    } catch (InputException severalCouldBeMeant) {
      return Optional.empty();
    }
  }

  private static List<String> readings(
      Goal goal, List<String> header, List<String> row, List<Integer> columns, boolean doubtful) {
    if (goal == Goal.POINTS) {
      return List.of(flag(goal.roles(), header, row, columns));
    }
    List<Integer> byAxis = List.of(columns.get(0), columns.get(2), columns.get(1), columns.get(3));
    List<String> readings =
        new ArrayList<>(
            Stream.of(columns, byAxis)
                .filter(order -> ascends(row, order))
                .map(order -> flag(goal.roles(), header, row, order))
                .toList());
    boolean sized = columns.stream().skip(2).noneMatch(column -> row.get(column).startsWith("-"));
    if (sized && !(doubtful && readings.isEmpty())) {
      readings.add(flag(CORNER_AND_SIZE, header, row, columns));
    }
    return readings;
  }

  /** Adds the first column of text, for the names. */
  private static String flag(
      List<String> roles, List<String> header, List<String> row, List<Integer> columns) {
    List<Integer> text =
        IntStream.range(0, Math.min(header.size(), row.size()))
            .filter(i -> !row.get(i).isEmpty() && !Cells.looksNumeric(row.get(i)))
            .limit(1)
            .boxed()
            .toList();
    return ColumnChoice.of(
            Stream.concat(roles.stream(), text.stream().map(any -> "name")).toList(),
            header,
            Stream.concat(columns.stream(), text.stream()).toList())
        .toString();
  }

  private static boolean ascends(List<String> row, List<Integer> order) {
    try {
      List<BigFraction> values = order.stream().map(row::get).map(Rationals::parse).toList();
      return values.get(0).compareTo(values.get(2)) <= 0
          && values.get(1).compareTo(values.get(3)) <= 0;
    } catch (InputException spelledOtherwise) {
      return true;
    }
  }
}
