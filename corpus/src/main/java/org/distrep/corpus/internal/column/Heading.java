package org.distrep.corpus.internal.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a column's heading says, found from its parts: an axis and an end, in either order, after
 * any prefix. So {@code bbox_min_long}, {@code LongMin} and {@code sw.lng} are all the low end of
 * x.
 *
 * @param column the position of the column, from 0
 * @param key the heading without case, punctuation or units
 * @param prefix the words before the parts, which the columns of one rectangle share
 * @param word the axis as it is spelled, or empty if the end implies it
 */
record Heading(
    int column, String key, String prefix, Axis axis, String word, End end, boolean geographic) {
  enum Axis {
    X,
    Y,
    Z
  }

  enum End {
    NONE,
    LOW,
    HIGH,
    ZEROTH,
    FIRST,
    SECOND,
    LATER,
    CENTRE,
    SIZE
  }

  private record AxisWord(Axis axis, boolean geographic) {}

  private static final Map<String, AxisWord> AXES =
      byWord(
          Map.of(
              "x easting east", new AxisWord(Axis.X, false),
              "y northing north", new AxisWord(Axis.Y, false),
              "z", new AxisWord(Axis.Z, false),
              "lon lng long longitude", new AxisWord(Axis.X, true),
              "lat latitude", new AxisWord(Axis.Y, true)));

  private static final Map<String, End> ENDS =
      byWord(
          Map.of(
              "min minimum lo low lower sw southwest ll lowerleft bottomleft west south left bottom",
                  End.LOW,
              "max maximum hi high upper ne northeast ur upperright topright east north right top",
                  End.HIGH,
              "0", End.ZEROTH,
              "1 start begin from nw northwest tl topleft ul upperleft", End.FIRST,
              "2 end stop to se southeast br bottomright lr lowerright", End.SECOND,
              "3 4", End.LATER,
              "c center centre centroid mid", End.CENTRE,
              "size d", End.SIZE));

  /** Words that stand alone, each with the heading that it is short for. */
  private static final Map<String, String> SHORT =
      byWord(
          Map.ofEntries(
              Map.entry("left min lo low lower", "xmin"),
              Map.entry("right max hi high upper", "xmax"),
              Map.entry("bottom", "ymin"),
              Map.entry("top", "ymax"),
              Map.entry("west", "lonmin"),
              Map.entry("south", "latmin"),
              Map.entry("east", "lonmax"),
              Map.entry("north", "latmax"),
              Map.entry("w width", "xsize"),
              Map.entry("h height", "ysize"),
              Map.entry("start begin from", "x1"),
              Map.entry("end stop to", "x2")));

  private static final Set<String> FILLERS =
      Set.of(
          "px",
          "m",
          "km",
          "cm",
          "mm",
          "ft",
          "deg",
          "dd",
          "degrees",
          "coord",
          "coordinate",
          "pos",
          "bound",
          "edge");
  private static final Pattern UNITS = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");
  private static final int LONGEST = 100;

  /** Reduces {@code X_Min (m)} to {@code xmin}. */
  static String key(String heading) {
    return String.join("", words(heading));
  }

  /** Reduces {@code box_width} to {@code width}. */
  static String withoutPrefix(String heading) {
    String key = key(heading);
    String prefix = parse(0, heading).map(Heading::prefix).filter(key::startsWith).orElse("");
    return key.substring(prefix.length());
  }

  /** Splits at punctuation, and where a capital follows a small letter. */
  private static List<String> words(String heading) {
    String text =
        heading.indexOf('(') < 0 && heading.indexOf('[') < 0
            ? heading
            : UNITS.matcher(heading).replaceAll("");
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      boolean inWord = i < text.length() && Character.isLetterOrDigit(text.charAt(i));
      if (!inWord
          || (i > 0
              && Character.isUpperCase(text.charAt(i))
              && Character.isLowerCase(text.charAt(i - 1)))) {
        if (start < i) {
          words.add(text.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = inWord ? i : i + 1;
      }
    }
    return words;
  }

  /**
   * Reads as many words from the end as make sense together, and takes the others as the prefix.
   */
  static Optional<Heading> parse(int column, String heading) {
    if (heading.length() > LONGEST || heading.chars().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    List<String> words = words(heading);
    String key = String.join("", words);
    List<String> kept = words.stream().filter(word -> !FILLERS.contains(word)).toList();
    return ofParts(column, key, "", key)
        .or(
            () ->
                IntStream.range(0, kept.size())
                    .mapToObj(
                        start ->
                            ofParts(
                                column,
                                key,
                                String.join("", kept.subList(0, start)),
                                String.join("", kept.subList(start, kept.size()))))
                    .flatMap(Optional::stream)
                    .findFirst());
  }

  private static Optional<Heading> ofParts(int column, String key, String prefix, String given) {
    String parts = SHORT.getOrDefault(given, given);
    for (int cut = 0; cut <= parts.length(); cut++) {
      for (boolean axisFirst : new boolean[] {true, false}) {
        String word = axisFirst ? parts.substring(0, cut) : parts.substring(cut);
        String rest = axisFirst ? parts.substring(cut) : parts.substring(0, cut);
        AxisWord axis = AXES.get(word);
        End end = rest.isEmpty() ? End.NONE : ENDS.get(rest);
        if (axis != null && end != null) {
          return Optional.of(
              new Heading(
                  column,
                  key,
                  prefix,
                  axis.axis,
                  parts.equals(given) ? word : "",
                  end,
                  axis.geographic));
        }
      }
    }
    return Optional.empty();
  }

  private static <T> Map<String, T> byWord(Map<String, T> byWords) {
    Map<String, T> table = new HashMap<>();
    byWords.forEach(
        (words, value) -> Stream.of(words.split(" ")).forEach(word -> table.put(word, value)));
    return Map.copyOf(table);
  }
}
