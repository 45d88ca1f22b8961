package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Case;
import org.distrep.corpus.ClosestPair;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.family.StoredCases;
import org.distrep.exact.Engine;
import org.distrep.exact.Optimum;
import org.distrep.exact.Oracle;
import org.distrep.exact.Reach;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.internal.evidence.CertifiedOracle;
import org.distrep.properties.internal.evidence.OptimumOracle;
import org.distrep.properties.solver.Solution;
import org.distrep.properties.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No acquittal trusts the oracle's search. */
class CertificationTest {
  private static final Instance SEGMENTS =
      Instance.of(Rectangle.of(0, 0, 12, 0), Rectangle.of(0, 0, 12, 0));
  // Centres coincide here, so this solver breaks every factor unless δ* is 0.
  private static final Solver CENTRES = AuditTest.CENTRES;

  private static Audit audit(Solver solver, OptimumOracle oracle, Instance instance) {
    return new Fault("", Norm.L1, solver, oracle).audit().cases(List.of(Case.of("", instance)));
  }

  /** Takes each rectangle for its centre, and hands in the proof of that under the true name. */
  private static final class Careless extends CertifiedOracle {
    Careless() {
      super(USUAL_GAP);
    }

    @Override
    protected Optimum optimum(Oracle limited, Instance instance, Norm norm, Writer certificate)
        throws IOException {
      StringWriter honest = new StringWriter();
      StringWriter careless = new StringWriter();
      limited.certify(instance, norm, honest);
      Optimum wrong = limited.certify(instance.map(x -> BigFraction.of(6), y -> y), norm, careless);
      String name = honest.toString().lines().skip(1).findFirst().orElseThrow();
      certificate.write(careless.toString().replaceFirst("instance .*", name));
      return wrong;
    }
  }

  @Test
  void proofOfAFalseBoundIsOurFaultAndNoVerdict() {
    assertThatThrownBy(audit(CENTRES, new Careless(), SEGMENTS)::run)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("the checker rejects", "the pair can exceed");
  }

  @Test
  void soundProofOfAWeakerBoundIsNotEnough() {
    OptimumOracle hopeful =
        new CertifiedOracle(CertifiedOracle.USUAL_GAP) {
          @Override
          protected Reach exceeds(Oracle limited, Instance instance, Distance x, Writer certificate)
              throws IOException {
            return limited.exceeds(instance, x.times(BigFraction.of(2)), certificate);
          }
        };
    assertThatThrownBy(
            () -> hopeful.reaches(SEGMENTS, new Distance(Norm.L1, BigFraction.of(7)), true, 1_000))
        .hasMessageContaining("it proves less");
  }

  @ParameterizedTest
  @CsvSource({"12, Yes", "12.000000000000000000001, No"})
  void strictBoundIsCertifiedHoweverNear(String threshold, String answer) {
    Distance x = new Distance(Norm.L1, Rationals.parse(threshold));
    assertThat(
            Fault.SOUND_ORACLE
                .reaches(SEGMENTS, x, false, 1_000)
                .reach()
                .getClass()
                .getSimpleName())
        .isEqualTo(answer);
  }

  @Test
  void boundThatAFileStatesAcquitsNobodyWhenTheOracleCannot() {
    Instance crowd = Instance.of(Collections.nCopies(30, Rectangle.of(0, 0, 1, 1)));
    List<Point> best = Approximation.of(crowd, Norm.L1).polished().points();
    Distance reached = ClosestPair.of(best, Norm.L1).orElseThrow().distance();
    OptimumOracle hurried =
        new CertifiedOracle(CertifiedOracle.USUAL_GAP) {
          @Override
          protected Reach exceeds(
              Oracle limited, Instance instance, Distance x, Writer certificate) {
            return new Reach.Unknown();
          }
        };
    Case vouching =
        new Case(
            "",
            "",
            crowd,
            List.of(new KnownOptimum(reached, Optional.of(reached), best, List.of())));
    assertThat(
            audit((instance, norm) -> Solution.of(best), hurried, crowd)
                .cases(List.of(vouching))
                .factor(Factor.parse("1"))
                .run()
                .verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource({
    "NATIVE, 1, ''",
    "CP_SAT, 0, writes no certificate",
    "SCIP, 1, rest on floating point",
    "INTERVALS, 1, could not take"
  })
  void eachEngineSaysWhatItsAcquittalRestsOn(Engine engine, long certified, String remark) {
    AuditResult result =
        Audit.of(Solver.paper())
            .norms(Norm.L1)
            .oracle(engine)
            .claims(Claim.GUARANTEE)
            .cases(List.of(StoredCases.named("three-squares")))
            .run();
    assertThat(result.tallies())
        .singleElement()
        .extracting(Tally::held, Tally::certified)
        .containsExactly(1L, certified);
    assertThat(result.toString()).contains(remark, "Verdict: holds");
  }
}
