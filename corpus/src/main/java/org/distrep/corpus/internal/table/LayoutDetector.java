package org.distrep.corpus.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Size;
import org.distrep.corpus.internal.column.ColumnAdvice;
import org.distrep.corpus.internal.entry.Request;
import org.distrep.corpus.internal.text.Delimiter;
import org.distrep.corpus.internal.text.Lines;
import org.distrep.corpus.internal.text.Lines.Line;
import org.distrep.corpus.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds where a table begins and what its columns hold, or says why it cannot. */
final class LayoutDetector {
  private static final int LINES_SEARCHED = 200;
  private static final Pattern EMPTY_CELLS = Pattern.compile("[\\s,;|\"]*+");
  private static final Pattern NUMBER_LIST = Pattern.compile("\"[\\[(](?:[\\d.eE+\\s-]++,){3}");

  private final Text text;
  private final Request request;
  private final List<Line> above = new ArrayList<>();
  private final List<Line> comments = new ArrayList<>();

  LayoutDetector(Text text, Request request) {
    this.text = text;
    this.request = request;
  }

  TableLayout detect() {
    Lines lines = new Lines(text);
    for (Line line = next(lines); line != null && above.size() < LINES_SEARCHED; ) {
      CommentHeaders commented = new CommentHeaders(request, List.copyOf(comments));
      Line below = next(lines);
      Optional<TableLayout> found = at(line, below, commented);
      if (found.isPresent()) {
        return found.get();
      }
      above.add(line);
      line = below;
    }
    return new CommentHeaders(request, comments)
        .layout(null, Optional.empty())
        .filter(layout -> above.isEmpty())
        .orElseThrow(this::notFound);
  }

  /** Returns the next line that is no comment and has a cell, and notes the comments before it. */
  private @Nullable Line next(Lines lines) {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.isComment()) {
        comments.add(line);
        if (comments.size() > LINES_SEARCHED) {
          comments.remove(0);
        }
      } else if (!EMPTY_CELLS.matcher(line.text()).matches()) {
        return line;
      }
    }
    return null;
  }

  private Optional<TableLayout> at(Line line, @Nullable Line below, CommentHeaders commented) {
    Optional<TableLayout> headed = new HeaderLines(request).read(line, below);
    if (headed.isPresent()) {
      above.forEach(title -> passOver(title, headed.get(), line, true));
      return headed;
    }
    Optional<TableLayout> bare = new BareRows(request).read(line, below);
    Optional<TableLayout> found =
        request.columns().isPresent() && bare.isPresent()
            ? Optional.empty()
            : commented.layout(line, bare);
    found
        .or(() -> bare)
        .ifPresent(layout -> above.forEach(title -> passOver(title, layout, line, false)));
    if (found.isEmpty() && request.columns().isEmpty()) {
      bare.filter(layout -> layout.scheme().isPresent())
          .ifPresent(layout -> commented.doubt(layout, line));
    }
    return found.map(layout -> layout.startingAt(line.number())).or(() -> bare);
  }

  /** Accepts a line above the table as a title, unless it might be a row or an unknown header. */
  private void passOver(Line title, TableLayout layout, Line first, boolean headed) {
    List<String> cells =
        layout.delimiter().split(title.text()).stream().filter(cell -> !cell.isEmpty()).toList();
    int numbers = TableLayout.numeric(cells).size();
    int count = layout.columns().size();
    if (layout.numbered() && !headed && numbers == cells.size() && numbers == count + 1) {
      throw title.error("the first column does not count the rows; " + suggestion(title, title));
    }
    if (numbers >= Math.max(2, headed ? count - 1 : 2)) {
      throw title.error(
          "this looks like a row, but it does not fit the table below, of " + request.goal());
    }
    if (!headed && cells.size() >= Math.max(2, count)) {
      throw title.error(
          "this is neither a row of numbers nor a header that is understood. If it is a title, delete it. If not, "
              + suggestion(title, first));
    }
    if (!cells.isEmpty() && !title.text().matches("\"?sep=.\"?")) {
      request.warn("line " + title.number() + " is taken as a title");
    }
  }

  private InputException notFound() {
    String cause =
        request
            .columns()
            .map(
                choice ->
                    "no header has columns that give %s by %s"
                        .formatted(request.goal().name().toLowerCase(Locale.ROOT), choice))
            .orElse(
                "expected a header that names the columns %s, or a row of just those %s numbers"
                    .formatted(request.goal(), request.goal().roles().size()));
    if (above.isEmpty()) {
      return new InputException(cause);
    }
    int row =
        IntStream.range(0, above.size())
            .filter(
                i ->
                    TableLayout.numeric(richest(above.get(i)).split(above.get(i).text())).size()
                        >= 2)
            .findFirst()
            .orElse(0);
    boolean counts =
        row + 1 < above.size()
            && HeaderLines.onlyCounts(
                richest(above.get(row)).split(above.get(row).text()).stream()
                    .filter(cell -> !cell.isEmpty())
                    .toList());
    row += counts ? 1 : 0;
    Line top = above.get(Math.max(0, row - 1));
    if (request.columns().isEmpty()
        && request.answerTo().isEmpty()
        && holdsTheOtherGoal(top, above.get(row))) {
      return top.error(
          request.box().isPresent()
              ? "--box makes rectangles of points, but these are rectangles already"
              : pointsAdvice(top, above.get(row)));
    }
    Optional<Line> listed =
        above.stream().filter(line -> NUMBER_LIST.matcher(line.text()).find()).findFirst();
    if (listed.isPresent()) {
      return listed
          .get()
          .error(
              "a cell holds a list of numbers: give each number a column of its own, with a heading");
    }
    return top.error(cause + "; " + suggestion(top, above.get(row)));
  }

  /** Further numbers may be the sizes, which {@code --box} would pass over. */
  private String pointsAdvice(Line top, Line row) {
    String advice =
        "these are points, not rectangles: give --box WxH to let each move within a box around it";
    return ColumnAdvice.ignoringPrefixes(request.goal(), richest(row).split(top.text()))
        .map(flag -> advice + ". If each has a box of its own, give " + flag)
        .orElse(advice);
  }

  private boolean holdsTheOtherGoal(Line top, Line row) {
    Optional<Size> box =
        request.box().isPresent()
            ? Optional.empty()
            : Optional.of(new Size(BigFraction.ONE, BigFraction.ONE));
    Request other =
        new Request(
            Optional.empty(),
            box,
            Optional.empty(),
            Optional.empty(),
            request.crossing(),
            Optional.empty(),
            false,
            false,
            false,
            request.settings());
    return new HeaderLines(other)
        .read(top, row)
        .or(() -> new BareRows(other).read(row, null))
        .isPresent();
  }

  /** Fills in the flag with the line's headings, or with numbers if it has none for the row. */
  private String suggestion(Line header, Line row) {
    Delimiter delimiter = richest(row);
    List<String> cells = TableLayout.withoutTrailingBlanks(delimiter.split(row.text()));
    List<String> headings = TableLayout.withoutTrailingBlanks(delimiter.split(header.text()));
    boolean named = !header.equals(row) && headings.size() == cells.size();
    return ColumnAdvice.of(
        request.goal(), named ? headings : Collections.nCopies(cells.size(), ""), cells);
  }

  /** Returns the delimiter that finds the most numbers in a line. */
  private static Delimiter richest(Line line) {
    return Collections.max(
        List.of(Delimiter.values()),
        Comparator.comparing(
            delimiter -> TableLayout.numeric(delimiter.split(line.text())).size()));
  }
}
