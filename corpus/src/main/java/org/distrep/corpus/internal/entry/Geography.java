package org.distrep.corpus.internal.entry;

import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.geo.Crs;
import org.distrep.corpus.internal.geo.Globe;
import org.distrep.corpus.internal.geo.Meridian;

/** Whether one file's coordinates are degrees, and where its map is cut from the globe. */
final class Geography {
  private final Request request;
  private Optional<Crs> crs = Optional.empty();
  private boolean saidToBeDegrees;
  private boolean shifted;

  Geography(Request request) {
    this.request = request;
  }

  Optional<Crs> crs() {
    return crs;
  }

  /** Tells whether longitudes have been moved by whole turns, and must be wrapped when written. */
  boolean isShifted() {
    return shifted;
  }

  /** Notes that the format or the headings say that the coordinates are degrees. */
  void assumeDegrees() {
    saidToBeDegrees = true;
  }

  /** Notes a system that the file names. Two that are in degrees differ too little to matter. */
  void state(Crs stated, Function<String, InputException> refusal) {
    if (crs.isEmpty()) {
      crs = Optional.of(stated);
      saidToBeDegrees |= stated.units() == Crs.Units.DEGREES;
      if (stated.units() == Crs.Units.UNKNOWN) {
        request.warn(
            "the coordinate system %.100s is not known, so its units may be degrees; if they are not, give --antimeridian plane"
                .formatted(stated.name()));
      }
    } else if (!crs.get().equals(stated)
        && !(crs.get().units() == Crs.Units.DEGREES && stated.units() == Crs.Units.DEGREES)) {
      throw refusal.apply(
          "this is in %s, but what comes before is in %s: convert all to one system, as ogr2ogr -t_srs does"
              .formatted(stated.name(), crs.get().name()));
    }
  }

  boolean mayBeInDegrees() {
    return crs.filter(stated -> stated.units() == Crs.Units.OTHER).isEmpty()
        && !request.crosses(Request.Crossing.PLANE);
  }

  /** Returns the boxes as they lie on one map, and warns of what that map gets wrong. */
  List<Rectangle> unroll(List<Rectangle> boxes, boolean advise) {
    Rectangle region = boxes.stream().reduce(Rectangle::union).orElseThrow();
    boolean shift = request.crosses(Request.Crossing.SHIFT);
    if (!mayBeInDegrees() || !Globe.mayHold(region)) {
      if (shift) {
        request.warn(
            "--antimeridian shift is passed over, since these coordinates are not degrees");
      }
      return boxes;
    }
    if (advise
        && saidToBeDegrees
        && crs.filter(stated -> stated.units() == Crs.Units.UNKNOWN).isEmpty()) {
      Globe.distortion(region).ifPresent(request::warn);
    }
    if (!shift) {
      if (advise
          && (Globe.nearlyMeets(region)
              || (saidToBeDegrees
                  && region.width().compareTo(Globe.TURN.divide(2)) > 0
                  && Meridian.clearest(boxes).isOverHalfTheGlobe()))) {
        request.warn(
            "entries lie on both sides of the antimeridian, and are taken to be most of a globe apart; give --antimeridian shift to make them neighbours, or plane if these are not degrees");
      }
      return boxes;
    }
    shifted = true;
    Meridian cut = Meridian.clearest(boxes);
    if (cut.severed() > 0) {
      request.warn(
          "the boxes go all round the globe, which is cut at longitude %s, through %s of them; neighbours across that line are taken to be far apart"
              .formatted(
                  Rationals.round(Meridian.normal(cut.middle()), new MathContext(5))
                      .toPlainString(),
                  cut.severed()));
    }
    return boxes.stream().map(cut::unroll).toList();
  }
}
