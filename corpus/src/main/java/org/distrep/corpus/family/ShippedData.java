package org.distrep.corpus.family;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.distrep.corpus.json.Json;

/** The files of corpus/data, as they lie in the jar. */
final class ShippedData {
  private static final String FOLDER = "/org/distrep/corpus/data/";

  private ShippedData() {}

  static Json json(String file) {
    return Json.parse(new String(bytes(file), StandardCharsets.UTF_8));
  }

  static byte[] bytes(String file) {
    try (InputStream in =
        Objects.requireNonNull(ShippedData.class.getResourceAsStream(FOLDER + file), file)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
