package org.distrep.corpus.internal.entry;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.json.Json;

/**
 * What an entry holds besides its coordinates, to be written out again with its point.
 *
 * @param source gives each value: a table's cell, as a string, or a JSON value. A table splits its
 *     line again when asked, since separate cells would take many times the memory.
 * @param hasDecimalComma whether a point in a cell's number may group thousands
 * @param ofFeature whether these are a GeoJSON feature's properties, to which nothing is added
 * @param elevation the third coordinate of a point
 */
public record Attributes(
    List<String> headings,
    Supplier<List<?>> source,
    boolean hasDecimalComma,
    boolean ofFeature,
    Optional<Json> id,
    Optional<BigFraction> elevation) {
  public static final Attributes NONE = of(List.of(), List.of());

  public static Attributes of(List<String> headings, List<?> values) {
    return of(headings, () -> values, false);
  }

  public static Attributes of(
      List<String> headings, Supplier<List<?>> source, boolean hasDecimalComma) {
    return new Attributes(
        headings, source, hasDecimalComma, false, Optional.empty(), Optional.empty());
  }

  public static Attributes of(Map<String, ?> fields) {
    return of(List.copyOf(fields.keySet()), List.copyOf(fields.values()));
  }

  public Attributes asFeature(boolean hasProperties, Optional<Json> featureId) {
    return new Attributes(headings, source, hasDecimalComma, hasProperties, featureId, elevation);
  }

  Attributes at(Optional<BigFraction> third) {
    return new Attributes(headings, source, hasDecimalComma, ofFeature, id, third);
  }

  /** Returns each field as a table would hold it. */
  public Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>();
    List<?> values = source.get();
    for (int i = 0; i < headings.size(); i++) {
      cells.put(headings.get(i), text(values.get(i)));
    }
    id.ifPresent(given -> cells.put(unused("id", cells.keySet()), text(given)));
    elevation.ifPresent(z -> cells.put(unused("z", cells.keySet()), Rationals.formatDecimal(z)));
    return cells;
  }

  /** Returns a heading, with a number added if it is taken. */
  public static String unused(String heading, Collection<String> taken) {
    String candidate = heading;
    for (int number = 2; taken.contains(candidate); number++) {
      candidate = heading + "_" + number;
    }
    return candidate;
  }

  private static String text(Object value) {
    if (value instanceof Json json && !json.isObject() && !json.isArray()) {
      return json.isNull() ? "" : json.text();
    }
    return value.toString();
  }
}
