package org.distrep.properties.internal.result;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.properties.internal.outcome.Status;

/**
 * How the solver did on one case.
 *
 * @param position the case's place in the campaign, by which shards are put back in order
 * @param id a digest of the rectangles, by which audits are compared
 * @param status the gravest of any claim, or skipped if the solver's reply says nothing of it
 * @param declined whether a claim was skipped because the solver declined the case
 * @param measurement none without valid points
 * @param time the solver's, if it was profiled; other audits give the same bytes on every run
 * @param rectangles none for a large case
 * @param points the solver's, if they are valid and the rectangles are kept
 */
public record CaseRow(
    long position,
    String name,
    String id,
    Norm norm,
    String family,
    int size,
    Status status,
    boolean declined,
    Optional<Measurement> measurement,
    Optional<Duration> time,
    Optional<Instance> rectangles,
    List<Point> points) {
  /** Begins the name of a case from the generator. */
  public static final String GENERATED = "generated case ";

  /** The order of a campaign. */
  public static final Comparator<CaseRow> IN_ORDER =
      Comparator.comparingLong(CaseRow::position).thenComparing(CaseRow::norm);
}
