package org.distrep.corpus.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.distrep.corpus.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the non-blank lines of a table, whatever ends them, and counts them all. */
public final class Lines {
  /** A line and its number, counted from 1. */
  public record Line(int number, String text) {
    public boolean isComment() {
      String start = text.stripLeading();
      return (start.startsWith("#") && !SHEET_ERROR.matcher(start).lookingAt())
          || start.startsWith("//")
          || start.startsWith("```");
    }

    public InputException error(String cause) {
      return new InputException("line " + number + ": " + cause);
    }
  }

  private static final Pattern SHEET_ERROR =
      Pattern.compile("#(N/A|[A-Z/0]++[!?]|##++)\\s*?[,;\\t]");
  private static final int END = -1;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final Reader reader;
  private final char[] buffer = new char[8192];
  private int position;
  private int filled;
  private int number;
  private boolean afterCarriageReturn;

  public Lines(Text text) {
    this.reader = text.open();
  }

  public @Nullable Line next() {
    for (String text = nextText(); text != null; text = nextText()) {
      if (!Cells.trim(text).isEmpty()) {
        return new Line(number, text);
      }
    }
    return null;
  }

  /** Returns the next row, which goes on over further lines while a quoted cell is open. */
  public @Nullable Line nextRow(Delimiter delimiter) {
    Line first = next();
    if (first == null || first.isComment() || !delimiter.leavesQuoteOpen(first.text, false)) {
      return first;
    }
    StringBuilder row = new StringBuilder(first.text);
    String more;
    do {
      more = nextText();
      if (more == null || row.length() > Limits.LINE_LENGTH) {
        throw first.error("a quote is opened and never closed");
      }
      row.append('\n').append(more);
    } while (delimiter.leavesQuoteOpen(more, true));
    return new Line(first.number, row.toString());
  }

  private @Nullable String nextText() {
    int character = read();
    if (afterCarriageReturn && character == '\n') {
      character = read();
    }
    if (character == END) {
      return null;
    }
    number++;
    StringBuilder text = new StringBuilder();
    for (; character != END && character != '\n' && character != '\r'; character = read()) {
      if (text.length() == Limits.LINE_LENGTH) {
        throw new Line(number, "")
            .error("longer than the limit of " + Limits.LINE_LENGTH + " characters");
      }
      if (character != DOS_END_OF_FILE) {
        text.append((char) character);
      }
    }
    afterCarriageReturn = character == '\r';
    return text.toString();
  }

  private int read() {
    if (position == filled) {
      try {
        position = 0;
        filled = Math.max(0, reader.read(buffer));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return position < filled ? buffer[position++] : END;
  }
}
