package org.distrep.corpus.internal.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How numbers are spelled: with one sign as the decimal mark, and the other to group thousands. */
public enum NumberStyle {
  /** As in 1,234.5. */
  POINT('.', ','),
  /** As in 1.234,5. */
  COMMA(',', '.');

  private final char mark;
  private final char rival;
  private final Pattern grouped;

  NumberStyle(char mark, char rival) {
    this.mark = mark;
    this.rival = rival;
    this.grouped =
        Pattern.compile(
            "[+-]?[1-9][0-9]{0,2}(["
                + rival
                + " '’])[0-9]{3}(?:\\1[0-9]{3})*+(["
                + mark
                + "][0-9]*+)?");
  }

  /** Respells a number with a point and no grouping, unless this mark cannot have spelled it. */
  public Optional<String> respell(String number) {
    if (number.indexOf(rival) < 0
        && number.indexOf(' ') < 0
        && number.indexOf('\'') < 0
        && number.indexOf('’') < 0) {
      return number.indexOf(mark) == number.lastIndexOf(mark)
          ? Optional.of(number.replace(mark, '.'))
          : Optional.empty();
    }
    Matcher groups = grouped.matcher(number);
    return groups.matches()
        ? Optional.of(number.replace(groups.group(1), "").replace(mark, '.'))
        : Optional.empty();
  }
}
