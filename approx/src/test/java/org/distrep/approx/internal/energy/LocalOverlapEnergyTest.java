package org.distrep.approx.internal.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.approx.Workload;
import org.distrep.approx.internal.scaled.ScaledInstance;
import org.distrep.approx.internal.scaled.Scaling;
import org.distrep.approx.internal.scaled.WorkBudget;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LocalOverlapEnergyTest {
  @ParameterizedTest
  @EnumSource(Norm.class)
  void localTrialsKeepTheTotalEqualToASumOverAllPairs(Norm norm) {
    Instance instance = Workload.SCATTERED.instance(120, 100_000);
    Scaling scaling = new Scaling(instance, Distance.ofLength(norm, BigFraction.of(10_000_000)));
    List<Integer> small = IntStream.range(0, 40).boxed().toList();
    ScaledInstance plain = scaling.scaled();
    ScaledInstance scaled =
        new ScaledInstance(
            plain.across(), plain.up(), plain.spacing().shrunk(120, small, 0.5), List.of());
    LocalOverlapEnergy energy = new LocalOverlapEnergy(scaled, WorkBudget.ofSteps(Long.MAX_VALUE));
    energy.load(scaled.across()::centre, scaled.up()::centre);
    energy.aimAt(7000);
    energy.wakeAll();
    energy.settle(5, 0, Double.POSITIVE_INFINITY);
    energy.keep();
    Random random = new Random(13);
    for (int trial = 0; trial < 100; trial++) {
      int point = random.nextInt(instance.size());
      double before = plainEnergy(scaled, energy);
      energy.wake(point);
      energy.move(point, random.nextDouble(100_000), random.nextDouble(100_000));
      if (random.nextBoolean()) {
        energy.confineTo(new int[] {point});
        energy.settle(5, 0, Double.POSITIVE_INFINITY);
        energy.release();
      }
      double rise = energy.settle(random.nextInt(20), 0, Double.POSITIVE_INFINITY);
      assertThat(before + rise).isCloseTo(plainEnergy(scaled, energy), within(1.0));
      if (random.nextBoolean()) {
        energy.keep();
      } else {
        energy.undo();
      }
      assertThat(energy.total()).isCloseTo(plainEnergy(scaled, energy), within(1.0));
    }
  }

  private static double plainEnergy(ScaledInstance scaled, LocalOverlapEnergy energy) {
    double sum = 0;
    for (int p = 0; p < scaled.size(); p++) {
      sum += 2 * Math.pow(energy.x(p) - scaled.nearestX(p, energy.x(p), energy.y(p)), 2);
      sum += 2 * Math.pow(energy.y(p) - scaled.nearestY(p, energy.x(p), energy.y(p)), 2);
      for (int q = 0; q < p; q++) {
        double size = (p < 40 ? 0.25 : 0.5) + (q < 40 ? 0.25 : 0.5);
        double length =
            scaled.metric().length(energy.x(p) - energy.x(q), energy.y(p) - energy.y(q));
        sum += Math.pow(Math.max(0, size * energy.target() - length), 2);
      }
    }
    return sum;
  }
}
