package org.distrep.corpus.internal.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.distrep.corpus.InputException;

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

  public boolean choosesNames() {
    return roles.contains(NAME);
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

  /** Returns the flag that gives each role the column at a position, by its heading or number. */
  public static ColumnChoice of(List<String> roles, List<String> header, List<Integer> positions) {
    return new ColumnChoice(
        roles, positions.stream().map(column -> heading(header, column)).toList());
  }

  /** Quotes a word for a shell, if it needs that. */
  public static String forShell(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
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
    return "--columns " + forShell(pairs);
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
