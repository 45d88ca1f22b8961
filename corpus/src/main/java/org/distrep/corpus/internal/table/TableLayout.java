package org.distrep.corpus.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.distrep.corpus.InputException;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Delimiter;
import org.distrep.corpus.internal.text.Lines;
import org.distrep.corpus.internal.text.Lines.Line;
import org.distrep.corpus.internal.text.ReadSettings;
import org.distrep.corpus.internal.text.Text;

/**
 * Where a table keeps what. It is found from the header, or from the first row if there is none.
 *
 * @param firstRow the number of the first line that may hold data
 * @param header the header's cells; empty strings if there is no header
 * @param columns the position of each of the scheme's columns
 * @param nameColumn the position of the names, or −1
 */
record TableLayout(
    Delimiter delimiter,
    Scheme scheme,
    int firstRow,
    List<String> header,
    List<Integer> columns,
    int nameColumn) {
  private static final int LINES_SEARCHED = 200;
  private static final Pattern COMMENT_LEAD = Pattern.compile("^[\\s#/]++(\\p{L}++:\\s*+)?");
  private static final Pattern COORDINATE_WORD =
      Pattern.compile(
          "\\b(c?[xy]\\w{0,4}|[wh]|left|right|top|bottom|width|height|(lat|lon)\\w?)\\b",
          Pattern.CASE_INSENSITIVE);

  static TableLayout detect(Text text, List<Scheme> schemes, ReadSettings options) {
    Lines lines = new Lines(text);
    List<Line> above = new ArrayList<>();
    List<Line> comments = new ArrayList<>();
    Optional<TableLayout> commented = Optional.empty();
    for (Line line = lines.next();
        line != null && above.size() < LINES_SEARCHED;
        line = lines.next()) {
      Optional<TableLayout> headed = fromHeader(line, schemes);
      if (line.isComment()) {
        // Scripts write the header as a comment. A real header below it would win.
        commented = headed.isPresent() ? headed : commented;
        comments.add(line);
        continue;
      }
      Optional<TableLayout> found = headed.isPresent() ? headed : fromData(line, schemes.get(0));
      if (headed.isEmpty() && commented.isPresent()) {
        found = Optional.of(commented.get().delimitedLike(line));
      }
      if (found.isPresent()) {
        TableLayout layout = found.get();
        above.forEach(title -> layout.passOver(title, headed.isPresent(), options));
        comments.forEach(layout::refuseIfUnknownHeader);
        return layout;
      }
      above.add(line);
    }
    return commented.orElseThrow(() -> notFound(above, schemes.get(0)));
  }

  private static Optional<TableLayout> fromHeader(Line line, List<Scheme> schemes) {
    String text =
        line.isComment() ? COMMENT_LEAD.matcher(line.text()).replaceFirst("") : line.text();
    for (Delimiter delimiter : Delimiter.values()) {
      List<String> cells = delimiter.split(text);
      List<String> keys = cells.stream().map(Scheme::key).toList();
      Optional<Scheme> scheme;
      try {
        scheme = Scheme.match(schemes, keys);
      } catch (InputException e) {
        throw e.at("line " + line.number());
      }
      if (scheme.isPresent()) {
        List<Integer> columns = scheme.get().columns().stream().map(keys::indexOf).toList();
        int firstRow = line.number() + 1;
        return Optional.of(
            new TableLayout(
                delimiter, scheme.get(), firstRow, cells, columns, nameColumn(keys, columns)));
      }
    }
    return Optional.empty();
  }

  /** A column that says it holds names, or else the first, unless that holds a coordinate. */
  private static int nameColumn(List<String> keys, List<Integer> columns) {
    return Scheme.NAMES.stream()
        .map(keys::indexOf)
        .filter(position -> position >= 0)
        .findFirst()
        .orElse(columns.contains(0) || keys.get(0).isEmpty() ? -1 : 0);
  }

  /** Recognises a row of just the scheme's numbers, with or without a name at one end. */
  private static Optional<TableLayout> fromData(Line line, Scheme scheme) {
    int count = scheme.columns().size();
    for (Delimiter delimiter : Delimiter.values()) {
      List<String> cells = withoutTrailingBlanks(delimiter.split(line.text()));
      List<Integer> numbers =
          IntStream.range(0, cells.size())
              .filter(i -> Cells.looksNumeric(cells.get(i)))
              .boxed()
              .toList();
      if (numbers.size() != count || numbers.get(count - 1) - numbers.get(0) >= count) {
        continue;
      }
      int start = numbers.get(0);
      int others = cells.size() - count;
      if (others == 0
          || ((start == 0 || start == others) && (others == 1 || delimiter == Delimiter.SPACES))) {
        int first = Math.min(start, 1);
        int nameColumn = others == 0 ? -1 : (first == 0 ? count : 0);
        List<String> header = Collections.nCopies(count + Math.min(others, 1), "");
        List<Integer> columns = IntStream.range(first, first + count).boxed().toList();
        return Optional.of(
            new TableLayout(delimiter, scheme, line.number(), header, columns, nameColumn));
      }
    }
    return Optional.empty();
  }

  /** A header in a comment may be spaced otherwise than the rows below it. */
  private TableLayout delimitedLike(Line row) {
    Delimiter fitting =
        Arrays.stream(Delimiter.values())
            .filter(candidate -> candidate.split(row.text()).size() == header.size())
            .findFirst()
            .orElse(delimiter);
    return new TableLayout(fitting, scheme, firstRow, header, columns, nameColumn);
  }

  boolean hasHeader() {
    return header.stream().anyMatch(cell -> !cell.isEmpty());
  }

  /** Rows under a comment such as "xlo xhi ylo yhi" need not be in the default order. */
  private void refuseIfUnknownHeader(Line comment) {
    if (!hasHeader()
        && COORDINATE_WORD.matcher(comment.text()).results().count() >= columns.size()) {
      throw comment.error(
          "this comment seems to name columns that are not understood; name them " + scheme);
    }
  }

  /** Accepts a line above the table as a title, unless it might be a row or an unknown header. */
  private void passOver(Line title, boolean headed, ReadSettings options) {
    List<String> cells =
        delimiter.split(title.text()).stream().filter(cell -> !cell.isEmpty()).toList();
    long numbers = cells.stream().filter(Cells::looksNumeric).count();
    if (numbers >= (headed ? columns.size() - 1 : 2) && numbers >= 2) {
      throw title.error("this looks like a row, but it does not fit the table below, of " + scheme);
    }
    if (!headed && cells.size() >= columns.size()) {
      throw title.error(
          "this is neither a row of numbers nor a header that is understood; name the columns "
              + scheme
              + ", or start a title with #");
    }
    if (!cells.isEmpty() && !title.text().matches("\"?sep=.\"?")) {
      options.warn("line " + title.number() + " is taken as a title");
    }
  }

  private static InputException notFound(List<Line> lines, Scheme scheme) {
    String cause =
        "expected a header that names the columns %s, or a row of just those %s numbers"
            .formatted(scheme, scheme.columns().size());
    return lines.isEmpty() ? new InputException(cause) : lines.get(0).error(cause);
  }

  static List<String> withoutTrailingBlanks(List<String> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(0, end);
  }
}
