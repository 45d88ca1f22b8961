package org.distrep.corpus.internal.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Surd;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.entry.RangeReader.Range;
import org.distrep.corpus.internal.geo.FeatureGeometry;
import org.distrep.corpus.internal.geo.Globe;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.json.Json;

/** The rectangles or the points that have been read, with their names. */
public final class Entries {
  private static final int NAMES_SHOWN = 3;
  private static final String WAYS_ON =
      "give --antimeridian shift to let it run on past 180, skip to leave it out, or plane if these are not degrees";

  private final Request request;
  private final RangeReader ranges = new RangeReader();
  private final List<Rectangle> rectangles = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Attributes> attributes = new ArrayList<>();

  // The labels of entries that a warning will count.
  private final List<String> irregular = new ArrayList<>();
  private final List<String> shapeless = new ArrayList<>();
  private final List<String> crossing = new ArrayList<>();

  private Optional<Json> crs = Optional.empty();
  private boolean geographic;
  private int seen;
  private int pointShapes;
  private int boxed;

  public Entries(Request request) {
    this.request = request;
  }

  public Request request() {
    return request;
  }

  public List<Point> points() {
    return points;
  }

  public List<String> names() {
    return names;
  }

  public List<Attributes> attributes() {
    return attributes;
  }

  public Optional<Json> crs() {
    return crs;
  }

  public Instance instance() {
    return new Instance(rectangles, names);
  }

  /** Takes a GeoJSON {@code crs}, which says whether shapes are in degrees. */
  public void setCrs(Optional<Json> stated) {
    crs = stated;
  }

  /** Adds what some fields give under a scheme. */
  public void add(Scheme scheme, Fields fields) {
    Limits.requireCount(++seen);
    geographic |= scheme.geographic();
    int x = scheme.x().columns().get(0);
    if (request.answerTo().isPresent()) {
      points.add(
          new Point(
              fields.number(x, Surd::parse),
              fields.number(scheme.y().columns().get(0), Surd::parse)));
      names.add(fields.name());
      return;
    }
    Range across = ranges.read(scheme.x(), fields, scheme.geographic());
    Range up = ranges.read(scheme.y(), fields, false);
    if (across.low().compareTo(across.high()) <= 0) {
      keep(
          new Rectangle(across.low(), up.low(), across.high(), up.high()),
          fields.name(),
          Attributes.NONE);
    } else {
      addCrossing(
          eastwards(across, up),
          Rectangle.spanning(across.low(), up.low(), across.high(), up.high()),
          fields.name(),
          Attributes.NONE,
          cause -> fields.error(x, cause));
    }
  }

  /**
   * Adds a shape as its bounding box. The stated box is west, south, east and north, or else empty.
   */
  public void add(
      FeatureGeometry shape,
      List<BigFraction> stated,
      String name,
      Attributes extras,
      Function<String, InputException> refusal) {
    Limits.requireCount(++seen);
    if (!stated.isEmpty() && stated.get(1).compareTo(stated.get(3)) > 0) {
      throw refusal.apply("the bbox of " + label(name) + " has its south above its north");
    }
    // Geocoders give a place as its extent and one point in it.
    boolean statedOnly =
        !stated.isEmpty()
            && (shape.paths().isEmpty() || (shape.isPoint() && request.goal() == Goal.RECTANGLES));
    Rectangle box =
        statedOnly
            ? Rectangle.spanning(stated.get(0), stated.get(1), stated.get(2), stated.get(3))
            : shape.boundingBox().orElse(null);
    if (box == null) {
      shapeless.add(label(name));
      return;
    }
    if (request.answerTo().isPresent() && !box.isPoint()) {
      throw refusal.apply("feature " + label(name) + " is not a point");
    }
    boolean fills = statedOnly || shape.fills(box);
    if (!fills) {
      irregular.add(label(name));
    }
    pointShapes += box.isPoint() ? 1 : 0;
    acrossAntimeridian(shape, box, stated, fills)
        .filter(shifted -> mayBeInDegrees())
        .ifPresentOrElse(
            shifted -> addCrossing(shifted, box, name, extras, refusal),
            () -> keep(box, name, extras));
  }

  /** A rectangle that states its box is taken at its word, however wide it is. */
  private static Optional<Rectangle> acrossAntimeridian(
      FeatureGeometry shape, Rectangle box, List<BigFraction> stated, boolean fills) {
    if (!stated.isEmpty() && stated.get(0).compareTo(stated.get(2)) > 0) {
      return Optional.of(
          eastwards(
              new Range(stated.get(0), stated.get(2)), new Range(stated.get(1), stated.get(3))));
    }
    return fills && !stated.isEmpty() ? Optional.empty() : Globe.acrossAntimeridian(shape, box);
  }

  /** Notes that the format itself says that its coordinates are degrees, as GeoJSON does. */
  public void assumeDegrees() {
    geographic = true;
  }

  /** Warns of what was passed over or assumed. A file that distrep wrote needs no advice. */
  public void finish(boolean ourOwn) {
    warnOf(shapeless, "features have no geometry", "they are passed over");
    warnOf(crossing, "features cross the antimeridian", "they are left out");
    warnOf(
        irregular,
        "geometries are not rectangles",
        "each stands for its bounding box, so its point may lie outside the shape");
    if (request.box().isPresent() && boxed == 0 && !rectangles.isEmpty()) {
      throw new InputException("--box makes rectangles of points, but this file holds no point");
    }
    if (ourOwn || rectangles.isEmpty()) {
      return;
    }
    if (request.box().isEmpty() && pointShapes == rectangles.size()) {
      request.warn(
          "every geometry is a point, which cannot move: give --box WxH to let each move within a box around it");
    }
    Optional<Rectangle> region =
        rectangles.stream().filter(box -> geographic && mayBeInDegrees()).reduce(Rectangle::union);
    region.flatMap(Globe::distortion).ifPresent(request::warn);
  }

  private boolean mayBeInDegrees() {
    return crs.map(Globe::isInDegrees).orElse(true)
        && !request.crossing().equals(Optional.of(Request.Crossing.PLANE));
  }

  private void keep(Rectangle box, String name, Attributes extras) {
    if (request.answerTo().isPresent()) {
      points.add(box.centre());
    } else if (request.box().isPresent() && box.isPoint()) {
      rectangles.add(request.box().get().around(box.xmin(), box.ymin()));
      boxed++;
    } else {
      rectangles.add(box);
    }
    names.add(name);
    attributes.add(extras);
  }

  private void addCrossing(
      Rectangle shifted,
      Rectangle plain,
      String name,
      Attributes extras,
      Function<String, InputException> refusal) {
    switch (request
        .crossing()
        .orElseThrow(() -> refusal.apply(label(name) + " crosses the antimeridian: " + WAYS_ON))) {
      case SHIFT -> keep(shifted, name, extras);
      case PLANE -> keep(plain, name, extras);
      case SKIP -> crossing.add(label(name));
    }
  }

  private static Rectangle eastwards(Range across, Range up) {
    return Rectangle.spanning(across.low(), up.low(), across.high().add(Globe.TURN), up.high());
  }

  private String label(String name) {
    return "#" + seen + (name.isEmpty() ? "" : " (" + name + ")");
  }

  private void warnOf(List<String> labels, String state, String consequence) {
    if (!labels.isEmpty()) {
      request.warn(
          "%s of %s %s, such as %s: %s"
              .formatted(
                  labels.size(),
                  seen,
                  state,
                  String.join(", ", labels.subList(0, Math.min(NAMES_SHOWN, labels.size()))),
                  consequence));
    }
  }
}
