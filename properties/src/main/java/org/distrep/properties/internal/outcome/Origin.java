package org.distrep.properties.internal.outcome;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Axis;

/**
 * The audit that found a counterexample, as far as running it again needs to know.
 *
 * @param factor none if the solver was only profiled
 * @param scalesWithSizes whether the factor is multiplied by the ratio of an instance's sizes
 * @param roundsTo the step to which the solver rounds what it prints, or 0
 * @param decides whether the solver's decision step was under audit
 * @param separates whether the solver is an overlap remover, which may be kept {@code along} an
 *     axis
 */
public record Origin(
    String solver,
    long seed,
    Optional<ExactFactor> factor,
    boolean scalesWithSizes,
    BigFraction tolerance,
    BigFraction roundsTo,
    boolean decides,
    boolean separates,
    Optional<Axis> along) {}
