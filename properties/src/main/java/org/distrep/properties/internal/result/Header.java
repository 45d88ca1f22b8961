package org.distrep.properties.internal.result;

import java.util.Optional;

/**
 * What was run. Shards of one campaign differ in the shard alone.
 *
 * @param digest of the campaign's cases in their order; a saved file may lack it
 * @param hasFactor false if the solver was only profiled
 */
public record Header(
    String solver,
    long seed,
    String settings,
    Optional<String> digest,
    boolean hasFactor,
    Shard shard) {
  public Header as(Shard other, Optional<String> otherDigest) {
    return new Header(solver, seed, settings, otherDigest, hasFactor, other);
  }

  /** Describes the settings, and the shard if the campaign is split. */
  public String describe() {
    return settings + (shard.count() == 1 ? "" : "; shard " + shard);
  }
}
