package org.distrep.exact.proof;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Shape;

/**
 * Checks a proof by clauses. Its steps suppose points with every pair further apart than the bound,
 * and derive clauses about them until one is empty.
 */
final class ClauseProof {
  /** Keeps a long sum of unrelated fractions from taking hours. */
  static final int MAX_SUM_BITS = 1 << 17;

  private static final int MAX_SHARED_CASES = 30;

  private final Instance instance;
  private final Distance bound;
  private final CertificateReader words;
  private final Sharing sharing;
  private final List<ConeCase> cases = new ArrayList<>();
  private final Clauses clauses = new Clauses();

  /** The literals of the next clause, and the boxes as narrowed on the way to it. */
  private final Set<Integer> clause = new HashSet<>();

  private final Map<Integer, Rectangle> narrowed = new HashMap<>();

  /** The cases whose truth values decide which part of a proof is in charge. */
  private List<Integer> shared = List.of();

  ClauseProof(Instance instance, Distance bound, CertificateReader words, Sharing sharing) {
    this.sharing = sharing;
    this.instance = instance;
    this.bound = bound;
    this.words = words;
  }

  /** Checks the lines up to and including {@code end}, of which the first word has been read. */
  void check(String firstRule) throws IOException {
    for (String rule = firstRule; !rule.equals("end"); rule = words.word()) {
      switch (rule) {
        case "case" -> defineCase();
        case "narrow" -> narrow();
        default -> derive(rule);
      }
      words.nextLine();
    }
    Rejection.unless(clauses.endInContradiction(), "the proof does not end in the empty clause");
  }

  private void derive(String rule) throws IOException {
    Rejection.unless(words.integer() == clauses.count() + 1, "a clause is missing or out of order");
    switch (rule) {
      case "pair" -> pair();
      case "grid" -> grid();
      case "sites" -> sites();
      case "cover" -> Covers.checkPair(alternatives(), instance);
      case "split" -> Covers.checkSplit(assume(), alternatives());
      case "empty" -> empty();
      case "sum" -> sum();
      case "resolve" -> resolve();
      case "skip" -> skip();
      default -> throw CertificateReader.unexpected(rule, "a rule");
    }
    clauses.add(clause);
    clause.clear();
    narrowed.clear();
  }

  private void defineCase() throws IOException {
    Rejection.unless(words.integer() == cases.size() + 1, "a case is missing or out of order");
    int first = words.rectangle(instance);
    int second = words.otherRectangle(instance, first);
    cases.add(
        ConeCase.of(first, second, instance.pairSize(first, second), vector(), vector(), bound));
  }

  private void pair() throws IOException {
    int first = words.rectangle(instance);
    int second = words.otherRectangle(instance, first);
    for (Vec corner :
        ConeCase.differences(box(first), box(second), instance.pairSize(first, second))) {
      Rejection.unless(ConeCase.isWithin(corner, bound), "the pair can exceed the upper bound");
    }
  }

  private void grid() throws IOException {
    Vec origin = vector();
    Vec cell = vector();
    Set<Integer> members = new HashSet<>();
    while (words.hasNext()) {
      members.add(words.rectangle(instance));
    }
    new Grid(origin, cell, Grid.leastSize(instance.subset(List.copyOf(members))), bound)
        .checkCrowded(members.stream().map(this::box).toList());
  }

  /** Items that all conflict, and have fewer places than they number, leave two on one place. */
  private void sites() throws IOException {
    Set<Integer> members = new HashSet<>();
    while (words.hasNext()) {
      members.add(words.rectangle(instance));
    }
    List<Shape> shapes = instance.subset(List.copyOf(members)).shapes();
    Rejection.unless(
        !shapes.isEmpty() && shapes.stream().allMatch(Shape::isFinite),
        "a listed item has more places than its vertices");
    Rejection.unless(
        members.stream().filter(instance::isBare).count() < 2, "two bare points never conflict");
    Rejection.unless(
        shapes.stream()
                .distinct()
                .flatMap(shape -> shape.paths().stream())
                .map(path -> path.get(0))
                .distinct()
                .count()
            < members.size(),
        "the places are not too few");
  }

  /** Moves an edge of a box inward, if the case has no room in the closed part that is cut off. */
  private void narrow() throws IOException {
    ConeCase assumed = assume();
    int index = words.rectangle(instance);
    Rejection.unless(
        index == assumed.first() || index == assumed.second(),
        "the case is about other rectangles");
    String name = words.word();
    int edge = List.of("xmin", "ymin", "xmax", "ymax").indexOf(name);
    if (edge < 0) {
      throw CertificateReader.unexpected(name, "an edge");
    }
    Rectangle box = box(index);
    BigFraction wanted = words.fraction();
    BigFraction min = box.coordinates().get(edge % 2);
    BigFraction max = box.coordinates().get(edge % 2 + 2);
    BigFraction value = Rationals.max(min, Rationals.min(max, wanted));
    if (!value.equals(box.coordinates().get(edge))) {
      narrowed.put(index, withEdge(box, edge ^ 2, value));
      Rejection.unless(!hasRoom(assumed), "the case has room in the part that is cut off");
      narrowed.put(index, withEdge(box, edge, value));
    }
  }

  private static Rectangle withEdge(Rectangle box, int edge, BigFraction value) {
    List<BigFraction> edges = new ArrayList<>(box.coordinates());
    edges.set(edge, value);
    return new Rectangle(edges.get(0), edges.get(1), edges.get(2), edges.get(3));
  }

  private void empty() throws IOException {
    Rejection.unless(!hasRoom(assume()), "the case has room");
  }

  private boolean hasRoom(ConeCase assumed) {
    return assumed.hasRoom(box(assumed.first()), box(assumed.second()), bound);
  }

  /** Adds up inequalities, and checks that no points of the boxes satisfy the total. */
  private void sum() throws IOException {
    Map<Integer, Vec> forces = new HashMap<>();
    BigFraction shortfall = BigFraction.ZERO;
    do {
      BigFraction weight = words.fraction();
      Rejection.unless(weight.signum() >= 0, "a multiplier is negative");
      String kind = words.word();
      ConeCase assumed = assume();
      Vec force = normal(assumed, kind).in(assumed.size()).times(weight);
      if (kind.equals("chord")) {
        shortfall = limited(shortfall.add(assumed.offset().multiply(weight)));
      }
      forces.merge(assumed.second(), force, ClauseProof::limitedSum);
      forces.merge(assumed.first(), Vec.ZERO.minus(force), ClauseProof::limitedSum);
    } while (words.hasNext());
    // Offsets are positive, so this tells whether a chord takes part and makes the total strict.
    boolean strict = !shortfall.isZero();
    for (Map.Entry<Integer, Vec> force : forces.entrySet()) {
      shortfall = limited(shortfall.subtract(force.getValue().greatestOn(box(force.getKey()))));
    }
    Rejection.unless(shortfall.signum() >= (strict ? 0 : 1), "the sum is no contradiction");
  }

  private static Vec normal(ConeCase assumed, String kind) {
    return switch (kind) {
      case "chord" -> assumed.normal();
      case "from" -> assumed.insideFrom();
      case "to" -> assumed.insideTo();
      default -> throw CertificateReader.unexpected(kind, "chord, from or to");
    };
  }

  private static Vec limitedSum(Vec a, Vec b) {
    return new Vec(limited(a.x().add(b.x())), limited(a.y().add(b.y())));
  }

  private static BigFraction limited(BigFraction value) {
    Rejection.unless(
        value.getDenominator().bitLength() <= MAX_SUM_BITS,
        "a denominator in the sum is past the limit of 131,072 bits");
    return value;
  }

  private void resolve() throws IOException {
    for (String word = words.word(); !word.equals("by"); word = words.word()) {
      int literal = CertificateReader.integer(word);
      numbered(Math.abs(literal));
      clause.add(literal);
    }
    clauses.checkResolution(clause, words);
  }

  /** The literals are not all false, if the number that they would then spell is another part's. */
  private void skip() throws IOException {
    List<Integer> named = new ArrayList<>();
    long number = 0;
    while (words.hasNext() && named.size() < MAX_SHARED_CASES) {
      int literal = words.integer();
      number += literal < 0 ? 1L << named.size() : 0;
      named.add(Math.abs(literal));
      clause.add(literal);
    }
    if (shared.isEmpty()) {
      shared = named;
      named.forEach(one -> sharing.list(numbered(one).toString()));
    }
    Rejection.unless(
        !named.isEmpty() && named.equals(shared), "every skip must name the same cases");
    Rejection.unless(sharing.skips(number), "the case is this part's own");
  }

  /** Reads a case that the next clause supposes. */
  private ConeCase assume() throws IOException {
    int number = words.integer();
    clause.add(-number);
    return numbered(number);
  }

  /** Reads the cases of which the next clause says that one holds. */
  private List<ConeCase> alternatives() throws IOException {
    List<ConeCase> alternatives = new ArrayList<>();
    do {
      int number = words.integer();
      clause.add(number);
      alternatives.add(numbered(number));
    } while (words.hasNext());
    return alternatives;
  }

  private ConeCase numbered(int number) {
    Rejection.unless(1 <= number && number <= cases.size(), "a case has not been defined");
    return cases.get(number - 1);
  }

  private Vec vector() throws IOException {
    return new Vec(words.fraction(), words.fraction());
  }

  private Rectangle box(int index) {
    return narrowed.getOrDefault(index, instance.get(index));
  }
}
