package org.distrep.corpus.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.InputException;
import org.distrep.corpus.internal.column.ColumnChoice;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.column.OtherColumns;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.column.Schemes;
import org.distrep.corpus.internal.entry.Request;
import org.distrep.corpus.internal.geo.Wkt;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Delimiter;
import org.distrep.corpus.internal.text.Lines.Line;
import org.jspecify.annotations.Nullable;

/** Recognises a line as a table's header, given the row below it. */
record HeaderLines(Request request) {
  private static final Pattern COMMENT_LEAD = Pattern.compile("^[\\s#/]++(\\p{L}++:\\s*+)?");

  private static final Pattern NO_FRACTION = Pattern.compile("([.,]0++)?([eE]\\+?0++)?$");

  static String text(Line line) {
    return line.isComment()
        ? COMMENT_LEAD.matcher(line.text()).replaceFirst("").replace('\u00a0', ' ')
        : line.text();
  }

  Optional<TableLayout> read(Line line, @Nullable Line below) {
    try {
      return Stream.of(Delimiter.values())
          .map(delimiter -> read(line, below, delimiter))
          .flatMap(Optional::stream)
          .findFirst();
    } catch (InputException e) {
      throw e.at("line " + line.number());
    }
  }

  /**
   * Tells whether cells are what pandas or R call columns that have no names: 0, 1, 2 or V1, V2.
   */
  static boolean onlyCounts(List<String> cells) {
    return cells.size() > 1
        && (IntStream.range(0, cells.size())
                .allMatch(
                    i ->
                        NO_FRACTION
                            .matcher(Cells.plainNumber(cells.get(i)))
                            .replaceFirst("")
                            .equals(String.valueOf(i)))
            || IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("V" + (i + 1))));
  }

  private Optional<TableLayout> read(Line line, @Nullable Line below, Delimiter delimiter) {
    List<String> row = below == null ? List.of() : delimiter.split(below.text());
    List<String> header = new ArrayList<>(delimiter.split(text(line)));
    boolean shifted = !line.isComment() && hasRowNames(line, header, below, row);
    // Unquoted row names could as well be a first coordinate, unless they go on counting.
    boolean numbered =
        shifted
            && below != null
            && below.text().stripLeading().startsWith("1")
            && row.get(0).equals("1");
    if (shifted) {
      header.add(0, "");
    }
    if (header.isEmpty()) {
      return Optional.empty();
    }
    Optional<TableLayout> layout =
        request.columns().isPresent()
            ? chosen(request.columns().get(), delimiter, header, row)
            : understood(delimiter, header, meaning(header), row)
                .or(() -> counted(delimiter, header, row));
    // A title may happen to hold some of the many words that are understood, but seldom fits the
    // rows.
    return layout
        .filter(
            found -> below == null || isBeyondDoubt(found) || line.isComment() || fits(found, row))
        .map(found -> found.startingAt(line.number() + 1).withNumbering(numbered));
  }

  /** Points that we wrote come first, whatever coordinates were carried through behind them. */
  private List<String> meaning(List<String> header) {
    int start = header.get(0).equals("name") ? 1 : 0;
    boolean ours =
        request.answerTo().isPresent()
            && Collections.indexOfSubList(header, Goal.POINTS.roles()) == start;
    return IntStream.range(0, header.size())
        .mapToObj(i -> ours && i >= start + 2 ? "" : header.get(i))
        .toList();
  }

  static boolean isBeyondDoubt(TableLayout layout) {
    return layout.scheme().filter(scheme -> Schemes.isUsual(scheme, layout.header())).isPresent();
  }

  private static boolean fits(TableLayout layout, List<String> row) {
    return layout.scheme().isEmpty()
        || (layout.delimiter() != Delimiter.SPACES
            && row.size() == layout.header().size()
            && !layout.scheme().get().isFlat())
        || layout.columns().stream()
            .anyMatch(column -> column < row.size() && Cells.looksNumeric(row.get(column)))
        || (layout.delimiter() == Delimiter.SPACES
            && row.size() > layout.header().size()
            && TableLayout.numeric(row).size() >= layout.columns().size());
  }

  /** R's write.table gives each row a name, and that column no heading. */
  private static boolean hasRowNames(
      Line line, List<String> header, @Nullable Line below, List<String> row) {
    if (below == null
        || header.isEmpty()
        || TableLayout.withoutTrailingBlanks(row).size() != header.size() + 1) {
      return false;
    }
    // R quotes names and no numbers.
    boolean quoted =
        line.text().startsWith("\"")
            && below.text().startsWith("\"")
            && !(below.text().endsWith("\"") && Cells.looksNumeric(row.get(row.size() - 1)));
    return quoted
        || (row.get(0).equals("1") && !below.text().startsWith("\""))
        || (OtherColumns.isCoordinate(header.get(0)) && !Cells.looksNumeric(row.get(0)));
  }

  private Optional<TableLayout> chosen(
      ColumnChoice choice, Delimiter delimiter, List<String> header, List<String> row) {
    boolean isData =
        !TableLayout.numeric(header).isEmpty()
            && !onlyCounts(header.subList(header.get(0).isEmpty() ? 1 : 0, header.size()));
    return choice
        .rename(header, false)
        .filter(renamed -> !isData || !choice.isByPosition())
        .flatMap(renamed -> understood(delimiter, header, renamed, row));
  }

  /** Takes the header as it is written, and as it is to be understood. */
  Optional<TableLayout> understood(
      Delimiter delimiter, List<String> header, List<String> meant, List<String> row) {
    boolean chosen = !meant.equals(header);
    IntPredicate holdsText =
        column ->
            column < row.size()
                && !row.get(column).isEmpty()
                && !Cells.looksNumeric(row.get(column))
                && !Wkt.isMeant(row.get(column));
    Optional<Scheme> scheme =
        Schemes.match(request.goal(), meant)
            .filter(found -> chosen || !leavesNumbersOut(found, header, row));
    OptionalInt shapes =
        IntStream.range(0, Math.min(header.size(), row.size()))
            .filter(
                column ->
                    meant.get(column).equalsIgnoreCase("wkt")
                        || (!chosen
                            && Wkt.isMeant(row.get(column))
                            && isWhole(row.get(column))
                            && header.stream().noneMatch(Wkt::isMeant)))
            .findFirst();
    if (scheme.isEmpty() && shapes.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> columns = scheme.map(Scheme::columns).orElseGet(() -> List.of(shapes.getAsInt()));
    boolean usual = scheme.filter(found -> Schemes.isUsual(found, header)).isPresent();
    int names =
        meant.contains("name")
            ? meant.indexOf("name")
            : OtherColumns.names(header, columns, holdsText, usual);
    return Optional.of(
        new TableLayout(delimiter, 0, List.copyOf(header), scheme, columns, names, false));
  }

  /**
   * Further numbers beside an interval may be its other axis, under headings that are not
   * understood.
   */
  private static boolean leavesNumbersOut(Scheme scheme, List<String> header, List<String> row) {
    return scheme.isFlat()
        && TableLayout.numeric(row).stream()
            .anyMatch(
                column ->
                    !scheme.columns().contains(column)
                        && (column >= header.size()
                            || !OtherColumns.isIndexOrName(header.get(column))));
  }

  /** A header that only counts its columns, where an index or the letter V shows it is no row. */
  private Optional<TableLayout> counted(
      Delimiter delimiter, List<String> header, List<String> row) {
    int first = OtherColumns.isIndex(header.get(0)) ? 1 : 0;
    List<String> counts = TableLayout.withoutTrailingBlanks(header.subList(first, header.size()));
    if (!onlyCounts(counts) || row.size() != header.size()) {
      return Optional.empty();
    }
    List<Integer> numeric =
        TableLayout.numeric(row).stream().filter(column -> column >= first).toList();
    int count = request.goal().roles().size();
    boolean mayBeRow = first == 0 && counts.size() == count && !counts.get(0).startsWith("V");
    if (mayBeRow || numeric.size() != count || numeric.get(count - 1) - numeric.get(0) >= count) {
      return Optional.empty();
    }
    int names =
        IntStream.range(0, row.size())
            .filter(column -> !Cells.looksNumeric(row.get(column)))
            .findFirst()
            .orElse(-1);
    return Optional.of(
        TableLayout.of(
            delimiter,
            0,
            List.copyOf(header),
            Scheme.positional(request.goal(), numeric.get(0)),
            names));
  }

  /** Well-known text holds commas and spaces, so the wrong delimiter cuts it short. */
  static boolean isWhole(String wkt) {
    return wkt.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() == 0
        && !wkt.contains("\"")
        && (wkt.endsWith(")") || wkt.indexOf('(') < 0);
  }
}
