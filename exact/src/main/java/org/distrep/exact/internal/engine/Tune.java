package org.distrep.exact.internal.engine;

public final class Tune {
  public static double d(String n, double v) {
    return Double.parseDouble(System.getProperty(n, "" + v));
  }

  public static final long[] C = new long[200];
}
