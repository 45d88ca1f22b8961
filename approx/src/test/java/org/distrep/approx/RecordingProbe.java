package org.distrep.approx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.internal.search.Probe;

/** A probe that answers by given rules and remembers what it was asked. */
public final class RecordingProbe implements Probe {
  private final Predicate<BigFraction> succeeds;
  private final Predicate<BigFraction> failsJustAbove;
  private final List<BigFraction> asked = new ArrayList<>();
  private BigFraction latestSuccess;

  public RecordingProbe(Predicate<BigFraction> succeeds, Predicate<BigFraction> failsJustAbove) {
    this.succeeds = succeeds;
    this.failsJustAbove = failsJustAbove;
  }

  @Override
  public boolean succeeds(BigFraction measure) {
    asked.add(measure);
    boolean success = succeeds.test(measure);
    if (success) {
      latestSuccess = measure;
    }
    return success;
  }

  @Override
  public boolean wasCritical() {
    return failsJustAbove.test(latestSuccess);
  }

  public List<BigFraction> asked() {
    return asked;
  }

  public BigFraction latestSuccess() {
    return latestSuccess;
  }
}
