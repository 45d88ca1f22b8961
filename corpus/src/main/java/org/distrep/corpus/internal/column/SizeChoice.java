package org.distrep.corpus.internal.column;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Size;

/**
 * The user's word on where the items' sizes come from.
 *
 * @param columns one for a radius or a diameter, two for a width and a height, and else none
 * @param letter the size of each letter of a name
 */
public record SizeChoice(Kind kind, List<String> columns, Optional<Size> letter) {
  /** What gives a size. */
  public enum Kind {
    RADIUS,
    DIAMETER,
    SIDES,
    TEXT,
    OWN
  }

  private static final Pattern ONE = Pattern.compile("(?i)(radius|diameter|text)\\s*=(.*\\S.*)");
  private static final Pattern TWO =
      Pattern.compile("(?i)(width|height)\\s*=(.*\\S.*),\\s*(?!\\1)(?:width|height)\\s*=(.*\\S.*)");

  public static SizeChoice parse(String given) {
    String text = given.strip();
    Matcher one = ONE.matcher(text);
    Matcher two = TWO.matcher(text);
    if (text.equalsIgnoreCase("own")) {
      return new SizeChoice(Kind.OWN, List.of(), Optional.empty());
    }
    if (two.matches()) {
      int width = two.group(1).equalsIgnoreCase("width") ? 2 : 3;
      return new SizeChoice(
          Kind.SIDES,
          List.of(two.group(width).strip(), two.group(5 - width).strip()),
          Optional.empty());
    }
    if (!one.matches()) {
      throw new InputException(
          "\""
              + text
              + "\" does not fit --sizes, which takes radius=COLUMN, diameter=COLUMN, width=COLUMN,height=COLUMN, text=WxH or own");
    }
    Kind kind = Kind.valueOf(one.group(1).toUpperCase(Locale.ROOT));
    if (kind != Kind.TEXT) {
      return new SizeChoice(kind, List.of(one.group(2).strip()), Optional.empty());
    }
    Size letter = Size.parse(one.group(2));
    if (letter.width().isZero() || letter.height().isZero()) {
      throw new InputException("--sizes: a letter of " + letter + " has no area");
    }
    return new SizeChoice(kind, List.of(), Optional.of(letter));
  }

  /** Returns the norm whose ball has the items' shape. */
  public Norm norm() {
    return columns.size() == 1 ? Norm.L2 : Norm.LINF;
  }

  public boolean reads(String heading) {
    return columns.stream().anyMatch(heading::equalsIgnoreCase);
  }
}
