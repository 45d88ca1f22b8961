package org.distrep.properties.internal.outcome;

import java.util.Set;
import java.util.TreeSet;

/**
 * What a proof that a claim holds rests on.
 *
 * @param certified whether it needs upper bounds on δ*, and the checker accepted a proof of each
 * @param remarks any limits on what was checked
 */
public record Basis(boolean certified, Set<String> remarks) {
  public static final Basis PLAIN = new Basis(false, Set.of());
  public static final Basis CERTIFIED = new Basis(true, Set.of());

  public Basis noting(String remark) {
    return and(new Basis(true, Set.of(remark)));
  }

  /** Returns the basis of a proof that needs both. */
  public Basis and(Basis other) {
    Set<String> both = new TreeSet<>(remarks);
    both.addAll(other.remarks);
    return new Basis(certified && other.certified, both);
  }
}
