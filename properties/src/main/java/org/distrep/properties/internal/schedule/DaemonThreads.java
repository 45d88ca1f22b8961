package org.distrep.properties.internal.schedule;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep the JVM alive, since a solver may run on for ever in one. */
public final class DaemonThreads {
  private DaemonThreads() {}

  public static ThreadFactory named(String job) {
    return work -> {
      Thread thread = new Thread(work, "distrep-" + job);
      thread.setDaemon(true);
      return thread;
    };
  }
}
