package org.distrep.exact.internal.candidates;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.distrep.exact.internal.engine.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Schedules jobs of one length on one machine, each starting within its own window, in O(n²). The
 * start times are points on a line, that length apart.
 *
 * <p>This is the method of forbidden regions by Garey, Johnson, Simons and Tarjan, for the problem
 * that Simons first solved in polynomial time. Going back through the release times, it finds the
 * stretches in which starting any job would make a later one miss its window. Outside those, it is
 * safe always to start the most urgent job.
 */
final class Schedule {
  private static final int JOBS_PER_STEP = 64;

  /** A job, with the first and last times at which it may start. */
  record Job(int index, BigInteger earliest, BigInteger latest) {}

  /** An open interval in which no job may start. */
  private record Region(BigInteger from, BigInteger to) {}

  private final List<Job> byRelease;
  private final BigInteger length;

  /** Both ends of these descend. */
  private final List<Region> regions = new ArrayList<>();

  Schedule(List<Job> jobs, BigInteger length) {
    byRelease = jobs.stream().sorted(Comparator.comparing(Job::earliest)).toList();
    this.length = length;
  }

  /** Returns jobs that cannot all be done, none if all can, or null if the budget runs out. */
  @Nullable List<Integer> findForbiddenRegions(Budget budget) {
    NavigableMap<BigInteger, Backlog> byDeadline = new TreeMap<>();
    byRelease.forEach(job -> byDeadline.put(job.latest, new Backlog(job.latest.add(length))));
    BigInteger critical = byDeadline.lastKey();
    for (int k = byRelease.size() - 1; k >= 0; k--) {
      if (!budget.spend(1 + byRelease.size() / JOBS_PER_STEP)) {
        return null;
      }
      Job job = byRelease.get(k);
      for (Backlog backlog : byDeadline.tailMap(job.latest, true).values()) {
        critical = critical.min(backlog.prepend());
      }
      if (critical.compareTo(job.earliest) < 0) {
        return byRelease.stream().skip(k).map(Job::index).sorted().toList();
      }
      boolean lastWithThisRelease = k == 0 || !byRelease.get(k - 1).earliest.equals(job.earliest);
      if (lastWithThisRelease && critical.subtract(length).compareTo(job.earliest) < 0) {
        regions.add(new Region(critical.subtract(length), job.earliest));
      }
    }
    return List.of();
  }

  /** Returns the start of each job by its index, once all forbidden regions have been found. */
  List<BigInteger> startTimes() {
    BigInteger[] starts = new BigInteger[byRelease.size()];
    PriorityQueue<Job> ready = new PriorityQueue<>(Comparator.comparing(Job::latest));
    Deque<Job> waiting = new ArrayDeque<>(byRelease);
    BigInteger time = byRelease.get(0).earliest;
    int region = regions.size() - 1;
    while (!ready.isEmpty() || !waiting.isEmpty()) {
      time = ready.isEmpty() ? time.max(waiting.element().earliest) : time;
      for (; region >= 0 && regions.get(region).from.compareTo(time) < 0; region--) {
        time = time.max(regions.get(region).to);
      }
      while (!waiting.isEmpty() && waiting.element().earliest.compareTo(time) <= 0) {
        ready.add(waiting.remove());
      }
      starts[ready.remove().index] = time;
      time = time.add(length);
    }
    return List.of(starts);
  }

  /** The jobs seen so far that are due by one deadline, packed as late as they can be. */
  private final class Backlog {
    private BigInteger start;
    private int region;

    Backlog(BigInteger deadline) {
      start = deadline;
    }

    /** Puts one more job in front, and returns when it starts. */
    BigInteger prepend() {
      start = start.subtract(length);
      for (; region < regions.size() && start.compareTo(regions.get(region).to) < 0; region++) {
        start = start.min(regions.get(region).from);
      }
      return start;
    }
  }
}
