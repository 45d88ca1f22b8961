package org.distrep.corpus.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What separates the cells of a row, in the order in which a table is tried with each. */
public enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACES(' '),
  /** Tabs between cells that are never quoted, so that a quote is a character like any other. */
  BARE_TAB('\t');

  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");

  private final char character;

  Delimiter(char character) {
    this.character = character;
  }

  /** Returns the cells, unquoted and trimmed. */
  public List<String> split(String row) {
    if (this == SPACES) {
      return WORD.matcher(Cells.trim(row))
          .results()
          .map(word -> word.group(1) == null ? word.group() : word.group(1))
          .toList();
    }
    if (row.indexOf('"') >= 0 && this != BARE_TAB) {
      return Arrays.stream(splitQuoted(row)).map(Cells::trim).toList();
    }
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int end = row.indexOf(character); end >= 0; end = row.indexOf(character, start)) {
      cells.add(Cells.trim(row.substring(start, end)));
      start = end + 1;
    }
    cells.add(Cells.trim(row.substring(start)));
    return cells;
  }

  /** Tells whether a line ends inside a quoted cell. A quote in mid-cell, as in 5", opens none. */
  public boolean leavesQuoteOpen(String line, boolean startsOpen) {
    boolean open = startsOpen;
    boolean mayOpen = true;
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      if (next == '"' && (open || mayOpen) && this != BARE_TAB) {
        open = !open;
        mayOpen = true;
      } else if (next != ' ' || this == SPACES) {
        mayOpen = next == character;
      }
    }
    return open;
  }

  private String[] splitQuoted(String row) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(character)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = CSVParser.parse(row, format)) {
      List<CSVRecord> records = parser.getRecords();
      return records.size() == 1 ? records.get(0).values() : new String[] {row};
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
