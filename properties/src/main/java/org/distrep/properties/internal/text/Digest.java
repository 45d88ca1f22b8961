package org.distrep.properties.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A short name for a sequence of values, which differs if they or their order do. */
public final class Digest {
  private Digest() {}

  /** An instance counts by its rectangles alone. */
  public static String of(Stream<?> values) {
    String text = values.map(Object::toString).collect(Collectors.joining("\n"));
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "");
  }
}
