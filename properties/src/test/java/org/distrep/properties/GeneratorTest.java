package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import org.distrep.approx.Placement;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.inputs.Trait;
import org.distrep.properties.internal.campaign.Choices;
import org.distrep.properties.internal.campaign.Settings;
import org.distrep.properties.internal.evidence.Effort;
import org.distrep.properties.internal.sweep.Sweep;
import org.distrep.properties.internal.sweep.SweepPlan;
import org.distrep.properties.internal.trial.Questions;
import org.distrep.properties.internal.trial.Rules;
import org.distrep.properties.internal.trial.Trial;
import org.distrep.properties.solver.Solver;

/** The generated instances reach what they are meant to. */
@AddLifecycleHook(Depth.class)
class GeneratorTest {
  @Provide
  Arbitrary<Instance> instances() {
    return Inputs.standard().instances();
  }

  @Property(seed = "2021", tries = 600)
  void generatorReachesEveryTrait(@ForAll("instances") Instance instance) {
    Trait.of(instance).forEach(Statistics::collect);
    Statistics.coverage(
        cases ->
            EnumSet.complementOf(EnumSet.of(Trait.LARGE))
                .forEach(trait -> cases.check(trait).count(count -> count >= 15)));
  }

  @Property(seed = "2021", tries = 200)
  void sweepsReachEveryOutcomeOfPlacement(
      @ForAll("instances") Instance instance, @ForAll Norm norm) {
    Rules rules = Settings.of(new Choices(Solver.paper())).rules();
    Trial trial =
        Trial.conduct(Case.of("", instance), norm, rules, Effort.QUICK, Questions.of(true, true));
    Sweep sweep = trial.decisions().orElseThrow().sweep();
    Statistics.label("every event swept")
        .collect(sweep.plan().extent() == SweepPlan.Extent.COMPLETE)
        .coverage(cases -> cases.check(true).percentage(share -> share >= 15));
    Placement placement = Placement.of(sweep.plan().sent(), norm);
    sweep.samples().stream()
        .map(sample -> placement.at(sample.delta()))
        .map(
            decision ->
                decision.critical() ? "critical" : decision.outcome().getClass().getSimpleName())
        .distinct()
        .forEach(outcome -> Statistics.collect(norm, outcome));
    Statistics.coverage(
        cases -> {
          for (Norm each : Norm.values()) {
            Stream.of("critical", "Placed", "SmallPair", "NoMatching")
                .forEach(outcome -> cases.check(each, outcome).count(count -> count >= 3));
          }
        });
  }

  @Property(seed = "2021", tries = 300)
  void narrowedInputsStayNarrow(@ForAll("narrow") Instance instance) {
    assertThat(instance.size()).isBetween(3, 4);
    assertThat(instance.rectangles())
        .allMatch(r -> r.width().signum() > 0 && r.height().signum() > 0)
        .flatMap(Rectangle::coordinates)
        .allMatch(
            value -> Rationals.isInteger(value) && value.intValue() >= 5 && value.intValue() <= 12);
  }

  @Provide
  Arbitrary<Instance> narrow() {
    return Inputs.standard()
        .withSize(3, 4)
        .withRange(5, 12)
        .integersOnly()
        .withoutDegenerate()
        .instances();
  }
}
