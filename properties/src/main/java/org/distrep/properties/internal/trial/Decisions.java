package org.distrep.properties.internal.trial;

import org.distrep.properties.internal.sweep.Sweep;

/**
 * The replies of a decision step to one case.
 *
 * @param sweep all that it said, also before a crash or a decline
 * @param ending how the last request ended
 * @param floating whether the step counts as computing in doubles
 */
public record Decisions(Sweep sweep, Call<Sweep> ending, boolean floating) {}
