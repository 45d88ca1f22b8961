package org.distrep.corpus.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.distrep.corpus.InputException;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Delimiter;
import org.distrep.corpus.internal.text.Lines.Line;

/** One row of a table, with its cells lined up under the columns of its layout. */
public final class Row {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "((grand |sub)?totals?|sum|summe|gesamt|average|mean):?", Pattern.CASE_INSENSITIVE);

  private final TableLayout layout;
  private final Line line;
  private final List<String> cells;

  private Row(TableLayout layout, Line line, List<String> cells) {
    this.layout = layout;
    this.line = line;
    this.cells = cells;
  }

  /** Returns the row on a line, or nothing for a comment, empty cells or a repeated header. */
  public static Optional<Row> of(TableLayout layout, Line line) {
    List<String> cells = layout.delimiter().split(line.text());
    Row row = new Row(layout, line, joinSpacedName(layout, cells));
    if (line.isComment()) {
      row.refuseIfNamedLikeComment();
      return Optional.empty();
    }
    if (TableLayout.withoutTrailingBlanks(cells).isEmpty() || cells.equals(layout.header())) {
      return Optional.empty();
    }
    row.requireAllCells();
    row.refuseIfSummary();
    row.refuseIfQuotesHoldARow();
    return Optional.of(row);
  }

  public String name() {
    return Cells.unguard(cell(layout.nameColumn()));
  }

  /** Returns the text under one of the scheme's columns. */
  String number(int column) {
    return Cells.plainNumber(cell(layout.columns().get(column)));
  }

  public InputException error(int column, String cause) {
    String heading = layout.scheme().columns().get(column);
    int position = layout.columns().get(column) + 1;
    String named = name().isEmpty() ? "" : " of " + name();
    return new InputException(
        "line %s, column %s (%s%s): %s".formatted(line.number(), position, heading, named, cause));
  }

  private String cell(int position) {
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
    for (int column = 0; column < layout.columns().size(); column++) {
      if (number(column).isEmpty()) {
        throw error(column, "the cell is missing");
      }
    }
    // If a cell was lost, a further column's value has slid into the last coordinate.
    int next = cells.size();
    if (next < expected
        && layout.columns().contains(next - 1)
        && next != layout.nameColumn()
        && !layout.header().get(next).isEmpty()) {
      throw line.error(next + " cells where " + expected + " are expected; one is missing");
    }
  }

  /** A sheet's row of totals is as numeric as any other. A row of points cannot go unnoticed. */
  private void refuseIfSummary() {
    if (layout.scheme().meaning() != Scheme.Meaning.POINT && SUMMARY.matcher(name()).matches()) {
      throw line.error(
          "the row \"" + name() + "\" looks like a summary of the others: delete or rename it");
    }
  }

  /** Two stray quotes, such as ditto marks, make one cell of the rows between them. */
  private void refuseIfQuotesHoldARow() {
    for (String cell : cells) {
      if (line.text().indexOf('\n') >= 0 && cell.lines().anyMatch(this::looksLikeARow)) {
        throw line.error("a quoted cell runs on over what looks like a row; is a quote astray?");
      }
    }
  }

  private boolean looksLikeARow(String text) {
    return layout.delimiter().split(text).stream().filter(Cells::looksNumeric).count()
        >= layout.columns().size();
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
