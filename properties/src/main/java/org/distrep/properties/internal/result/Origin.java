package org.distrep.properties.internal.result;

import org.apache.commons.numbers.fraction.BigFraction;

/** The audit that found a counterexample, as far as running it again needs to know. */
public record Origin(String solver, long seed, ExactFactor factor, BigFraction tolerance) {}
