package org.distrep.corpus.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.distrep.corpus.InputException;
import org.distrep.corpus.internal.column.SizeChoice;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Delimiter;
import org.distrep.corpus.internal.text.NumberStyle;
import org.jspecify.annotations.Nullable;

/** Finds a table's decimal mark from the cells that only one mark can have spelled. */
final class DecimalMarkSurvey {
  private record Cell(Row row, int column) {
    InputException error(String cause) {
      return row.error(column, "\"" + row.plain(column) + "\" " + cause);
    }
  }

  private final TableLayout layout;
  private final List<Integer> columns;
  private final Map<NumberStyle, Cell> evidence = new LinkedHashMap<>();
  private @Nullable Cell doubtful;

  DecimalMarkSurvey(TableLayout layout, Optional<SizeChoice> sizes) {
    this.layout = layout;
    columns = new ArrayList<>(layout.scheme().isPresent() ? layout.columns() : List.of());
    IntStream.range(0, layout.header().size())
        .filter(
            column -> sizes.filter(choice -> choice.reads(layout.header().get(column))).isPresent())
        .forEach(columns::add);
  }

  void observe(Row row) {
    for (int column : columns) {
      String number = row.plain(column);
      boolean hasComma = number.indexOf(',') >= 0;
      if (hasComma || (number.indexOf('.') >= 0 && !evidence.containsKey(NumberStyle.POINT))) {
        observe(new Cell(row, column), number, hasComma);
      }
    }
  }

  private void observe(Cell cell, String number, boolean hasComma) {
    List<NumberStyle> possible =
        Arrays.stream(NumberStyle.values())
            .filter(mark -> mark.respell(number).isPresent())
            .toList();
    if (possible.size() == 1 && Cells.looksNumeric(number)) {
      evidence.putIfAbsent(possible.get(0), cell);
    }
    // 1.234 is doubted only among semicolons, the delimiter of those who group with points.
    boolean suspect = hasComma || layout.delimiter() == Delimiter.SEMICOLON;
    if (possible.size() == 2 && suspect && doubtful == null) {
      doubtful = cell;
    }
  }

  NumberStyle conclusion() {
    if (evidence.size() > 1) {
      List<Cell> cells = List.copyOf(evidence.values());
      String earlier = cells.get(0).row.plain(cells.get(0).column);
      throw cells.get(1).error("and the earlier \"" + earlier + "\" have different decimal marks");
    }
    if (evidence.isEmpty() && doubtful != null) {
      throw doubtful.error(
          "may be a decimal or thousands: give --decimal point or --decimal comma");
    }
    return evidence.keySet().stream().findFirst().orElse(NumberStyle.POINT);
  }
}
