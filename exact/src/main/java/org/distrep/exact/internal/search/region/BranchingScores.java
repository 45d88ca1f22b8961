package org.distrep.exact.internal.search.region;

import java.util.Arrays;

/**
 * Which region is best split next: one that is large, that took part in recent conflicts, and whose
 * splits have shrunk the others much. The scores stay useful from one threshold to the next.
 */
public final class BranchingScores {
  private static final double GROWTH = 1.01;

  private static final double RESCALE_AT = 1e50;
  private static final double IMPACT_RATE = 0.1;
  private static final double LEAST_SHRINKAGE = 1e-6;

  /** A region with a shorter perimeter is lost in the margins, and is not split. */
  private static final double LEAST_PERIMETER = 64;

  /** Impact is learned apart for perimeters that differ by a factor of four. */
  private static final int SIZES = HalfPlane.COORDINATE_BITS / 2 + 2;

  /** How far blame is passed back along the cuts that led to a conflict. */
  private static final int BLAMED_CAUSES = 16;

  private final double[] activity;

  /** The same without any ageing. */
  private final double[] blames;

  /** By how much a split of each point at each size has lately shrunk the regions, up to 1. */
  private final double[] impact;

  private final int[] ratings;
  private double increment = 1;
  private double totalActivity;

  /** Starts with no preference among so many points. */
  public BranchingScores(int size) {
    activity = new double[size];
    impact = new double[SIZES * size];
    ratings = new int[impact.length];
    Arrays.fill(activity, 1);
    blames = activity.clone();
    Arrays.fill(impact, 1);
    totalActivity = size;
  }

  /**
   * Returns scores for the first splits of a new search, in which all conflicts so far count alike.
   */
  BranchingScores overall() {
    BranchingScores copy = new BranchingScores(activity.length);
    System.arraycopy(blames, 0, copy.activity, 0, blames.length);
    System.arraycopy(impact, 0, copy.impact, 0, impact.length);
    System.arraycopy(ratings, 0, copy.ratings, 0, ratings.length);
    copy.totalActivity = Arrays.stream(blames).sum();

    return copy;
  }

  /** Returns the best point to split among those too close to another, or a negative number. */
  int choose(ActiveRegions regions) {
    int best = -1;
    double most = 0;
    for (int point = 0; point < activity.length; point++) {
      Region region = regions.get(point);
      double score = activity[point] * impact[slot(point, region)] * region.perimeter;
      if (score > most
          && region.perimeter > LEAST_PERIMETER
          && region.size() < Region.MOST_CORNERS
          && !regions.isAbsent(point)
          && regions.isCrowded(point)) {
        best = point;
        most = score;
      }
    }
    return best;
  }

  private static int slot(int point, Region region) {
    return SIZES * point + Math.max(0, Math.getExponent(region.perimeter)) / 2;
  }

  /** Blames a point of a conflict, and the points whose cuts shaped its region last. */
  void blame(ActiveRegions regions, int point) {
    bump(point, 1);
    int index = regions.lastChange(point);
    for (int k = 0; k < BLAMED_CAUSES && index >= 0 && regions.change(index).cause() >= 0; k++) {
      bump(regions.change(index).cause(), 0.5);
      index = regions.change(index).causeChange();
    }
  }

  private void bump(int point, double share) {
    activity[point] += share * increment;
    blames[point] += share;
    totalActivity += share * increment;
  }

  /** Lets the conflicts so far count for less than those to come. */
  void age() {

    increment *= GROWTH;
    if (increment > RESCALE_AT) {
      Arrays.setAll(activity, point -> activity[point] / increment + 1 / RESCALE_AT);
      totalActivity = Arrays.stream(activity).sum();
      increment = 1;
    }
  }

  /** Returns how much the regions have shrunk since a change, weighted by their activity. */
  double shrinkage(ActiveRegions regions, int since) {
    double sum = 0;
    for (int index = since; index < regions.changeCount(); index++) {
      ActiveRegions.Change change = regions.change(index);
      if (change.changeBefore() < since) {
        int point = change.point();
        sum += activity[point] * (1 - regions.get(point).perimeter / change.before().perimeter);
      }
    }
    return Math.max(LEAST_SHRINKAGE, sum / totalActivity);
  }

  /** Takes in the shrinkage in the two halves of a split, where a conflict counts as 1. */
  void rate(int point, Region whole, double first, double second) {
    int slot = slot(point, whole);
    double weight = Math.max(IMPACT_RATE, 1.0 / (++ratings[slot] + 1));
    impact[slot] += weight * (Math.sqrt(first * second) - impact[slot]);
    for (int finer = slot - 1; finer >= SIZES * point && ratings[finer] == 0; finer--) {
      impact[finer] = impact[slot];
    }
  }
}
