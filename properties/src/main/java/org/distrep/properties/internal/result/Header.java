package org.distrep.properties.internal.result;

/** What was run. Shards of one campaign differ in the shard alone. */
public record Header(String solver, long seed, String settings, Shard shard) {
  public Header as(Shard other) {
    return new Header(solver, seed, settings, other);
  }

  /** Describes the settings, and the shard if the campaign is split. */
  public String describe() {
    return settings + (shard.count() == 1 ? "" : "; shard " + shard);
  }
}
