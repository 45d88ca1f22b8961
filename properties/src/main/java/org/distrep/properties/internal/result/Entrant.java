package org.distrep.properties.internal.result;

/**
 * One of the audits that are compared.
 *
 * @param index its place among them
 * @param file where it was read from, which tells two runs of one command apart
 */
public record Entrant(int index, String file, String solver) {}
