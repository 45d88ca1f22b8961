package org.distrep.properties.internal.schedule;

import java.time.Duration;

/** A moment on the monotonic clock. */
public record Deadline(long nanos) {
  private static final Duration FOR_EVER = Duration.ofDays(36_500);

  public static Deadline never() {
    return after(FOR_EVER);
  }

  public static Deadline after(Duration duration) {
    return new Deadline(
        System.nanoTime() + (duration.compareTo(FOR_EVER) < 0 ? duration : FOR_EVER).toNanos());
  }

  public long nanosLeft() {
    return nanos - System.nanoTime();
  }

  public boolean hasPassed() {
    return nanosLeft() <= 0;
  }
}
