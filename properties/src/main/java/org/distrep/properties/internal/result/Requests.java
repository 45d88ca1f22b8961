package org.distrep.properties.internal.result;

/** How many requests a solver was sent, and how many of those it declined. */
public record Requests(long sent, long declined) {
  public static final Requests NONE = new Requests(0, 0);

  public Requests plus(Requests other) {
    return new Requests(sent + other.sent, declined + other.declined);
  }
}
