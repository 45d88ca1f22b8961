package org.distrep.properties.internal.evidence;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;
import org.distrep.exact.Reach;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;
import org.distrep.properties.internal.outcome.Basis;

/**
 * The native engine, of whose upper bounds none is passed on until the checker accepts its proof.
 */
public class CertifiedOracle implements OptimumOracle {
  /** The relative width at which an enclosure in L2 is enough for the claims. */
  public static final BigFraction USUAL_GAP = BigFraction.of(1, 1_000);

  // A certificate proves δ* ≤ y, so δ* < x takes a y that is short of x by 2 to minus one of these.
  private static final List<Integer> MARGIN_BITS = List.of(10, 20, 40, 80, 320, 1280);

  private final Oracle search;

  public CertifiedOracle(BigFraction gap) {
    this.search = Oracle.standard().withGap(gap);
  }

  @Override
  public final Bounds bounds(Instance instance, Norm norm, long steps) {
    Oracle limited = search.withStepLimit(steps);
    StringWriter certificate = new StringWriter();
    try {
      Optimum optimum = optimum(limited, instance, norm, certificate);
      check(instance, certificate, optimum.upper());
      return Bounds.of(optimum, Basis.CERTIFIED);
    } catch (InputException numberTooLongToCertify) {
      Optimum optimum = limited.optimum(instance, norm);
      Rectangle box = instance.leastSize().measure(instance).boundingBox();
      return new Bounds(
          optimum.lower(),
          norm.length(box.width(), box.height()),
          optimum.points(),
          optimum.core(),
          false,
          Basis.PLAIN);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public final ThresholdAnswer reaches(
      Instance instance, Distance x, boolean strictly, long steps) {
    Oracle limited = search.withStepLimit(steps);
    return new ThresholdAnswer(
        strictly ? checkedExceeds(limited, instance, x) : checkedAtLeast(limited, instance, x),
        Basis.CERTIFIED);
  }

  /** The search that is not trusted. Tests override it with faulty ones. */
  protected Optimum optimum(Oracle limited, Instance instance, Norm norm, Writer certificate)
      throws IOException {
    return limited.certify(instance, norm, certificate);
  }

  /** The same, for a threshold. */
  protected Reach exceeds(Oracle limited, Instance instance, Distance x, Writer certificate)
      throws IOException {
    return limited.exceeds(instance, x, certificate);
  }

  private Reach checkedExceeds(Oracle limited, Instance instance, Distance x) {
    StringWriter certificate = new StringWriter();
    try {
      Reach reach = exceeds(limited, instance, x, certificate);
      if (reach instanceof Reach.No) {
        check(instance, certificate, x);
      }
      return reach;
    } catch (InputException numberTooLongToCertify) {
      return new Reach.Unknown();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Reach checkedAtLeast(Oracle limited, Instance instance, Distance x) {
    Reach unchecked = limited.atLeast(instance, x);
    if (!(unchecked instanceof Reach.No)) {
      return unchecked;
    }
    for (int bits : MARGIN_BITS) {
      Distance below = x.times(BigFraction.ONE.subtract(BigFraction.of(2).pow(-bits)));
      Reach reach = checkedExceeds(limited, instance, below);
      if (!(reach instanceof Reach.Yes)) {
        return reach;
      }
    }
    return new Reach.Unknown();
  }

  private static void check(Instance instance, StringWriter certificate, Distance upper)
      throws IOException {
    byte[] text = certificate.toString().getBytes(StandardCharsets.US_ASCII);
    CheckResult result =
        CertificateChecker.check(instance, new ByteArrayInputStream(text), List.of(upper.norm()));
    if (result instanceof CheckResult.Valid valid && valid.upper().compareTo(upper) <= 0) {
      return;
    }
    throw new IllegalStateException(
        "the checker rejects the oracle's proof that δ* ≤ %s in %s (%s), for the rectangles %s"
            .formatted(
                upper,
                upper.norm().id(),
                result instanceof CheckResult.Invalid invalid ? invalid.reason() : "it proves less",
                instance));
  }
}
