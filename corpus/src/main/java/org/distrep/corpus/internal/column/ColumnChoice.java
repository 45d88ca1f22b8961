package org.distrep.corpus.internal.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.internal.text.Cells;

/** The user's word on which column is which, as in {@code xmin=A,ymin=B,xmax=C,ymax=D,name=E}. */
public final class ColumnChoice {
  private static final String NAME = "name";
  private static final String WKT = "wkt";
  // A heading may hold a comma, but hardly one that a word and an equals sign follow.
  private static final Pattern NEXT_ROLE = Pattern.compile(",(?=\\s*+\\w++\\s*+=)");
  private static final Pattern POSITION = Pattern.compile("[1-9][0-9]{0,5}");
  private static final Pattern PLAIN = Pattern.compile("[\\w.,=-]*+");

  private final List<String> roles;
  private final List<String> columns;

  private ColumnChoice(List<String> roles, List<String> columns) {
    this.roles = roles;
    this.columns = columns;
  }

  /** Reads a choice. A role is {@code name}, {@code wkt} or any heading that is understood. */
  public static ColumnChoice parse(String text) {
    List<String> roles = new ArrayList<>();
    List<String> columns = new ArrayList<>();
    for (String pair : NEXT_ROLE.split(text, -1)) {
      String[] parts = pair.split("=", 2);
      String role = parts[0].strip().toLowerCase(Locale.ROOT);
      if (parts.length < 2
          || parts[1].isBlank()
          || roles.contains(role)
          || !(role.equals(NAME) || role.equals(WKT) || Heading.parse(0, role).isPresent())) {
        throw new InputException(
            "\""
                + pair
                + "\" does not fit --columns, which takes each role once, as in xmin=A,ymin=B,xmax=C,ymax=D,name=E");
      }
      roles.add(role);
      columns.add(parts[1].strip());
    }
    return new ColumnChoice(roles, columns);
  }

  /** Tells whether the columns are given by their numbers, counted from 1. */
  public boolean isByPosition() {
    return columns.stream().allMatch(column -> POSITION.matcher(column).matches());
  }

  /** Tells whether only the names are chosen, so that the coordinates are still to be found. */
  public boolean isNameOnly() {
    return roles.equals(List.of(NAME));
  }

  /**
   * Returns a header in which the chosen columns bear their roles and no others count, if it has
   * them all.
   */
  public Optional<List<String>> rename(List<String> header, boolean byPosition) {
    List<String> renamed = new ArrayList<>(header);
    renamed.replaceAll(
        heading -> isNameOnly() && !Heading.key(heading).equals(NAME) ? heading : "");
    for (int i = 0; i < roles.size(); i++) {
      int position =
          byPosition ? Integer.parseInt(columns.get(i)) - 1 : find(columns.get(i), header);
      if (position < 0 || position >= header.size()) {
        return Optional.empty();
      }
      renamed.set(position, roles.get(i));
    }
    return Optional.of(renamed);
  }

  /** Returns the flag as it would be given for a header, with the likeliest columns filled in. */
  public static String suggestion(Goal goal, List<String> header, List<Integer> numeric) {
    List<String> roles = new ArrayList<>(goal.roles());
    List<String> columns = new ArrayList<>();
    int first = Math.max(0, numeric.size() - roles.size());
    for (int i = 0; i < roles.size(); i++) {
      columns.add(first + i < numeric.size() ? heading(header, numeric.get(first + i)) : "?");
    }
    IntStream.range(0, header.size())
        .filter(column -> !numeric.contains(column))
        .findFirst()
        .ifPresent(
            column -> {
              roles.add(NAME);
              columns.add(heading(header, column));
            });
    return new ColumnChoice(roles, columns).toString();
  }

  /**
   * Advises on a table that is not understood. Rectangles come in two common orders, and so that
   * the advice misleads nobody, it shows each that the first row allows.
   */
  public static String advice(Goal goal, List<String> header, List<String> row) {
    List<Integer> numeric =
        IntStream.range(0, row.size()).filter(i -> Cells.looksNumeric(row.get(i))).boxed().toList();
    String usual = suggestion(goal, header, numeric);
    String rule = "say which column is which, checking each role: ";
    Optional<String> meant = ignoringPrefixes(goal, header);
    if (meant.isPresent()) {
      return rule + meant.get();
    }
    int first = numeric.size() - goal.roles().size();
    if (goal == Goal.POINTS || first < 0) {
      return rule + usual;
    }
    List<Integer> byAxis = new ArrayList<>(numeric);
    Collections.swap(byAxis, first + 1, first + 2);
    List<String> possible =
        Stream.of(numeric, byAxis)
            .filter(
                order ->
                    mayAscend(row.get(order.get(first)), row.get(order.get(first + 2)))
                        && mayAscend(row.get(order.get(first + 1)), row.get(order.get(first + 3))))
            .map(order -> suggestion(goal, header, order))
            .toList();
    return rule
        + (possible.isEmpty() ? usual : String.join(" or ", possible))
        + " (width and height may stand for xmax and ymax)";
  }

  /**
   * Returns the flag for headings that would be understood if they shared their prefix. Only the
   * user knows if {@code img_width} belongs to {@code x_center}.
   */
  public static Optional<String> ignoringPrefixes(Goal goal, List<String> header) {
    List<String> bare = header.stream().map(Heading::withoutPrefix).toList();
    try {
      return Schemes.match(goal, bare)
          .filter(scheme -> !scheme.isFlat())
          .map(Scheme::columns)
          .map(
              used ->
                  new ColumnChoice(
                          used.stream().map(bare::get).toList(),
                          used.stream().map(header::get).toList())
                      .toString());
    } catch (InputException severalCouldBeMeant) {
      return Optional.empty();
    }
  }

  private static boolean mayAscend(String low, String high) {
    try {
      return Rationals.parse(low).compareTo(Rationals.parse(high)) <= 0;
    } catch (InputException spelledOtherwise) {
      return true;
    }
  }

  /** Returns the flag that would choose a scheme. */
  public static String describing(Scheme scheme, List<String> header) {
    List<String> columns = scheme.columns().stream().map(column -> header.get(column)).toList();
    return new ColumnChoice(columns.stream().map(Heading::key).toList(), columns).toString();
  }

  /** Returns the flag, quoted for a shell if it needs to be. */
  @Override
  public String toString() {
    String pairs =
        IntStream.range(0, roles.size())
            .mapToObj(i -> roles.get(i) + "=" + columns.get(i))
            .collect(Collectors.joining(","));
    return "--columns "
        + (PLAIN.matcher(pairs).matches() ? pairs : "'" + pairs.replace("'", "'\\''") + "'");
  }

  private static String heading(List<String> header, int column) {
    return header.get(column).isEmpty() ? String.valueOf(column + 1) : header.get(column);
  }

  /** A number stands for a position only where no heading is that number. */
  private static int find(String wanted, List<String> header) {
    return header.contains(wanted)
        ? header.indexOf(wanted)
        : IntStream.range(0, header.size())
            .filter(i -> header.get(i).equalsIgnoreCase(wanted))
            .findFirst()
            .orElse(POSITION.matcher(wanted).matches() ? Integer.parseInt(wanted) - 1 : -1);
  }
}
