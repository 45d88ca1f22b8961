package org.distrep.properties;

import java.time.Duration;

/** A moment on the monotonic clock. */
record Deadline(long nanos) {
  private static final Duration FOR_EVER = Duration.ofDays(36_500);

  static Deadline never() {
    return after(FOR_EVER);
  }

  static Deadline after(Duration duration) {
    return new Deadline(
        System.nanoTime() + (duration.compareTo(FOR_EVER) < 0 ? duration : FOR_EVER).toNanos());
  }

  long nanosLeft() {
    return nanos - System.nanoTime();
  }

  boolean hasPassed() {
    return nanosLeft() <= 0;
  }
}
