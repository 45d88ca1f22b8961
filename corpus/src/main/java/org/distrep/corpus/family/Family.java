package org.distrep.corpus.family;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.hardness.Reduction;

/** A way to build instances. The same parameters and seed always give the same instance. */
public enum Family {
  /** Random boxes. */
  BOXES(
      "n random boxes with sides up to side, in a square of the given size",
      "n=100 size=1000 side=200"),
  /** Equal squares. */
  MARKERS("n equal squares of the given side, placed at random", "n=100 size=1000 side=100"),
  /** Crossing segments. */
  SEGMENTS("n random segments, horizontal and vertical in turn", "n=100 size=1000 side=500"),
  /** Intervals on a line. */
  INTERVALS(
      "n random intervals on a line, which `exact --engine intervals` solves",
      "n=100 size=10000 side=500"),
  /** A planted lattice. */
  LATTICE(
      "rectangles that reach some pitches around hidden lattice points; a percentage are segments;"
          + " the optimum is the pitch",
      "n=100 pitch=20 reach=2 segments=0"),
  /** Copies of one square. */
  SQUARE(
      "n copies of the unit square; the optimum is known in linf; in l1 and l2, good points"
          + " and bounds are known to n = 50",
      "n=3"),
  /** The paper's reduction that makes approximation hard. */
  GAP(
      "the gap reduction from a DIMACS formula, or else from a random one; in the given norm the"
          + " optimum is 1 if it is satisfiable, and at most 2/3 (0.69324 in l2) if not",
      Hardness.DEFAULTS),
  /** The paper's reduction that makes the decision problem hard. */
  UNIT_SEGMENTS(
      "the reduction to unit segments from such a formula; the optimum is 2 (l1), 13/5 (l2) or 1/2"
          + " (linf) if it is satisfiable, and less if not",
      Hardness.DEFAULTS),
  /** A stored case. */
  STORED("one of the stored cases", "name=three-squares");

  private final String description;
  private final String defaults;

  Family(String description, String defaults) {
    this.description = description;
    this.defaults = defaults;
  }

  /**
   * Returns the family with the given {@link #id}.
   *
   * @throws InputException if there is none
   */
  public static Family parse(String id) {
    List<String> ids = Arrays.stream(values()).map(Family::id).toList();
    if (!ids.contains(id)) {
      throw new InputException(
          "there is no family \"" + id + "\"; there are " + String.join(", ", ids));
    }
    return values()[ids.indexOf(id)];
  }

  /** Returns the name that the command line uses. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Says what the family holds and what is known of it. */
  public String description() {
    return description;
  }

  /** Returns each parameter with its default. */
  public Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String setting : defaults.split(" ", -1)) {
      int equals = setting.indexOf('=');
      parameters.put(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return parameters;
  }

  /**
   * Builds an instance, with its optimum or bounds where the construction gives them.
   *
   * @param given values for any of the {@link #parameters}
   * @throws InputException for an unknown parameter or a value out of range
   */
  public Case build(Map<String, String> given, long seed) {
    Parameters parameters = new Parameters(parameters(), given);
    Random random = new Random(seed);
    String name =
        new TreeMap<>(given)
            .entrySet().stream()
                .map(setting -> " " + setting)
                .collect(Collectors.joining("", id(), " --seed " + seed));
    return switch (this) {
      case BOXES -> Case.of(name, new RandomRectangles(parameters, random).boxes());
      case MARKERS -> Case.of(name, new RandomRectangles(parameters, random).markers());
      case SEGMENTS -> Case.of(name, new RandomRectangles(parameters, random).segments());
      case INTERVALS -> Case.of(name, new RandomRectangles(parameters, random).intervals());
      case LATTICE -> new PlantedLattice(parameters, random).build(name);
      case SQUARE -> SquarePacking.build(name, parameters.count(2));
      case GAP -> Hardness.build(name, parameters, seed, Reduction::gap);
      case UNIT_SEGMENTS -> Hardness.build(name, parameters, seed, Reduction::unitSegments);
      case STORED -> StoredCases.named(parameters.text("name"));
    };
  }
}
