package org.distrep.corpus.internal.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.text.Limits;

/**
 * Reads well-known text. The libraries that do so round to doubles, and here 0.1 must stay 1/10.
 */
public final class Wkt {
  private static final String KINDS =
      "(?:multi)?(?:point|linestring|polygon)|geometrycollection|triangle|box";
  private static final String CURVES =
      "circularstring|compoundcurve|curvepolygon|multicurve|multisurface";
  private static final Pattern START =
      Pattern.compile(
          "(?i)(?:srid=[0-9]++;)?\\s*+("
              + KINDS
              + "|"
              + CURVES
              + ")\\s*+(?:zm|z|m)?\\s*+(?:\\(|empty$)");
  private static final Pattern WORD = Pattern.compile("(?i)(?:" + KINDS + ")?(?:zm|z|m)?|empty");
  private static final Pattern CURVE = Pattern.compile("(?i)" + CURVES);
  private static final Pattern TOKEN = Pattern.compile("[(),]|[^\\s(),]++");
  private static final Pattern SRID = Pattern.compile("(?i)^srid=[0-9]++;");

  private final List<List<Rectangle>> paths = new ArrayList<>();
  private final List<Rectangle> path = new ArrayList<>();
  private final List<BigFraction> position = new ArrayList<>();
  private int depth;

  private Wkt() {}

  /** Tells whether a cell is meant as well-known text, valid or not. */
  public static boolean isMeant(String cell) {
    return START.matcher(cell).lookingAt();
  }

  /** Reads a geometry. A blank cell has none. */
  public static FeatureGeometry parse(String text) {
    Matcher start = START.matcher(text);
    if (text.isBlank()) {
      return FeatureGeometry.NONE;
    }
    if (!start.lookingAt()) {
      throw new InputException("expected well-known text, such as POLYGON ((0 0, 1 0, 1 1, 0 0))");
    }
    Wkt reader = new Wkt();
    TOKEN
        .matcher(SRID.matcher(text).replaceFirst(""))
        .results()
        .map(MatchResult::group)
        .forEach(reader::take);
    if (reader.depth != 0) {
      throw new InputException(
          "a bracket of the well-known text is never closed; is the cell quoted?");
    }
    return new FeatureGeometry(start.group(1).toLowerCase(Locale.ROOT), reader.paths);
  }

  private void take(String token) {
    switch (token) {
      case "(" -> {
        if (!position.isEmpty()) {
          throw new InputException("a bracket opens within a position");
        }
        depth++;
      }
      case "," -> endPosition();
      case ")" -> {
        endPosition();
        if (--depth < 0) {
          throw new InputException("a bracket closes that was never opened");
        }
        if (!path.isEmpty()) {
          paths.add(List.copyOf(path));
        }
        path.clear();
      }
      default -> takeWordOrNumber(token);
    }
  }

  private void takeWordOrNumber(String token) {
    if (CURVE.matcher(token).matches()) {
      throw new InputException(
          token
              + " is not read, since a curve may bulge beyond its points: convert it to straight segments");
    }
    if (position.isEmpty() && WORD.matcher(token).matches()) {
      return;
    }
    if (depth == 0) {
      throw new InputException("more text follows the geometry");
    }
    position.add(Limits.coordinate(token));
  }

  private void endPosition() {
    if (position.size() == 1 || position.size() > 4) {
      throw new InputException("a position has 2 to 4 numbers, not " + position.size());
    }
    if (!position.isEmpty()) {
      path.add(new Rectangle(position.get(0), position.get(1), position.get(0), position.get(1)));
    }
    position.clear();
  }
}
