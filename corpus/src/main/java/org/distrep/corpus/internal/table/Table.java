package org.distrep.corpus.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.internal.text.Lines;
import org.distrep.corpus.internal.text.Lines.Line;
import org.distrep.corpus.internal.text.NumberStyle;
import org.distrep.corpus.internal.text.ReadSettings;
import org.distrep.corpus.internal.text.Text;

/**
 * A delimited text of coordinates. It is read twice: first to count the rows and to learn the
 * decimal mark, which no single cell may settle, and then for the values.
 */
public final class Table {
  private final Text text;
  private final TableLayout layout;
  private final NumberStyle mark;

  public Table(Text text, List<Scheme> schemes, ReadSettings options) {
    this.text = text;
    this.layout = TableLayout.detect(text, schemes, options);
    DecimalMarkSurvey survey = new DecimalMarkSurvey(layout);
    AtomicLong rows = new AtomicLong();
    forEachRow(
        row -> {
          Limits.requireCount(rows.incrementAndGet());
          survey.observe(row);
        });
    this.mark = options.numberStyle().orElseGet(survey::conclusion);
  }

  public void forEachRow(Consumer<Row> action) {
    Lines lines = new Lines(text);
    for (Line line = lines.nextRow(layout.delimiter());
        line != null;
        line = lines.nextRow(layout.delimiter())) {
      if (line.number() >= layout.firstRow() || (line.isComment() && !layout.hasHeader())) {
        Row.of(layout, line).ifPresent(action);
      }
    }
  }

  public Rectangle rectangle(Row row) {
    return layout.scheme().rectangle(values(row, Limits::coordinate), row::error);
  }

  public Point point(Row row) {
    List<Surd> values = values(row, Surd::parse);
    return new Point(values.get(0), values.get(1));
  }

  private <T> List<T> values(Row row, Function<String, T> parser) {
    List<T> values = new ArrayList<>();
    for (int column = 0; column < layout.columns().size(); column++) {
      String number = row.number(column);
      Optional<String> respelled = mark.respell(number);
      try {
        values.add(parser.apply(respelled.orElse(number)));
      } catch (InputException e) {
        throw row.error(column, String.valueOf(e.getMessage()));
      }
      if (respelled.isEmpty()) {
        throw row.error(
            column, "\"" + number + "\" has a decimal point, but the mark is the comma");
      }
    }
    return values;
  }
}
