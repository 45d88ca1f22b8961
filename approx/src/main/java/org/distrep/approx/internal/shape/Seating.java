package org.distrep.approx.internal.shape;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.scaled.Outline;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;

/**
 * Gives the shapes different points, which is all that a positive distance takes. Only shapes that
 * are a few single points can run out of places, so those are matched to them first.
 */
public final class Seating {
  private final Instance instance;
  private final List<List<Point>> wishes;
  private final Point[] seats;
  private final Map<Point, Integer> holders = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private List<Integer> crowd = List.of();

  /** Takes any number of lists of points, one for each shape, which are tried in turn. */
  public Seating(Instance instance, List<List<Point>> wishes) {
    this.instance = instance;
    this.wishes = wishes;
    seats = new Point[instance.size()];
    Map<Boolean, List<Integer>> byFinite =
        IntStream.range(0, seats.length)
            .boxed()
            .sorted(Comparator.comparing(instance::isBare))
            .collect(Collectors.partitioningBy(item -> instance.shapes().get(item).isFinite()));
    byFinite.getOrDefault(true, List.of()).forEach(this::match);
    for (int item : byFinite.getOrDefault(false, List.of())) {
      seat(
          item,
          Stream.concat(wished(item), alongEdges(item))
              .filter(place -> isFree(place, item))
              .findFirst()
              .orElseThrow());
    }
  }

  /** Returns a point in each shape. Some coincide only if the matching failed. */
  public List<Point> points() {
    return List.of(seats);
  }

  /**
   * Returns items that all conflict and have too few places, ascending, or none. They prove δ* = 0.
   */
  public List<Integer> crowd() {
    return crowd;
  }

  /** Seeks an augmenting path, breadth first. Bare items may share a place, and then stay on it. */
  private void match(int newcomer) {
    Map<Integer, Integer> displacedBy = new HashMap<>(Map.of(newcomer, newcomer));
    Deque<Integer> waiting = new ArrayDeque<>(List.of(newcomer));
    boolean metBare = false;
    while (!waiting.isEmpty()) {
      int item = waiting.remove();
      for (Point site : sites(item)) {
        if (isFree(site, item)) {
          shift(item, site, displacedBy);
          return;
        }
        int holder = Objects.requireNonNull(holders.get(site));
        metBare |= instance.isBare(holder);
        if (!instance.isBare(holder) && displacedBy.putIfAbsent(holder, item) == null) {
          waiting.add(holder);
        }
      }
    }
    seats[newcomer] = sites(newcomer).get(0);
    crowd = metBare || !crowd.isEmpty() ? crowd : displacedBy.keySet().stream().sorted().toList();
  }

  private void shift(int last, Point free, Map<Integer, Integer> displacedBy) {
    Point site = free;
    for (int item = last; site != null; item = displacedBy.getOrDefault(item, item)) {
      Point left = seats[item];
      seat(item, site);
      site = left;
    }
  }

  private void seat(int item, Point place) {
    seats[item] = place;
    holders.put(place, item);
  }

  private boolean isFree(Point place, int item) {
    Integer holder = holders.get(place);
    return holder == null || (instance.isBare(holder) && instance.isBare(item));
  }

  private Stream<Point> wished(int item) {
    return wishes.stream()
        .map(points -> points.get(item))
        .filter(point -> instance.admits(item, point));
  }

  private List<Point> sites(int item) {
    return Stream.concat(
            wished(item), instance.shapes().get(item).paths().stream().map(path -> path.get(0)))
        .toList();
  }

  /** Draws places on the edges without end, at decimal shares that grow ever longer. */
  private Stream<Point> alongEdges(int item) {
    List<List<Point>> paths =
        instance.shapes().get(item).paths().stream().filter(path -> path.size() > 1).toList();
    return IntStream.iterate(1, draw -> draw + 1)
        .mapToObj(
            draw -> {
              List<Point> path = paths.get(random.nextInt(paths.size()));
              int edge = random.nextInt(path.size() - 1);
              BigFraction share =
                  Rationals.of(
                      BigDecimal.valueOf(random.nextDouble()).round(new MathContext(draw)));
              return Outline.between(path.get(edge), path.get(edge + 1), share);
            });
  }
}
