package org.distrep.corpus.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.distrep.corpus.InputException;
import org.distrep.corpus.internal.text.Text;
import org.distrep.corpus.json.Json;

/** Reads this project's own JSON documents, in any encoding that a text may have been saved in. */
public final class JsonFiles {
  private JsonFiles() {}

  /**
   * Reads a document of the format {@code distrep-<kind>} and converts it.
   *
   * @throws InputException naming the file, if it is of another format, a later version or
   *     malformed
   */
  public static <T> T read(Path file, String kind, Function<Json, T> conversion) {
    return Text.parse(
        file,
        ReadOptions.detect().settings(),
        (text, options) -> {
          Json document = Json.parse(text.open(), Map.of());
          String format = "distrep-" + kind;
          if (!document.find("format").map(Json::text).equals(Optional.of(format))) {
            throw document.error("expected a file of the format " + format);
          }
          document.requireKnownVersion();
          return conversion.apply(document);
        });
  }
}
