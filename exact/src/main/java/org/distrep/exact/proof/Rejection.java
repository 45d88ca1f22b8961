package org.distrep.exact.proof;

/** The reason why a certificate is invalid, on its way out of the checker. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejection(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean condition, String reason) {
    if (!condition) {
      throw new Rejection(reason);
    }
  }
}
