package org.distrep.corpus.internal.text;

import java.util.regex.Pattern;

/** What spreadsheets and word processors do to the text of a cell, and how to undo it. */
public final class Cells {
  private static final String MINUS_SIGNS = "−–—‐‑‒﹣－";
  private static final Pattern NUMERIC =
      Pattern.compile(
          "[+-]?(?:[.,]?[0-9][0-9.,/' ’]*+(?:e[+-]?[0-9]++)?|nan|inf|infinity)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern FORMULA = Pattern.compile("'*+[\\s=+\\-@＝＋－＠]");

  private static final Pattern MISSING = Pattern.compile("(?i)#?n/?a|<na>|nan|null|none|\\\\n");

  private Cells() {}

  /** Removes spaces of every kind, the invisible ones too, from both ends. */
  public static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** Gives a number a plain minus, digits and spaces, and drops a leading text marker. */
  public static String plainNumber(String cell) {
    char[] number = (cell.startsWith("'") ? cell.substring(1) : cell).toCharArray();
    for (int i = 0; i < number.length; i++) {
      if (number[i] > '~' && MINUS_SIGNS.indexOf(number[i]) >= 0) {
        number[i] = '-';
      } else if (number[i] >= '！' && number[i] <= '～') {
        number[i] = (char) (number[i] - '！' + '!');
      } else if (isSpace(number[i])) {
        number[i] = ' ';
      }
    }
    return new String(number);
  }

  /** Tells whether a cell was meant as a number, valid or not. */
  public static boolean looksNumeric(String cell) {
    return NUMERIC.matcher(plainNumber(cell)).matches();
  }

  /** Tells whether a cell is empty, or holds what data frames and databases write for no value. */
  public static boolean isMissing(String cell) {
    return cell.isBlank()
        || (!Character.isDigit(cell.charAt(cell.length() - 1)) && MISSING.matcher(cell).matches());
  }

  /** Marks a name as text if a spreadsheet would run it as a formula. */
  public static String guard(String name) {
    return FORMULA.matcher(name).lookingAt() ? "'" + name : name;
  }

  public static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  private static boolean isSpace(char character) {
    return character <= ' '
        ? Character.isWhitespace(character)
        : character > '~'
            && (Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT);
  }
}
