package org.distrep.corpus.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.internal.column.ColumnChoice;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.entry.Request;
import org.distrep.corpus.internal.geo.Wkt;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Delimiter;
import org.distrep.corpus.internal.text.Lines.Line;
import org.jspecify.annotations.Nullable;

/** Recognises a line as the first row of a table that has no header. */
final class BareRows {
  private final Request request;
  private final int count;

  BareRows(Request request) {
    this.request = request;
    count = request.goal().roles().size();
  }

  Optional<TableLayout> read(Line line, @Nullable Line below) {
    if (request.columns().isPresent()) {
      return firstOf(line, (delimiter, cells) -> chosen(request.columns().get(), delimiter, cells));
    }
    return firstOf(line, this::plain)
        .or(() -> firstOf(line, (delimiter, cells) -> numbered(delimiter, cells, below)))
        .or(() -> firstOf(line, BareRows::shapes))
        .or(
            () ->
                Optional.ofNullable(below)
                    .flatMap(next -> firstOf(next, this::plain))
                    .filter(layout -> lacksACoordinate(layout, line))
                    .map(layout -> layout.startingAt(line.number())));
  }

  /** Tells whether a line would fit a layout, but for numbers that are missing. */
  private static boolean lacksACoordinate(TableLayout layout, Line line) {
    List<String> cells = layout.delimiter().split(line.text());
    return cells.size() == layout.header().size()
        && layout.columns().stream().map(cells::get).anyMatch(Cells::looksNumeric)
        && layout.columns().stream()
            .map(cells::get)
            .allMatch(cell -> Cells.looksNumeric(cell) || Cells.isMissing(cell));
  }

  private static Optional<TableLayout> firstOf(
      Line line, BiFunction<Delimiter, List<String>, Optional<TableLayout>> reading) {
    return Stream.of(Delimiter.values())
        .map(
            delimiter ->
                reading.apply(
                    delimiter, TableLayout.withoutTrailingBlanks(delimiter.split(line.text()))))
        .flatMap(Optional::stream)
        .findFirst()
        .map(layout -> layout.startingAt(line.number()));
  }

  /** Just the numbers that are sought, with or without a name at one end. */
  private Optional<TableLayout> plain(Delimiter delimiter, List<String> cells) {
    List<Integer> numbers = TableLayout.numeric(cells);
    if (numbers.size() != count || numbers.get(count - 1) - numbers.get(0) >= count) {
      return Optional.empty();
    }
    int start = numbers.get(0);
    int others = cells.size() - count;
    if (others > 0
        && !((start == 0 || start == others) && (others == 1 || delimiter == Delimiter.SPACES))) {
      return Optional.empty();
    }
    int first = Math.min(start, 1);
    int nameColumn = others == 0 ? -1 : first == 0 ? count : 0;
    return Optional.of(
        TableLayout.of(
            delimiter,
            0,
            blank(count + Math.min(others, 1)),
            Scheme.positional(request.goal(), first),
            nameColumn));
  }

  /** One number more, which counts the rows from 0 or 1. */
  private Optional<TableLayout> numbered(
      Delimiter delimiter, List<String> cells, @Nullable Line below) {
    if (below == null
        || cells.size() != count + 1
        || TableLayout.numeric(cells).size() != cells.size()) {
      return Optional.empty();
    }
    String start =
        cells.get(0) + " " + delimiter.split(below.text()).stream().findFirst().orElse("");
    Scheme scheme = Scheme.positional(request.goal(), 1);
    return Optional.of(
            new TableLayout(
                delimiter, 0, blank(cells.size()), Optional.of(scheme), scheme.columns(), -1, true))
        .filter(layout -> start.equals("0 1") || start.equals("1 2"));
  }

  private static Optional<TableLayout> shapes(Delimiter delimiter, List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(
            column ->
                cells.size() <= 2
                    && Wkt.isMeant(cells.get(column))
                    && HeaderLines.isWhole(cells.get(column)))
        .boxed()
        .findFirst()
        .map(
            column ->
                new TableLayout(
                    delimiter,
                    0,
                    blank(cells.size()),
                    Optional.empty(),
                    List.of(column),
                    cells.size() == 2 ? 1 - column : -1,
                    false));
  }

  private Optional<TableLayout> chosen(
      ColumnChoice choice, Delimiter delimiter, List<String> cells) {
    return Optional.of(choice)
        .filter(ColumnChoice::isByPosition)
        .flatMap(positions -> positions.rename(blank(cells.size()), true))
        .flatMap(
            meant ->
                new HeaderLines(request).understood(delimiter, blank(cells.size()), meant, cells))
        .filter(
            layout ->
                layout.scheme().isEmpty()
                    || TableLayout.numeric(cells).containsAll(layout.columns()));
  }

  private static List<String> blank(int cells) {
    return Collections.nCopies(cells, "");
  }
}
