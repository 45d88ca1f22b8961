package org.distrep.corpus.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Delimiter;

/**
 * Where a table keeps what.
 *
 * @param firstRow the number of the first line that may hold data
 * @param header the header's cells; empty strings if there is no header
 * @param scheme the columns of the coordinates, or nothing if one column holds well-known text
 * @param columns the positions of the columns that are read
 * @param nameColumn the position of the names, or −1
 * @param numbered whether the first column was taken to count the rows, which they must bear out
 */
record TableLayout(
    Delimiter delimiter,
    int firstRow,
    List<String> header,
    Optional<Scheme> scheme,
    List<Integer> columns,
    int nameColumn,
    boolean numbered) {
  static TableLayout of(
      Delimiter delimiter, int firstRow, List<String> header, Scheme scheme, int nameColumn) {
    return new TableLayout(
        delimiter, firstRow, header, Optional.of(scheme), scheme.columns(), nameColumn, false);
  }

  boolean hasHeader() {
    return header.stream().anyMatch(cell -> !cell.isEmpty());
  }

  /** Returns what messages call a column. */
  String heading(int column) {
    if (!header.get(column).isEmpty() || scheme.isEmpty()) {
      return header.get(column);
    }
    return (columns.size() == 2 ? Goal.POINTS : Goal.RECTANGLES)
        .roles()
        .get(columns.indexOf(column));
  }

  TableLayout withScheme(Scheme other) {
    return new TableLayout(
        delimiter, firstRow, header, Optional.of(other), other.columns(), nameColumn, numbered);
  }

  TableLayout withDelimiter(Delimiter other) {
    return new TableLayout(other, firstRow, header, scheme, columns, nameColumn, numbered);
  }

  TableLayout startingAt(int line) {
    return new TableLayout(delimiter, line, header, scheme, columns, nameColumn, numbered);
  }

  TableLayout withNumbering(boolean counted) {
    return new TableLayout(delimiter, firstRow, header, scheme, columns, nameColumn, counted);
  }

  static List<String> withoutTrailingBlanks(List<String> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(0, end);
  }

  /** Returns the positions of the cells that were meant as numbers. */
  static List<Integer> numeric(List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(i -> Cells.looksNumeric(cells.get(i)))
        .boxed()
        .toList();
  }
}
