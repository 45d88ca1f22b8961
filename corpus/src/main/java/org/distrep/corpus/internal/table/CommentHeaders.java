package org.distrep.corpus.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.distrep.corpus.internal.column.ColumnAdvice;
import org.distrep.corpus.internal.column.ColumnChoice;
import org.distrep.corpus.internal.column.OtherColumns;
import org.distrep.corpus.internal.entry.Request;
import org.distrep.corpus.internal.text.Delimiter;
import org.distrep.corpus.internal.text.Lines.Line;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the comments above a table without a header say of its columns, as scripts write
 * them.
 */
record CommentHeaders(Request request, List<Line> comments) {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\w.]++");

  /**
   * Returns the layout that the last comment with headings gives to a row, whose bare reading is
   * known.
   */
  Optional<TableLayout> layout(@Nullable Line row, Optional<TableLayout> bare) {
    for (int i = comments.size() - 1; i >= 0; i--) {
      Line comment = comments.get(i);
      Optional<TableLayout> headed =
          new HeaderLines(request).read(comment, row).filter(layout -> layout.scheme().isPresent());
      Optional<TableLayout> fitted =
          headed.flatMap(
              layout ->
                  row == null
                      ? Optional.of(layout)
                      : aligned(layout, row)
                          .or(() -> bare.flatMap(plain -> inWords(comment, layout, plain))));
      if (fitted.isPresent()) {
        return fitted;
      }
    }
    return Optional.empty();
  }

  /** Rows under a comment such as "xa xb ya yb" need not be in the default order. */
  void doubt(TableLayout bare, Line row) {
    List<String> cells = TableLayout.withoutTrailingBlanks(bare.delimiter().split(row.text()));
    for (Line comment : comments) {
      List<String> words = List.of(BETWEEN_WORDS.split(HeaderLines.text(comment)));
      ColumnChoice flag = ColumnChoice.of(request.goal().roles(), bare.header(), bare.columns());
      if (words.stream().filter(OtherColumns::isCoordinate).count() >= bare.columns().size()) {
        throw comment.error(
            "this comment seems to name columns that are not understood; "
                + ColumnAdvice.of(request.goal(), Collections.nCopies(cells.size(), ""), cells));
      }
      List<String> headings = bare.delimiter().split(HeaderLines.text(comment));
      if (headings.size() == cells.size() && TableLayout.numeric(headings).isEmpty()) {
        request.warn(
            "line %s may be a header that is not understood; the columns are taken as %s"
                .formatted(comment.number(), flag));
      }
    }
  }

  /** The comment has a heading for each cell, though it may be spaced otherwise than the rows. */
  private static Optional<TableLayout> aligned(TableLayout layout, Line row) {
    return Stream.of(Delimiter.values())
        .filter(delimiter -> delimiter.split(row.text()).size() == layout.header().size())
        .findFirst()
        .or(
            () ->
                Optional.of(layout.delimiter())
                    .filter(
                        delimiter ->
                            HeaderLines.isBeyondDoubt(layout)
                                && (TableLayout.numeric(delimiter.split(row.text()))
                                        .containsAll(layout.columns())
                                    || (layout.nameColumn() == 0
                                        && delimiter.split(row.text()).size()
                                            > layout.header().size()))))
        .filter(
            delimiter ->
                TableLayout.numeric(delimiter.split(row.text())).size() >= layout.columns().size())
        .map(
            delimiter ->
                new TableLayout(
                    delimiter,
                    layout.firstRow(),
                    layout.header(),
                    layout.scheme(),
                    layout.columns(),
                    layout.nameColumn(),
                    false));
  }

  /** The comment is a sentence, with the headings in a run somewhere in it. */
  private Optional<TableLayout> inWords(Line comment, TableLayout layout, TableLayout bare) {
    int first = Collections.min(layout.columns());
    int count = layout.columns().size();
    if (count != bare.columns().size() || Collections.max(layout.columns()) - first >= count) {
      return Optional.empty();
    }
    request.warn(
        "line %s is taken to say that the numbers are %s"
            .formatted(
                comment.number(), String.join(" ", layout.header().subList(first, first + count))));
    return layout
        .scheme()
        .map(
            scheme ->
                bare.withScheme(scheme.moved(column -> column - first + bare.columns().get(0))));
  }
}
