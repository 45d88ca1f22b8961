package org.distrep.corpus.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.distrep.corpus.Instance;
import org.distrep.corpus.internal.column.ColumnChoice;
import org.distrep.corpus.internal.column.OtherColumns;
import org.distrep.corpus.internal.entry.Attributes;
import org.distrep.corpus.internal.entry.Entries;
import org.distrep.corpus.internal.entry.Request;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.internal.text.Lines;
import org.distrep.corpus.internal.text.Lines.Line;
import org.distrep.corpus.internal.text.NumberStyle;
import org.distrep.corpus.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A delimited text of coordinates. It is read twice: first to count the rows and to learn the
 * decimal mark, which no single cell may settle, and then for the values.
 */
public final class Table {
  private final Text text;
  private final Request request;
  private final TableLayout layout;
  private final DecimalMarkSurvey survey;
  private @Nullable Row first;
  private int rows;

  private Table(Text text, Request request) {
    this.text = text;
    this.request = request;
    layout = new LayoutDetector(text, request).detect();
    survey = new DecimalMarkSurvey(layout);
  }

  public static void read(Text text, Entries entries) {
    Table table = new Table(text, entries.request());
    table.forEachRow(NumberStyle.POINT, 0, table::observe);
    table.warnOfColumns();
    NumberStyle style = table.request.settings().numberStyle().orElseGet(table.survey::conclusion);
    table.forEachRow(style, table.linesBeforeData(), row -> table.add(row, entries));
  }

  private void observe(Row row) {
    Limits.requireCount(++rows);
    first = first == null ? row : first;
    if (row.isSummary()
        && request.answerTo().filter(instance -> instance.names().contains(row.name())).isEmpty()) {
      throw row.line()
          .error(
              "the row \""
                  + row.name()
                  + "\" looks like a summary of the others: delete or rename it");
    }
    if (layout.scheme().isPresent()) {
      survey.observe(row);
    }
    if (layout.numbered()
        && !row.plain(0).equals(String.valueOf(Integer.parseInt(first.plain(0)) + rows - 1))) {
      throw row.line()
          .error(
              "the first column counted the rows until here; say which column is which, as in "
                  + ColumnChoice.suggestion(
                      request.goal(),
                      layout.header(),
                      IntStream.range(0, layout.header().size()).boxed().toList()));
    }
  }

  private void warnOfColumns() {
    layout
        .scheme()
        .flatMap(scheme -> OtherColumns.warning(layout.header(), scheme))
        .ifPresent(request::warn);
    List<String> headings = layout.header().stream().filter(cell -> !cell.isEmpty()).toList();
    if (request.columns().isEmpty() && HeaderLines.onlyCounts(headings)) {
      request.warn("the header only counts the columns, which are taken as " + request.goal());
    }
    if (layout.numbered()) {
      request.warn("the first column is taken to number the rows");
    }
  }

  /**
   * Looks at a first row that may be none, and returns its line number if it is to be passed over.
   */
  private int linesBeforeData() {
    if (first == null || layout.hasHeader() || layout.scheme().isEmpty()) {
      return 0;
    }
    Line line = first.line();
    List<String> cells =
        layout.delimiter().split(line.text()).stream().filter(cell -> !cell.isEmpty()).toList();
    Optional<Integer> expected = request.answerTo().map(Instance::size);
    boolean oneTooMany = expected.equals(Optional.of(rows - 1));
    if (HeaderLines.onlyCounts(cells) && oneTooMany) {
      request.warn(
          "line "
              + line.number()
              + " is taken as a header that counts the columns, as pandas writes");
      return line.number();
    }
    if (HeaderLines.onlyCounts(cells) && expected.isEmpty()) {
      request.warn(
          "line %s is taken as data, but may be the header that pandas writes; if so, delete it or give %s"
              .formatted(
                  line.number(),
                  ColumnChoice.suggestion(
                      request.goal(), layout.delimiter().split(line.text()), layout.columns())));
    }
    if (oneTooMany && cells.contains(String.valueOf(rows - 1))) {
      throw line.error(
          "there are %s rows for %s rectangles, and this one may be a count line: delete it"
              .formatted(rows, rows - 1));
    }
    return 0;
  }

  private void add(Row row, Entries entries) {
    if (layout.scheme().isPresent()) {
      entries.add(layout.scheme().get(), row);
    } else {
      int column = layout.columns().get(0);
      entries.add(
          row.shape(column),
          List.of(),
          row.name(),
          Attributes.NONE,
          cause -> row.error(column, cause));
    }
  }

  private void forEachRow(NumberStyle style, int afterLine, Consumer<Row> action) {
    Lines lines = new Lines(text);
    for (Line line = lines.nextRow(layout.delimiter());
        line != null;
        line = lines.nextRow(layout.delimiter())) {
      if (line.number() > afterLine
          && (line.number() >= layout.firstRow() || (line.isComment() && !layout.hasHeader()))) {
        Row.of(layout, line, style).ifPresent(action);
      }
    }
  }
}
