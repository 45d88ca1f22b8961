package org.distrep.properties;

import org.apache.commons.numbers.fraction.BigFraction;

/** The audit that found a counterexample, as far as running it again needs to know. */
record Origin(String solver, long seed, Factor factor, BigFraction tolerance) {}
