package org.distrep.corpus.internal.entry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;
import org.distrep.corpus.Size;
import org.distrep.corpus.Surd;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.entry.RangeReader.Range;
import org.distrep.corpus.internal.geo.Crs;
import org.distrep.corpus.internal.geo.FeatureGeometry;
import org.distrep.corpus.internal.geo.Globe;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.json.Json;

/** The rectangles or the points that have been read, with their names and other fields. */
public final class Entries {
  private final Request request;
  private final Geography geography;
  private final Optional<ItemSizes> sizes;
  private List<Size> listedSizes = List.of();
  private final EntryShapes shapes;
  private List<Shape> listedShapes = List.of();
  private final RangeReader ranges = new RangeReader();
  private final Remarks remarks = new Remarks();
  private final List<Point> points = new ArrayList<>();
  private final List<Attributes> attributes = new ArrayList<>();
  // Which of the entries seen, counted from 0, were kept.
  private final BitSet kept = new BitSet();
  private List<Rectangle> rectangles = new ArrayList<>();
  private List<String> names = new ArrayList<>();
  private Optional<Json> crsMember = Optional.empty();
  private String otherFields = "";
  private int seen;
  private int unselected;
  private int pointShapes;
  private int boxed;

  public Entries(Request request) {
    this.request = request;
    this.geography = new Geography(request);
    this.shapes = new EntryShapes(request.wantsShapes());
    this.sizes = request.sizes().map(choice -> new ItemSizes(choice, request.skipsMissing()));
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

  /** Returns the member {@code crs} that GeoJSON needs for these coordinates. */
  public Optional<Json> crs() {
    return crsMember.or(() -> geography.crs().flatMap(Crs::asMember));
  }

  /** Tells whether longitudes may lie past 180, and must be wrapped when written. */
  public boolean isShifted() {
    return geography.isShifted();
  }

  public EntryShapes shapes() {
    return shapes;
  }

  public Instance instance() {
    Instance listed = shapes.addTo(new Instance(rectangles, names, listedSizes, listedShapes));
    return sizes.map(read -> read.addTo(listed)).orElse(listed);
  }

  /**
   * Tells whether the entries are points that no box lets move, and not rectangles without area.
   */
  public boolean holdsAnchors() {
    return request
        .box()
        .map(box -> box.width().isZero() && box.height().isZero())
        .orElse(
            request.hasOwnSizes()
                || (pointShapes > 0
                    && rectangles.stream().allMatch(Rectangle::isPoint)
                    && pointShapes >= rectangles.size()));
  }

  /** Tells whether any entry has been understood. */
  public boolean hasBegun() {
    return !names.isEmpty() || sizes.filter(ItemSizes::hasBegun).isPresent();
  }

  /** Takes a GeoJSON {@code crs}, which says whether shapes are in degrees. */
  public void setCrs(Json member) {
    crsMember = Optional.of(member);
    geography.state(Crs.of(member), member::error);
  }

  /** Notes that the format itself says that its coordinates are degrees, as GeoJSON does. */
  public void assumeDegrees() {
    geography.assumeDegrees();
  }

  /** Takes the names that a document lists beside its entries, if it does. */
  public void nameBy(Json document) {
    document.names(seen).ifPresent(all -> names = kept.stream().mapToObj(all::get).toList());
  }

  /** Takes the sizes that a document lists beside its entries, if it does. */
  public void sizeBy(Json document) {
    List<Size> all = document.sizes(seen);
    if (!all.isEmpty() && sizes.isPresent()) {
      request.warn("the file's own sizes are passed over, since --sizes is given");
    } else if (!all.isEmpty()) {
      listedSizes = kept.stream().mapToObj(all::get).toList();
    }
  }

  /** Takes the shapes that a document lists beside its rectangles, if it does. */
  public void shapeBy(Json document) {
    List<Shape> all = document.shapes(seen);
    if (!all.isEmpty()) {
      listedShapes = kept.stream().mapToObj(all::get).toList();
      if (!listedShapes.stream().map(Shape::bounds).toList().equals(rectangles)) {
        throw document
            .get("shapes")
            .error("the rectangles, as they are read, are not the bounding boxes of these shapes");
      }
    }
  }

  /** Adds what some fields give under a scheme. */
  public void add(Scheme scheme, Fields fields, Attributes others) {
    for (int column : scheme.columns()) {
      if (request.sizes().filter(choice -> choice.reads(fields.heading(column))).isPresent()) {
        throw fields.error(
            column,
            "this is a coordinate, not a size; if each rectangle is an item, give --sizes own");
      }
      Optional<String> missing = fields.whyMissing(column);
      if (missing.isPresent()) {
        addMissing(fields.name(), others, advice -> fields.error(column, missing.get() + advice));
        return;
      }
    }
    if (!select(others)) {
      return;
    }
    if (scheme.geographic()) {
      assumeDegrees();
    }
    int x = scheme.x().columns().get(0);
    if (request.answerTo().isPresent()) {
      points.add(
          new Point(
              fields.number(x, Surd::parse),
              fields.number(scheme.y().columns().get(0), Surd::parse)));
      note(fields.name(), Attributes.NONE);
      return;
    }
    boolean longitudes = scheme.geographic() || request.crosses(Request.Crossing.SHIFT);
    Range across = ranges.read(scheme.x(), fields, longitudes);
    Range up = ranges.read(scheme.y(), fields, false);
    Rectangle box = Rectangle.spanning(across.low(), up.low(), across.high(), up.high());

    if (across.low().compareTo(across.high()) <= 0) {
      keep(box, fields.name(), others, fields::error);
    } else {
      addCrossing(
          eastwards(across, up), box, fields.name(), others, cause -> fields.error(x, cause));
    }
  }

  /** Refuses an entry that lacks a coordinate, with advice, unless such are to be passed over. */
  public void addMissing(String name, Attributes others, Function<String, InputException> refusal) {
    if (select(others)) {
      if (!request.skipsMissing()) {
        throw refusal.apply("; give --skip-missing to pass over such entries");
      }
      remarks.add(Remarks.Kind.MISSING, label(name));
    }
  }

  /**
   * Adds a geometry and its bounding box. The stated box is west, south, east and north, or else
   * empty.
   */
  public void add(
      FeatureGeometry shape,
      List<BigFraction> stated,
      String name,
      Attributes others,
      Function<String, InputException> refusal) {
    if (!select(others)) {
      return;
    }
    shape.crs().ifPresent(crs -> geography.state(crs, refusal));
    if (!stated.isEmpty() && stated.get(1).compareTo(stated.get(3)) > 0) {
      throw refusal.apply("the bbox of " + label(name) + " has its south above its north");
    }
    boolean statedOnly = !stated.isEmpty() && yieldsToItsBox(shape);
    Rectangle box =
        statedOnly
            ? Rectangle.spanning(stated.get(0), stated.get(1), stated.get(2), stated.get(3))
            : shape.boundingBox().orElse(null);
    if (box == null) {
      remarks.add(Remarks.Kind.SHAPELESS, label(name));
      return;
    }
    if (request.answerTo().isPresent() && !box.isPoint()) {
      throw refusal.apply("feature " + label(name) + " is not a point");
    }
    add(shape, box, stated, statedOnly || shape.fills(box), name, others, refusal);
  }

  /** Geocoders give a place as its extent and one point in it. */
  private boolean yieldsToItsBox(FeatureGeometry shape) {
    return shape.paths().isEmpty()
        || (shape.isPoint() && request.goal() == Goal.RECTANGLES && !request.wantsShapes());
  }

  private void add(
      FeatureGeometry shape,
      Rectangle box,
      List<BigFraction> stated,
      boolean fills,
      String name,
      Attributes others,
      Function<String, InputException> refusal) {
    remark(!fills && !request.wantsShapes(), Remarks.Kind.IRREGULAR, name);
    remark(
        shape.elevation().isPresent() && request.answerTo().isEmpty(), Remarks.Kind.ELEVATED, name);
    pointShapes += box.isPoint() ? 1 : 0;
    Attributes all = shape.isPoint() ? others.at(shape.elevation()) : others;
    int entry = rectangles.size();
    acrossAntimeridian(shape, box, stated, fills, name)
        .ifPresentOrElse(
            shifted -> addCrossing(shifted, box, name, all, refusal),
            () -> keep(box, name, all, refusal));
    if (rectangles.size() > entry && !fills && !request.hasOwnSizes()) {
      shapes.add(entry, shape, rectangles.get(entry), refusal);
    }
  }

  /** Settles what takes the whole file, and warns. A file that distrep wrote needs no advice. */
  public void finish(boolean ourOwn) {
    requireSomeEntry();
    remarks.warn(request, seen - unselected);
    if (rectangles.isEmpty()) {
      return;
    }
    if (!ourOwn && holdsAnchors() && !request.wantsAnchors()) {
      request.warn(
          (pointShapes > 0 ? "every geometry" : "every entry")
              + " is a point, which cannot move: give --box WxH to let each move within a box around it, or --keep Q to let it move freely");
    }
    List<Rectangle> unrolled = geography.unroll(rectangles, !ourOwn);
    shapes.follow(rectangles, unrolled);
    rectangles = unrolled;
    OtherFields others = new OtherFields(attributes, request);
    names = others.names(names);
    others.warnOfGroups();
  }

  /** Refuses a file of which the flags leave nothing, or to which they do not apply. */
  private void requireSomeEntry() {
    if (unselected == seen && request.where().isPresent()) {
      throw new InputException(
          "no entry has %s, as --where asks%s".formatted(request.where().get(), otherFields));
    }
    if (names.isEmpty() && remarks.has(Remarks.Kind.SIZELESS)) {
      throw new InputException(
          "every entry lacks a size, so --skip-missing leaves none: "
              + sizes.orElseThrow().firstMissing());
    }
    if (seen > unselected && names.isEmpty() && remarks.has(Remarks.Kind.MISSING)) {
      throw new InputException("every entry lacks a coordinate, so --skip-missing leaves none");
    }
    if (request.box().isPresent() && boxed == 0 && !rectangles.isEmpty()) {
      throw new InputException("--box makes rectangles of points, but this file holds no point");
    }
  }

  /** Counts an entry, and tells whether it is among those that the user wants. */
  private boolean select(Attributes others) {
    Limits.requireCount(++seen);
    boolean wanted = request.where().map(selection -> selection.admits(others)).orElse(true);
    unselected += wanted ? 0 : 1;
    if (!wanted && seen == 1) {
      otherFields = "; the first has the other fields " + others.cells().keySet();
    }
    return wanted;
  }

  /** A rectangle that states its box is taken at its word, however wide it is. */
  private Optional<Rectangle> acrossAntimeridian(
      FeatureGeometry shape, Rectangle box, List<BigFraction> stated, boolean fills, String name) {
    if (!geography.mayBeInDegrees()) {
      return Optional.empty();
    }
    if (!stated.isEmpty() && stated.get(0).compareTo(stated.get(2)) > 0) {
      return Optional.of(
          eastwards(
              new Range(stated.get(0), stated.get(2)), new Range(stated.get(1), stated.get(3))));
    }
    remark(stated.isEmpty() && Globe.hasLongEdge(shape, box), Remarks.Kind.LONG_EDGE, name);
    Optional<Rectangle> guessed =
        fills && !stated.isEmpty() ? Optional.empty() : Globe.acrossAntimeridian(shape, box);
    remark(
        guessed.isPresent() && request.crosses(Request.Crossing.SHIFT), Remarks.Kind.SHIFTED, name);
    return guessed;
  }

  private void keep(
      Rectangle given, String name, Attributes others, Function<String, InputException> refusal) {
    if (sizes.isPresent() && !sizes.get().add(given, others, label(name), refusal)) {
      remarks.add(Remarks.Kind.SIZELESS, label(name));
      return;
    }
    Rectangle box = request.hasOwnSizes() ? ItemSizes.anchorOf(given) : given;
    if (request.answerTo().isPresent()) {
      points.add(box.centre());
    } else if (request.box().isPresent() && box.isPoint()) {
      rectangles.add(request.box().get().around(box.xmin(), box.ymin()));
      boxed++;
    } else {
      remark(request.box().isPresent(), Remarks.Kind.UNBOXED, name);
      rectangles.add(box);
    }
    note(name, others);
  }

  private void note(String name, Attributes others) {
    names.add(name);
    attributes.add(others);
    kept.set(seen - 1);
  }

  private void addCrossing(
      Rectangle shifted,
      Rectangle plain,
      String name,
      Attributes others,
      Function<String, InputException> refusal) {
    if (request.crossing().isEmpty()) {
      throw refusal.apply(
          "%s seems to cross the antimeridian: give --antimeridian shift if it runs from %s east to %s, plane if it spans all from %s to %s, or skip to leave it out"
              .formatted(
                  label(name),
                  Rationals.formatDecimal(shifted.xmin()),
                  Rationals.formatDecimal(shifted.xmax().subtract(Globe.TURN)),
                  Rationals.formatDecimal(plain.xmin()),
                  Rationals.formatDecimal(plain.xmax())));
    }
    switch (request.crossing().get()) {
      case SHIFT -> keep(shifted, name, others, refusal);
      case PLANE -> keep(plain, name, others, refusal);
      case SKIP -> remarks.add(Remarks.Kind.CROSSING, label(name));
    }
  }

  private static Rectangle eastwards(Range across, Range up) {
    return Rectangle.spanning(across.low(), up.low(), across.high().add(Globe.TURN), up.high());
  }

  private void remark(boolean applies, Remarks.Kind kind, String name) {
    if (applies) {
      remarks.add(kind, label(name));
    }
  }

  private String label(String name) {
    return "#" + seen + (name.isEmpty() ? "" : " (" + name + ")");
  }
}
