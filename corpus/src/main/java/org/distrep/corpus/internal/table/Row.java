package org.distrep.corpus.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.distrep.corpus.InputException;
import org.distrep.corpus.internal.entry.Fields;
import org.distrep.corpus.internal.geo.FeatureGeometry;
import org.distrep.corpus.internal.geo.Wkt;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Delimiter;
import org.distrep.corpus.internal.text.Lines.Line;
import org.distrep.corpus.internal.text.NumberStyle;

/** One row of a table, with its cells lined up under the columns of its layout. */
final class Row implements Fields {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "((grand |sub)?totals?|sum|summe|gesamt|average|mean):?", Pattern.CASE_INSENSITIVE);

  private final TableLayout layout;
  private final Line line;
  private final List<String> cells;
  private final NumberStyle style;

  private Row(TableLayout layout, Line line, List<String> cells, NumberStyle style) {
    this.style = style;
    this.layout = layout;
    this.line = line;
    this.cells = cells;
  }

  /**
   * Returns the row on a line. Empty cells are none, and a comment or a repeated header is
   * reported.
   */
  static Optional<Row> of(
      TableLayout layout, Line line, NumberStyle style, Consumer<Line> passedOver) {
    List<String> cells = layout.delimiter().split(line.text());
    Row row = new Row(layout, line, joinSpacedName(layout, cells), style);
    if (line.isComment()) {
      row.refuseIfNamedLikeComment();
    } else if (TableLayout.withoutTrailingBlanks(cells).isEmpty()) {
      return Optional.empty();
    }
    if (line.isComment() || cells.equals(layout.header())) {
      passedOver.accept(line);
      return Optional.empty();
    }
    row.requireAllCells();

    row.refuseIfQuotesHoldARow();
    return Optional.of(row);
  }

  /** Returns a way to get some of a line's cells, which holds on to nothing but the line. */
  static Supplier<List<?>> cellsOf(TableLayout layout, Line line, Collection<Integer> columns) {
    return () -> {
      Row row =
          new Row(
              layout,
              line,
              joinSpacedName(layout, layout.delimiter().split(line.text())),
              NumberStyle.POINT);
      return columns.stream().map(row::cell).map(Cells::unguard).toList();
    };
  }

  @Override
  public String name() {
    return Cells.unguard(cell(layout.nameColumn()));
  }

  @Override
  public String heading(int column) {
    return layout.heading(column);
  }

  @Override
  public Optional<String> whyMissing(int column) {
    String cell = cell(column);
    return Cells.isMissing(cell)
        ? Optional.of(
            cell.isEmpty()
                ? "the cell is missing or empty"
                : "\"" + cell + "\" is not a finite number, but marks a missing one")
        : Optional.empty();
  }

  Line line() {
    return line;
  }

  /** Returns a cell with its signs and digits made plain. */
  String plain(int column) {
    return Cells.plainNumber(cell(column));
  }

  @Override
  public <T> T number(int column, Function<String, T> parser) {
    String number = plain(column);
    Optional<String> respelled = style.respell(number);
    T value = convert(column, respelled.orElse(number), parser);
    if (respelled.isEmpty()) {
      throw error(column, "\"" + number + "\" has a decimal point, but the mark is the comma");
    }
    return value;
  }

  FeatureGeometry shape(int column) {
    return convert(column, Cells.isMissing(cell(column)) ? "" : cell(column), Wkt::parse);
  }

  private <T> T convert(int column, String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (InputException e) {
      throw error(column, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public InputException error(String cause) {
    return line.error(cause);
  }

  @Override
  public InputException error(int column, String cause) {
    String named = name().isEmpty() ? "" : " of " + name();
    return new InputException(
        "line %s, column %s (%s%s): %s"
            .formatted(line.number(), column + 1, heading(column), named, cause));
  }

  String cell(int position) {
    return position >= 0 && position < cells.size() ? cells.get(position) : "";
  }

  private void requireAllCells() {
    int expected = layout.header().size();
    // A trailing delimiter is harmless, unless a number may have been pushed into the last column.
    boolean pushed =
        cells.size() > expected
            && !layout.columns().contains(expected - 1)
            && Cells.looksNumeric(cell(expected - 1));
    if (pushed || TableLayout.withoutTrailingBlanks(cells).size() > expected) {
      throw line.error(
          "%s cells where %s are expected; quote any cell that holds the delimiter"
              .formatted(cells.size(), expected));
    }

    // If a cell was lost, a further column's value has slid into the last coordinate.
    int next = cells.size();
    if (next < expected
        && next - 1 == Collections.max(layout.columns())
        && next != layout.nameColumn()
        && !layout.header().get(next).isEmpty()) {
      throw line.error(next + " cells where " + expected + " are expected; one is missing");
    }
  }

  /** A sheet's row of totals is as numeric as any other. */
  boolean isSummary() {
    return layout.nameColumn() >= 0 && SUMMARY.matcher(name()).matches();
  }

  /** Two stray quotes, such as ditto marks, make one cell of the rows between them. */
  private void refuseIfQuotesHoldARow() {
    for (String cell : cells) {
      if (line.text().indexOf('\n') >= 0
          && cell.lines()
              .anyMatch(part -> looksLikeARow(part) && touchesALineBreak(part.strip()))) {
        throw line.error("a quoted cell runs on over what looks like a row; is a quote astray?");
      }
    }
  }

  private boolean touchesALineBreak(String part) {
    return line.text()
            .lines()
            .map(String::strip)
            .anyMatch(whole -> whole.startsWith(part) || whole.endsWith(part))
        || part.contains("\"");
  }

  private boolean looksLikeARow(String text) {
    return layout.delimiter().split(text).stream().filter(Cells::looksNumeric).count()
        >= Math.max(2, layout.columns().size());
  }

  private void refuseIfNamedLikeComment() {
    if (!layout.columns().contains(0)
        && layout.columns().stream().map(this::cell).allMatch(Cells::looksNumeric)) {
      throw line.error(
          "is this a comment or a row named " + cell(0) + "? Delete the line or quote the name");
    }
  }

  /** Between spaces, a name of several words is one cell, if no word of it could be a number. */
  private static List<String> joinSpacedName(TableLayout layout, List<String> cells) {
    int surplus = cells.size() - layout.header().size();
    int start = layout.nameColumn();
    if (layout.delimiter() != Delimiter.SPACES || surplus <= 0 || start < 0) {
      return cells;
    }
    List<String> words = cells.subList(start, start + surplus + 1);
    if (words.stream().anyMatch(Cells::looksNumeric)) {
      return cells;
    }
    List<String> joined = new ArrayList<>(cells.subList(0, start));
    joined.add(String.join(" ", words));
    joined.addAll(cells.subList(start + surplus + 1, cells.size()));
    return joined;
  }
}
