package org.distrep.corpus.internal.geo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;

/**
 * A coordinate reference system that a file names.
 *
 * @param name as in {@code EPSG:3857}, or the file's own words if they hold no code
 */
public record Crs(String name, Units units) {
  /** What the registry says that the coordinates are. */
  public enum Units {
    DEGREES,
    OTHER,
    UNKNOWN
  }

  // As in EPSG:4326, urn:ogc:def:crs:EPSG:6.6:4326 and http://www.opengis.net/def/crs/EPSG/0/4326.
  private static final Pattern CODE =
      Pattern.compile("(?i)(EPSG|ESRI)(?:[:/][0-9.]*+(?=[:/])|\\.xml)?[:/#]([0-9]{1,9})");
  private static final Pattern OGC_DEGREES = Pattern.compile("(?i)CRS:?(?:27|83|84)h?$");

  /** Reads the member {@code crs} of a GeoJSON object. */
  public static Crs of(Json crs) {
    Json properties = crs.isObject() ? crs.find("properties").orElse(crs) : crs;
    if (properties.isObject() && properties.find("code").isPresent()) {
      return named("EPSG:" + properties.get("code").text());
    }
    Json name = properties.isObject() ? properties.find("name").orElse(properties) : properties;
    return named(name.isObject() || name.isArray() ? name.toString() : name.text());
  }

  /** Reads a name, such as {@code EPSG:3857}. */
  public static Crs named(String name) {
    Matcher code = CODE.matcher(name);
    if (!code.find()) {
      return new Crs(name, OGC_DEGREES.matcher(name).find() ? Units.DEGREES : Units.UNKNOWN);
    }
    String authority = code.group(1).toUpperCase(Locale.ROOT);
    int number = Integer.parseInt(code.group(2));
    // Databases give Esri's codes as if they were EPSG's.
    return new Crs(
        authority + ":" + number,
        Registry.units(authority, number)
            .or(() -> Registry.units("ESRI", number))
            .orElse(Units.UNKNOWN));
  }

  /** Returns the member {@code crs} that names this system, unless it is GeoJSON's own. */
  public Optional<Json> asMember() {
    JsonObject member =
        new JsonObject().put("type", "name").put("properties", new JsonObject().put("name", name));
    return Optional.of(Json.parse(member.toString())).filter(any -> !name.equals("EPSG:4326"));
  }

  /**
   * The list in {@code corpus/data/crs-units.txt}, which is read when a file first names a code.
   */
  private static final class Registry {
    private record Run(int last, Units units) {}

    private static final Map<String, NavigableMap<Integer, Run>> RUNS = read();

    static Optional<Units> units(String authority, int code) {
      return Optional.ofNullable(RUNS.get(authority))
          .map(runs -> runs.floorEntry(code))
          .map(Map.Entry::getValue)
          .filter(run -> code <= run.last)
          .map(Run::units);
    }

    private static Map<String, NavigableMap<Integer, Run>> read() {
      Map<String, NavigableMap<Integer, Run>> runs = new HashMap<>();
      try (InputStream in =
          Crs.class.getResourceAsStream("/org/distrep/corpus/data/crs-units.txt")) {
        String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        for (String line : text.lines().filter(any -> !any.startsWith("#")).toList()) {
          String[] words = line.split(" ", -1);
          Units units = Units.valueOf(words[1].toUpperCase(Locale.ROOT));
          for (int i = 2; i < words.length; i++) {
            String[] ends = words[i].split("-", -1);
            runs.computeIfAbsent(words[0], any -> new TreeMap<>())
                .put(
                    Integer.parseInt(ends[0]),
                    new Run(Integer.parseInt(ends[ends.length - 1]), units));
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return runs;
    }
  }
}
