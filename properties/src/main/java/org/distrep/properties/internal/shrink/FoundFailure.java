package org.distrep.properties.internal.shrink;

import org.distrep.corpus.Case;
import org.distrep.properties.internal.outcome.Failure;

/** A failure, with the case on which it was found. */
public record FoundFailure(Case subject, Failure failure) {}
