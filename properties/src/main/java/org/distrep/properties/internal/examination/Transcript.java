package org.distrep.properties.internal.examination;

import java.util.List;
import org.distrep.properties.internal.result.Requests;

/**
 * The record of one stretch of an audit.
 *
 * @param cases those that were submitted, and each probe that was the first to raise an objection
 * @param requests all that the solver was sent
 */
public record Transcript(List<JudgedCase> cases, Requests requests) {}
