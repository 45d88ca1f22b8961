package org.distrep.corpus.internal.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.distrep.corpus.InputException;

/** The kinds of file that can be written, told apart by extension. */
public enum FileKind {
  CSV,
  JSON,
  GEOJSON;

  public static FileKind of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(kind -> name.endsWith("." + kind.name().toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(
            () -> new InputException(file + ": the name must end in .csv, .json or .geojson"));
  }
}
