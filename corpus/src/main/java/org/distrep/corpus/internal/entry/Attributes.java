package org.distrep.corpus.internal.entry;

import java.util.Optional;
import org.distrep.corpus.json.Json;

/** What a GeoJSON feature says besides its shape, to be written out again with its point. */
public record Attributes(Optional<Json> id, Optional<Json> properties) {
  public static final Attributes NONE = new Attributes(Optional.empty(), Optional.empty());
}
