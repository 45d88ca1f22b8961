package org.distrep.properties.internal.result;

import java.util.Optional;

/**
 * What was run. Shards of one campaign differ in the shard alone.
 *
 * @param name what the user calls the solver
 * @param digest of the campaign's cases in their order; a saved file may lack it
 * @param hasFactor false if the solver was only profiled
 */
public record Header(
    String solver,
    Optional<String> name,
    long seed,
    String settings,
    Optional<String> digest,
    boolean hasFactor,
    Shard shard) {
  public Header as(Shard other, Optional<String> otherDigest) {
    return new Header(solver, name, seed, settings, otherDigest, hasFactor, other);
  }

  /** Returns the solver, after any name that it was given. */
  public String title() {
    return name.map(given -> given + " (" + solver + ")").orElse(solver);
  }

  /** Describes the settings, and the shard if the campaign is split. */
  public String describe() {
    return settings + (shard.count() == 1 ? "" : "; shard " + shard);
  }
}
