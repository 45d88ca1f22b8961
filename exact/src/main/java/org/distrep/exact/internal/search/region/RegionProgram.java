package org.distrep.exact.internal.search.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.distrep.approx.internal.scaled.Metric;
import org.distrep.exact.internal.search.local.Simplex;

/**
 * A linear program over the regions near one point. Where two regions are small, their points must
 * be apart along one direction by nearly the full distance. A weighted sum of such inequalities
 * refutes at once a jam that cuts would only wear down, and its error falls with the square of the
 * regions' size.
 */
final class RegionProgram {
  /** The longest normal of a term, which keeps its offset within 18 digits. */
  private static final int LONGEST_NORMAL = 1 << 18;

  /** The method is dense, and takes cubic time. */
  private static final int MOST_POINTS = 48;

  /** The checker rounds four corners outward, and then the vector that it makes of them. */
  private static final int MARGIN = 2 * ActiveRegions.MARGIN;

  /**
   * The program is left once it fails by this share of the longest perimeter, which survives
   * rounding.
   */
  private static final double CLEAR_FAILURE = 1e-4;

  private static final int MULTIPLICATIONS_PER_CORNER = 8;

  /**
   * Far from an optimum programs fail, and get this share of the work. A success pays for so many
   * more.
   */
  private static final double SHARE_OF_SEARCH = 0.03;

  private static final int REWARD = 8;
  private static final int MOST_SAVED = 30;

  /** The second point less the first has a product with (a, b) that is above c. */
  record Term(int first, int second, int a, int b, long c) {}

  private final ActiveRegions regions;
  private final Metric metric;
  // The points that take part, and the place of each among them. Place 0 is fixed at the origin.
  private final List<Integer> members = new ArrayList<>();
  private final int[] places;
  private final List<Simplex.Row> rows = new ArrayList<>();
  private long work;
  private double credit;

  RegionProgram(ActiveRegions regions, Metric metric) {
    this.regions = regions;
    this.metric = metric;
    places = new int[regions.size()];
  }

  /** Notes work of the search, of which programs may take a share. */
  void allow(long corners) {
    credit = Math.min(MOST_SAVED * (work + 1.0), credit + SHARE_OF_SEARCH * corners);
  }

  /**
   * Returns terms whose sum no points in the regions meet, or none. It seldom tries while that
   * fails.
   */
  List<Term> refute(int seed) {
    if (credit <= 0) {
      return List.of();
    }
    List<Term> terms = solve(seed);
    regions.addWork(work);
    credit += (terms.isEmpty() ? -1 : REWARD) * (double) work;
    return terms;
  }

  private List<Term> solve(int seed) {
    members.forEach(point -> places[point] = 0);
    members.clear();
    rows.clear();
    work = 0;
    join(seed);
    for (int k = 0; k < members.size(); k++) {
      addPairsOf(members.get(k));
    }
    int pairRows = rows.size();
    if (pairRows < 2) {
      return List.of();
    }
    double[] min = new double[2 * members.size() + 2];
    double[] max = new double[min.length];
    members.forEach(point -> confine(point, min, max));
    double floor =
        -CLEAR_FAILURE
            * members.stream()
                .mapToDouble(point -> regions.get(point).perimeter)
                .max()
                .orElseThrow()
            / ActiveRegions.SIDE;
    Simplex program = new Simplex(rows, min, max, floor, -floor);
    work += program.work() / MULTIPLICATIONS_PER_CORNER;
    List<Term> terms =
        program.value() < 0 ? terms(Arrays.copyOf(program.multipliers(), pairRows)) : List.of();
    return contradict(terms) ? terms : List.of();
  }

  private void join(int point) {
    members.add(point);
    places[point] = members.size();
  }

  private void addPairsOf(int point) {
    for (int pair : regions.pairs.around[point]) {
      int other = regions.pairs.first[pair] + regions.pairs.second[pair] - point;
      if (!regions.isAbsent(other)
          && (places[other] > places[point]
              || (places[other] == 0 && members.size() < MOST_POINTS))) {
        addPair(point, other);
      }
    }
  }

  private void addPair(int first, int second) {
    Region from = regions.get(first);
    Region to = regions.get(second);
    double dx = to.middleX() - from.middleX();
    double dy = to.middleY() - from.middleY();
    double x;
    double y;
    if (metric == Metric.L2) {
      double length = Math.sqrt(dx * dx + dy * dy);
      double aside = (reach(from, to, -dy, dx) - reach(from, to, dy, -dx)) / (2 * length * length);
      double scale = 1 / (length * Math.sqrt(1 + aside * aside));
      x = (dx - aside * dy) * scale;
      y = (dy + aside * dx) * scale;
    } else {
      int side = metric.side(dx / regions.across(first, second), dy / regions.up(first, second));
      x = metric.normalX(side);
      y = metric.normalY(side);
    }
    double offset = offset(first, second, x, y);
    work += 4L * (from.size() + to.size());
    if (!Double.isNaN(offset)) {
      if (places[second] == 0) {
        join(second);
      }
      rows.add(
          new Simplex.Row(
              places[first],
              places[second],
              x,
              y,
              1,
              (offset - x * dx - y * dy) / ActiveRegions.SIDE));
    }
  }

  /** Returns the greatest product of a vector with a difference of two places, to less from. */
  private static double reach(Region from, Region to, double x, double y) {
    return to.support(x, y) + from.support(-x, -y);
  }

  /**
   * Returns a value that a pair's product with a normal must exceed, or NaN if none rules anything
   * out. All differences below it lie in a rectangle along the normal, whose corners are too short.
   */
  private double offset(int first, int second, double x, double y) {
    Region from = regions.get(first);
    Region to = regions.get(second);
    double scale =
        metric == Metric.L2 ? Math.sqrt(x * x + y * y) : Math.max(Math.abs(x), Math.abs(y));
    boolean upright = metric == Metric.LINF && x == 0;
    double along = (upright ? regions.up(first, second) : regions.across(first, second)) - MARGIN;
    double across = (upright ? regions.across(first, second) : regions.up(first, second)) - MARGIN;
    double aside = Math.max(reach(from, to, -y, x), reach(from, to, y, -x)) / scale;
    double offset = scale * (metric == Metric.L2 ? metric.halfChord(along, aside) : along);
    return aside < across && Math.abs(reach(from, to, -x, -y)) < offset ? offset : Double.NaN;
  }

  /** A point's variables count from the middle of its region. */
  private void confine(int point, double[] min, double[] max) {
    Region region = regions.get(point);
    int place = places[point];
    max[2 * place] = (region.right - region.middleX()) / ActiveRegions.SIDE;
    max[2 * place + 1] = (region.top - region.middleY()) / ActiveRegions.SIDE;
    min[2 * place] = -max[2 * place];
    min[2 * place + 1] = -max[2 * place + 1];
    for (HalfPlane edge : region.edges) {
      if (edge.a != 0 && edge.b != 0) {
        double length = edge.length();
        rows.add(
            new Simplex.Row(
                place,
                0,
                edge.a / length,
                edge.b / length,
                0,
                edge.excess(region.middleX(), region.middleY()) / length / ActiveRegions.SIDE));
      }
    }
  }

  /** Rounds each row times its multiplier to a whole normal, and works out its offset afresh. */
  private List<Term> terms(double[] multipliers) {
    double scale = LONGEST_NORMAL / Arrays.stream(multipliers).max().orElseThrow();
    List<Term> terms = new ArrayList<>();
    for (int r = 0; r < multipliers.length; r++) {
      Simplex.Row row = rows.get(r);
      int first = members.get(row.first() - 1);
      int second = members.get(row.second() - 1);
      int a = (int) Math.rint(row.x() * multipliers[r] * scale);
      int b = (int) Math.rint(row.y() * multipliers[r] * scale);
      double offset = a == 0 && b == 0 ? Double.NaN : offset(first, second, a, b);
      if (!Double.isNaN(offset)) {
        terms.add(new Term(first, second, a, b, (long) offset));
      }
    }
    return terms;
  }

  /**
   * The program only proposes. What makes a sum sound is this test, whose errors are far below its
   * margin.
   */
  private boolean contradict(List<Term> terms) {
    double[] forces = new double[2 * members.size() + 2];
    double shortfall = 0;
    for (Term term : terms) {
      shortfall += (double) term.c - Math.abs(term.a) - Math.abs(term.b);
      forces[2 * places[term.second]] += term.a;
      forces[2 * places[term.second] + 1] += term.b;
      forces[2 * places[term.first]] -= term.a;
      forces[2 * places[term.first] + 1] -= term.b;
    }
    for (int point : members) {
      double x = forces[2 * places[point]];
      double y = forces[2 * places[point] + 1];
      shortfall -= regions.get(point).support(x, y) + 2 * (Math.abs(x) + Math.abs(y));
    }
    return shortfall > 0;
  }
}
