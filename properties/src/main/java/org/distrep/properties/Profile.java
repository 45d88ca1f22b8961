package org.distrep.properties;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.result.RatioProfile;

/**
 * How near a solver came to the optimum on some cases of one norm: statistics of δ* over the
 * distance of its points. They are for display, and no verdict rests on them.
 */
public final class Profile {
  private final RatioProfile profile;
  private final Optional<Counterexample> worstCase;

  Profile(RatioProfile profile, Optional<Counterexample> worstCase) {
    this.profile = profile;
    this.worstCase = worstCase;
  }

  /** Returns the norm. */
  public Norm norm() {
    return profile.norm();
  }

  /** Names the cases: {@code all}, a family or a range of sizes. */
  public String label() {
    return profile.label();
  }

  /** Returns the number of cases on which the solver gave two or more valid points. */
  public long cases() {
    return profile.cases();
  }

  /**
   * Returns on how many it reached 0 although δ* is above it, or moved items that could all have
   * stayed.
   */
  public long zero() {
    return profile.zero();
  }

  /** Returns the share of them on which it was optimal, to within a millionth. */
  public double optimalShare() {
    return profile.optimalShare();
  }

  /** Returns the solver's median time, if it was audited without a factor. */
  public Optional<Duration> medianTime() {
    return profile.medianTime();
  }

  /** Returns the counts of the ratios in bins, each under its upper edge. */
  public SortedMap<Double, Long> spread() {
    return profile.spread().bins();
  }

  /**
   * Returns the worst case, shrunk, if the solver was audited without a factor and was not optimal.
   */
  public Optional<Counterexample> worstCase() {
    return worstCase;
  }

  /** Returns a profile for each family of these cases, and then for each range of sizes. */
  public List<Profile> parts() {
    return Stream.concat(profile.byFamily().stream(), profile.bySize().stream())
        .map(part -> new Profile(part, Optional.empty()))
        .toList();
  }

  /**
   * Returns a lower bound on a quantile of the ratio, which may be infinite.
   *
   * @param share 0.5 for the median, and 1 for the worst
   */
  public double ratioAtLeast(double share) {
    return profile.atLeast(share);
  }

  /** Returns an upper bound on the same quantile, which differs where δ* is only bounded. */
  public double ratioAtMost(double share) {
    return profile.atMost(share);
  }

  /**
   * Returns a quantile of an overlap remover's root mean square movement over the best found, and
   * nothing for any other solver. The other ratios are then of its greatest movement over the least
   * possible.
   */
  public Optional<Double> rootMeanSquareRatio(double share) {
    return profile.rootMeanSquare(share);
  }
}
