package org.distrep.corpus.internal.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.geo.FeatureGeometry.Role;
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
          "(?i)(?:srid=([0-9]{1,9});)?\\s*+("
              + KINDS
              + "|"
              + CURVES
              + ")\\s*+(?:zm|z|m)?\\s*+(?:\\(|empty$)");
  private static final Pattern TAG = Pattern.compile("(" + KINDS + "|" + CURVES + ")(zm|z|m)?");
  private static final Pattern TOKEN = Pattern.compile("[(),]|[^\\s(),]++");
  private static final Set<String> PUNCTUATION = Set.of("(", ")", ",", "");
  private static final int MOST_NESTED = 32;

  private final List<String> tokens;
  private final List<List<Rectangle>> paths = new ArrayList<>();
  private final List<Role> roles = new ArrayList<>();
  private Optional<BigFraction> elevation = Optional.empty();
  private int next;
  // Of the geometry being read: z, m, zm or nothing, and the numbers in a position once that is
  // known.
  private String extras = "";
  private int dimension;

  private Wkt(String text) {
    tokens =
        TOKEN.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
  }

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
    Wkt reader = new Wkt(text.substring(start.start(2)));
    reader.geometry(0);
    if (!reader.peek().isEmpty()) {
      throw malformed("more text follows the geometry");
    }
    // The SRID 0 stands for none.
    Optional<Crs> crs =
        Optional.ofNullable(start.group(1))
            .filter(srid -> !srid.matches("0+"))
            .map(srid -> Crs.named("EPSG:" + srid));
    return new FeatureGeometry(
        start.group(2).toLowerCase(Locale.ROOT), reader.paths, reader.roles, reader.elevation, crs);
  }

  private void geometry(int depth) {
    Matcher tag = TAG.matcher(peek());
    if (!tag.matches() || depth > MOST_NESTED) {
      throw unexpected("a kind of geometry");
    }
    next++;
    extras =
        tag.group(2) != null ? tag.group(2) : peek().matches("zm|z|m") ? tokens.get(next++) : "";
    dimension = extras.isEmpty() ? 0 : 2 + extras.length();
    switch (tag.group(1)) {
      case "point" -> path("point", Role.POINTS, 1, 1);
      case "box" -> path("box", Role.BOX, 2, 2);
      case "linestring" -> line();
      case "polygon", "triangle" -> polygon();
      case "multipoint" -> list(this::pointOfMany);
      case "multilinestring" -> list(this::line);
      case "multipolygon" -> list(this::polygon);
      case "geometrycollection" -> list(() -> geometry(depth + 1));
      default ->
          throw new InputException(
              tag.group(1).toUpperCase(Locale.ROOT)
                  + " is not read, since a curve may bulge beyond its points: convert it to straight segments");
    }
  }

  /** Reads {@code EMPTY}, or items between brackets and commas. */
  private void list(Runnable item) {
    if (accept("empty")) {
      return;
    }
    if (!accept("(")) {
      throw unexpected("an opening bracket");
    }
    do {
      item.run();
    } while (accept(","));
    if (!accept(")")) {
      throw unexpected("a comma or a closing bracket");
    }
  }

  /** The brackets around each point may be left out. */
  private void pointOfMany() {
    if (peek().equals("(") || peek().equals("empty")) {
      path("point", Role.POINTS, 1, 1);
    } else {
      paths.add(List.of(position()));
      roles.add(Role.POINTS);
    }
  }

  private void line() {
    path("line", Role.LINE, 2, Integer.MAX_VALUE);
  }

  private void polygon() {
    int before = paths.size();
    list(() -> ring(paths.size() == before ? Role.SHELL : Role.HOLE));
  }

  private void ring(Role role) {
    List<Rectangle> ring = path("ring", role, 4, Integer.MAX_VALUE);
    if (!ring.isEmpty() && !ring.get(0).equals(ring.get(ring.size() - 1))) {
      throw malformed("a ring does not end where it starts");
    }
  }

  private List<Rectangle> path(String kind, Role role, int fewest, int most) {
    List<Rectangle> path = new ArrayList<>();
    list(() -> path.add(position()));
    if (!path.isEmpty()) {
      if (path.size() < fewest || path.size() > most) {
        throw malformed(
            "a %s takes %s%s of the positions, not %s"
                .formatted(kind, fewest, most > fewest ? " or more" : "", path.size()));
      }
      paths.add(path);
      roles.add(role);
    }
    return path;
  }

  private Rectangle position() {
    List<BigFraction> numbers = new ArrayList<>();
    while (!PUNCTUATION.contains(peek())) {
      numbers.add(Limits.coordinate(tokens.get(next++)));
    }
    if (numbers.isEmpty()) {
      throw unexpected("a number");
    }
    dimension = dimension == 0 ? Math.max(2, Math.min(4, numbers.size())) : dimension;
    if (numbers.size() != dimension) {
      throw malformed("a position has " + numbers.size() + " numbers in place of " + dimension);
    }
    if (dimension > 2 && !extras.equals("m")) {
      elevation = Optional.of(numbers.get(2));
    }
    return new Rectangle(numbers.get(0), numbers.get(1), numbers.get(0), numbers.get(1));
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private InputException unexpected(String wanted) {
    return malformed(
        peek().isEmpty()
            ? "a bracket is never closed; is the cell quoted?"
            : "expected %s, but found \"%.20s\"".formatted(wanted, peek()));
  }

  private static InputException malformed(String cause) {
    return new InputException("malformed well-known text: " + cause);
  }
}
