package org.distrep.corpus.internal.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.InputException;
import org.distrep.corpus.internal.column.Extent.Kind;
import org.distrep.corpus.internal.column.Heading.Axis;
import org.distrep.corpus.internal.column.Heading.End;

/** Finds the scheme that some headings spell. */
public final class Schemes {
  /** When headings spell several schemes, one in these usual words is meant. */
  private static final Set<String> USUAL =
      Set.of(
          "xmin,ymin,xmax,ymax",
          "minx,miny,maxx,maxy",
          "left,bottom,right,top",
          "west,south,east,north",
          "minlon,minlat,maxlon,maxlat",
          "lonmin,latmin,lonmax,latmax",
          "x1,y1,x2,y2",
          "x0,y0,x1,y1",
          "x,y,width,height",
          "x,y,w,h",
          "xmin,ymin,width,height",
          "left,bottom,width,height",
          "x,y",
          "lon,lat",
          "longitude,latitude");

  // Pairs are tried among all coordinates, and no real table has more.
  private static final int MOST_COORDINATES = 64;

  private record Found(Extent extent, Heading first) {}

  private final List<String> cells;
  private final List<Heading> headings;

  private Schemes(List<String> cells) {
    this.cells = cells;
    headings =
        IntStream.range(0, cells.size())
            .mapToObj(i -> Heading.parse(i, cells.get(i)))
            .flatMap(Optional::stream)
            .sorted(Comparator.comparing(heading -> !heading.prefix().isEmpty()))
            .limit(MOST_COORDINATES)
            .toList();
  }

  /** Returns the scheme of a header, if it has one, and refuses if two contend. */
  public static Optional<Scheme> match(Goal goal, List<String> header) {
    Schemes schemes = new Schemes(header);
    if (schemes.headings.size() < 2) {
      return Optional.empty();
    }
    List<Scheme> found = goal == Goal.POINTS ? schemes.points() : schemes.rectangles();
    found = preferring(found, scheme -> isUsual(scheme, header));
    found = preferring(found, scheme -> !scheme.isFlat());
    // Beside two corners, a width and a height are mere extras.
    found = preferring(found, scheme -> !scheme.x().hasLength());
    found = preferring(found, schemes::hasNoPrefix);
    if (found.size() > 1) {
      String first = spelling(found.get(0), header);
      String second = spelling(found.get(1), header);
      throw new InputException(
          first.equals(second)
              ? "two columns are named alike among " + first + ": rename one"
              : "both %s and %s could be meant: keep one set, or give %s"
                  .formatted(first, second, ColumnChoice.describing(found.get(0), header)));
    }
    return found.stream().findFirst();
  }

  /** Tells whether a scheme is spelled in the usual words, which leave no doubt that it is one. */
  public static boolean isUsual(Scheme scheme, List<String> header) {
    return USUAL.contains(spelling(scheme, header));
  }

  private static String spelling(Scheme scheme, List<String> header) {
    return scheme.columns().stream()
        .map(column -> Heading.key(header.get(column)))
        .collect(Collectors.joining(","));
  }

  private static List<Scheme> preferring(List<Scheme> schemes, Predicate<Scheme> preferred) {
    return schemes.stream().anyMatch(preferred)
        ? schemes.stream().filter(preferred).toList()
        : schemes;
  }

  private boolean hasNoPrefix(Scheme scheme) {
    return headings.stream()
        .anyMatch(
            heading -> heading.column() == scheme.columns().get(0) && heading.prefix().isEmpty());
  }

  private List<Scheme> points() {
    List<Scheme> found = crossed(values(Axis.X), values(Axis.Y));
    // Statistics numbers the axes, and surveyors name them by direction.
    List<String> keys = cells.stream().map(Heading::key).toList();
    boolean lone =
        headings.stream().allMatch(heading -> heading.axis() == Axis.X) || headings.size() == 2;
    return !found.isEmpty() || !lone
        ? found
        : Stream.of(List.of("x0", "x1"), List.of("x1", "x2"), List.of("east", "north"))
            .filter(keys::containsAll)
            .limit(1)
            .map(
                pair ->
                    new Scheme(
                        Extent.of(Kind.FIXED, keys.indexOf(pair.get(0))),
                        Extent.of(Kind.FIXED, keys.indexOf(pair.get(1))),
                        false))
            .toList();
  }

  private List<Scheme> rectangles() {
    List<Found> xs = ranges(Axis.X);
    List<Found> ys = ranges(Axis.Y);
    List<Scheme> found = crossed(xs, ys);
    if (!found.isEmpty()) {
      return found;
    }
    // A range on one axis alone gives segments, unless the other axis is only half understood.
    found.addAll(isSingle(Axis.Y) ? crossed(xs, values(Axis.Y)) : List.of());
    found.addAll(isSingle(Axis.X) ? crossed(values(Axis.X), ys) : List.of());
    if (headings.stream().allMatch(heading -> heading.axis() == Axis.X)) {
      xs.forEach(x -> found.add(new Scheme(x.extent, Extent.of(Kind.ABSENT), false)));
    }
    return found;
  }

  private boolean isSingle(Axis axis) {
    return headings.stream().filter(heading -> heading.axis() == axis).count() == 1;
  }

  private static List<Scheme> crossed(List<Found> xs, List<Found> ys) {
    List<Scheme> schemes = new ArrayList<>();
    for (Found x : xs) {
      for (Found y : ys) {
        boolean alike =
            x.extent.isRange() != y.extent.isRange()
                || (x.extent.hasLength() == y.extent.hasLength()
                    && (x.extent.kind() == Kind.CENTRED) == (y.extent.kind() == Kind.CENTRED));
        if (alike
            && x.first.prefix().equals(y.first.prefix())
            && x.first.geographic() == y.first.geographic()) {
          schemes.add(new Scheme(x.extent, y.extent, x.first.geographic()));
        }
      }
    }
    return schemes;
  }

  private List<Found> values(Axis axis) {
    return headings.stream()
        .filter(
            heading ->
                heading.axis() == axis
                    && (heading.end() == End.NONE || heading.end() == End.CENTRE))
        .map(heading -> new Found(Extent.of(Kind.FIXED, heading.column()), heading))
        .toList();
  }

  private List<Found> ranges(Axis axis) {
    List<Found> found = new ArrayList<>();
    for (Heading first : headings) {
      for (Heading second : headings) {
        if (first.axis() == axis
            && second.axis() == axis
            && first.prefix().equals(second.prefix())) {
          kindOf(first, second)
              .ifPresent(
                  kind ->
                      found.add(
                          new Found(Extent.of(kind, first.column(), second.column()), first)));
        }
      }
    }
    return found;
  }

  private static Optional<Kind> kindOf(Heading first, Heading second) {
    if (second.end() == End.SIZE) {
      // Whoever gives a top and a height counts downwards, as on a screen.
      boolean isOrigin =
          Set.of(End.NONE, End.LOW, End.ZEROTH, End.FIRST).contains(first.end())
              || first.key().contains("top");
      return first.end() == End.CENTRE
          ? Optional.of(Kind.CENTRED)
          : Optional.of(Kind.SIZE).filter(kind -> isOrigin);
    }
    if (!first.word().equals(second.word()) || first.geographic() != second.geographic()) {
      return Optional.empty();
    }
    if (first.end() == End.LOW && second.end() == End.HIGH) {
      return Optional.of(
          first.axis() == Axis.Y && first.key().contains("bottom") ? Kind.EDGES : Kind.BOUNDS);
    }
    boolean consecutive =
        (first.end() == End.ZEROTH && second.end() == End.FIRST)
            || (first.end() == End.FIRST && second.end() == End.SECOND);
    return Optional.of(Kind.CORNERS).filter(kind -> consecutive);
  }
}
