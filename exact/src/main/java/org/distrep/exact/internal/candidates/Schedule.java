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
import java.util.function.BooleanSupplier;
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

  /** A job, with the first and last times at which it may start. */
  record Job(int index, BigInteger earliest, BigInteger latest) {}

  /** An open interval in which no job may start. */
  private record ForbiddenRegion(BigInteger from, BigInteger to, JobWindow cause) {}

  /** The jobs that are released no earlier than one job, and due no later than another. */
  record JobWindow(Job first, Job last) {}

  private final List<Job> byRelease;
  private final BigInteger length;

  /** Both ends of these descend. */
  private final List<ForbiddenRegion> regions = new ArrayList<>();

  Schedule(List<Job> jobs, BigInteger length) {
    byRelease = jobs.stream().sorted(Comparator.comparing(Job::earliest)).toList();
    this.length = length;
  }

  /**
   * Returns windows that show that the jobs cannot all be done, none if they can, or null if it may
   * not go on, which it asks before each job. The last window is overloaded, given the regions that
   * the others forbid.
   */
  @Nullable List<JobWindow> findForbiddenRegions(BooleanSupplier mayGoOn) {
    NavigableMap<BigInteger, Backlog> byDeadline = new TreeMap<>();
    byRelease.forEach(job -> byDeadline.put(job.latest, new Backlog(job)));
    Backlog critical = byDeadline.lastEntry().getValue();
    for (int k = byRelease.size() - 1; k >= 0; k--) {
      if (!mayGoOn.getAsBoolean()) {
        return null;
      }
      Job job = byRelease.get(k);
      for (Backlog backlog : byDeadline.tailMap(job.latest, true).values()) {
        critical = backlog.prepend().compareTo(critical.start) < 0 ? backlog : critical;
      }
      JobWindow window = new JobWindow(job, critical.last);
      if (critical.start.compareTo(job.earliest) < 0) {
        return causesOf(window);
      }
      boolean lastWithThisRelease = k == 0 || !byRelease.get(k - 1).earliest.equals(job.earliest);
      if (lastWithThisRelease && critical.start.subtract(length).compareTo(job.earliest) < 0) {
        regions.add(new ForbiddenRegion(critical.start.subtract(length), job.earliest, window));
      }
    }
    return List.of();
  }

  /** Leaves out the regions that lie beyond every window that matters. */
  private List<JobWindow> causesOf(JobWindow overloaded) {
    Deque<JobWindow> causes = new ArrayDeque<>(List.of(overloaded));
    BigInteger end = overloaded.last.latest;
    for (int k = regions.size() - 1; k >= 0 && regions.get(k).from.compareTo(end) < 0; k--) {
      causes.push(regions.get(k).cause);
      end = end.max(regions.get(k).cause.last.latest);
    }
    return List.copyOf(causes);
  }

  /** Returns the indices, ascending, of the jobs that lie within the span of some windows. */
  List<Integer> jobsWithin(List<JobWindow> windows) {
    BigInteger start = windows.get(windows.size() - 1).first.earliest;
    BigInteger end =
        windows.stream().map(window -> window.last.latest).reduce(start, BigInteger::max);
    return byRelease.stream()
        .filter(job -> job.earliest.compareTo(start) >= 0 && job.latest.compareTo(end) <= 0)
        .map(Job::index)
        .sorted()
        .toList();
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
    private final Job last;
    private BigInteger start;
    private int region;

    Backlog(Job last) {
      this.last = last;
      start = last.latest.add(length);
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
