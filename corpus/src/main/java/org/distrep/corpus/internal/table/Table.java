package org.distrep.corpus.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.distrep.corpus.Instance;
import org.distrep.corpus.internal.column.ColumnAdvice;
import org.distrep.corpus.internal.column.ColumnChoice;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.entry.Attributes;
import org.distrep.corpus.internal.entry.Entries;
import org.distrep.corpus.internal.entry.Request;
import org.distrep.corpus.internal.geo.Wkt;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Delimiter;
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
  // The other columns, under the headings with which they are written out again.
  private final Map<String, Integer> others = new LinkedHashMap<>();
  private final BitSet filled = new BitSet();
  private List<String> otherHeadings = List.of();
  private boolean mayBeNamedYolo;
  private final List<Integer> passedOver = new ArrayList<>();
  private boolean mayBeYolo;
  private @Nullable Row first;
  private int rows;

  private Table(Text text, Request request) {
    this.text = text;
    this.request = request;
    TableLayout detected = new LayoutDetector(text, request).detect();
    layout = hasStrayQuotes(text, detected) ? detected.withDelimiter(Delimiter.BARE_TAB) : detected;
    survey = new DecimalMarkSurvey(layout, request.sizes());
    boolean bare = !layout.hasHeader() && request.goal() == Goal.RECTANGLES;
    mayBeYolo = bare && layout.numbered();
    mayBeNamedYolo = bare && layout.nameColumn() == 0 && request.columns().isEmpty();
  }

  private void findOtherColumns() {
    for (int column = 0; column < layout.header().size(); column++) {
      String heading = Cells.unguard(layout.header().get(column));
      boolean merelyNames =
          heading.isEmpty()
              && (column == layout.nameColumn() || (column == 0 && layout.numbered()));
      boolean trailing = heading.isEmpty() && column > 0 && !filled.get(column);
      if (!layout.columns().contains(column) && !merelyNames && !trailing) {
        others.put(
            Attributes.unused(
                heading.isEmpty() ? "column" + (column + 1) : heading, others.keySet()),
            column);
      }
    }
    otherHeadings = List.copyOf(others.keySet());
  }

  /**
   * Tools such as Tesseract write no quoting: a quote is left open, yet each line is a whole row.
   */
  private static boolean hasStrayQuotes(Text text, TableLayout layout) {
    if (layout.delimiter() != Delimiter.TAB || !text.mentions("\"")) {
      return false;
    }
    boolean open = false;
    Lines lines = new Lines(text);
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.number() >= layout.firstRow() && !line.isComment()) {
        if (Delimiter.BARE_TAB.split(line.text()).size() <= Collections.max(layout.columns())) {
          return false;
        }
        open |= Delimiter.TAB.leavesQuoteOpen(line.text(), false);
      }
    }
    return open;
  }

  public static void read(Text text, Entries entries) {
    Table table = new Table(text, entries.request());
    table.forEachRow(
        NumberStyle.POINT, 0, table::observe, line -> table.passedOver.add(line.number()));
    table.findOtherColumns();
    table.refuseYolo();
    table.warnOfColumns();
    NumberStyle style = table.request.settings().numberStyle().orElseGet(table.survey::conclusion);
    table.forEachRow(
        style, table.linesBeforeData(), row -> table.add(row, style, entries), line -> {});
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
    survey.observe(row);
    for (int column = filled.nextClearBit(0);
        column < layout.header().size();
        column = filled.nextClearBit(column + 1)) {
      filled.set(column, !row.cell(column).isEmpty());
    }
    mayBeYolo = mayBeYolo && ColumnAdvice.mayBeYolo(layout.delimiter().split(row.line().text()));
    mayBeNamedYolo =
        mayBeNamedYolo && ColumnAdvice.endsInShares(layout.delimiter().split(row.line().text()));
    if (layout.numbered()
        && !mayBeYolo
        && !row.plain(0).equals(String.valueOf(Integer.parseInt(first.plain(0)) + rows - 1))) {
      throw row.line()
          .error(
              "the first column counted the rows until here; "
                  + ColumnAdvice.of(
                      request.goal(),
                      layout.header(),
                      layout.delimiter().split(row.line().text())));
    }
  }

  /** Classes that happen to run 0, 1, 2 look like the numbers of the rows. */
  private void refuseYolo() {
    if (mayBeYolo && first != null) {
      throw first
          .line()
          .error(
              ColumnAdvice.of(
                  request.goal(), layout.header(), layout.delimiter().split(first.line().text())));
    }
  }

  private void warnOfColumns() {
    layout
        .scheme()
        .flatMap(scheme -> request.unreadColumns(layout.header(), scheme))
        .ifPresent(request::warn);
    List<String> headings = layout.header().stream().filter(cell -> !cell.isEmpty()).toList();
    if (request.columns().isEmpty() && HeaderLines.onlyCounts(headings)) {
      request.warn("the header only counts the columns, which are taken as " + request.goal());
    }
    if (mayBeNamedYolo && first != null) {
      request.warn(
          "each row is taken as a name and two corners; if it is a class, a centre and a size, as in YOLO, give --columns name=1,cx=2,cy=3,w=4,h=5");
    }
    if (layout.numbered()) {
      request.warn("the first column is taken to number the rows");
    }
    for (int column : others.values()) {
      if (first != null && request.answerTo().isEmpty() && Wkt.isMeant(first.cell(column))) {
        request.warn(
            "the shapes in column %1$s are not read; --columns wkt=%1$s chooses them"
                .formatted(column + 1));
      }
    }
    int start = first == null ? 0 : first.line().number();
    List<Integer> amid =
        passedOver.stream().filter(line -> line > start || layout.hasHeader()).toList();
    if (!amid.isEmpty()) {
      request.warn(
          "comments and repeated headers among the rows are passed over: %s, from line %s on"
              .formatted(amid.size(), amid.get(0)));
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
                  ColumnChoice.of(
                      request.goal().roles(),
                      layout.delimiter().split(line.text()),
                      layout.columns())));
    }
    if (oneTooMany && cells.contains(String.valueOf(rows - 1))) {
      throw line.error(
          "there are %s rows for %s rectangles, and this one may be a count line: delete it"
              .formatted(rows, rows - 1));
    }
    return 0;
  }

  private void add(Row row, NumberStyle style, Entries entries) {
    Attributes rest =
        others.isEmpty()
            ? Attributes.NONE
            : Attributes.of(
                otherHeadings,
                Row.cellsOf(layout, row.line(), others.values()),
                style == NumberStyle.COMMA);
    if (layout.scheme().isPresent()) {
      entries.add(layout.scheme().get(), row, rest);
    } else {
      int column = layout.columns().get(0);
      entries.add(
          row.shape(column), List.of(), row.name(), rest, cause -> row.error(column, cause));
    }
  }

  private void forEachRow(
      NumberStyle style, int afterLine, Consumer<Row> action, Consumer<Line> notARow) {
    Lines lines = new Lines(text);
    for (Line line = lines.nextRow(layout.delimiter());
        line != null;
        line = lines.nextRow(layout.delimiter())) {
      if (line.number() > afterLine
          && (line.number() >= layout.firstRow() || (line.isComment() && !layout.hasHeader()))) {
        Row.of(layout, line, style, notARow).ifPresent(action);
      }
    }
  }
}
